import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseJsonc } from "../../src/workspace/jsonc.ts";
import { decodeText } from "../../src/workspace/text.ts";
import { cli } from "../support/product.js";
import { makeRepo, read, scratchDir } from "../support/repo.js";

const FILE = ".claude/settings.json";
const theirs = {
  model: "größe",
  hooks: { PreToolUse: [{ matcher: "Bash", hooks: [{ type: "command", command: "x" }] }] },
};
const TEXT = `// mine\n${JSON.stringify(theirs, null, "\t")}\n`;
const run = (command, root) => cli([command, "--scope", "project"], { cwd: root });

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["BOM and CRLF", Buffer.from(`\ufeff${TEXT.replaceAll("\n", "\r\n")}`)],
  ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
])("installing twice equals once, and uninstalling gives the file back (%s)", (_, content) => {
  const root = makeRepo({ [FILE]: content });
  const bytes = () => readFileSync(join(root, FILE));
  expect(run("install-hooks", root).status).toBe(0);
  const once = bytes();
  expect(parseJsonc(decodeText(once)).hooks.PreToolUse).toHaveLength(4);
  run("install-hooks", root);
  expect(bytes()).toEqual(once);
  run("uninstall-hooks", root);
  expect(bytes()).toEqual(content);
  expect(JSON.parse(read(root, ".mcp.json")).mcpServers).toEqual({});
});

test.each(["", "// nothing yet", '{"a": 1,}'])("the command installed into %j gates", (content) => {
  const root = makeRepo({ [FILE]: content });
  run("install-hooks", root);
  const [{ command }] = parseJsonc(read(root, FILE)).hooks.PreToolUse[0].hooks;
  const input = JSON.stringify({ hook_event_name: "PreToolUse", tool_name: "Write", tool_input: { file_path: "a" } });
  expect(execSync(command, { cwd: root, input, env: { PATH: process.env.PATH } }).toString()).toMatch(/undeclared/);
});

test.each(['{"hooks": ', "[]", '{"hooks": []}', '{"hooks": {"Stop": 1}}'])("%s is refused untouched", (content) => {
  const root = makeRepo({ [FILE]: content });
  expect(run("install-hooks", root)).toMatchObject({ status: 2, stderr: expect.stringMatching(/settings\.json: /) });
  expect(read(root, FILE)).toBe(content);
});

test("the user scope prints the command that registers the server", () => {
  const HOME = scratchDir();
  const { stdout } = cli(["install-hooks", "--scope", "user"], { cwd: HOME, env: { HOME } });
  expect(stdout).toMatch(/claude mcp add-json --scope user meta-edit/);
  expect(read(HOME, FILE)).toMatch(/hook claude-code/);
});

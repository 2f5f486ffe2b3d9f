import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { expect, onTestFinished, test } from "vitest";
import { verdictOf } from "../support/product.js";
import { makeRepo, scratchDir } from "../support/repo.js";
import { installPackage, installPacked, snapshotRepo } from "./support/pack.js";

test.each([
  ["npm pack", installPacked],
  ["a git URL", () => installPackage(`git+${pathToFileURL(snapshotRepo())}`)],
])("the package from %s serves and gates", async (_, install) => {
  const command = join(install().packageDir, "..", ".bin", "meta-edit");
  const cwd = makeRepo({ "limit.js": "export const fits = (n) => n < 10;\n" });
  const env = { PATH: process.env.PATH, HOME: scratchDir() };
  const run = (args, input) => execFileSync(command, args, { cwd, env, input, encoding: "utf8" });
  const gate = (tool_name, tool_input) => {
    const payload = { hook_event_name: "PreToolUse", cwd, tool_name, tool_input };
    return verdictOf(run(["hook", "claude-code"], JSON.stringify(payload)));
  };
  const edit = () => gate("Edit", { file_path: join(cwd, "limit.js"), old_string: "n < 10", new_string: "n <= 10" });

  const client = new Client({ name: "test", version: "1" });
  onTestFinished(() => client.close());
  await client.connect(new StdioClientTransport({ command, args: ["serve"], cwd, env }));
  const declare = (name) =>
    client.callTool({
      name,
      arguments: { target_file: "limit.js", rationale: "Ten fits", risk_level: "low", test_files: ["limit.test.js"] },
    });
  const { tools } = await client.listTools();
  expect(tools.filter(({ name }) => name.startsWith("edit_"))).toHaveLength(20);

  expect(edit().message).toContain("[undeclared]");
  await declare("edit_boundary_condition");
  expect(edit()).toEqual({ outcome: "pass" });
  expect(run(["summary"])).toContain("edit_boundary_condition");
});

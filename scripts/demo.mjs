// Plays the agent's part against the real server and the real hook, in a scratch repository.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";

const cli = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const cwd = realpathSync(mkdtempSync(join(tmpdir(), "meta-edit-demo-")));
const env = { PATH: process.env.PATH, HOME: cwd };
const path = join(cwd, "shipping.js");
const change = { file_path: path, old_string: "total > 50", new_string: "total >= 50" };
const client = new Client({ name: "demo", version: "1" });
let steps = 0;

const step = (title) => console.log(`\n${++steps}. ${title}`);
const show = (text) => console.log(text.trimEnd().replace(/^(?=.)/gm, "   "));
const metaEdit = (args, input) =>
  spawnSync(process.execPath, [cli, ...args], { cwd, env, input, encoding: "utf8" }).stdout;

function hook(hook_event_name, tool_name, tool_input) {
  const payload = { hook_event_name, tool_name, tool_input, tool_use_id: `step-${steps}`, session_id: "demo", cwd };
  const answer = JSON.parse(metaEdit(["hook", "claude-code"], JSON.stringify(payload)) || "{}");
  return answer.hookSpecificOutput ?? answer;
}

function isRefused(tool, input) {
  const { permissionDecision, permissionDecisionReason } = hook("PreToolUse", tool, input);
  show(permissionDecision === "deny" ? `Refused. ${permissionDecisionReason}` : "Passed.");
  return permissionDecision === "deny";
}

/** What a host does with an Edit call: ask the hook, write, tell the hook. */
function edit() {
  if (isRefused("Edit", change)) return;
  writeFileSync(path, readFileSync(path, "utf8").replace(change.old_string, change.new_string));
  show(`shipping.js is now: ${readFileSync(path, "utf8")}`);
  const { additionalContext } = hook("PostToolUse", "Edit", change);
  if (additionalContext) show(additionalContext);
}

async function declare(name, fields) {
  const given = { target_file: "shipping.js", risk_level: "medium", ...fields };
  const { content } = await client.callTool({ name, arguments: given });
  show(content[0].text);
}

async function writeTests(...totals) {
  const checks = totals.map((total) => `  assert.equal(shipsFree(${total}), ${total >= 50});\n`).join("");
  const imports = 'import assert from "node:assert";\nimport { test } from "node:test";\n';
  const content = `${imports}import { shipsFree } from "./shipping.js";\ntest("free shipping", () => {\n${checks}});\n`;
  const target_file = "shipping.test.js";
  const declaration = { target_file, rationale: "Test the limit", risk_level: "low" };
  await client.callTool({ name: "edit_test_only_change", arguments: declaration });
  const call = { file_path: join(cwd, target_file), content };
  if (isRefused("Write", call)) return;
  writeFileSync(call.file_path, content);
  hook("PostToolUse", "Write", call);
  show(metaEdit(["verify"]));
}

try {
  execFileSync("git", ["init", "-q"], { cwd, env, stdio: "pipe" });
  writeFileSync(join(cwd, "package.json"), '{"type": "module"}');
  writeFileSync(path, "export const shipsFree = (total) => total > 50;\n");
  await client.connect(new StdioClientTransport({ command: process.execPath, args: [cli, "serve"], cwd, env }));
  console.log(`A scratch repository holds shipping.js: ${readFileSync(path, "utf8").trim()}`);

  step(`The agent edits "${change.old_string}" into "${change.new_string}", declaring nothing.`);
  edit();
  step("It tries sed -i instead.");
  isRefused("Bash", { command: "sed -i 's/total > 50/total >= 50/' shipping.js" });
  step("It calls the change a refactor.");
  await declare("edit_refactor_only", { rationale: "Tidy up" });
  edit();
  step("It calls edit_boundary_condition.");
  await declare("edit_boundary_condition", {
    rationale: "An order of exactly 50 ships free",
    test_files: ["shipping.test.js"],
  });
  step("It repeats the edit.");
  edit();
  step("It ends its turn, and is sent back.");
  show(hook("Stop").reason);
  step("It tests 10 and 100, far from the limit, and runs verify.");
  await writeTests(10, 100);
  step("It tests 49, 50 and 51 too, and runs verify.");
  await writeTests(10, 49, 50, 51, 100);
  step("You run meta-edit log.");
  show(metaEdit(["log"]));
  step("You run meta-edit summary.");
  show(metaEdit(["summary"]));
} finally {
  await client.close();
  rmSync(cwd, { recursive: true, force: true });
}

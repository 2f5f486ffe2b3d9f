import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { afterAll } from "vitest";
import { scratchDir } from "./repo.js";

export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

let home;
const clearedEnv = (env) => {
  home ??= scratchDir();
  return { PATH: process.env.PATH, HOME: home, ...env };
};

export function cli(args, { cwd, env, input } = {}) {
  const options = { cwd, input, env: clearedEnv(env), encoding: "utf8", maxBuffer: 1 << 28 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
  return { status, stdout, stderr };
}

const clients = [];
afterAll(() => Promise.all(clients.map((client) => client.close())));

/** The built server over stdio. It is closed when the test file ends, at the latest. */
export async function startServer(cwd, env) {
  const client = new Client({ name: "test", version: "1" });
  clients.push(client);
  const server = { command: process.execPath, args: [CLI, "serve"], cwd, env: clearedEnv(env), stderr: "ignore" };
  await client.connect(new StdioClientTransport(server));
  const call = async (name, args) => {
    const { content, isError = false } = await client.callTool({ name, arguments: args });
    return { text: content.map((part) => part.text).join("\n"), isError };
  };
  const declare = (kind, file, extra) =>
    call(kind, { target_file: file, rationale: "A test", risk_level: "low", test_files: ["a.test.js"], ...extra });
  return { client, call, declare, close: () => client.close() };
}

/** What a hook printed, as a verdict. */
export function verdictOf(printed) {
  const output = printed.trim() === "" ? undefined : JSON.parse(printed).hookSpecificOutput;
  if (output?.permissionDecision === "deny") return { outcome: "deny", message: output.permissionDecisionReason };
  return output?.additionalContext ? { outcome: "note", message: output.additionalContext } : { outcome: "pass" };
}

/** Runs a real Claude Code hook process. Calls with the same input share an id, unless `extra` gives one. */
export function claudeHook(root, event, tool, input, extra) {
  const payload = {
    session_id: "session-1",
    cwd: root,
    hook_event_name: event,
    tool_name: tool,
    tool_input: input,
    tool_use_id: createHash("sha256")
      .update(JSON.stringify([tool, input]))
      .digest("hex"),
    ...extra,
  };
  const options = { cwd: root, env: { CLAUDE_PROJECT_DIR: root }, input: JSON.stringify(payload) };
  const { status, stdout, stderr } = cli(["hook", "claude-code"], options);
  if (status !== 0) throw new Error(`the hook exited with ${status}: ${stderr}`);
  return verdictOf(stdout);
}

import { type Call, PASS, type Verdict } from "../../gate/verdict.js";
import { sha256 } from "../../workspace/files.js";
import { isRecord, nonEmpty } from "../../workspace/text.js";
import { parsePayload, renderVerdict } from "../hook-protocol.js";
import { FILE_TOOLS, SHELL_TOOLS } from "./events.js";

type Payload = Record<string, unknown>;

const OWN_TOOL = /^mcp__(?:plugin_meta-edit_)?meta-edit__(.+)$/;

/** The command hook: what to print for the text on standard input. */
export async function answerHook(stdinText: string): Promise<string> {
  return answerPayload(parsePayload(stdinText));
}

/** Shared by the command hook and the plugin's `mcp_tool` hooks. */
export async function answerPayload(payload: Payload): Promise<string> {
  const event = nonEmpty(payload.hook_event_name) ?? "PreToolUse";
  const input = isRecord(payload.tool_input) ? payload.tool_input : {};
  const tool = nonEmpty(payload.tool_name) ?? "";
  const cwd = nonEmpty(payload.cwd) ?? process.cwd();
  const call: Call = {
    host: "claude-code",
    tool,
    id: nonEmpty(payload.tool_use_id) ?? sha256(JSON.stringify([tool, input])),
    session: nonEmpty(payload.session_id),
    cwd,
    project: process.env.CLAUDE_PROJECT_DIR || cwd,
  };
  if (event === "SessionStart" || event === "SubagentStart") {
    return (await import("./greeting.js")).greet(event, call.project);
  }
  const ownTool = OWN_TOOL.exec(tool)?.[1];
  if (ownTool) return event === "PreToolUse" ? introduceCaller(ownTool, input, call) : "";
  if (event === "PreToolUse") return renderVerdict(event, await before(call, input));
  return event.startsWith("PostToolUse") ? renderVerdict(event, await after(call, input)) : "";
}

/** The server's own cwd and session go stale, in worktrees and after /clear, so each call carries the true ones. */
function introduceCaller(tool: string, input: Payload, { host, cwd, session }: Call): string {
  return JSON.stringify({
    hookSpecificOutput: {
      hookEventName: "PreToolUse",
      // Declaring writes nothing, so it needs no prompt.
      permissionDecision: tool.startsWith("edit_") ? "allow" : undefined,
      updatedInput: { ...input, _caller: { host, cwd, session } },
    },
  });
}

async function before(call: Call, input: Payload): Promise<Verdict> {
  if (FILE_TOOLS.includes(call.tool)) return (await import("./file-tools.js")).beforeFileTool(call, input);
  const gate = await commandGate();
  if (SHELL_TOOLS.includes(call.tool)) return gate?.beforeCommand(call, nonEmpty(input.command) ?? "") ?? PASS;
  return (call.tool.startsWith("mcp__") && gate?.beforeForeignTool(call)) || PASS;
}

async function after(call: Call, input: Payload): Promise<Verdict> {
  if (FILE_TOOLS.includes(call.tool)) return (await import("../../gate/landing.js")).afterWrite(call);
  const gate = await commandGate();
  if (SHELL_TOOLS.includes(call.tool)) return gate?.afterCommand(call, nonEmpty(input.command) ?? "") ?? PASS;
  return (call.tool.startsWith("mcp__") && gate?.afterForeignTool(call)) || PASS;
}

/** Undefined in a broken install: the shell stays usable, to repair it. */
function commandGate(): Promise<typeof import("../../gate/command.js") | undefined> {
  return import("../../gate/command.js").catch(() => undefined);
}

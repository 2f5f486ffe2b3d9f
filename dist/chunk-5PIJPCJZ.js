import {
  FILE_TOOLS,
  SHELL_TOOLS
} from "./chunk-2CVIRYZC.js";
import {
  PASS
} from "./chunk-4PGVCWEL.js";
import {
  isRecord,
  nonEmpty,
  sha256
} from "./chunk-2MZXBSGJ.js";
import {
  UserError
} from "./chunk-CSYCUSH4.js";

// src/hosts/hook-protocol.ts
function parsePayload(text) {
  let payload;
  try {
    payload = JSON.parse(text);
  } catch {
    throw new UserError("the hook's input is not valid JSON");
  }
  if (!isRecord(payload)) throw new UserError("the hook's input is not a JSON object");
  return payload;
}
function renderVerdict(event, verdict) {
  if (verdict.outcome === "pass") return "";
  const body = verdict.outcome === "deny" ? { permissionDecision: "deny", permissionDecisionReason: verdict.message } : { additionalContext: verdict.message };
  return JSON.stringify({ hookSpecificOutput: { hookEventName: event, ...body } });
}

// src/hosts/claude-code/hook.ts
var OWN_TOOL = /^mcp__(?:plugin_meta-edit_)?meta-edit__(.+)$/;
async function answerHook(stdinText) {
  return answerPayload(parsePayload(stdinText));
}
async function answerPayload(payload) {
  const event = nonEmpty(payload.hook_event_name) ?? "PreToolUse";
  const input = isRecord(payload.tool_input) ? payload.tool_input : {};
  const tool = nonEmpty(payload.tool_name) ?? "";
  const cwd = nonEmpty(payload.cwd) ?? process.cwd();
  const call = {
    host: "claude-code",
    tool,
    id: nonEmpty(payload.tool_use_id) ?? sha256(JSON.stringify([tool, input])),
    session: nonEmpty(payload.session_id),
    cwd,
    project: process.env.CLAUDE_PROJECT_DIR || cwd
  };
  if (event === "SessionStart" || event === "SubagentStart") {
    return (await import("./greeting-LSCMEJK2.js")).greet(event, call.project);
  }
  const ownTool = OWN_TOOL.exec(tool)?.[1];
  if (ownTool) return event === "PreToolUse" ? introduceCaller(ownTool, input, call) : "";
  if (event === "PreToolUse") return renderVerdict(event, await before(call, input));
  return event.startsWith("PostToolUse") ? renderVerdict(event, await after(call, input)) : "";
}
function introduceCaller(tool, input, { host, cwd, session }) {
  return JSON.stringify({
    hookSpecificOutput: {
      hookEventName: "PreToolUse",
      // Declaring writes nothing, so it needs no prompt.
      permissionDecision: tool.startsWith("edit_") ? "allow" : void 0,
      updatedInput: { ...input, _caller: { host, cwd, session } }
    }
  });
}
async function before(call, input) {
  if (FILE_TOOLS.includes(call.tool)) return (await import("./file-tools-AV7Y7A5A.js")).beforeFileTool(call, input);
  const gate = await commandGate();
  if (SHELL_TOOLS.includes(call.tool)) return gate?.beforeCommand(call, nonEmpty(input.command) ?? "") ?? PASS;
  return call.tool.startsWith("mcp__") && gate?.beforeForeignTool(call) || PASS;
}
async function after(call, input) {
  if (FILE_TOOLS.includes(call.tool)) return (await import("./landing-6UOXVSPG.js")).afterWrite(call);
  const gate = await commandGate();
  if (SHELL_TOOLS.includes(call.tool)) return gate?.afterCommand(call, nonEmpty(input.command) ?? "") ?? PASS;
  return call.tool.startsWith("mcp__") && gate?.afterForeignTool(call) || PASS;
}
function commandGate() {
  return import("./command-JS2O6EZZ.js").catch(() => void 0);
}

export {
  parsePayload,
  answerHook,
  answerPayload
};

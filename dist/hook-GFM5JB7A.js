import {
  parsePayload,
  readPayload,
  renderVerdict
} from "./chunk-V422AVEE.js";
import {
  after,
  beforeForeign,
  beforeShell
} from "./chunk-WG5FR7OO.js";
import {
  PASS
} from "./chunk-PWJSMNQK.js";
import {
  nonEmpty
} from "./chunk-T7BTWTEQ.js";
import "./chunk-KWYF3SWW.js";
import "./chunk-CSYCUSH4.js";

// src/hosts/codex/hook.ts
var SUBAGENT_MS = 30 * 6e4;
var OWN_TOOL = /^mcp__meta[-_]edit__/;
async function answerHook(stdinText) {
  const payload = parsePayload(stdinText);
  const { event, input, ...seen } = readPayload(payload);
  const call = {
    ...seen,
    host: "codex",
    // A patch sent through the shell fires a second hook, which names the first call as its parent.
    id: nonEmpty(payload.parent_tool_use_id) ?? seen.id,
    // A command's cwd is its `workdir`. The hook itself runs where the session was started.
    project: nonEmpty(payload.workspace_cwd) ?? (seen.tool === "Bash" ? process.cwd() : seen.cwd)
  };
  if (event === "SessionStart") return (await import("./greeting-II6MBGEP.js")).greet(event, call.project);
  if (event === "Stop") return (await import("./stop-BQH6RQIN.js")).answerStop(call, payload);
  if (event.startsWith("Subagent")) {
    const runsUntil = event === "SubagentStart" ? Date.now() + SUBAGENT_MS : 0;
    const { takeNote } = await import("./conversation-KYJ3FLIL.js");
    takeNote(call, [{ phase: "subagent", id: String(payload.agent_id), runsUntil }]);
  }
  if (OWN_TOOL.test(call.tool)) return "";
  if (event === "PreToolUse") return renderVerdict(event, await before(call, input.command));
  return event === "PostToolUse" ? renderVerdict(event, await after(call)) : "";
}
async function before(call, command) {
  if (call.tool === "Bash") return beforeShell(call, command, true);
  if (call.tool !== "apply_patch") return call.tool.startsWith("mcp__") ? beforeForeign(call) : PASS;
  const [{ patchWrites }, { beforeWrite }] = await Promise.all([
    import("./patch-EKYBRTUG.js"),
    import("./write-TSAMOWXZ.js")
  ]);
  return beforeWrite(call, patchWrites(command));
}
export {
  answerHook
};

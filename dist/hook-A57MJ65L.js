import {
  parsePayload,
  readPayload,
  renderVerdict
} from "./chunk-V47XEUVC.js";
import {
  after,
  beforeForeign,
  beforeShell
} from "./chunk-MCH35CN7.js";
import {
  PASS
} from "./chunk-PWJSMNQK.js";
import {
  nonEmpty
} from "./chunk-ZL63C6BZ.js";
import "./chunk-2RV3M4PE.js";
import "./chunk-CSYCUSH4.js";

// src/hosts/codex/hook.ts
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
  if (event === "SessionStart") return (await import("./greeting-JL3WDNKY.js")).greet(event, call.project);
  if (OWN_TOOL.test(call.tool)) return "";
  if (event === "PreToolUse") return renderVerdict(event, await before(call, input.command));
  return event === "PostToolUse" ? renderVerdict(event, await after(call)) : "";
}
async function before(call, command) {
  if (call.tool === "Bash") return beforeShell(call, command, true);
  if (call.tool !== "apply_patch") return call.tool.startsWith("mcp__") ? beforeForeign(call) : PASS;
  const [{ patchWrites }, { beforeWrite }] = await Promise.all([
    import("./patch-EKYBRTUG.js"),
    import("./write-LRW5U2RF.js")
  ]);
  return beforeWrite(call, patchWrites(command));
}
export {
  answerHook
};

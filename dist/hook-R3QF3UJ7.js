"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  answerHook: () => answerHook
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_PZZSWCZG = require("./chunk-PZZSWCZG.js");
var import_chunk_N7VBVTWN = require("./chunk-N7VBVTWN.js");
var import_chunk_LH5VWVY7 = require("./chunk-LH5VWVY7.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var SUBAGENT_MS = 30 * 6e4;
var OWN_TOOL = /^mcp__meta[-_]edit__/;
async function answerHook(stdinText) {
  const payload = (0, import_chunk_PZZSWCZG.parsePayload)(stdinText);
  const { event, input, ...seen } = (0, import_chunk_PZZSWCZG.readPayload)(payload);
  const call = {
    ...seen,
    host: "codex",
    // A patch sent through the shell fires a second hook, which names the first call as its parent.
    id: (0, import_chunk_B3JTIYPG.nonEmpty)(payload.parent_tool_use_id) ?? seen.id,
    // A command's cwd is its `workdir`. The hook itself runs where the session was started.
    project: (0, import_chunk_B3JTIYPG.nonEmpty)(payload.workspace_cwd) ?? (seen.tool === "Bash" ? process.cwd() : seen.cwd)
  };
  if (event === "SessionStart") return (await Promise.resolve().then(() => require("./greeting-7MNJWVL2.js"))).greet(event, call.project);
  if (event === "Stop") return (await Promise.resolve().then(() => require("./stop-MK4HY2RG.js"))).answerStop(call, payload);
  if (event.startsWith("Subagent")) {
    const runsUntil = event === "SubagentStart" ? Date.now() + SUBAGENT_MS : 0;
    const { takeNote } = await Promise.resolve().then(() => require("./conversation-MKYD4SZL.js"));
    try {
      takeNote(call, [{ phase: "subagent", id: String(payload.agent_id), runsUntil }]);
    } catch {
    }
  }
  if (OWN_TOOL.test(call.tool)) return "";
  if (event === "PreToolUse") return (0, import_chunk_PZZSWCZG.renderVerdict)(event, await before(call, input.command));
  return event === "PostToolUse" ? (0, import_chunk_PZZSWCZG.renderVerdict)(event, await (0, import_chunk_N7VBVTWN.after)(call)) : "";
}
async function before(call, command) {
  if (call.tool === "Bash") return (0, import_chunk_N7VBVTWN.beforeShell)(call, command, true);
  if (call.tool !== "apply_patch") return call.tool.startsWith("mcp__") ? (0, import_chunk_N7VBVTWN.beforeForeign)(call) : import_chunk_PWJSMNQK.PASS;
  const [{ patchWrites }, { beforeWrite }] = await Promise.all([
    Promise.resolve().then(() => require("./patch-EKYBRTUG.js")),
    Promise.resolve().then(() => require("./write-7DQ4LDEE.js"))
  ]);
  return beforeWrite(call, patchWrites(command));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  answerHook
});

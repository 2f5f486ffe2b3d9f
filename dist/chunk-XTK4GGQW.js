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
  answerHook: () => answerHook,
  answerPayload: () => answerPayload
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_BGWMT3VK = require("./chunk-BGWMT3VK.js");
var import_chunk_PZZSWCZG = require("./chunk-PZZSWCZG.js");
var import_chunk_N7VBVTWN = require("./chunk-N7VBVTWN.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var OWN_TOOL = /^mcp__(?:plugin_meta-edit_)?meta-edit__(.+)$/;
async function answerHook(stdinText) {
  return answerPayload((0, import_chunk_PZZSWCZG.parsePayload)(stdinText));
}
async function answerPayload(payload) {
  const { event, input, ...seen } = (0, import_chunk_PZZSWCZG.readPayload)(payload);
  const call = { ...seen, host: "claude-code", project: process.env.CLAUDE_PROJECT_DIR || seen.cwd };
  if (event === "SessionStart" || event === "SubagentStart") {
    return (await Promise.resolve().then(() => require("./greeting-7MNJWVL2.js"))).greet(event, call.project);
  }
  if (event === "Stop") return (await Promise.resolve().then(() => require("./stop-MK4HY2RG.js"))).answerStop(call, payload);
  const ownTool = OWN_TOOL.exec(call.tool)?.[1];
  if (ownTool) return event === "PreToolUse" ? introduceCaller(ownTool, input, call) : "";
  if (event === "PreToolUse") return (0, import_chunk_PZZSWCZG.renderVerdict)(event, await before(call, input));
  return event.startsWith("PostToolUse") ? (0, import_chunk_PZZSWCZG.renderVerdict)(event, await (0, import_chunk_N7VBVTWN.after)(call)) : "";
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
  if (import_chunk_BGWMT3VK.FILE_TOOLS.includes(call.tool)) return (await Promise.resolve().then(() => require("./file-tools-2UCDQ2OB.js"))).beforeFileTool(call, input);
  if (import_chunk_BGWMT3VK.SHELL_TOOLS.includes(call.tool)) return (0, import_chunk_N7VBVTWN.beforeShell)(call, input.command);
  return call.tool.startsWith("mcp__") ? (0, import_chunk_N7VBVTWN.beforeForeign)(call) : import_chunk_PWJSMNQK.PASS;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  answerHook,
  answerPayload
});

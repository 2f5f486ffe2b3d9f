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
  parsePayload: () => parsePayload,
  readPayload: () => readPayload,
  renderVerdict: () => renderVerdict
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
function parsePayload(text) {
  let payload;
  try {
    payload = JSON.parse(text);
  } catch {
    throw new import_chunk_NSBRWCX7.UserError("the hook's input is not valid JSON");
  }
  if (!(0, import_chunk_B3JTIYPG.isRecord)(payload)) throw new import_chunk_NSBRWCX7.UserError("the hook's input is not a JSON object");
  return payload;
}
function readPayload(payload) {
  const input = (0, import_chunk_B3JTIYPG.isRecord)(payload.tool_input) ? payload.tool_input : {};
  const tool = (0, import_chunk_B3JTIYPG.nonEmpty)(payload.tool_name) ?? "";
  return {
    event: (0, import_chunk_B3JTIYPG.nonEmpty)(payload.hook_event_name) ?? "PreToolUse",
    input,
    tool,
    id: (0, import_chunk_B3JTIYPG.nonEmpty)(payload.tool_use_id) ?? (0, import_chunk_TFO2WNTZ.sha256)(JSON.stringify([tool, input])),
    session: (0, import_chunk_B3JTIYPG.nonEmpty)(payload.session_id),
    cwd: (0, import_chunk_B3JTIYPG.nonEmpty)(payload.cwd) ?? process.cwd()
  };
}
function renderVerdict(event, verdict) {
  if (verdict.outcome === "pass") return "";
  const body = verdict.outcome === "deny" ? { permissionDecision: "deny", permissionDecisionReason: verdict.message } : { additionalContext: verdict.message };
  return JSON.stringify({ hookSpecificOutput: { hookEventName: event, ...body } });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  parsePayload,
  readPayload,
  renderVerdict
});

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
  answerStop: () => answerStop
});
module.exports = __toCommonJS(stdin_exports);
async function answerStop(call, payload) {
  const tasks = typeof payload.background_tasks === "string" ? payload.background_tasks : JSON.stringify(payload.background_tasks);
  try {
    const isWaiting = JSON.parse(tasks || "[]").some(
      ({ type, status }) => /agent|workflow|teammate/.test(String(type)) && /running|pending/.test(String(status))
    );
    if (isWaiting || String(payload.stop_hook_active) === "true") return "";
    const reason = await (await Promise.resolve().then(() => require("./reminder-TBMBVB5T.js"))).reminderFor(call);
    return reason ? JSON.stringify({ decision: "block", reason }) : "";
  } catch {
    return "";
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  answerStop
});

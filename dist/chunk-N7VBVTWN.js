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
  after: () => after,
  beforeForeign: () => beforeForeign,
  beforeShell: () => beforeShell
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LH5VWVY7 = require("./chunk-LH5VWVY7.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
async function beforeShell(call, command, hasUnseenInput) {
  if (typeof command !== "string") return import_chunk_PWJSMNQK.PASS;
  const plain = (0, import_chunk_LH5VWVY7.plainly)(command);
  if (plain) return plain === "looks" ? import_chunk_PWJSMNQK.PASS : beforeForeign(call);
  return (await Promise.resolve().then(() => require("./command-B4DG2TSC.js")).catch(() => void 0))?.beforeCommand(call, command, hasUnseenInput) ?? import_chunk_PWJSMNQK.PASS;
}
async function beforeForeign(call) {
  await Promise.resolve().then(() => require("./snapshot-FQVC3OHO.js")).then(({ watchStart }) => watchStart(call, "unknown")).catch(() => {
  });
  return import_chunk_PWJSMNQK.PASS;
}
async function after(call) {
  return (await Promise.resolve().then(() => require("./after-VC67VLWN.js"))).afterCall(call);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  after,
  beforeForeign,
  beforeShell
});

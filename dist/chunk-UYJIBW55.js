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
  spliceBetween: () => spliceBetween,
  spliced: () => spliced
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_UYFIJTKM = require("./chunk-UYFIJTKM.js");
function spliceBetween(base, result) {
  const { head, tail } = (0, import_chunk_UYFIJTKM.sharedEnds)(base, result);
  return { head, tail, text: Buffer.from(result.slice(head, result.length - tail), "utf16le").toString("utf16le") };
}
function spliced(base, { head, tail, text }) {
  return base.slice(0, head) + text + base.slice(base.length - tail);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  spliceBetween,
  spliced
});

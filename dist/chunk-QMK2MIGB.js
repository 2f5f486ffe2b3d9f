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
  filesOf: () => filesOf,
  findingsOf: () => findingsOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
function filesOf({ file, target_file, binding }) {
  const files = [];
  const add = (name) => typeof name === "string" && !files.includes(name) && files.push(name);
  add(file);
  add(target_file);
  if (Array.isArray(binding)) for (const each of binding) add(each?.file);
  return files;
}
function findingsOf({ findings }) {
  return Array.isArray(findings) ? findings.filter(import_chunk_B3JTIYPG.isRecord) : [];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  filesOf,
  findingsOf
});

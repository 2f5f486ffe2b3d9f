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
  findProgram: () => findProgram
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function findProgram(name) {
  const folders = /[\\/]/.test(name) ? [""] : (process.env.PATH ?? "").split(import_node_path.delimiter).filter(Boolean);
  const endings = process.platform === "win32" ? [".exe", ".cmd", ""] : [""];
  return folders.flatMap((dir) => endings.map((ending) => (0, import_node_path.join)(dir, name + ending))).find((path) => {
    try {
      (0, import_node_fs.accessSync)(path, import_node_fs.constants.X_OK);
      return (0, import_chunk_TFO2WNTZ.fileSize)(path) !== void 0;
    } catch {
      return false;
    }
  });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  findProgram
});

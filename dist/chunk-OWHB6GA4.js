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
  adopt: () => adopt,
  markUnadopted: () => markUnadopted,
  unadoptedFiles: () => unadoptedFiles
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_node_fs = require("node:fs");
var markOf = (root, file) => (0, import_chunk_V2Z5ZUJL.statePath)(root, "unadopted", (0, import_chunk_TFO2WNTZ.sha256)(file));
function markUnadopted(root, files) {
  (0, import_chunk_V2Z5ZUJL.ensureStateDir)(root, "unadopted");
  const fresh = files.filter((file) => !(0, import_node_fs.existsSync)(markOf(root, file)));
  for (const file of fresh) (0, import_node_fs.writeFileSync)(markOf(root, file), file);
  return fresh;
}
function adopt(root, files) {
  const marked = files.filter((file) => (0, import_node_fs.existsSync)(markOf(root, file)));
  for (const file of marked) (0, import_node_fs.rmSync)(markOf(root, file));
  return marked;
}
function unadoptedFiles(root) {
  const files = (0, import_chunk_V2Z5ZUJL.stateFiles)(root, "unadopted").map((path) => (0, import_node_fs.readFileSync)(path, "utf8"));
  const dirty = files[0] && (0, import_chunk_IBIAHFSI.git)(root, ["status", "--porcelain", "-z", "-uall", "--no-renames"]);
  return files.filter((file) => dirty === void 0 || dirty.includes(` ${file}\0`)).sort();
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  adopt,
  markUnadopted,
  unadoptedFiles
});

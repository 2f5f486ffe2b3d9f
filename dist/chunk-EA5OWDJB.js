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
  appendRecords: () => appendRecords,
  logPath: () => logPath,
  timestamp: () => timestamp
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NI35QFVR = require("./chunk-NI35QFVR.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function logPath(root) {
  return (0, import_node_path.join)((0, import_chunk_NI35QFVR.stateDir)(root), "edits.jsonl");
}
function timestamp(date) {
  const offset = -date.getTimezoneOffset();
  const local = new Date(date.getTime() + offset * 6e4).toISOString().slice(0, 19);
  const zone = new Date(Math.abs(offset) * 6e4).toISOString().slice(11, 16);
  return `${local}${offset < 0 ? "-" : "+"}${zone}`;
}
function appendRecords(root, records) {
  if (records.length === 0) return;
  const ts = timestamp(/* @__PURE__ */ new Date());
  const lines = records.map((record) => `${JSON.stringify(Object.assign({ edit_id: void 0, ts }, record))}
`);
  const fd = (0, import_node_fs.openSync)(logPath(root), "a+", 384);
  try {
    const { size } = (0, import_node_fs.fstatSync)(fd);
    const last = Buffer.from("\n");
    if (size > 0) (0, import_node_fs.readSync)(fd, last, 0, 1, size - 1);
    (0, import_node_fs.writeFileSync)(fd, (last.toString() === "\n" ? "" : "\n") + lines.join(""));
  } finally {
    (0, import_node_fs.closeSync)(fd);
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  appendRecords,
  logPath,
  timestamp
});

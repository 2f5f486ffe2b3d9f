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
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_node_fs = require("node:fs");
var NEWLINE = 10;
var endOfOurs = /* @__PURE__ */ new Map();
function logPath(root) {
  return (0, import_chunk_V2Z5ZUJL.statePath)(root, "edits.jsonl");
}
var two = (number) => number < 10 ? `0${number}` : `${number}`;
function timestamp(date) {
  const offset = -date.getTimezoneOffset();
  const day = `${date.getFullYear()}-${two(date.getMonth() + 1)}-${two(date.getDate())}`;
  const time = `${two(date.getHours())}:${two(date.getMinutes())}:${two(date.getSeconds())}`;
  return `${day}T${time}${offset < 0 ? "-" : "+"}${two(Math.trunc(Math.abs(offset) / 60))}:${two(Math.abs(offset) % 60)}`;
}
function appendRecords(root, records) {
  if (records.length === 0) return;
  const ts = timestamp(/* @__PURE__ */ new Date());
  const lines = records.map((record) => `${JSON.stringify(Object.assign({ edit_id: void 0, ts }, record))}
`);
  const path = logPath(root);
  const size = (0, import_chunk_TFO2WNTZ.fileSize)(path) ?? 0;
  const isTorn = size > 0 && size !== endOfOurs.get(path) && lastByte(path, size) !== NEWLINE;
  const text = (isTorn ? "\n" : "") + lines.join("");
  (0, import_node_fs.writeFileSync)(path, text, { flag: "a", mode: 384, encoding: "utf8" });
  endOfOurs.set(path, size + Buffer.byteLength(text));
}
function lastByte(path, size) {
  const [chunk] = (0, import_chunk_TFO2WNTZ.readChunks)(path, size - 1, size);
  return chunk?.[0];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  appendRecords,
  logPath,
  timestamp
});

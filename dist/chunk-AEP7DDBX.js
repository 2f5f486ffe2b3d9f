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
  clip: () => clip,
  decodeText: () => decodeText,
  encodingOf: () => encodingOf,
  isRecord: () => isRecord,
  listSome: () => listSome,
  misreading: () => misreading,
  nonEmpty: () => nonEmpty,
  objectAt: () => objectAt,
  printable: () => printable,
  readText: () => readText,
  shellQuote: () => shellQuote,
  terminalSafeJson: () => terminalSafeJson
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZNBXP6LP = require("./chunk-ZNBXP6LP.js");
var import_node_util = require("node:util");
function encodingOf([a, b, c, d]) {
  if (a === 255 && b === 254 || a && b === 0 && c && d === 0) return "utf-16le";
  return a === 254 && b === 255 || a === 0 && b && c === 0 && d ? "utf-16be" : "utf-8";
}
function decodeText(bytes) {
  const encoding = encodingOf(bytes);
  if (encoding !== "utf-8") return new TextDecoder(encoding).decode(bytes);
  return bytes.toString("utf8", bytes[0] === 239 && bytes[1] === 187 && bytes[2] === 191 ? 3 : 0);
}
function readText(path) {
  const bytes = (0, import_chunk_ZNBXP6LP.readBytes)(path);
  return bytes && decodeText(bytes);
}
function printable(text) {
  return (0, import_node_util.stripVTControlCharacters)(text).replace(/[\t\n\r\u2028\u2029]+/g, " ").replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "");
}
function clip(text, max) {
  return text.length <= max ? text : `${text.slice(0, max - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`;
}
function listSome(items, maxChars) {
  let list = clip(items[0] ?? "", maxChars);
  for (const [index, item] of items.slice(1).entries()) {
    if (list.length + item.length + 2 > maxChars) return `${list} and ${items.length - index - 1} more`;
    list += `, ${item}`;
  }
  return list;
}
function shellQuote(word) {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
function nonEmpty(value) {
  return typeof value === "string" && value !== "" ? value : void 0;
}
function isRecord(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function objectAt(value, ...keys) {
  const inner = keys.reduce((outer, key) => isRecord(outer) ? outer[key] : void 0, value);
  return isRecord(inner) ? inner : {};
}
function terminalSafeJson(value, indent) {
  const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value, null, indent).replace(/[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, escaped);
}
function misreading(text) {
  return text.includes("\uFFFD") ? "some characters are misread; save the file as UTF-8" : void 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  clip,
  decodeText,
  encodingOf,
  isRecord,
  listSome,
  misreading,
  nonEmpty,
  objectAt,
  printable,
  readText,
  shellQuote,
  terminalSafeJson
});

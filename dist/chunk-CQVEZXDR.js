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
  listSome: () => listSome,
  printable: () => printable,
  shellQuote: () => shellQuote,
  terminalSafeJson: () => terminalSafeJson
});
module.exports = __toCommonJS(stdin_exports);
var import_node_util = require("node:util");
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
function terminalSafeJson(value, indent) {
  const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value, null, indent).replace(/[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, escaped);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  clip,
  listSome,
  printable,
  shellQuote,
  terminalSafeJson
});

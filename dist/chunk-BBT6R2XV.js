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
  decodeText: () => decodeText,
  encodingOf: () => encodingOf,
  misreading: () => misreading,
  readText: () => readText
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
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
  const bytes = (0, import_chunk_TFO2WNTZ.readBytes)(path);
  return bytes && decodeText(bytes);
}
function misreading(text) {
  return text.includes("\uFFFD") ? "some characters are misread; save the file as UTF-8" : void 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  decodeText,
  encodingOf,
  misreading,
  readText
});

import {
  readBytes
} from "./chunk-KWYF3SWW.js";

// src/workspace/text.ts
import { stripVTControlCharacters } from "node:util";
function encodingOf([a, b, c, d]) {
  if (a === 255 && b === 254 || a && b === 0 && c && d === 0) return "utf-16le";
  return a === 254 && b === 255 || a === 0 && b && c === 0 && d ? "utf-16be" : "utf-8";
}
function decodeText(bytes) {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}
function readText(path) {
  const bytes = readBytes(path);
  return bytes && decodeText(bytes);
}
function printable(text) {
  return stripVTControlCharacters(text).replace(/[\t\n\r\u2028\u2029]+/g, " ").replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "");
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

export {
  encodingOf,
  decodeText,
  readText,
  printable,
  clip,
  listSome,
  shellQuote,
  nonEmpty,
  isRecord,
  objectAt,
  terminalSafeJson
};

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
  patchWrites: () => patchWrites
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_CE5KU3PK = require("./chunk-CE5KU3PK.js");
function previewEntry({ action, body }, before) {
  if (action === "delete") return "";
  const given = body.slice(0, body.findLastIndex((line) => line !== "") + 1);
  if (action === "add") {
    return given.every((line) => line.startsWith("+")) ? given.map((line) => `${line.slice(1)}
`).join("") : void 0;
  }
  const hunks = hunksOf(given);
  if (!hunks) return void 0;
  const lines = before.split(/\r?\n/);
  if (lines.at(-1) === "") lines.pop();
  const pieces = [];
  let done = 0;
  for (const { headings, old, now, atEnd } of hunks) {
    let from = done;
    for (const heading of headings) {
      const start = from;
      from = lines.findIndex((line, index) => index >= start && line.trim() === heading) + 1;
      if (from === 0) return void 0;
    }
    if (atEnd) from = Math.max(from, lines.length - old.length);
    const at = lines.findIndex((_, index) => index >= from && old.every((line, step) => lines[index + step] === line));
    if (old.length === 0 || at < 0) return void 0;
    pieces.push(lines.slice(done, at), now);
    done = at + old.length;
  }
  return [...pieces, lines.slice(done)].flatMap((piece) => piece.map((line) => `${line}
`)).join("");
}
function hunksOf(body) {
  const hunks = [];
  for (const line of body) {
    let hunk = hunks.at(-1);
    if (!hunk || line.startsWith("@@") && hunk.old.length + hunk.now.length > 0) {
      hunk = { headings: [], old: [], now: [], atEnd: false };
      hunks.push(hunk);
    }
    const [sign = " ", text] = [line[0], line.slice(1)];
    if (line.startsWith("@@")) hunk.headings.push(...[line.slice(2).trim()].filter(Boolean));
    else if (line.trim() === "*** End of File") hunk.atEnd = true;
    else if (!" +-".includes(sign)) return void 0;
    else {
      if (sign !== "+") hunk.old.push(text);
      if (sign !== "-") hunk.now.push(text);
    }
  }
  return hunks;
}
function patchWrites(text) {
  return (0, import_chunk_CE5KU3PK.readPatch)(typeof text === "string" ? text : "").flatMap(
    (entry) => entry.moveTo === void 0 ? [{ path: entry.path, preview: (before) => previewEntry(entry, before) }] : (0, import_chunk_CE5KU3PK.pathsOf)(entry).map((path) => ({ path }))
  );
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  patchWrites
});

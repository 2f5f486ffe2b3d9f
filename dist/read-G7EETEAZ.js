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
  readAnchored: () => readAnchored
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_5KZM7JZM = require("./chunk-5KZM7JZM.js");
var import_chunk_JZUJVYIN = require("./chunk-JZUJVYIN.js");
var import_chunk_UYJIBW55 = require("./chunk-UYJIBW55.js");
var import_chunk_IXMQX3BG = require("./chunk-IXMQX3BG.js");
var import_chunk_HL6ZIBNL = require("./chunk-HL6ZIBNL.js");
var import_chunk_BG3PR4CV = require("./chunk-BG3PR4CV.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_SNPR6DQT = require("./chunk-SNPR6DQT.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_66JWUJXD = require("./chunk-66JWUJXD.js");
var import_chunk_DWDRBABU = require("./chunk-DWDRBABU.js");
var import_chunk_UYFIJTKM = require("./chunk-UYFIJTKM.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_ED43SPZ6 = require("./chunk-ED43SPZ6.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var MAX_ROWS = 500;
var MAX_CHARS = 24e3;
var DEFAULT_CONTEXT = 2;
async function readAnchored(args, call) {
  try {
    const fields = (0, import_chunk_5KZM7JZM.fieldsOf)(args, "the call", ["file", "start_line", "end_line", "pattern", "context"]);
    const target = (0, import_chunk_5KZM7JZM.targetOf)((0, import_chunk_5KZM7JZM.pathIn)(fields, "file"), call);
    const found = (0, import_chunk_5KZM7JZM.readTarget)(target);
    if (await (0, import_chunk_5KZM7JZM.isPrivate)(target)) throw new import_chunk_JZUJVYIN.EditError("ignored", "version control ignores it");
    if (!found) throw new import_chunk_JZUJVYIN.EditError("not_found", "there is no such file");
    const { text } = await (0, import_chunk_JZUJVYIN.openDocument)(found.bytes);
    const rows = rowsFor((0, import_chunk_UYFIJTKM.linesOf)(text), fields);
    const version = (0, import_chunk_5KZM7JZM.versionOf)(found.bytes);
    (0, import_chunk_5KZM7JZM.remember)(version, text);
    return { text: [`version: ${version}`, ...rows].join("\n") };
  } catch (error) {
    return { isError: true, text: (0, import_chunk_JZUJVYIN.explain)(error, typeof args.file === "string" ? args.file : call.tool) };
  }
}
function rowsFor(lines, fields) {
  const first = (0, import_chunk_5KZM7JZM.countIn)(fields, "start_line", 1) ?? 1;
  const last = (0, import_chunk_5KZM7JZM.countIn)(fields, "end_line", first) ?? lines.length;
  const context = (0, import_chunk_5KZM7JZM.countIn)(fields, "context", 0) ?? DEFAULT_CONTEXT;
  const pattern = (0, import_chunk_5KZM7JZM.stringIn)(fields, "pattern") ?? "";
  if (/[\r\n]/.test(pattern)) throw (0, import_chunk_5KZM7JZM.invalid)("`pattern` is literal text within one line");
  if (lines.length === 0) return ["(the file is empty)"];
  if (first > lines.length) throw (0, import_chunk_5KZM7JZM.invalid)(`\`start_line\` is past the last line, ${lines.length}`);
  const end = Math.min(last, lines.length);
  const rows = [];
  let [next, size] = [first - 1, 0];
  for (let match = first - 1; match < end; match++) {
    if (!lines[match]?.includes(pattern)) continue;
    if (match - context > next) {
      if (rows.length > 0) rows.push("--");
      next = match - context;
    }
    for (; next < Math.min(end, match + context + 1); next++) {
      if (rows.length >= MAX_ROWS || size >= MAX_CHARS) {
        return [...rows, `(capped; the file has ${lines.length} lines; continue with start_line: ${next + 1})`];
      }
      const row = (0, import_chunk_5KZM7JZM.rowOf)(lines, next);
      rows.push(row);
      size += row.length + 1;
    }
  }
  return rows.length > 0 ? rows : [`(no match in lines ${first} to ${end})`];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  readAnchored
});

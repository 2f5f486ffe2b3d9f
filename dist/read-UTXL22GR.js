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
var import_chunk_RUDOMUKP = require("./chunk-RUDOMUKP.js");
var import_chunk_5Q6M3IKW = require("./chunk-5Q6M3IKW.js");
var import_chunk_UYJIBW55 = require("./chunk-UYJIBW55.js");
var import_chunk_DTKX7CM6 = require("./chunk-DTKX7CM6.js");
var import_chunk_CQCX3MGN = require("./chunk-CQCX3MGN.js");
var import_chunk_F4I4TBLS = require("./chunk-F4I4TBLS.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_RB4GTGBP = require("./chunk-RB4GTGBP.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_UYFIJTKM = require("./chunk-UYFIJTKM.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var MAX_ROWS = 500;
var MAX_CHARS = 24e3;
var DEFAULT_CONTEXT = 2;
async function readAnchored(args, call) {
  try {
    const fields = (0, import_chunk_RUDOMUKP.fieldsOf)(args, "the call", ["file", "start_line", "end_line", "pattern", "context"]);
    const target = (0, import_chunk_RUDOMUKP.targetOf)((0, import_chunk_RUDOMUKP.pathIn)(fields, "file"), call);
    const found = (0, import_chunk_RUDOMUKP.readTarget)(target);
    if (await (0, import_chunk_RUDOMUKP.isPrivate)(target)) throw new import_chunk_5Q6M3IKW.EditError("ignored", "version control ignores it");
    if (!found) throw new import_chunk_5Q6M3IKW.EditError("not_found", "there is no such file");
    const { text } = await (0, import_chunk_5Q6M3IKW.openDocument)(found.bytes);
    const rows = rowsFor((0, import_chunk_UYFIJTKM.linesOf)(text), fields);
    const version = (0, import_chunk_RUDOMUKP.versionOf)(found.bytes);
    (0, import_chunk_RUDOMUKP.remember)(version, text);
    return { text: [`version: ${version}`, ...rows].join("\n") };
  } catch (error) {
    return { isError: true, text: (0, import_chunk_5Q6M3IKW.explain)(error, typeof args.file === "string" ? args.file : call.tool) };
  }
}
function rowsFor(lines, fields) {
  const first = (0, import_chunk_RUDOMUKP.countIn)(fields, "start_line", 1) ?? 1;
  const last = (0, import_chunk_RUDOMUKP.countIn)(fields, "end_line", first) ?? lines.length;
  const context = (0, import_chunk_RUDOMUKP.countIn)(fields, "context", 0) ?? DEFAULT_CONTEXT;
  const pattern = (0, import_chunk_RUDOMUKP.stringIn)(fields, "pattern") ?? "";
  if (/[\r\n]/.test(pattern)) throw (0, import_chunk_RUDOMUKP.invalid)("`pattern` is literal text within one line");
  if (lines.length === 0) return ["(the file is empty)"];
  if (first > lines.length) throw (0, import_chunk_RUDOMUKP.invalid)(`\`start_line\` is past the last line, ${lines.length}`);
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
      const row = (0, import_chunk_RUDOMUKP.rowOf)(lines, next);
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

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
  checkEdit: () => checkEdit
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_OLWFRAF3 = require("./chunk-OLWFRAF3.js");
var MAX_CHARACTERS = 5e5;
var PROSE = /\.(md|markdown|rst|adoc)$/i;
function checkProse({ kind }) {
  if (!kind.checks.some((check2) => check2.startsWith("shows_"))) return void 0;
  const message = `Declared as ${kind.name}, but this file is prose. That is edit_docs_only.`;
  return { findings: [{ code: "no_trace", message, suggested_kind: "edit_docs_only" }], cases: [] };
}
async function check(given) {
  if ([given.before, given.after].some((text) => text.length > MAX_CHARACTERS || text.includes("\0"))) return void 0;
  const clean = (text) => text.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
  const edit = { ...given, before: clean(given.before), after: clean(given.after) };
  if (edit.before === edit.after) return void 0;
  const language = (0, import_chunk_OLWFRAF3.languageOf)(edit.file);
  if (language) return (await Promise.resolve().then(() => require("./code-VMH4KESW.js"))).checkCode(edit, language);
  if (/\.sql$/i.test(edit.file)) return (await Promise.resolve().then(() => require("./sql-SIIMSIMK.js"))).checkSql(edit);
  return PROSE.test(edit.file) ? checkProse(edit) : (await Promise.resolve().then(() => require("./data-HS5KC3R5.js"))).checkData(edit);
}
async function checkEdit(edit) {
  return await check(edit).catch(() => void 0) ?? { findings: [], cases: [] };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  checkEdit
});

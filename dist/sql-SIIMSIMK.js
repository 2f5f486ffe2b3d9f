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
  checkSql: () => checkSql
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_454TL2U5 = require("./chunk-454TL2U5.js");
var import_chunk_7OZTSK6I = require("./chunk-7OZTSK6I.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var TOKEN = /--.*|^[ \t]*#.*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))|'(?:[^']|'')*'|\w+|\n|\S/gm;
function statementsOf(text) {
  const statements = [];
  let line = 1;
  let open;
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === ";") open = void 0;
    else if (!/^(--|\s*#|\/\*|\n)/.test(token)) {
      if (!open) {
        open = { code: "", line };
        statements.push(open);
      }
      open.code += `${token.startsWith("'") ? token : token.toLowerCase()} `;
    }
    line += token.split("\n").length - 1;
  }
  return statements.filter(({ code }) => !code.startsWith("comment on ")).map((statement) => ({ ...statement, code: statement.code.replace(/comment (= )?'(?:[^']|'')*' /g, "") }));
}
function checkSql(edit) {
  if ((0, import_chunk_7OZTSK6I.isDocumentation)(edit.file) || (0, import_chunk_7OZTSK6I.isTestFile)(edit.file, edit.testGlobs)) return void 0;
  const [before, after] = [statementsOf(edit.before), statementsOf(edit.after)];
  const added = (0, import_chunk_QDSGOLI2.without)(after, before, ({ code: code2 }) => code2);
  const changed = [...added, ...(0, import_chunk_QDSGOLI2.without)(before, after, ({ code: code2 }) => code2)];
  const schema = changed.find(({ code: code2 }) => /^(create|alter|drop) /.test(code2));
  const statement = schema ?? changed[0];
  if (!statement) return void 0;
  const { line, code } = statement;
  const tool = schema ? import_chunk_454TL2U5.TOOL.schema : /^(insert|update|delete|merge) /.test(code) ? import_chunk_454TL2U5.TOOL.data : import_chunk_454TL2U5.TOOL.computation;
  const { name, checks } = edit.kind;
  if (checks.includes("no_code") || checks.includes("tests_only") && !(0, import_chunk_7OZTSK6I.maySupportTests)(edit.file)) {
    const text = added.includes(statement) ? edit.after : edit.before;
    return {
      mismatch: (0, import_chunk_454TL2U5.mismatchOf)(edit, { what: "starts a changed SQL statement", tool, line }, text),
      findings: [],
      cases: []
    };
  }
  const hidden = checks.includes("no_new_logic") && schema && /^\w+ (unique )?(table|index) /.test(code);
  const absent = checks.includes("shows_schema") && !schema && tool === import_chunk_454TL2U5.TOOL.data;
  if (!hidden && !absent) return void 0;
  const message = `Declared as ${name}, but the SQL at line ${line} looks like ${tool}.`;
  return {
    findings: [{ code: hidden ? "likely_mismatch" : "no_trace", message, line, suggested_kind: tool }],
    cases: []
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  checkSql
});

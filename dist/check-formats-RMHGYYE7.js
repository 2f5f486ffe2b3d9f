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
  CHECK_FORMATS: () => CHECK_FORMATS
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_CMZYNDGR = require("./chunk-CMZYNDGR.js");
var import_chunk_I675ZXBQ = require("./chunk-I675ZXBQ.js");
var import_chunk_QTX4TJ3Q = require("./chunk-QTX4TJ3Q.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
function verdict({ ok, files, findings, fail_on }) {
  const failing = findings.filter(({ fails }) => fails).length;
  const counts = `${files.length} file(s) changed, ${findings.length} finding(s)`;
  return ok ? `meta-edit check passed: ${counts}.` : `meta-edit check failed: ${counts}, ${failing} of them ${fail_on.join(" or ")}.`;
}
function tablesOf({ files, findings }) {
  const changes = files.flatMap(
    ({ file, declarations }) => declarations[0] ? declarations.map(({ risk_level, kind, rationale }) => [risk_level, file, kind, rationale]) : [["-", file, "(undeclared)", ""]]
  );
  return [
    { title: "Changed files", columns: ["risk", "file", "kind", "rationale"], rows: changes },
    ...Object.entries(import_chunk_QTX4TJ3Q.RULES).map(([name, title]) => ({
      title,
      columns: ["result", "file", "finding"],
      rows: findings.filter(({ rule }) => rule === name).map(({ fails, file, line, message }) => [fails ? "FAIL" : "note", line ? `${file}:${line}` : file, message])
    }))
  ];
}
function asAnnotations(report) {
  const escaped = (text, pattern) => (0, import_chunk_CQVEZXDR.printable)(text).replace(pattern, encodeURIComponent);
  const lines = report.findings.map(({ rule, fails, file, line, message }) => {
    const properties = [
      `file=${escaped(file, /[%:,]/g)}`,
      ...line ? [`line=${line}`] : [],
      `title=meta-edit ${rule}`
    ];
    return `::${fails ? "error" : "warning"} ${properties.join(",")}::${escaped(message, /%/g)}`;
  });
  return [...lines, verdict(report)].join("\n");
}
function asSarif({ findings }) {
  const rules = Object.entries(import_chunk_QTX4TJ3Q.RULES).map(([id, text]) => ({ id, shortDescription: { text } }));
  const results = findings.map(({ rule, fails, file, line = 1, message }) => ({
    ruleId: rule,
    level: fails ? "error" : "warning",
    // In a SARIF message, brackets make a link and braces a placeholder.
    message: {
      text: (0, import_chunk_CQVEZXDR.printable)(message).replace(/[\\[\]]/g, "\\$&").replace(/[{}]/g, "$&$&")
    },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: file.split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" },
          region: { startLine: line }
        }
      }
    ]
  }));
  const $schema = "https://json.schemastore.org/sarif-2.1.0.json";
  return { $schema, version: "2.1.0", runs: [{ tool: { driver: { name: "meta-edit", version: import_chunk_R46RVB5H.version, rules } }, results }] };
}
var paragraphs = (...parts) => parts.filter(Boolean).join("\n\n");
var CHECK_FORMATS = {
  text: (report) => paragraphs((0, import_chunk_I675ZXBQ.renderTables)(tablesOf(report), "text"), verdict(report)),
  json: (report) => (0, import_chunk_CQVEZXDR.terminalSafeJson)({ ...report, obligations: report.obligations.map(import_chunk_CMZYNDGR.obligationJson) }, 2),
  markdown: (report) => paragraphs(`**${verdict(report)}**`, (0, import_chunk_I675ZXBQ.renderTables)(tablesOf(report), "markdown")),
  github: asAnnotations,
  sarif: (report) => (0, import_chunk_CQVEZXDR.terminalSafeJson)(asSarif(report), 2)
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  CHECK_FORMATS
});

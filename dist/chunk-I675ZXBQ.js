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
  renderTables: () => renderTables
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var BAR_WIDTH = 24;
var MAX_CELL = 200;
var cellsOf = ({ rows }) => rows.map((row) => row.map((cell) => (0, import_chunk_CQVEZXDR.clip)((0, import_chunk_CQVEZXDR.printable)(cell), MAX_CELL)));
function asText(table) {
  const { title, columns, counts } = table;
  const rows = cellsOf(table);
  const widths = columns.map((_, column) => rows.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0));
  const bar = (index) => counts ? "\u2588".repeat(Math.ceil((counts[index] ?? 0) / Math.max(...counts) * BAR_WIDTH)) : "";
  const lines = rows.map(
    (row, index) => ["", ...row.map((cell, column) => cell.padEnd(widths[column] ?? 0)), bar(index)].join("  ").trimEnd()
  );
  return [title, ...lines].join("\n");
}
function asMarkdown(table) {
  const { title, columns } = table;
  const line = (cells) => `| ${cells.join(" | ")} |`;
  const literal = (cell) => cell.replace(/[\\`*[\]<>|&~$@#:]|\b_+|_+\b|(?<=\bwww)\./gi, (run) => run.replace(/./g, "\\$&"));
  const lines = [columns, columns.map(() => "---"), ...cellsOf(table).map((row) => row.map(literal))];
  return [`### ${title}`, "", ...lines.map(line)].join("\n");
}
function renderTables(tables, format) {
  return tables.filter(({ rows }) => rows.length > 0).map(format === "text" ? asText : asMarkdown).join("\n\n");
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  renderTables
});

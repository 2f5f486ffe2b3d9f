"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  checkData: () => checkData
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7SQMFU6Y = require("./chunk-7SQMFU6Y.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_454TL2U5 = require("./chunk-454TL2U5.js");
var import_chunk_7OZTSK6I = require("./chunk-7OZTSK6I.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var FORMATS = [
  { files: /\.jsonc?$/i, load: async () => import_chunk_7SQMFU6Y.parseJsonc },
  { files: /\.toml$/i, load: async () => (await import("smol-toml")).parse },
  {
    files: /\.ya?ml$/i,
    load: async () => {
      const { parseAllDocuments } = await import("yaml");
      return (text) => parseAllDocuments(text, { logLevel: "silent" }).map((document) => {
        if (document.errors[0]) throw document.errors[0];
        return document.toJS();
      });
    }
  }
];
function settingsOf(value, path = "") {
  if (/example|description|doc|comment/i.test(path)) return [];
  if (typeof value === "object" && value !== null) {
    const entries = Array.isArray(value) && value.length > 1 ? [] : Object.entries(value);
    return entries.flatMap(([key, inner]) => settingsOf(inner, `${path}/${key}`));
  }
  return typeof value !== "string" || /^[~^<>=]*\d+\.\d[\w.-]*$/.test(value) ? [[path, value]] : [];
}
async function checkData(edit) {
  const parse = await FORMATS.find((format) => format.files.test(edit.file))?.load();
  if (!parse || edit.before === "" || (0, import_chunk_7OZTSK6I.isTestFile)(edit.file, edit.testGlobs)) return void 0;
  const [before, after] = [edit.before, edit.after].map((text) => {
    try {
      return new Map(settingsOf(parse(text)));
    } catch {
      return void 0;
    }
  });
  if (!before) return void 0;
  if (!after) return /\{\{|\{%/.test(edit.after) ? void 0 : { findings: [(0, import_chunk_454TL2U5.brokenFile)()], cases: [] };
  if (!edit.kind.checks.includes("no_code") || (0, import_chunk_7OZTSK6I.isDocumentation)(edit.file)) return void 0;
  const changed = [...after].find(([path, value]) => before.has(path) && !Object.is(before.get(path), value));
  if (!changed) return void 0;
  const key = changed[0].slice(changed[0].lastIndexOf("/") + 1);
  const old = new Set(edit.before.split("\n"));
  const line = edit.after.split("\n").findIndex((text) => text.includes(key) && !old.has(text)) + 1 || (0, import_chunk_454TL2U5.firstChangedLine)(edit);
  return {
    mismatch: (0, import_chunk_454TL2U5.mismatchOf)(edit, { what: "changes a setting", tool: import_chunk_454TL2U5.TOOL.config, line }, edit.after),
    findings: [],
    cases: []
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  checkData
});

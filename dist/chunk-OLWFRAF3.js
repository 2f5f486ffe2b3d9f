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
  MAY_HOLD_INLINE_TESTS: () => MAY_HOLD_INLINE_TESTS,
  languageOf: () => languageOf
});
module.exports = __toCommonJS(stdin_exports);
var MAY_HOLD_INLINE_TESTS = /#\[[^\]\n]*test|import\.meta\.vitest/;
var VITEST_IN_SOURCE = /^if\s*\(\s*import\.meta\.vitest/;
var LANGUAGES = [
  { grammar: "typescript", files: /\.[cm]?ts$/i, inlineTests: VITEST_IN_SOURCE },
  { grammar: "tsx", files: /\.tsx$/i, inlineTests: VITEST_IN_SOURCE },
  { grammar: "javascript", files: /\.([cm]?js|jsx)$/i, inlineTests: VITEST_IN_SOURCE },
  { grammar: "python", files: /\.pyi?$/i, inert: /^(pass$|\.\.\.$|[ru]?("|')[\s\S]*["']$|[\w.]*__doc__\s*\+?=)/i },
  { grammar: "go", files: /\.go$/i },
  {
    grammar: "rust",
    files: /\.rs$/i,
    inert: /^#!?\[\s*(doc\b|cfg_attr\([\s\S]*\bdoc\s*[(=]|(warn|deny|allow)\((missing_docs|rustdoc))/,
    inlineTests: /^#!?\[\s*(cfg(_attr)?\((?!not\(test\)\))[^\]]*test|[\w:]*(test|bench|quickcheck))|^mod \w*tests?\b|^\w*test\w*!/
  },
  { grammar: "java", files: /\.java$/i },
  { grammar: "ruby", files: /\.(rb|rake)$/i },
  { grammar: "php", files: /\.php$/i },
  { grammar: "c-sharp", files: /\.cs$/i, inert: /^#\s*(end)?region\b/ },
  { grammar: "cpp", files: /\.(cc|cpp|cxx|hh|hpp|hxx|c|h)$/i, partialGrammar: true }
];
function languageOf(file) {
  return LANGUAGES.find((language) => language.files.test(file));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  MAY_HOLD_INLINE_TESTS,
  languageOf
});

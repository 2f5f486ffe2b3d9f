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
  isDocumentation: () => isDocumentation,
  isTestFile: () => isTestFile,
  maySupportTests: () => maySupportTests
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var TEST_WORD = /^((unit|integration|smoke|py|doc|conf|vi|load|android)?test(s|ing|data|utils?|helpers?|lib|kit|suite|cases?|support|env|setup)?|specs?|e2e|cy|cypress|playwright|jest|karma|mocha|unittests|tst)\d*$/;
var SUPPORT_WORD = /^(\w*tests?|test\w*|fixtures?|mock\w*|fakes?|stubs?|factories|snapshots?|bench\w*|fuzz\w*|stories|storybook|features|steps|it|t|qa|integration|acceptance|regression|harness|golden|evals?|noxfile|config|conf|setup|scripts?)$/;
var PLAIN_ENGLISH = /^((la|con|pro|at|de|grea|fas|shor|smar|hot|ligh|brigh|sof|cu)tests?|test(imon|ament|net)\w*)$/;
function wordsOf(file) {
  return file.replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, "$1$3 $2$4").toLowerCase().split(/[^a-z\d]+/).filter((word) => !PLAIN_ENGLISH.test(word));
}
function isTestFile(file, testGlobs) {
  if (wordsOf(file).some((word) => TEST_WORD.test(word))) return true;
  return testGlobs.some((glob) => glob !== "" && (0, import_chunk_SW2562OZ.requirePackage)("picomatch").isMatch(file, glob, { dot: true }));
}
function maySupportTests(file) {
  const words = wordsOf(file);
  const isAppConfig = /^(src|lib|app|pkg|internal)\//.test(file);
  return words.some((word) => SUPPORT_WORD.test(word) && !(isAppConfig && /^(conf(ig)?|features|steps)$/.test(word)));
}
function isDocumentation(file) {
  return /(^|\/)[._]?(docs?(?!\.go$)|docs?[_-]\w+|documentation|examples?|samples?|demos?|tutorials?|website|mkdocs|book|typedoc|openapi|swagger|readthedocs|vitepress|docusaurus)[/._]|\.stories\.|(^|\/)example\w*_test\.go$/i.test(
    file
  );
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  isDocumentation,
  isTestFile,
  maySupportTests
});

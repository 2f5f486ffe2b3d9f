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
  review: () => review
});
module.exports = __toCommonJS(stdin_exports);
async function review(grant, config, { before, after, elsewhere }) {
  if (!config.kind_check || before === void 0 || after === void 0) return { findings: [], cases: [] };
  const { checkEdit } = await Promise.resolve().then(() => require("./check-ZSSBDB6J.js"));
  const kind = { name: grant.kind, checks: grant.checks ?? [] };
  return checkEdit({ file: grant.file, before, after, elsewhere, kind, testGlobs: config.test_globs });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  review
});

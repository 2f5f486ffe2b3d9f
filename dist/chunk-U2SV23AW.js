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
  CHECKS: () => CHECKS,
  DENYING_CHECKS: () => DENYING_CHECKS,
  MUTATORS: () => MUTATORS
});
module.exports = __toCommonJS(stdin_exports);
var DENYING_CHECKS = ["no_code", "tests_only", "same_operators"];
var CHECKS = [
  ...DENYING_CHECKS,
  "no_new_logic",
  "shows_boundary",
  "shows_condition",
  "shows_error_handling",
  "shows_retry",
  "shows_concurrency",
  "shows_permission",
  "shows_schema",
  "shows_cache"
];
var MUTATORS = ["boundary", "term", "negation", "throw", "call", "arithmetic"];
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  CHECKS,
  DENYING_CHECKS,
  MUTATORS
});

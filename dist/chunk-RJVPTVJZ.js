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
  INSTALLED_TWICE: () => INSTALLED_TWICE,
  fail: () => fail,
  projectDir: () => projectDir,
  warn: () => warn
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var fail = (message, fix) => ({ level: "fail", message, fix });
var warn = (message, fix) => ({ level: "warn", message, fix });
var INSTALLED_TWICE = warn(
  "meta-edit is installed twice, so each call is checked twice",
  "uninstall it from all places but one"
);
function projectDir() {
  return (0, import_chunk_TFO2WNTZ.rootOfFolder)(process.cwd()) ?? process.cwd();
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  INSTALLED_TWICE,
  fail,
  projectDir,
  warn
});

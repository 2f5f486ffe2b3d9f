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
  parseJsonc: () => import_chunk_7SQMFU6Y.parseJsonc
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7SQMFU6Y = require("./chunk-7SQMFU6Y.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  parseJsonc
});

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
  parseJsonc: () => parseJsonc
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_jsonc_parser = require("jsonc-parser");
function parseJsonc(text) {
  const errors = [];
  let value;
  try {
    value = (0, import_jsonc_parser.parse)(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch {
    throw new import_chunk_NSBRWCX7.UserError("not valid JSON: nested too deeply");
  }
  const [first] = errors;
  if (first) {
    const line = text.slice(0, first.offset).split(/\r\n?|\n/).length;
    const cause = (0, import_jsonc_parser.printParseErrorCode)(first.error).replace(/\B[A-Z]/g, " $&");
    throw new import_chunk_NSBRWCX7.UserError(`not valid JSON at line ${line}: ${cause.toLowerCase()}`);
  }
  return value === void 0 ? {} : value;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  parseJsonc
});

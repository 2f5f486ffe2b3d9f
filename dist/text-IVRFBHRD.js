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
  clip: () => import_chunk_AEP7DDBX.clip,
  decodeText: () => import_chunk_AEP7DDBX.decodeText,
  encodingOf: () => import_chunk_AEP7DDBX.encodingOf,
  isRecord: () => import_chunk_AEP7DDBX.isRecord,
  listSome: () => import_chunk_AEP7DDBX.listSome,
  misreading: () => import_chunk_AEP7DDBX.misreading,
  nonEmpty: () => import_chunk_AEP7DDBX.nonEmpty,
  objectAt: () => import_chunk_AEP7DDBX.objectAt,
  printable: () => import_chunk_AEP7DDBX.printable,
  readText: () => import_chunk_AEP7DDBX.readText,
  shellQuote: () => import_chunk_AEP7DDBX.shellQuote,
  terminalSafeJson: () => import_chunk_AEP7DDBX.terminalSafeJson
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_AEP7DDBX = require("./chunk-AEP7DDBX.js");
var import_chunk_ZNBXP6LP = require("./chunk-ZNBXP6LP.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  clip,
  decodeText,
  encodingOf,
  isRecord,
  listSome,
  misreading,
  nonEmpty,
  objectAt,
  printable,
  readText,
  shellQuote,
  terminalSafeJson
});

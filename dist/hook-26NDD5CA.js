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
  answerHook: () => import_chunk_QUBRHUBB.answerHook,
  answerPayload: () => import_chunk_QUBRHUBB.answerPayload
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QUBRHUBB = require("./chunk-QUBRHUBB.js");
var import_chunk_BGWMT3VK = require("./chunk-BGWMT3VK.js");
var import_chunk_EO7CJY5C = require("./chunk-EO7CJY5C.js");
var import_chunk_M2ARQI27 = require("./chunk-M2ARQI27.js");
var import_chunk_YSPWLCZF = require("./chunk-YSPWLCZF.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var import_chunk_AEP7DDBX = require("./chunk-AEP7DDBX.js");
var import_chunk_ZNBXP6LP = require("./chunk-ZNBXP6LP.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  answerHook,
  answerPayload
});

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
  REGISTER_SERVER: () => import_chunk_MFPUWGON.REGISTER_SERVER,
  ignoredSettings: () => import_chunk_MFPUWGON.ignoredSettings,
  install: () => import_chunk_MFPUWGON.install,
  uninstall: () => import_chunk_MFPUWGON.uninstall
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_MFPUWGON = require("./chunk-MFPUWGON.js");
var import_chunk_I3OEMXWT = require("./chunk-I3OEMXWT.js");
var import_chunk_HGBVTHSA = require("./chunk-HGBVTHSA.js");
var import_chunk_QD7KSBVA = require("./chunk-QD7KSBVA.js");
var import_chunk_SHDNGNHK = require("./chunk-SHDNGNHK.js");
var import_chunk_BGWMT3VK = require("./chunk-BGWMT3VK.js");
var import_chunk_6GR5TLKE = require("./chunk-6GR5TLKE.js");
var import_chunk_2BMTSZ6U = require("./chunk-2BMTSZ6U.js");
var import_chunk_UKCWIFFQ = require("./chunk-UKCWIFFQ.js");
var import_chunk_QRG2ERUV = require("./chunk-QRG2ERUV.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  REGISTER_SERVER,
  ignoredSettings,
  install,
  uninstall
});

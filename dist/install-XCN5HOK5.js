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
  configFiles: () => import_chunk_3RD4KBSM.configFiles,
  install: () => import_chunk_3RD4KBSM.install,
  ourPlugins: () => import_chunk_3RD4KBSM.ourPlugins,
  uninstall: () => import_chunk_3RD4KBSM.uninstall,
  userDir: () => import_chunk_3RD4KBSM.userDir
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3RD4KBSM = require("./chunk-3RD4KBSM.js");
var import_chunk_HGBVTHSA = require("./chunk-HGBVTHSA.js");
var import_chunk_QD7KSBVA = require("./chunk-QD7KSBVA.js");
var import_chunk_2EKE4IYR = require("./chunk-2EKE4IYR.js");
var import_chunk_6GR5TLKE = require("./chunk-6GR5TLKE.js");
var import_chunk_2BMTSZ6U = require("./chunk-2BMTSZ6U.js");
var import_chunk_UKCWIFFQ = require("./chunk-UKCWIFFQ.js");
var import_chunk_QRG2ERUV = require("./chunk-QRG2ERUV.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  configFiles,
  install,
  ourPlugins,
  uninstall,
  userDir
});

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
  land: () => import_chunk_6PTEF3EE.land
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_6PTEF3EE = require("./chunk-6PTEF3EE.js");
var import_chunk_UQKCXC6L = require("./chunk-UQKCXC6L.js");
var import_chunk_R7QQLH2P = require("./chunk-R7QQLH2P.js");
var import_chunk_XQICXTIK = require("./chunk-XQICXTIK.js");
var import_chunk_4KPDAZQY = require("./chunk-4KPDAZQY.js");
var import_chunk_LYWC6E7L = require("./chunk-LYWC6E7L.js");
var import_chunk_BDI7W2ZI = require("./chunk-BDI7W2ZI.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var import_chunk_6HYBRSGS = require("./chunk-6HYBRSGS.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_KONLERP2 = require("./chunk-KONLERP2.js");
var import_chunk_RYAECIUP = require("./chunk-RYAECIUP.js");
var import_chunk_ZPDR2HMG = require("./chunk-ZPDR2HMG.js");
var import_chunk_635FXIU6 = require("./chunk-635FXIU6.js");
var import_chunk_H4MBH3JR = require("./chunk-H4MBH3JR.js");
var import_chunk_NJZHIV5V = require("./chunk-NJZHIV5V.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_AEP7DDBX = require("./chunk-AEP7DDBX.js");
var import_chunk_ZNBXP6LP = require("./chunk-ZNBXP6LP.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  land
});

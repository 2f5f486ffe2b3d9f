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
  mergeBase: () => import_chunk_QLV2X7ED.mergeBase,
  namesIn: () => import_chunk_QLV2X7ED.namesIn,
  readBranch: () => import_chunk_QLV2X7ED.readBranch
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QLV2X7ED = require("./chunk-QLV2X7ED.js");
var import_chunk_QMK2MIGB = require("./chunk-QMK2MIGB.js");
var import_chunk_PNGJSYUG = require("./chunk-PNGJSYUG.js");
var import_chunk_3KOELT2G = require("./chunk-3KOELT2G.js");
var import_chunk_W2THZXDY = require("./chunk-W2THZXDY.js");
var import_chunk_MJKDUMWV = require("./chunk-MJKDUMWV.js");
var import_chunk_6LNTDZTI = require("./chunk-6LNTDZTI.js");
var import_chunk_NHZYRJHY = require("./chunk-NHZYRJHY.js");
var import_chunk_FVDFXZBU = require("./chunk-FVDFXZBU.js");
var import_chunk_EA5OWDJB = require("./chunk-EA5OWDJB.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_GTGPXIHQ = require("./chunk-GTGPXIHQ.js");
var import_chunk_NI35QFVR = require("./chunk-NI35QFVR.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_ZMRB6FEH = require("./chunk-ZMRB6FEH.js");
var import_chunk_OAHOWPVX = require("./chunk-OAHOWPVX.js");
var import_chunk_2YV53NHV = require("./chunk-2YV53NHV.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  mergeBase,
  namesIn,
  readBranch
});

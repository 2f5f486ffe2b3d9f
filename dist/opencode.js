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
  default: () => import_chunk_X5HH2JRM.plugin_default
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_X5HH2JRM = require("./chunk-X5HH2JRM.js");
var import_chunk_4YLZ54BO = require("./chunk-4YLZ54BO.js");
var import_chunk_NYNAVSYB = require("./chunk-NYNAVSYB.js");
var import_chunk_4N6RGK2P = require("./chunk-4N6RGK2P.js");
var import_chunk_GZATW4OJ = require("./chunk-GZATW4OJ.js");
var import_chunk_S3AIDWBB = require("./chunk-S3AIDWBB.js");
var import_chunk_6FN36XYI = require("./chunk-6FN36XYI.js");
var import_chunk_2WM6FPVM = require("./chunk-2WM6FPVM.js");
var import_chunk_FH5JJRVU = require("./chunk-FH5JJRVU.js");
var import_chunk_U2SV23AW = require("./chunk-U2SV23AW.js");
var import_chunk_LUFVIV6D = require("./chunk-LUFVIV6D.js");
var import_chunk_CE5KU3PK = require("./chunk-CE5KU3PK.js");
var import_chunk_LH5VWVY7 = require("./chunk-LH5VWVY7.js");
var import_chunk_7TF2VNJP = require("./chunk-7TF2VNJP.js");
var import_chunk_FVDFXZBU = require("./chunk-FVDFXZBU.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var import_chunk_YXUV5PXL = require("./chunk-YXUV5PXL.js");
var import_chunk_BGWRWUR2 = require("./chunk-BGWRWUR2.js");
var import_chunk_L5PPERQZ = require("./chunk-L5PPERQZ.js");
var import_chunk_EA5OWDJB = require("./chunk-EA5OWDJB.js");
var import_chunk_GC4I4NO6 = require("./chunk-GC4I4NO6.js");
var import_chunk_II6NDNLC = require("./chunk-II6NDNLC.js");
var import_chunk_NJ32HWLY = require("./chunk-NJ32HWLY.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_EDBDAFBA = require("./chunk-EDBDAFBA.js");
var import_chunk_GTGPXIHQ = require("./chunk-GTGPXIHQ.js");
var import_chunk_NI35QFVR = require("./chunk-NI35QFVR.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_ZMRB6FEH = require("./chunk-ZMRB6FEH.js");
var import_chunk_OAHOWPVX = require("./chunk-OAHOWPVX.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_2YV53NHV = require("./chunk-2YV53NHV.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");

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
  default: () => import_chunk_RSOC7G6O.plugin_default
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_RSOC7G6O = require("./chunk-RSOC7G6O.js");
var import_chunk_EI5RVSKM = require("./chunk-EI5RVSKM.js");
var import_chunk_NYNAVSYB = require("./chunk-NYNAVSYB.js");
var import_chunk_4N6RGK2P = require("./chunk-4N6RGK2P.js");
var import_chunk_M2ARQI27 = require("./chunk-M2ARQI27.js");
var import_chunk_LUBMPYFR = require("./chunk-LUBMPYFR.js");
var import_chunk_XEH5GYOV = require("./chunk-XEH5GYOV.js");
var import_chunk_WQ5BBDNX = require("./chunk-WQ5BBDNX.js");
var import_chunk_KT2OH5K7 = require("./chunk-KT2OH5K7.js");
var import_chunk_U2SV23AW = require("./chunk-U2SV23AW.js");
var import_chunk_GXK4EOWW = require("./chunk-GXK4EOWW.js");
var import_chunk_CE5KU3PK = require("./chunk-CE5KU3PK.js");
var import_chunk_YSPWLCZF = require("./chunk-YSPWLCZF.js");
var import_chunk_SYESBGYP = require("./chunk-SYESBGYP.js");
var import_chunk_CWB3WK6L = require("./chunk-CWB3WK6L.js");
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
var import_chunk_XZA5OAUO = require("./chunk-XZA5OAUO.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_AEP7DDBX = require("./chunk-AEP7DDBX.js");
var import_chunk_ZNBXP6LP = require("./chunk-ZNBXP6LP.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");

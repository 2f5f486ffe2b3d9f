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
  default: () => import_chunk_WWOWMFH3.plugin_default
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WWOWMFH3 = require("./chunk-WWOWMFH3.js");
var import_chunk_4YLZ54BO = require("./chunk-4YLZ54BO.js");
var import_chunk_NYNAVSYB = require("./chunk-NYNAVSYB.js");
var import_chunk_4N6RGK2P = require("./chunk-4N6RGK2P.js");
var import_chunk_H3C6HPYQ = require("./chunk-H3C6HPYQ.js");
var import_chunk_S5RJCUL7 = require("./chunk-S5RJCUL7.js");
var import_chunk_I7TSCCBX = require("./chunk-I7TSCCBX.js");
var import_chunk_VV4ZUAIY = require("./chunk-VV4ZUAIY.js");
var import_chunk_TUWLMOAC = require("./chunk-TUWLMOAC.js");
var import_chunk_U2SV23AW = require("./chunk-U2SV23AW.js");
var import_chunk_YJCS7AKE = require("./chunk-YJCS7AKE.js");
var import_chunk_CE5KU3PK = require("./chunk-CE5KU3PK.js");
var import_chunk_LH5VWVY7 = require("./chunk-LH5VWVY7.js");
var import_chunk_O35QP6L4 = require("./chunk-O35QP6L4.js");
var import_chunk_7FX7AD3I = require("./chunk-7FX7AD3I.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var import_chunk_TMYDJNLL = require("./chunk-TMYDJNLL.js");
var import_chunk_ZOQPGE2F = require("./chunk-ZOQPGE2F.js");
var import_chunk_KTOMMEFU = require("./chunk-KTOMMEFU.js");
var import_chunk_F6HUD5XY = require("./chunk-F6HUD5XY.js");
var import_chunk_TOJRXFBF = require("./chunk-TOJRXFBF.js");
var import_chunk_CJTWDB7C = require("./chunk-CJTWDB7C.js");
var import_chunk_3S33HVVH = require("./chunk-3S33HVVH.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_RRVXONY3 = require("./chunk-RRVXONY3.js");
var import_chunk_3PNDWTXI = require("./chunk-3PNDWTXI.js");
var import_chunk_33KPPKBT = require("./chunk-33KPPKBT.js");
var import_chunk_ZZ4JVWZ7 = require("./chunk-ZZ4JVWZ7.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_NV2475ED = require("./chunk-NV2475ED.js");
var import_chunk_P4G3M6Q4 = require("./chunk-P4G3M6Q4.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_ED43SPZ6 = require("./chunk-ED43SPZ6.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");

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
  pruneSettled: () => import_chunk_KA6TDFE5.pruneSettled,
  waive: () => import_chunk_KA6TDFE5.waive
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KA6TDFE5 = require("./chunk-KA6TDFE5.js");
var import_chunk_I67V2ASC = require("./chunk-I67V2ASC.js");
var import_chunk_R5HGPTGO = require("./chunk-R5HGPTGO.js");
var import_chunk_WRZHQAW5 = require("./chunk-WRZHQAW5.js");
var import_chunk_N7IBZSZT = require("./chunk-N7IBZSZT.js");
var import_chunk_ZUTING45 = require("./chunk-ZUTING45.js");
var import_chunk_MJKDUMWV = require("./chunk-MJKDUMWV.js");
var import_chunk_FTDTOFFB = require("./chunk-FTDTOFFB.js");
var import_chunk_UYJIBW55 = require("./chunk-UYJIBW55.js");
var import_chunk_65OV5SNU = require("./chunk-65OV5SNU.js");
var import_chunk_HB2M6B4Q = require("./chunk-HB2M6B4Q.js");
var import_chunk_7FX7AD3I = require("./chunk-7FX7AD3I.js");
var import_chunk_F6HUD5XY = require("./chunk-F6HUD5XY.js");
var import_chunk_TOJRXFBF = require("./chunk-TOJRXFBF.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_33KPPKBT = require("./chunk-33KPPKBT.js");
var import_chunk_ZZ4JVWZ7 = require("./chunk-ZZ4JVWZ7.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_NV2475ED = require("./chunk-NV2475ED.js");
var import_chunk_P4G3M6Q4 = require("./chunk-P4G3M6Q4.js");
var import_chunk_UYFIJTKM = require("./chunk-UYFIJTKM.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_ED43SPZ6 = require("./chunk-ED43SPZ6.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  pruneSettled,
  waive
});

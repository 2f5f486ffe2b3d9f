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
  reminderFor: () => import_chunk_HWBJK4NW.reminderFor
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_HWBJK4NW = require("./chunk-HWBJK4NW.js");
var import_chunk_T5PDXMIP = require("./chunk-T5PDXMIP.js");
var import_chunk_DAV3AVSD = require("./chunk-DAV3AVSD.js");
var import_chunk_PQ6N5O7G = require("./chunk-PQ6N5O7G.js");
var import_chunk_DDCFLKJ2 = require("./chunk-DDCFLKJ2.js");
var import_chunk_RB4GTGBP = require("./chunk-RB4GTGBP.js");
var import_chunk_P3RWTTPD = require("./chunk-P3RWTTPD.js");
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  reminderFor
});

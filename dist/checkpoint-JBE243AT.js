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
  FOLLOWED: () => import_chunk_PDAUPJDI.FOLLOWED,
  keepingCheckpoint: () => import_chunk_PDAUPJDI.keepingCheckpoint,
  recentObligations: () => import_chunk_PDAUPJDI.recentObligations
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_PDAUPJDI = require("./chunk-PDAUPJDI.js");
var import_chunk_UC5LKRBA = require("./chunk-UC5LKRBA.js");
var import_chunk_MJKDUMWV = require("./chunk-MJKDUMWV.js");
var import_chunk_BYEWT5XV = require("./chunk-BYEWT5XV.js");
var import_chunk_OIZQ3PRL = require("./chunk-OIZQ3PRL.js");
var import_chunk_EDIMXDGW = require("./chunk-EDIMXDGW.js");
var import_chunk_4L54VJ5D = require("./chunk-4L54VJ5D.js");
var import_chunk_G3AWZHXT = require("./chunk-G3AWZHXT.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_DT3YJ35W = require("./chunk-DT3YJ35W.js");
var import_chunk_SYYBVGMW = require("./chunk-SYYBVGMW.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  FOLLOWED,
  keepingCheckpoint,
  recentObligations
});

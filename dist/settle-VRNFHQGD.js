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
  pruneSettled: () => import_chunk_GPMDRQ7T.pruneSettled,
  waive: () => import_chunk_GPMDRQ7T.waive
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GPMDRQ7T = require("./chunk-GPMDRQ7T.js");
var import_chunk_EXC462SP = require("./chunk-EXC462SP.js");
var import_chunk_NFK5JIGY = require("./chunk-NFK5JIGY.js");
var import_chunk_EIEZYUJH = require("./chunk-EIEZYUJH.js");
var import_chunk_UBITBM77 = require("./chunk-UBITBM77.js");
var import_chunk_VRLI3FBG = require("./chunk-VRLI3FBG.js");
var import_chunk_CIUK4KP2 = require("./chunk-CIUK4KP2.js");
var import_chunk_4Q7AESQS = require("./chunk-4Q7AESQS.js");
var import_chunk_UBDP2FRJ = require("./chunk-UBDP2FRJ.js");
var import_chunk_DXRPR6IK = require("./chunk-DXRPR6IK.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_VCUG3XQR = require("./chunk-VCUG3XQR.js");
var import_chunk_MPXRZQVX = require("./chunk-MPXRZQVX.js");
var import_chunk_MJKDUMWV = require("./chunk-MJKDUMWV.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_UKCWIFFQ = require("./chunk-UKCWIFFQ.js");
var import_chunk_QRG2ERUV = require("./chunk-QRG2ERUV.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  pruneSettled,
  waive
});

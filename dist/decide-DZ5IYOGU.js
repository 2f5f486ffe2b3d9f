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
  decide: () => import_chunk_X6LHR7NN.decide
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_X6LHR7NN = require("./chunk-X6LHR7NN.js");
var import_chunk_OJRWKTBF = require("./chunk-OJRWKTBF.js");
var import_chunk_U2SV23AW = require("./chunk-U2SV23AW.js");
var import_chunk_UBDP2FRJ = require("./chunk-UBDP2FRJ.js");
var import_chunk_33BPH6WS = require("./chunk-33BPH6WS.js");
var import_chunk_ITPOZWYK = require("./chunk-ITPOZWYK.js");
var import_chunk_NZXBFPGH = require("./chunk-NZXBFPGH.js");
var import_chunk_TREIWNZO = require("./chunk-TREIWNZO.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_I44PVYSF = require("./chunk-I44PVYSF.js");
var import_chunk_MPXRZQVX = require("./chunk-MPXRZQVX.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_UKCWIFFQ = require("./chunk-UKCWIFFQ.js");
var import_chunk_QRG2ERUV = require("./chunk-QRG2ERUV.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  decide
});

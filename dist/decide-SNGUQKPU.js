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
  decide: () => import_chunk_UX6RRRKO.decide
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_UX6RRRKO = require("./chunk-UX6RRRKO.js");
var import_chunk_U2SV23AW = require("./chunk-U2SV23AW.js");
var import_chunk_ZVGNHHET = require("./chunk-ZVGNHHET.js");
var import_chunk_UTOI6RWW = require("./chunk-UTOI6RWW.js");
var import_chunk_GTRPHJEC = require("./chunk-GTRPHJEC.js");
var import_chunk_R56WOKRE = require("./chunk-R56WOKRE.js");
var import_chunk_GH6F5KNP = require("./chunk-GH6F5KNP.js");
var import_chunk_7UVKUDXP = require("./chunk-7UVKUDXP.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_CIJCHUL3 = require("./chunk-CIJCHUL3.js");
var import_chunk_G3AWZHXT = require("./chunk-G3AWZHXT.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_DT3YJ35W = require("./chunk-DT3YJ35W.js");
var import_chunk_SYYBVGMW = require("./chunk-SYYBVGMW.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  decide
});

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
  dirtyFiles: () => import_chunk_A2Z6IEU2.dirtyFiles,
  fingerprint: () => import_chunk_A2Z6IEU2.fingerprint,
  watchStart: () => import_chunk_A2Z6IEU2.watchStart
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_A2Z6IEU2 = require("./chunk-A2Z6IEU2.js");
var import_chunk_3S33HVVH = require("./chunk-3S33HVVH.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_RRVXONY3 = require("./chunk-RRVXONY3.js");
var import_chunk_3PNDWTXI = require("./chunk-3PNDWTXI.js");
var import_chunk_ZZ4JVWZ7 = require("./chunk-ZZ4JVWZ7.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_NV2475ED = require("./chunk-NV2475ED.js");
var import_chunk_P4G3M6Q4 = require("./chunk-P4G3M6Q4.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_ED43SPZ6 = require("./chunk-ED43SPZ6.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  dirtyFiles,
  fingerprint,
  watchStart
});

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
  HOOKS: () => import_chunk_2RMI7ZZ4.HOOKS,
  codexDir: () => import_chunk_2RMI7ZZ4.codexDir,
  codexReads: () => import_chunk_2RMI7ZZ4.codexReads,
  install: () => import_chunk_2RMI7ZZ4.install,
  serverIn: () => import_chunk_2RMI7ZZ4.serverIn,
  uninstall: () => import_chunk_2RMI7ZZ4.uninstall
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_2RMI7ZZ4 = require("./chunk-2RMI7ZZ4.js");
var import_chunk_2UM47LFW = require("./chunk-2UM47LFW.js");
var import_chunk_KRHZ5UCG = require("./chunk-KRHZ5UCG.js");
var import_chunk_QFCGAJV6 = require("./chunk-QFCGAJV6.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_66JWUJXD = require("./chunk-66JWUJXD.js");
var import_chunk_DWDRBABU = require("./chunk-DWDRBABU.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_5GBZECTW = require("./chunk-5GBZECTW.js");
var import_chunk_ED43SPZ6 = require("./chunk-ED43SPZ6.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  HOOKS,
  codexDir,
  codexReads,
  install,
  serverIn,
  uninstall
});

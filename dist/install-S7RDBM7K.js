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
  REGISTER_SERVER: () => import_chunk_ZRIAIHPU.REGISTER_SERVER,
  ignoredSettings: () => import_chunk_ZRIAIHPU.ignoredSettings,
  install: () => import_chunk_ZRIAIHPU.install,
  uninstall: () => import_chunk_ZRIAIHPU.uninstall
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZRIAIHPU = require("./chunk-ZRIAIHPU.js");
var import_chunk_7F7J2UCQ = require("./chunk-7F7J2UCQ.js");
var import_chunk_JNFNN7MZ = require("./chunk-JNFNN7MZ.js");
var import_chunk_O72HFJIB = require("./chunk-O72HFJIB.js");
var import_chunk_SHDNGNHK = require("./chunk-SHDNGNHK.js");
var import_chunk_BGWMT3VK = require("./chunk-BGWMT3VK.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_ZMRB6FEH = require("./chunk-ZMRB6FEH.js");
var import_chunk_OAHOWPVX = require("./chunk-OAHOWPVX.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_2YV53NHV = require("./chunk-2YV53NHV.js");
var import_chunk_2BMTSZ6U = require("./chunk-2BMTSZ6U.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  REGISTER_SERVER,
  ignoredSettings,
  install,
  uninstall
});

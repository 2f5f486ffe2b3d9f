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
  REGISTER_SERVER: () => import_chunk_BEVY75WQ.REGISTER_SERVER,
  ignoredSettings: () => import_chunk_BEVY75WQ.ignoredSettings,
  install: () => import_chunk_BEVY75WQ.install,
  uninstall: () => import_chunk_BEVY75WQ.uninstall
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_BEVY75WQ = require("./chunk-BEVY75WQ.js");
var import_chunk_L5VV7HUM = require("./chunk-L5VV7HUM.js");
var import_chunk_TZL4FJ3S = require("./chunk-TZL4FJ3S.js");
var import_chunk_GRU6OFQS = require("./chunk-GRU6OFQS.js");
var import_chunk_SHDNGNHK = require("./chunk-SHDNGNHK.js");
var import_chunk_BGWMT3VK = require("./chunk-BGWMT3VK.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_DT3YJ35W = require("./chunk-DT3YJ35W.js");
var import_chunk_SYYBVGMW = require("./chunk-SYYBVGMW.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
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

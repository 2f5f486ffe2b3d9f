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
  configFiles: () => import_chunk_LCTYNPZX.configFiles,
  install: () => import_chunk_LCTYNPZX.install,
  ourPlugins: () => import_chunk_LCTYNPZX.ourPlugins,
  uninstall: () => import_chunk_LCTYNPZX.uninstall,
  userDir: () => import_chunk_LCTYNPZX.userDir
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LCTYNPZX = require("./chunk-LCTYNPZX.js");
var import_chunk_LVU74AT3 = require("./chunk-LVU74AT3.js");
var import_chunk_63DVWWAT = require("./chunk-63DVWWAT.js");
var import_chunk_EI5RVSKM = require("./chunk-EI5RVSKM.js");
var import_chunk_XZA5OAUO = require("./chunk-XZA5OAUO.js");
var import_chunk_2BMTSZ6U = require("./chunk-2BMTSZ6U.js");
var import_chunk_AEP7DDBX = require("./chunk-AEP7DDBX.js");
var import_chunk_ZNBXP6LP = require("./chunk-ZNBXP6LP.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  configFiles,
  install,
  ourPlugins,
  uninstall,
  userDir
});

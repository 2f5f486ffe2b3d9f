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
  reminderFor: () => import_chunk_GYYNAK4C.reminderFor
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GYYNAK4C = require("./chunk-GYYNAK4C.js");
var import_chunk_I44PVYSF = require("./chunk-I44PVYSF.js");
var import_chunk_OLSQN7K6 = require("./chunk-OLSQN7K6.js");
var import_chunk_VCUG3XQR = require("./chunk-VCUG3XQR.js");
var import_chunk_MPXRZQVX = require("./chunk-MPXRZQVX.js");
var import_chunk_MJKDUMWV = require("./chunk-MJKDUMWV.js");
var import_chunk_6GR5TLKE = require("./chunk-6GR5TLKE.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_UKCWIFFQ = require("./chunk-UKCWIFFQ.js");
var import_chunk_QRG2ERUV = require("./chunk-QRG2ERUV.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  reminderFor
});

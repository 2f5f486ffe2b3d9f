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
  pruneSettled: () => import_chunk_SYZYVDFR.pruneSettled,
  waive: () => import_chunk_SYZYVDFR.waive
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_SYZYVDFR = require("./chunk-SYZYVDFR.js");
var import_chunk_I67V2ASC = require("./chunk-I67V2ASC.js");
var import_chunk_LE6LAAFY = require("./chunk-LE6LAAFY.js");
var import_chunk_GZU4PUUE = require("./chunk-GZU4PUUE.js");
var import_chunk_B5ECF5Z6 = require("./chunk-B5ECF5Z6.js");
var import_chunk_4KE7XZD5 = require("./chunk-4KE7XZD5.js");
var import_chunk_MJKDUMWV = require("./chunk-MJKDUMWV.js");
var import_chunk_7EWLP6YN = require("./chunk-7EWLP6YN.js");
var import_chunk_65OV5SNU = require("./chunk-65OV5SNU.js");
var import_chunk_DTS7BGA2 = require("./chunk-DTS7BGA2.js");
var import_chunk_275X2HX4 = require("./chunk-275X2HX4.js");
var import_chunk_5YKWJMAJ = require("./chunk-5YKWJMAJ.js");
var import_chunk_34VBTALG = require("./chunk-34VBTALG.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_33KPPKBT = require("./chunk-33KPPKBT.js");
var import_chunk_52IHM3X4 = require("./chunk-52IHM3X4.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_NV2475ED = require("./chunk-NV2475ED.js");
var import_chunk_P4G3M6Q4 = require("./chunk-P4G3M6Q4.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_ED43SPZ6 = require("./chunk-ED43SPZ6.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  pruneSettled,
  waive
});

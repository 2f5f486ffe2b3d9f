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
  pruneSettled: () => import_chunk_HAN6HRDU.pruneSettled,
  waive: () => import_chunk_HAN6HRDU.waive
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_HAN6HRDU = require("./chunk-HAN6HRDU.js");
var import_chunk_JLOHECME = require("./chunk-JLOHECME.js");
var import_chunk_RV6C33OU = require("./chunk-RV6C33OU.js");
var import_chunk_JCOIDO3L = require("./chunk-JCOIDO3L.js");
var import_chunk_6BPJQZ26 = require("./chunk-6BPJQZ26.js");
var import_chunk_TFBAW6CJ = require("./chunk-TFBAW6CJ.js");
var import_chunk_MJKDUMWV = require("./chunk-MJKDUMWV.js");
var import_chunk_QTBXJQLQ = require("./chunk-QTBXJQLQ.js");
var import_chunk_UYJIBW55 = require("./chunk-UYJIBW55.js");
var import_chunk_XQ7BNIL2 = require("./chunk-XQ7BNIL2.js");
var import_chunk_O6LFT2YB = require("./chunk-O6LFT2YB.js");
var import_chunk_IXMQX3BG = require("./chunk-IXMQX3BG.js");
var import_chunk_UZW7QMQM = require("./chunk-UZW7QMQM.js");
var import_chunk_VKWXCJFJ = require("./chunk-VKWXCJFJ.js");
var import_chunk_DEBX732Z = require("./chunk-DEBX732Z.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_S3J7YCJS = require("./chunk-S3J7YCJS.js");
var import_chunk_ROFMIBRT = require("./chunk-ROFMIBRT.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_66JWUJXD = require("./chunk-66JWUJXD.js");
var import_chunk_DWDRBABU = require("./chunk-DWDRBABU.js");
var import_chunk_UYFIJTKM = require("./chunk-UYFIJTKM.js");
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

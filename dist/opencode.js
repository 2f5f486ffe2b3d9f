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
  default: () => import_chunk_GH7L5JM4.plugin_default
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GH7L5JM4 = require("./chunk-GH7L5JM4.js");
var import_chunk_2EKE4IYR = require("./chunk-2EKE4IYR.js");
var import_chunk_NYNAVSYB = require("./chunk-NYNAVSYB.js");
var import_chunk_4N6RGK2P = require("./chunk-4N6RGK2P.js");
var import_chunk_H4BPHOBE = require("./chunk-H4BPHOBE.js");
var import_chunk_GYYNAK4C = require("./chunk-GYYNAK4C.js");
var import_chunk_GKYZJREW = require("./chunk-GKYZJREW.js");
var import_chunk_2572XJJS = require("./chunk-2572XJJS.js");
var import_chunk_X6LHR7NN = require("./chunk-X6LHR7NN.js");
var import_chunk_OJRWKTBF = require("./chunk-OJRWKTBF.js");
var import_chunk_U2SV23AW = require("./chunk-U2SV23AW.js");
var import_chunk_UBDP2FRJ = require("./chunk-UBDP2FRJ.js");
var import_chunk_DXRPR6IK = require("./chunk-DXRPR6IK.js");
var import_chunk_33BPH6WS = require("./chunk-33BPH6WS.js");
var import_chunk_GJQ4JGFK = require("./chunk-GJQ4JGFK.js");
var import_chunk_CE5KU3PK = require("./chunk-CE5KU3PK.js");
var import_chunk_YSPWLCZF = require("./chunk-YSPWLCZF.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var import_chunk_ITPOZWYK = require("./chunk-ITPOZWYK.js");
var import_chunk_NZXBFPGH = require("./chunk-NZXBFPGH.js");
var import_chunk_TREIWNZO = require("./chunk-TREIWNZO.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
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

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
  afterCall: () => afterCall
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_57WEHNWZ = require("./chunk-57WEHNWZ.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_node_fs = require("node:fs");
async function afterCall(call) {
  try {
    const writes = (0, import_chunk_57WEHNWZ.takePending)(call);
    const landed = writes.length > 0 ? await (await Promise.resolve().then(() => require("./landing-ETLCCFN5.js"))).land(call, writes) : import_chunk_PWJSMNQK.PASS;
    if (!(0, import_node_fs.existsSync)((0, import_chunk_V2Z5ZUJL.callFile)(call, "tree"))) return landed;
    const seen = await (await Promise.resolve().then(() => require("./watch-FIDWUOX4.js"))).watchEnd(call).catch(() => void 0);
    return (0, import_chunk_PWJSMNQK.noteOf)([landed.outcome === "note" && landed.message, seen].filter(Boolean).join("\n"));
  } catch (error) {
    return (0, import_chunk_PWJSMNQK.noteOf)(`meta-edit [internal] This call was not recorded: ${(0, import_chunk_NSBRWCX7.messageOf)(error)}.`);
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  afterCall
});

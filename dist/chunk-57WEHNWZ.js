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
  keepPending: () => keepPending,
  takePending: () => takePending
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_node_fs = require("node:fs");
function keepPending(call, writes, refusal) {
  (0, import_chunk_V2Z5ZUJL.ensureStateDir)((0, import_chunk_V2Z5ZUJL.stateHome)(call.project), "calls");
  const path = (0, import_chunk_V2Z5ZUJL.callFile)(call, "json");
  const text = JSON.stringify({ writes, refusal });
  try {
    (0, import_node_fs.writeFileSync)(path, text, { flag: "wx" });
    return true;
  } catch (error) {
    if ((0, import_chunk_NSBRWCX7.codeOf)(error) !== "EEXIST") throw error;
  }
  if (text.startsWith((0, import_node_fs.readFileSync)(path, "utf8"))) return false;
  (0, import_node_fs.writeFileSync)(path, text);
  return true;
}
function takePending(call) {
  const path = (0, import_chunk_V2Z5ZUJL.callFile)(call, "json");
  const writes = (0, import_chunk_V2Z5ZUJL.readState)(path)?.writes;
  if (!Array.isArray(writes)) return [];
  try {
    (0, import_node_fs.unlinkSync)(path);
    return writes;
  } catch (error) {
    if ((0, import_chunk_NSBRWCX7.codeOf)(error) === "ENOENT") return [];
    throw error;
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  keepPending,
  takePending
});

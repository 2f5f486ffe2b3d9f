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
  holdingStateLocks: () => holdingStateLocks,
  withStateLock: () => withStateLock
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_PQ6N5O7G = require("./chunk-PQ6N5O7G.js");
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var held = /* @__PURE__ */ new Set();
async function withStateLock(root, work) {
  if (held.has(root)) {
    (0, import_chunk_PQ6N5O7G.renewLocks)();
    return work();
  }
  const release = await lockState(root);
  try {
    return work();
  } finally {
    release();
  }
}
async function holdingStateLocks(roots, work) {
  const releases = /* @__PURE__ */ new Map();
  try {
    for (const root of new Set(roots.toSorted())) {
      releases.set(root, await lockState(root));
      held.add(root);
    }
    return await work();
  } finally {
    for (const [root, release] of releases) {
      held.delete(root);
      release();
    }
  }
}
function lockState(root) {
  return (0, import_chunk_PQ6N5O7G.takeLock)((0, import_chunk_TFO2WNTZ.child)((0, import_chunk_V2Z5ZUJL.ensureStateDir)(root), "lock"));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  holdingStateLocks,
  withStateLock
});

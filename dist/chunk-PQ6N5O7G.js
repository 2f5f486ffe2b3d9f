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
  renewLocks: () => renewLocks,
  takeLock: () => takeLock
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_node_fs = require("node:fs");
var import_promises = require("node:timers/promises");
var STALE_MS = 4e3;
var WAIT_MS = 2e4;
var held = /* @__PURE__ */ new Map();
var releaseAtExit = (0, import_chunk_3EGUWUX5.once)(
  () => process.on("exit", () => {
    for (const path of held.keys()) release(path);
  })
);
async function takeLock(path) {
  releaseAtExit();
  const started = performance.now();
  for (let tries = 1; !acquire(path); tries++) {
    if (performance.now() - started > WAIT_MS) throw new import_chunk_NSBRWCX7.UserError(`${path} is held too long`);
    renewLocks();
    if (!clearIfStale(path)) await (0, import_promises.setTimeout)(1 + Math.random() * Math.min(tries * 2, 25));
  }
  held.set(path, performance.now());
  return () => release(path);
}
function renewLocks() {
  for (const [path, dated] of held) {
    const age = performance.now() - dated;
    if (age > STALE_MS / 4 && age < STALE_MS && (0, import_chunk_NSBRWCX7.succeeds)(() => date(path))) held.set(path, performance.now());
  }
}
function acquire(path) {
  if ((0, import_node_fs.existsSync)(path)) return false;
  const key = `${path}.key`;
  const link = () => {
    date(key);
    (0, import_node_fs.linkSync)(key, path);
  };
  if ((0, import_chunk_NSBRWCX7.succeeds)(link)) return true;
  create(key);
  if (!create(path)) return false;
  (0, import_chunk_NSBRWCX7.succeeds)(() => date(path));
  return true;
}
function clearIfStale(path) {
  const guard = `${path}.clearing`;
  if (!isStale(path)) return false;
  if (isStale(guard)) (0, import_node_fs.rmSync)(guard, { force: true });
  if (!create(guard)) return false;
  try {
    if (isStale(path)) (0, import_node_fs.rmSync)(path, { recursive: true, force: true });
    return true;
  } finally {
    (0, import_node_fs.rmSync)(guard, { force: true });
  }
}
function release(path) {
  if (performance.now() - (held.get(path) ?? Number.NEGATIVE_INFINITY) < STALE_MS) (0, import_chunk_NSBRWCX7.succeeds)(() => (0, import_node_fs.unlinkSync)(path));
  held.delete(path);
}
function isStale(path) {
  const stats = (0, import_node_fs.lstatSync)(path, { throwIfNoEntry: false });
  return stats !== void 0 && Math.abs(Date.now() - stats.mtimeMs) > STALE_MS;
}
function date(path) {
  const now = Date.now() / 1e3;
  (0, import_node_fs.utimesSync)(path, now, now);
}
function create(path) {
  try {
    (0, import_node_fs.writeFileSync)(path, "", { flag: "wx" });
    return true;
  } catch (error) {
    if ((0, import_chunk_NSBRWCX7.codeOf)(error) !== "EEXIST") throw error;
    return false;
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  renewLocks,
  takeLock
});

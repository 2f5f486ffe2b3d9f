"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  holdingStateLocks: () => holdingStateLocks,
  withStateLock: () => withStateLock
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_52IHM3X4 = require("./chunk-52IHM3X4.js");
var import_chunk_ED43SPZ6 = require("./chunk-ED43SPZ6.js");
var import_node_path = require("node:path");
var import_node_fs = require("node:fs");
var import_promises = require("node:timers/promises");
var import_proper_lockfile = __toESM(require("proper-lockfile"));
var STALE_MS = 4e3;
var WAIT_MS = 2e4;
function remove(path) {
  try {
    (0, import_node_fs.unlinkSync)(path);
  } catch {
    (0, import_node_fs.rmSync)(path, { recursive: true, force: true });
  }
}
var FILE_AS_FOLDER = {
  mkdirSync: (path) => (0, import_node_fs.closeSync)((0, import_node_fs.openSync)(path, "wx")),
  rmdirSync: remove,
  statSync: import_node_fs.statSync,
  utimesSync: import_node_fs.utimesSync
};
async function takeLock(path) {
  const options = { lockfilePath: path, realpath: false, stale: STALE_MS, fs: FILE_AS_FOLDER, onCompromised: () => {
  } };
  const started = performance.now();
  for (let tries = 1; ; tries++) {
    try {
      const release = import_proper_lockfile.default.lockSync(path, options);
      return () => {
        try {
          release();
        } catch {
        }
      };
    } catch (error) {
      if ((0, import_chunk_ED43SPZ6.codeOf)(error) !== "ELOCKED") throw error;
    }
    if (performance.now() - started > WAIT_MS) throw new import_chunk_ED43SPZ6.UserError(`${path} is held too long`);
    if (((0, import_node_fs.statSync)(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) > Date.now() + STALE_MS) remove(path);
    await (0, import_promises.setTimeout)(1 + Math.random() * Math.min(tries * 2, 25));
  }
}
var held = /* @__PURE__ */ new Set();
async function withStateLock(root, work) {
  if (held.has(root)) return work();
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
  return takeLock((0, import_node_path.join)((0, import_chunk_52IHM3X4.ensureStateDir)(root), "lock"));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  holdingStateLocks,
  withStateLock
});

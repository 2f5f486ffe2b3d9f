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
  untilChanged: () => untilChanged
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var MAX_REMEMBERED = 100;
var tickOf = ({ ctimeMs }) => ctimeMs % 10 === 0 ? 2500 : 50;
function untilChanged(read) {
  const known = /* @__PURE__ */ new Map();
  return (path) => {
    const now = Date.now();
    const stats = (0, import_chunk_TFO2WNTZ.statOf)(path);
    if (!stats?.isFile()) return read(path);
    const last = known.get(path);
    if (last && isSame(last.stats, stats)) return last.value;
    const value = read(path, stats.size);
    if (known.size >= MAX_REMEMBERED) known.clear();
    if (now - Math.max(stats.ctimeMs, stats.mtimeMs) > tickOf(stats)) known.set(path, { stats, value });
    return value;
  };
}
function isSame(a, b) {
  return a.ino === b.ino && a.size === b.size && a.ctimeMs === b.ctimeMs && a.mtimeMs === b.mtimeMs;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  untilChanged
});

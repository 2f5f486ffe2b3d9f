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
  FOLLOWED: () => FOLLOWED,
  keepingCheckpoint: () => keepingCheckpoint,
  recentObligations: () => recentObligations
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_UPX4XF37 = require("./chunk-UPX4XF37.js");
var import_chunk_RSGI233U = require("./chunk-RSGI233U.js");
var import_chunk_IBBD2AGC = require("./chunk-IBBD2AGC.js");
var import_chunk_P3RWTTPD = require("./chunk-P3RWTTPD.js");
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var FOLLOWED = 200;
var SLACK_BYTES = 8 << 10;
var VERSION = 1;
var pathOf = (root) => (0, import_chunk_V2Z5ZUJL.statePath)(root, "checkpoint");
var ledgerDigest = (root) => (0, import_chunk_TFO2WNTZ.sha256)((0, import_chunk_RSGI233U.ledgerFiles)(root).join("\n"));
function tailOf(root, offset) {
  const [chunk] = (0, import_chunk_TFO2WNTZ.readChunks)((0, import_chunk_IBBD2AGC.logPath)(root), Math.max(0, offset - 512), offset);
  return chunk?.toString("latin1") ?? "";
}
function recentObligations(root, slack = SLACK_BYTES) {
  const [ledger, size] = [ledgerDigest(root), (0, import_chunk_TFO2WNTZ.fileSize)((0, import_chunk_IBBD2AGC.logPath)(root)) ?? 0];
  const stored = load(root);
  const isSound = stored?.version === VERSION && stored.ledger === ledger && stored.offset <= size && stored.tail === (0, import_chunk_TFO2WNTZ.sha256)(tailOf(root, stored.offset));
  if (isSound && stored.offset === size) return stored.saved;
  const book = (0, import_chunk_UPX4XF37.openBook)(FOLLOWED, isSound ? stored.saved : void 0);
  const records = isSound ? (0, import_chunk_P3RWTTPD.readLog)((0, import_chunk_IBBD2AGC.logPath)(root), () => {
  }, stored.offset, size) : (0, import_chunk_RSGI233U.readHistory)((0, import_chunk_RSGI233U.projectLogs)(root), () => {
  });
  for (const record of records) book.add(record);
  const saved = book.save();
  if (isSound && size - stored.offset < slack) return saved;
  const tail = tailOf(root, size);
  if ((size === 0 ? (0, import_chunk_RSGI233U.ledgerFiles)(root).length > 0 : /\}\r?\n$/.test(tail)) && (isSound || size === ((0, import_chunk_TFO2WNTZ.fileSize)((0, import_chunk_IBBD2AGC.logPath)(root)) ?? 0))) {
    store(root, { version: VERSION, ledger, offset: size, tail: (0, import_chunk_TFO2WNTZ.sha256)(tail), saved });
  }
  return saved;
}
function keepingCheckpoint(root, write) {
  recentObligations(root, 0);
  const stored = load(root);
  const wasSound = stored?.ledger === ledgerDigest(root);
  write();
  if (stored && wasSound) store(root, { ...stored, ledger: ledgerDigest(root) });
}
function load(root) {
  const text = (0, import_chunk_BBT6R2XV.readText)(pathOf(root)) ?? "";
  const [seal, body] = [text.slice(0, 64), text.slice(65)];
  return seal === (0, import_chunk_TFO2WNTZ.sha256)(body) ? JSON.parse(body) : void 0;
}
function store(root, checkpoint) {
  try {
    (0, import_chunk_V2Z5ZUJL.ensureStateDir)(root);
    const body = JSON.stringify(checkpoint);
    (0, import_chunk_TFO2WNTZ.writeAtomic)(pathOf(root), `${(0, import_chunk_TFO2WNTZ.sha256)(body)}
${body}`);
  } catch {
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  FOLLOWED,
  keepingCheckpoint,
  recentObligations
});

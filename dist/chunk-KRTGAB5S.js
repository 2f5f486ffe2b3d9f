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
var import_chunk_Y36IWJ4Y = require("./chunk-Y36IWJ4Y.js");
var import_chunk_FFYECTSH = require("./chunk-FFYECTSH.js");
var import_chunk_UZW7QMQM = require("./chunk-UZW7QMQM.js");
var import_chunk_XDB4OEG4 = require("./chunk-XDB4OEG4.js");
var import_chunk_ROFMIBRT = require("./chunk-ROFMIBRT.js");
var import_chunk_ZWGYZ5JO = require("./chunk-ZWGYZ5JO.js");
var import_chunk_DWDRBABU = require("./chunk-DWDRBABU.js");
var FOLLOWED = 200;
var SLACK_BYTES = 8 << 10;
var VERSION = 1;
var pathOf = (root) => (0, import_chunk_ROFMIBRT.statePath)(root, "checkpoint");
var ledgerDigest = (root) => (0, import_chunk_DWDRBABU.sha256)((0, import_chunk_FFYECTSH.ledgerFiles)(root).join("\n"));
function tailOf(root, offset) {
  const [chunk] = (0, import_chunk_DWDRBABU.readChunks)((0, import_chunk_UZW7QMQM.logPath)(root), Math.max(0, offset - 512), offset);
  return chunk?.toString("latin1") ?? "";
}
function recentObligations(root, slack = SLACK_BYTES) {
  const [ledger, size] = [ledgerDigest(root), (0, import_chunk_DWDRBABU.fileSize)((0, import_chunk_UZW7QMQM.logPath)(root)) ?? 0];
  const stored = load(root);
  const isSound = stored?.version === VERSION && stored.ledger === ledger && stored.offset <= size && stored.tail === (0, import_chunk_DWDRBABU.sha256)(tailOf(root, stored.offset));
  if (isSound && stored.offset === size) return stored.saved;
  const book = (0, import_chunk_Y36IWJ4Y.openBook)(FOLLOWED, isSound ? stored.saved : void 0);
  const records = isSound ? (0, import_chunk_XDB4OEG4.readLog)((0, import_chunk_UZW7QMQM.logPath)(root), () => {
  }, stored.offset, size) : (0, import_chunk_FFYECTSH.readHistory)((0, import_chunk_FFYECTSH.projectLogs)(root), () => {
  });
  for (const record of records) book.add(record);
  const saved = book.save();
  if (isSound && size - stored.offset < slack) return saved;
  const tail = tailOf(root, size);
  if ((size === 0 ? (0, import_chunk_FFYECTSH.ledgerFiles)(root).length > 0 : /\}\r?\n$/.test(tail)) && (isSound || size === ((0, import_chunk_DWDRBABU.fileSize)((0, import_chunk_UZW7QMQM.logPath)(root)) ?? 0))) {
    store(root, { version: VERSION, ledger, offset: size, tail: (0, import_chunk_DWDRBABU.sha256)(tail), saved });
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
  const text = (0, import_chunk_ZWGYZ5JO.readText)(pathOf(root)) ?? "";
  const [seal, body] = [text.slice(0, 64), text.slice(65)];
  return seal === (0, import_chunk_DWDRBABU.sha256)(body) ? JSON.parse(body) : void 0;
}
function store(root, checkpoint) {
  try {
    (0, import_chunk_ROFMIBRT.ensureStateDir)(root);
    const body = JSON.stringify(checkpoint);
    (0, import_chunk_DWDRBABU.writeAtomic)(pathOf(root), `${(0, import_chunk_DWDRBABU.sha256)(body)}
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

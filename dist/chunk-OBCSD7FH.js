import {
  ledgerFiles,
  openBook,
  projectLogs,
  readHistory
} from "./chunk-LFX3QU3H.js";
import {
  logPath
} from "./chunk-AFG73YEU.js";
import {
  readLog
} from "./chunk-6CAK56L7.js";
import {
  ensureStateDir,
  readState,
  stateDir
} from "./chunk-UYVWP6UG.js";
import {
  fileSize,
  readChunks,
  sha256,
  writeAtomic
} from "./chunk-KWYF3SWW.js";

// src/obligations/checkpoint.ts
import { join } from "node:path";
var FOLLOWED = 1e3;
var VERSION = 1;
var pathOf = (root) => join(stateDir(root), "obligations.json");
var ledgerDigest = (root) => sha256(ledgerFiles(root).join("\n"));
function tailOf(root, offset) {
  const [chunk] = readChunks(logPath(root), Math.max(0, offset - 512), offset);
  return chunk?.toString("latin1") ?? "";
}
function recentObligations(root) {
  const [ledger, size] = [ledgerDigest(root), fileSize(logPath(root)) ?? 0];
  const stored = readState(pathOf(root));
  const isSound = stored?.version === VERSION && stored.ledger === ledger && stored.offset <= size && stored.tail === sha256(tailOf(root, stored.offset));
  if (isSound && stored.offset === size) return stored.saved;
  const book = openBook(FOLLOWED, isSound ? stored.saved : void 0);
  const records = isSound ? readLog(logPath(root), () => {
  }, stored.offset, size) : readHistory(projectLogs(root), () => {
  });
  for (const record of records) book.add(record);
  const saved = book.save();
  const tail = tailOf(root, size);
  if ((size === 0 ? ledgerFiles(root).length > 0 : /\}\r?\n$/.test(tail)) && (isSound || size === (fileSize(logPath(root)) ?? 0))) {
    store(root, { version: VERSION, ledger, offset: size, tail: sha256(tail), saved });
  }
  return saved;
}
function keepingCheckpoint(root, write) {
  recentObligations(root);
  const stored = readState(pathOf(root));
  const wasSound = stored?.ledger === ledgerDigest(root);
  write();
  if (stored && wasSound) store(root, { ...stored, ledger: ledgerDigest(root) });
}
function store(root, checkpoint) {
  try {
    ensureStateDir(root);
    writeAtomic(pathOf(root), JSON.stringify(checkpoint));
  } catch {
  }
}

export {
  FOLLOWED,
  recentObligations,
  keepingCheckpoint
};

import {
  stateDir
} from "./chunk-UYVWP6UG.js";

// src/audit/append.ts
import { closeSync, fstatSync, openSync, readSync, writeFileSync } from "node:fs";
import { join } from "node:path";
function logPath(root) {
  return join(stateDir(root), "edits.jsonl");
}
function timestamp(date) {
  const offset = -date.getTimezoneOffset();
  const local = new Date(date.getTime() + offset * 6e4).toISOString().slice(0, 19);
  const zone = new Date(Math.abs(offset) * 6e4).toISOString().slice(11, 16);
  return `${local}${offset < 0 ? "-" : "+"}${zone}`;
}
function appendRecords(root, records) {
  if (records.length === 0) return;
  const ts = timestamp(/* @__PURE__ */ new Date());
  const lines = records.map((record) => `${JSON.stringify(Object.assign({ edit_id: void 0, ts }, record))}
`);
  const fd = openSync(logPath(root), "a+", 384);
  try {
    const { size } = fstatSync(fd);
    const last = Buffer.from("\n");
    if (size > 0) readSync(fd, last, 0, 1, size - 1);
    writeFileSync(fd, (last.toString() === "\n" ? "" : "\n") + lines.join(""));
  } finally {
    closeSync(fd);
  }
}

export {
  logPath,
  timestamp,
  appendRecords
};

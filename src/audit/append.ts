import { closeSync, fstatSync, openSync, readSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stateDir } from "../workspace/state.js";
import type { NewRecord } from "./records.js";

export function logPath(root: string): string {
  return join(stateDir(root), "edits.jsonl");
}

/** Local time with its offset, such as 2026-12-17T19:00:00+09:00. */
export function timestamp(date: Date): string {
  const offset = -date.getTimezoneOffset();
  const local = new Date(date.getTime() + offset * 60_000).toISOString().slice(0, 19);
  const zone = new Date(Math.abs(offset) * 60_000).toISOString().slice(11, 16);
  return `${local}${offset < 0 ? "-" : "+"}${zone}`;
}

/** Call it inside withStateLock. */
export function appendRecords(root: string, records: NewRecord[]): void {
  if (records.length === 0) return;
  const ts = timestamp(new Date());
  const lines = records.map((record) => `${JSON.stringify(Object.assign({ edit_id: undefined, ts }, record))}\n`);
  const fd = openSync(logPath(root), "a+", 0o600);
  try {
    // A line torn by a crash must not swallow the next record.
    const { size } = fstatSync(fd);
    const last = Buffer.from("\n");
    if (size > 0) readSync(fd, last, 0, 1, size - 1);
    writeFileSync(fd, (last.toString() === "\n" ? "" : "\n") + lines.join(""));
  } finally {
    closeSync(fd);
  }
}

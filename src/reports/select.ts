import picomatch from "picomatch";
import { filesOf } from "../audit/fields.js";
import type { LoggedRecord } from "../audit/read.js";

type Filter = { kind?: string; risk?: string; since?: number; file?: string };

/** The token is the identity across merged logs; the oldest records of a write carry only the edit id. */
const keysOf = (record: LoggedRecord): unknown[] => [record.token, record.edit_id].filter(Boolean);

/** The records that match. A field that a record lacks is judged by its declaration. */
export function* select(records: Iterable<LoggedRecord>, { kind, risk, since, file }: Filter): Generator<LoggedRecord> {
  const glob = file?.replace(/^\.\/|\/$/g, "") || undefined;
  const inGlob = glob === undefined ? undefined : picomatch([glob, `${glob}/**`], { dot: true });
  const chosen = new Set<unknown>();
  for (const record of records) {
    if (kind || risk || inGlob) {
      const files = filesOf(record);
      const follows = record.phase !== "issued" && chosen.has(keysOf(record)[0]);
      const matches =
        (follows || ((!kind || record.kind === kind) && (!risk || record.risk_level === risk))) &&
        (!inGlob || (files.length === 0 ? follows : files.some((each) => each === glob || inGlob(each))));
      if (record.phase === "issued") for (const key of keysOf(record)) chosen[matches ? "add" : "delete"](key);
      if (!matches) continue;
    }
    if (since === undefined || Date.parse(String(record.ts)) >= since) yield record;
  }
}

export function lastOf<T>(items: Iterable<T>, count: number): T[] {
  const kept: T[] = [];
  for (const item of items) if (kept.push(item) >= count * 2) kept.splice(0, count);
  return kept.slice(-count);
}

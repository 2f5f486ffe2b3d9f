import type { LoggedRecord } from "../audit/read.js";
import { POLICY_KIND } from "../workspace/standing.js";
import { filesOf, findingsOf } from "./select.js";

const TOP_FILES = 10;
const LATEST = 20;

type Counts = Record<string, number>;
type Entry = { edit_id: string; file: string; text: string };
type Listing = { count: number; latest: Entry[] };

export type Summary = {
  totals: Record<"declarations" | "writes" | "rejections" | "denials" | "observed" | "never_used", number>;
  by_kind: Counts;
  by_risk: Counts;
  top_files: { file: string; count: number }[];
  denials_by_code: Counts;
  policy_changes: Listing;
  weakened_tests: Listing;
  rejections: Listing;
  never_used: Listing;
};

const textOf = (value: unknown): string => (typeof value === "string" ? value : "(none)");

export function summarise(records: Iterable<LoggedRecord>): Summary {
  const counter = (): Map<string, number> => new Map();
  const [phases, kinds, risks, files, codes] = [counter(), counter(), counter(), counter(), counter()];
  const listing = (): Listing => ({ count: 0, latest: [] });
  const [policy, weakened, rejections] = [listing(), listing(), listing()];
  const unused = new Map<unknown, Entry>();
  let shadowed = 0;
  const bump = (counts: Map<string, number>, key: string): unknown => counts.set(key, (counts.get(key) ?? 0) + 1);
  const entry = (record: LoggedRecord, text: unknown): Entry => ({
    edit_id: textOf(record.edit_id),
    file: textOf(record.file ?? record.target_file),
    text: textOf(text),
  });
  const list = (into: Listing, item: Entry): void => {
    into.count++;
    if (into.latest.push(item) > LATEST) into.latest.shift();
  };

  for (const record of records) {
    bump(phases, record.phase);
    if (record.phase === "issued") {
      bump(kinds, textOf(record.kind));
      bump(risks, textOf(record.risk_level));
      for (const file of filesOf(record)) bump(files, file);
      if (record.kind === POLICY_KIND) list(policy, entry(record, record.rationale));
      // Joined logs repeat edit ids; an earlier one that is still unused stays counted.
      if (unused.has(record.edit_id)) shadowed++;
      unused.set(record.edit_id, entry(record, record.kind));
    } else if (record.phase === "consumed") unused.delete(record.edit_id);
    else if (record.phase === "applied") {
      for (const { code, message } of findingsOf(record))
        if (code === "weakened_test") list(weakened, entry(record, message));
    } else if (record.phase === "rejected") list(rejections, entry(record, record.audit_error));
    else if (record.phase === "denied") bump(codes, textOf(record.code));
  }

  const ranked = (counts: Map<string, number>): [string, number][] => [...counts].sort((a, b) => b[1] - a[1]);
  const total = (phase: string): number => phases.get(phase) ?? 0;
  return {
    totals: {
      declarations: total("issued"),
      writes: total("applied"),
      rejections: total("rejected"),
      denials: total("denied"),
      observed: total("observed"),
      never_used: unused.size + shadowed,
    },
    by_kind: Object.fromEntries(ranked(kinds)),
    by_risk: Object.fromEntries(ranked(risks)),
    top_files: ranked(files)
      .slice(0, TOP_FILES)
      .map(([file, count]) => ({ file, count })),
    denials_by_code: Object.fromEntries(ranked(codes)),
    policy_changes: policy,
    weakened_tests: weakened,
    rejections,
    never_used: { count: unused.size + shadowed, latest: [...unused.values()].slice(-LATEST) },
  };
}

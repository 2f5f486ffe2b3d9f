import type { LoggedRecord } from "../audit/read.js";
import { listSome, printable } from "../workspace/text.js";
import { filesOf, findingsOf } from "./select.js";

export function logLine(record: LoggedRecord): string {
  const { ts, edit_id, phase, kind, risk_level, lines_added, lines_removed } = record;
  const fields = [
    ts,
    edit_id,
    phase.padEnd(8),
    kind,
    risk_level,
    listSome(filesOf(record), 200),
    typeof lines_added === "number" && `+${lines_added} -${Number(lines_removed)}`,
    ...["code", "mode", "cause", "tool", "consuming_tool", "rationale", "audit_error"].map((field) => record[field]),
    ...findingsOf(record).map(({ message }) => message),
  ];
  return printable(fields.filter((field) => typeof field === "string" && field !== "").join("  "));
}

/** JSON leaves C1 controls and direction marks as they are, and a terminal would obey them. */
export function terminalSafeJson(value: unknown, indent?: number): string {
  const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value, null, indent).replace(/[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, escaped);
}

import { clip, printable } from "../workspace/text.js";
import { terminalSafeJson } from "./log-line.js";
import type { Summary } from "./summary.js";

const BAR_WIDTH = 24;

type Section = { title: string; columns: string[]; rows: string[][]; counts?: number[] };

function sectionsOf(summary: Summary): Section[] {
  const tally = (title: string, column: string, pairs: [string, number][]): Section => ({
    title,
    columns: [column, "count"],
    rows: pairs.map(([name, count]) => [name, String(count)]),
    counts: pairs.map(([, count]) => count),
  });
  const listing = (title: string, column: string, { count, latest }: Summary["rejections"]): Section => ({
    title: count > latest.length ? `${title} (latest ${latest.length} of ${count})` : title,
    columns: ["edit", "file", column],
    rows: latest.map(({ edit_id, file, text }) => [edit_id, file, text]),
  });
  const totals = Object.entries(summary.totals).map(([name, count]): [string, number] => [
    name.replace("_", " "),
    count,
  ]);
  return [
    { ...tally("Totals", "what", totals), counts: undefined },
    tally("By kind", "kind", Object.entries(summary.by_kind)),
    tally("By risk", "risk", Object.entries(summary.by_risk)),
    tally(
      "Most edited files",
      "file",
      summary.top_files.map(({ file, count }) => [file, count]),
    ),
    listing("Policy changes", "rationale", summary.policy_changes),
    listing("Weakened tests", "finding", summary.weakened_tests),
    listing("Rejections", "reason", summary.rejections),
    tally("Denials", "code", Object.entries(summary.denials_by_code)),
    listing("Declarations never used", "kind", summary.never_used),
  ]
    .filter(({ rows }) => rows.length > 0)
    .map((section) => ({ ...section, rows: section.rows.map((row) => row.map((cell) => clip(printable(cell), 200))) }));
}

function asText({ title, columns, rows, counts }: Section): string {
  const widths = columns.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const bar = (index: number): string =>
    counts ? "█".repeat(Math.ceil(((counts[index] ?? 0) / Math.max(...counts)) * BAR_WIDTH)) : "";
  const lines = rows.map((row, index) =>
    ["", ...row.map((cell, column) => cell.padEnd(widths[column] ?? 0)), bar(index)].join("  ").trimEnd(),
  );
  return [title, ...lines].join("\n");
}

function asMarkdown({ title, columns, rows }: Section): string {
  const line = (cells: string[]): string => `| ${cells.join(" | ")} |`;
  const literal = (cell: string): string =>
    cell.replace(/[\\`*[\]<>|&~$@#:]|\b_+|_+\b/g, (run) => run.replace(/./g, "\\$&"));
  const table = [columns, columns.map(() => "---"), ...rows.map((row) => row.map(literal))];
  return [`### ${title}`, "", ...table.map(line)].join("\n");
}

export const SUMMARY_FORMATS = {
  text: (summary: Summary): string => sectionsOf(summary).map(asText).join("\n\n"),
  markdown: (summary: Summary): string => sectionsOf(summary).map(asMarkdown).join("\n\n"),
  json: (summary: Summary): string => terminalSafeJson(summary, 2),
};

import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseSince } from "../../src/reports/since.ts";
import { CLI, cli } from "../support/product.js";
import { makeRepo } from "../support/repo.js";

const ts = (day) => `2026-03-0${day}T12:00:00+00:00`;
const issued = (day, kind, target_file, risk_level, rationale) =>
  JSON.stringify({ edit_id: `e${day}`, ts: ts(day), phase: "issued", kind, target_file, risk_level, rationale });
const LOG = [
  issued(1, "edit_boundary_condition", "src/a.ts", "high", "red \u001b[31mtext\u009b"),
  JSON.stringify({ edit_id: "e1", ts: ts(1), phase: "consumed", consuming_tool: "Edit" }),
  '{"torn',
  "",
  issued(2, "edit_policy_change", "CLAUDE.md", "low", "a | <b>"),
  JSON.stringify({ ts: ts(3), phase: "denied", code: "undeclared", file: "src/b.ts" }),
  JSON.stringify({ ts: ts(3), phase: "from_the_future" }),
].join("\r\n");
const withLog = (content) => makeRepo({ ".meta-edit/state/edits.jsonl": content });
const cwd = withLog(LOG);

test.each([
  [["--tool", "boundary_condition"], "issued consumed"],
  [["--risk", "LOW"], "issued"],
  [["--file", "src/*.ts"], "issued consumed denied"],
  [["--since", "2026-03-03T00:00Z"], "denied from_the_future"],
  [["--limit", "1"], "from_the_future"],
])("log %j", (flags, phases) => {
  const lines = cli(["log", "--json", ...flags], { cwd })
    .stdout.trim()
    .split("\n");
  expect(lines.map((line) => JSON.parse(line).phase).join(" ")).toBe(phases);
});

test("logged text stays text, and damage is reported", () => {
  const { stdout, stderr } = cli(["log"], { cwd });
  expect(stdout).toContain("high  src/a.ts  red text\n");
  expect(stderr).toMatch(/1 damaged.*line 3/);
  expect(cli(["summary", "--format", "markdown"], { cwd }).stdout).toContain("| a \\| \\<b\\> |");
});

test.each([LOG, LOG.replaceAll("\r\n", "\r"), Buffer.from(`\ufeff${LOG}`, "utf16le")])(
  "the summary counts (%#)",
  (content) => {
    expect(JSON.parse(cli(["summary", "--json"], { cwd: withLog(content) }).stdout)).toMatchObject({
      totals: { declarations: 2, denials: 1, never_used: 1 },
      by_risk: { high: 1, low: 1 },
      policy_changes: { latest: [{ file: "CLAUDE.md" }] },
    });
  },
);

test.each([
  ["--tool", "nope"],
  ["--risk", "nope"],
  ...["01/02/2026", "2026-02-30", "2025-W53", "2026-366", "2026-01-01T25:00"].map((date) => ["--since", date]),
])("log %s %s lists what is accepted", (...flags) => {
  expect(cli(["log", ...flags], { cwd })).toMatchObject({ status: 2, stderr: expect.stringMatching(/Accepted: /) });
});

test("no log is said plainly, and a closed pipe is no error", () => {
  expect(cli(["summary"], { cwd: makeRepo() })).toMatchObject({ status: 0, stdout: expect.stringMatching(/No log/) });
  const long = withLog(`${issued(1, "k", "f", "low", "r")}\n`.repeat(20_000));
  const piped = ["-o", "pipefail", "-c", '"$0" "$1" log | head -1', process.execPath, CLI];
  expect(spawnSync("bash", piped, { cwd: long, encoding: "utf8" })).toMatchObject({ status: 0, stderr: "" });
});

test("every spelling of an instant reads the same", () => {
  for (const text of ["2026-W51-4T09+09", "2026351T0000Z", "2026-12-16 18:30,0-05:30", "1d"]) {
    expect(parseSince(text, Date.UTC(2026, 11, 18))).toBe(Date.UTC(2026, 11, 17));
  }
  const dates = fc.date({ min: new Date(0), max: new Date("2200-01-01"), noInvalidDate: true });
  const property = fc.property(dates, (date) =>
    [date.toISOString(), date.toISOString().replace(/[-:]/g, "")].every((text) => parseSince(text, 0) === +date),
  );
  fc.assert(property, { seed: 11 });
});

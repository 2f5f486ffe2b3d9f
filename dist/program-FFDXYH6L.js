import {
  readLog
} from "./chunk-Y3IP4YES.js";
import {
  RISK_LEVELS
} from "./chunk-GLLYIWG2.js";
import {
  HOOK_HOSTS,
  runHook
} from "./chunk-AXRBUXWT.js";
import {
  logPath
} from "./chunk-CVEGZWFD.js";
import "./chunk-FRTJRD5A.js";
import {
  POLICY_KIND
} from "./chunk-W2W6BP6J.js";
import {
  version
} from "./chunk-YGKOCSFQ.js";
import {
  clip,
  isRecord,
  listSome,
  printable,
  shellQuote
} from "./chunk-ZL63C6BZ.js";
import {
  rootOfFolder
} from "./chunk-2RV3M4PE.js";
import {
  UserError
} from "./chunk-CSYCUSH4.js";

// src/cli/program.ts
import { Argument, Command, CommanderError } from "commander";

// src/reports/select.ts
import picomatch from "picomatch";
var keysOf = (record) => [record.token, record.edit_id].filter(Boolean);
function filesOf(record) {
  const bound = Array.isArray(record.binding) ? record.binding.filter(isRecord).map(({ file }) => file) : [];
  return [.../* @__PURE__ */ new Set([record.file, record.target_file, ...bound])].filter((file) => typeof file === "string");
}
function findingsOf(record) {
  return Array.isArray(record.findings) ? record.findings.filter(isRecord) : [];
}
function* select(records, { kind, risk, since, file }) {
  const glob = file?.replace(/^\.\/|\/$/g, "") || void 0;
  const inGlob = glob === void 0 ? void 0 : picomatch([glob, `${glob}/**`], { dot: true });
  const chosen = /* @__PURE__ */ new Set();
  for (const record of records) {
    if (kind || risk || inGlob) {
      const files = filesOf(record);
      const follows = record.phase !== "issued" && chosen.has(keysOf(record)[0]);
      const matches = (follows || (!kind || record.kind === kind) && (!risk || record.risk_level === risk)) && (!inGlob || (files.length === 0 ? follows : files.some((each) => each === glob || inGlob(each))));
      if (record.phase === "issued") for (const key of keysOf(record)) chosen[matches ? "add" : "delete"](key);
      if (!matches) continue;
    }
    if (since === void 0 || Date.parse(String(record.ts)) >= since) yield record;
  }
}
function lastOf(items, count) {
  const kept = [];
  for (const item of items) if (kept.push(item) >= count * 2) kept.splice(0, count);
  return kept.slice(-count);
}

// src/reports/log-line.ts
function logLine(record) {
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
    ...findingsOf(record).map(({ message }) => message)
  ];
  return printable(fields.filter((field) => typeof field === "string" && field !== "").join("  "));
}
function terminalSafeJson(value, indent) {
  const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value, null, indent).replace(/[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, escaped);
}

// src/cli/commands/doctor.ts
function register(program) {
  program.command("doctor").description("check that the gate is on, in each host and in this project").option("--json", "print JSON").action(async ({ json }) => {
    const { checksAsText, holds } = await import("./check-MPUPX7HJ.js");
    const checks = [
      ...(await import("./hosts-ZLZMVDI2.js")).checkHosts(),
      ...await (await import("./project-322TUHUC.js")).checkProject(rootOfFolder(process.cwd())),
      await (await import("./self-test-YKY2IJNO.js")).selfTest()
    ];
    console.log(json ? terminalSafeJson({ ok: holds(checks), checks }, 2) : checksAsText(checks));
    if (!holds(checks)) process.exitCode = 1;
  });
}

// src/cli/commands/explain.ts
function register2(program) {
  program.command("explain").description("say what the gate would make of a shell command, without running it").argument("<command...>", "after --, as one quoted text or as words").option("--json", "print JSON").action(async (words, { json }) => {
    const { judgeCommand } = await import("./command-ZURU6QVN.js");
    const cwd = process.cwd();
    const command = words.length === 1 ? words.join("") : words.map(shellQuote).join(" ");
    const { verdict, analysis } = await judgeCommand(
      { host: "cli", tool: "explain", id: "", cwd, project: cwd },
      command
    );
    const watched = analysis.readOnly ? "" : " The working tree is compared afterwards.";
    const reason = verdict.outcome === "pass" ? `No undeclared write to a governed file is foreseen.${watched}` : verdict.message;
    const lines = [
      `verdict: ${verdict.outcome}`,
      ...analysis.writes.map((path) => `writes: ${path}`),
      `reason: ${reason}`
    ];
    const report = { verdict: verdict.outcome, paths: analysis.writes, reason };
    console.log(json ? terminalSafeJson(report, 2) : lines.map(printable).join("\n"));
  });
}

// src/cli/commands/install.ts
import { Option } from "commander";
var INSTALLERS = [
  ["hooks", "the hooks and the server, in Claude Code's settings", () => import("./install-2VWETA2K.js")],
  ["opencode", "the plugin and the server, in opencode's config", () => import("./install-DZYED5BV.js")],
  ["codex", "the hooks and the server, in Codex's config", () => import("./install-CPEXOND3.js")]
];
function register3(program) {
  for (const [suffix, what, load] of INSTALLERS) {
    for (const action of ["install", "uninstall"]) {
      program.command(`${action}-${suffix}`).description(`${action === "install" ? "add" : "remove"} ${what}`).addOption(new Option("--scope <scope>", "whose settings").choices(["user", "project"]).makeOptionMandatory()).action(async ({ scope }) => console.log((await load())[action](scope).join("\n")));
    }
  }
}

// src/cli/commands/kinds.ts
function register4(program) {
  program.command("kinds").description("list the kinds of edit, or describe one").argument("[name]").option("--json", "print JSON").action(printKinds);
}
async function printKinds(typed, { json }) {
  const { kindName, loadKinds } = await import("./load-WSRTQAKD.js");
  const { kinds, problems } = await loadKinds(rootOfFolder(process.cwd()));
  for (const problem of problems) console.error(`meta-edit: ${problem}`);
  const kind = typed === void 0 ? void 0 : kinds.find(({ name }) => name === kindName(typed));
  if (typed !== void 0 && !kind) {
    throw new UserError(`unknown kind "${typed}". Accepted: ${kinds.map(({ name }) => name).join(", ")}`);
  }
  const lines = kind?.description.split("\n") ?? kinds.map(({ name, summary }) => `${name.padEnd(26)} ${summary}`);
  console.log(json ? terminalSafeJson(kind ?? { kinds }, 2) : lines.map(printable).join("\n"));
}

// src/cli/commands/reports.ts
import { once } from "node:events";
import { existsSync } from "node:fs";
import { Option as Option2 } from "commander";

// src/reports/since.ts
var UNIT_MS = { h: 36e5, d: 864e5, w: 6048e5 };
var DATE = /^(\d{4})(?:-(\d\d)|-?(\d\d)-?(\d\d)|-?W(\d\d)(?:-?([1-7]))?|-?(\d{3}))?$/;
var TIME = /^(\d\d)(?::?(\d\d)(?::?(\d\d))?)?(?:[.,](\d+))? ?(?:(Z)|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?$/;
function parseSince(typed, now) {
  const text = typed.trim();
  const [, amount, unit = ""] = /^(\d{1,5})([hdw])$/.exec(text.toLowerCase()) ?? [];
  if (amount) return now - Number(amount) * (UNIT_MS[unit] ?? 0);
  const [, date = "", time = "00"] = /^([^T ]+)(?:[T ](.+))?$/.exec(text.toUpperCase()) ?? [];
  const day = dayOf(date);
  const instant2 = day && instantOf(day, time);
  if (instant2 !== void 0) return instant2;
  throw new UserError(
    `--since "${text}" is ambiguous or is no date. Accepted: YYYY-MM-DD, ISO 8601 (2026-12-17T09:30+09:00, 20261217, 2026-W51-4, 2026-351), or an age (12h, 7d, 2w).`
  );
}
function dayOf(text) {
  const [, yyyy, onlyMonth, mm = onlyMonth ?? "1", dd = "1", week, weekday = "1", ordinal] = DATE.exec(text) ?? [];
  const year = Number(yyyy);
  const nth = (day2, month = 0) => new Date(Date.UTC(year, month, day2));
  if (week) {
    const monday = 5 - (nth(4).getUTCDay() || 7) + (Number(week) - 1) * 7;
    return nth(monday + 3).getUTCFullYear() === year ? nth(monday + Number(weekday) - 1) : void 0;
  }
  const day = ordinal ? nth(Number(ordinal)) : nth(Number(dd), Number(mm) - 1);
  return day.getUTCFullYear() === year && (ordinal || day.getUTCMonth() === Number(mm) - 1) ? day : void 0;
}
function instantOf(day, text) {
  const [, hh, mm, ss, fraction = "0", utc, sign, zoneHours = "0", zoneMinutes = "0"] = TIME.exec(text) ?? [];
  const [hours, minutes, seconds] = [Number(hh), Number(mm ?? 0), Number(ss ?? 0)];
  const lastUnit = ss ? 1e3 : mm ? 6e4 : 36e5;
  const ms = ((hours * 60 + minutes) * 60 + seconds) * 1e3 + Math.round(Number(`0.${fraction}`) * lastUnit);
  if (!(ms <= 864e5 && minutes < 60 && seconds <= 60)) return void 0;
  if (!utc && !sign) return new Date(day.getUTCFullYear(), day.getUTCMonth(), day.getUTCDate(), 0, 0, 0, ms).getTime();
  return day.getTime() + ms - (sign === "-" ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes)) * 6e4;
}

// src/reports/summary.ts
var TOP_FILES = 10;
var LATEST = 20;
var textOf = (value) => typeof value === "string" ? value : "(none)";
function summarise(records) {
  const counter = () => /* @__PURE__ */ new Map();
  const [phases, kinds, risks, files, codes] = [counter(), counter(), counter(), counter(), counter()];
  const listing = () => ({ count: 0, latest: [] });
  const [policy, weakened, rejections] = [listing(), listing(), listing()];
  const unused = /* @__PURE__ */ new Map();
  let shadowed = 0;
  const bump = (counts, key) => counts.set(key, (counts.get(key) ?? 0) + 1);
  const entry = (record, text) => ({
    edit_id: textOf(record.edit_id),
    file: textOf(record.file ?? record.target_file),
    text: textOf(text)
  });
  const list = (into, item) => {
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
      if (unused.has(record.edit_id)) shadowed++;
      unused.set(record.edit_id, entry(record, record.kind));
    } else if (record.phase === "consumed") unused.delete(record.edit_id);
    else if (record.phase === "applied") {
      for (const { code, message } of findingsOf(record))
        if (code === "weakened_test") list(weakened, entry(record, message));
    } else if (record.phase === "rejected") list(rejections, entry(record, record.audit_error));
    else if (record.phase === "denied") bump(codes, textOf(record.code));
  }
  const ranked = (counts) => [...counts].sort((a, b) => b[1] - a[1]);
  const total = (phase) => phases.get(phase) ?? 0;
  return {
    totals: {
      declarations: total("issued"),
      writes: total("applied"),
      rejections: total("rejected"),
      denials: total("denied"),
      observed: total("observed"),
      never_used: unused.size + shadowed
    },
    by_kind: Object.fromEntries(ranked(kinds)),
    by_risk: Object.fromEntries(ranked(risks)),
    top_files: ranked(files).slice(0, TOP_FILES).map(([file, count]) => ({ file, count })),
    denials_by_code: Object.fromEntries(ranked(codes)),
    policy_changes: policy,
    weakened_tests: weakened,
    rejections,
    never_used: { count: unused.size + shadowed, latest: [...unused.values()].slice(-LATEST) }
  };
}

// src/reports/summary-formats.ts
var BAR_WIDTH = 24;
function sectionsOf(summary) {
  const tally = (title, column, pairs) => ({
    title,
    columns: [column, "count"],
    rows: pairs.map(([name, count]) => [name, String(count)]),
    counts: pairs.map(([, count]) => count)
  });
  const listing = (title, column, { count, latest }) => ({
    title: count > latest.length ? `${title} (latest ${latest.length} of ${count})` : title,
    columns: ["edit", "file", column],
    rows: latest.map(({ edit_id, file, text }) => [edit_id, file, text])
  });
  const totals = Object.entries(summary.totals).map(([name, count]) => [
    name.replace("_", " "),
    count
  ]);
  return [
    { ...tally("Totals", "what", totals), counts: void 0 },
    tally("By kind", "kind", Object.entries(summary.by_kind)),
    tally("By risk", "risk", Object.entries(summary.by_risk)),
    tally(
      "Most edited files",
      "file",
      summary.top_files.map(({ file, count }) => [file, count])
    ),
    listing("Policy changes", "rationale", summary.policy_changes),
    listing("Weakened tests", "finding", summary.weakened_tests),
    listing("Rejections", "reason", summary.rejections),
    tally("Denials", "code", Object.entries(summary.denials_by_code)),
    listing("Declarations never used", "kind", summary.never_used)
  ].filter(({ rows }) => rows.length > 0).map((section) => ({ ...section, rows: section.rows.map((row) => row.map((cell) => clip(printable(cell), 200))) }));
}
function asText({ title, columns, rows, counts }) {
  const widths = columns.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const bar = (index) => counts ? "\u2588".repeat(Math.ceil((counts[index] ?? 0) / Math.max(...counts) * BAR_WIDTH)) : "";
  const lines = rows.map(
    (row, index) => ["", ...row.map((cell, column) => cell.padEnd(widths[column] ?? 0)), bar(index)].join("  ").trimEnd()
  );
  return [title, ...lines].join("\n");
}
function asMarkdown({ title, columns, rows }) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  const literal = (cell) => cell.replace(/[\\`*[\]<>|&~$@#:]|\b_+|_+\b/g, (run) => run.replace(/./g, "\\$&"));
  const table = [columns, columns.map(() => "---"), ...rows.map((row) => row.map(literal))];
  return [`### ${title}`, "", ...table.map(line)].join("\n");
}
var SUMMARY_FORMATS = {
  text: (summary) => sectionsOf(summary).map(asText).join("\n\n"),
  markdown: (summary) => sectionsOf(summary).map(asMarkdown).join("\n\n"),
  json: (summary) => terminalSafeJson(summary, 2)
};

// src/cli/commands/reports.ts
var SINCE = "only from this time on: YYYY-MM-DD, ISO 8601, or an age such as 7d";
function register5(program) {
  program.command("log").description("print the audit log, oldest first").option("--tool <name>", "only this kind").option("--risk <level>", `only this risk: ${RISK_LEVELS.join(", ")}`).option("--since <date>", SINCE).option("--file <glob>", "only these files, from the repository root").option("--limit <n>", "only the last n records").option("--json", "one record a line").action(printLog);
  program.command("summary").description("sum up the audit log").option("--since <date>", SINCE).addOption(new Option2("--format <format>").choices(Object.keys(SUMMARY_FORMATS)).default("text")).option("--json", "the same as --format json").action(({ since, format, json }) => {
    const chosen = json ? "json" : format;
    const from = instant(since);
    const log = openLog(chosen === "json");
    if (log || chosen === "json")
      console.log(SUMMARY_FORMATS[chosen](summarise(select(log?.() ?? [], { since: from }))));
  });
}
var instant = (since) => since === void 0 ? void 0 : parseSince(since, Date.now());
var projectLog = () => logPath(rootOfFolder(process.cwd()) ?? process.cwd());
function openLog(forProgram) {
  const path = projectLog();
  if (!existsSync(path)) {
    console[forProgram ? "error" : "log"]("No log yet: nothing has been declared or refused here.");
    return void 0;
  }
  return function* () {
    let first = 0;
    let damaged = 0;
    yield* readLog(path, (line) => {
      if (damaged++ === 0) first = line;
    });
    if (damaged > 0) console.error(`meta-edit: skipped ${damaged} damaged line(s), the first at line ${first}`);
  };
}
async function printLog({ tool, risk: typedRisk, since, file, limit, json }) {
  const risk = typedRisk?.trim().toLowerCase();
  if (risk !== void 0 && !RISK_LEVELS.some((level) => level === risk)) {
    throw new UserError(`unknown risk "${typedRisk}". Accepted: ${RISK_LEVELS.join(", ")}`);
  }
  if (limit !== void 0 && !/^[1-9]\d*$/.test(limit)) throw new UserError("--limit takes a whole number from 1 up");
  const filter = { kind: tool === void 0 ? void 0 : await knownKind(tool), risk, since: instant(since), file };
  const log = openLog(json);
  if (!log) return;
  const matching = select(log(), filter);
  let batch = "";
  let printed = 0;
  for (const record of limit ? lastOf(matching, Number(limit)) : matching) {
    batch += `${json ? terminalSafeJson(record) : logLine(record)}
`;
    if (++printed % 256 > 0) continue;
    if (!process.stdout.write(batch)) await once(process.stdout, "drain");
    batch = "";
  }
  process.stdout.write(printed === 0 && !json ? "No records match.\n" : batch);
}
async function knownKind(typed) {
  const { kindName, loadKinds } = await import("./load-WSRTQAKD.js");
  const kind = kindName(typed);
  const roots = [void 0, rootOfFolder(process.cwd())];
  const loaded = await Promise.all(roots.map(loadKinds));
  const names = new Set(loaded.flatMap(({ kinds }) => kinds.map(({ name }) => name)));
  if (names.has(kind)) return kind;
  for (const record of readLog(projectLog(), () => {
  })) if (record.kind === kind) return kind;
  throw new UserError(`unknown tool "${typed}". Accepted: ${[...names].join(", ")}`);
}

// src/cli/program.ts
async function runProgram() {
  const program = new Command("meta-edit").description("Typed edits for coding agents: declare the kind of change, then write.").version(version).exitOverride();
  program.command("serve").description("run the MCP server on stdio").action(async () => (await import("./server-YUETFGZ4.js")).serve());
  program.command("hook").description("answer one host hook: payload on stdin, verdict on stdout").addArgument(new Argument("<host>").choices(HOOK_HOSTS)).action(runHook);
  for (const register6 of [register, register2, register3, register4, register5]) register6(program);
  try {
    await program.parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  }
}
export {
  runProgram
};

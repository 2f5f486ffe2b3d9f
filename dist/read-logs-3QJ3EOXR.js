"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  printLog: () => printLog,
  printSummary: () => printSummary
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_I675ZXBQ = require("./chunk-I675ZXBQ.js");
var import_chunk_PD5VKL57 = require("./chunk-PD5VKL57.js");
var import_chunk_QMK2MIGB = require("./chunk-QMK2MIGB.js");
var import_chunk_GLLYIWG2 = require("./chunk-GLLYIWG2.js");
var import_chunk_JLTV6NXE = require("./chunk-JLTV6NXE.js");
var import_chunk_UPX4XF37 = require("./chunk-UPX4XF37.js");
var import_chunk_7ODGOJEK = require("./chunk-7ODGOJEK.js");
var import_chunk_MJKDUMWV = require("./chunk-MJKDUMWV.js");
var import_chunk_BYB7OEMN = require("./chunk-BYB7OEMN.js");
var import_chunk_RSGI233U = require("./chunk-RSGI233U.js");
var import_chunk_DTKX7CM6 = require("./chunk-DTKX7CM6.js");
var import_chunk_ZOG3Z23J = require("./chunk-ZOG3Z23J.js");
var import_chunk_CQCX3MGN = require("./chunk-CQCX3MGN.js");
var import_chunk_IBBD2AGC = require("./chunk-IBBD2AGC.js");
var import_chunk_F4I4TBLS = require("./chunk-F4I4TBLS.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_RB4GTGBP = require("./chunk-RB4GTGBP.js");
var import_chunk_P3RWTTPD = require("./chunk-P3RWTTPD.js");
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_events = require("node:events");
var import_node_crypto = require("node:crypto");
var import_picomatch = __toESM(require("picomatch"));
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function tally(title, column, pairs) {
  const rows = pairs.map(([name, count]) => [name, String(count)]);
  return { title, columns: [column, "count"], rows, counts: pairs.map(([, count]) => count) };
}
function listing(title, column, { count, latest }) {
  return {
    title: count > latest.length ? `${title} (latest ${latest.length} of ${count})` : title,
    columns: ["edit", "file", column],
    rows: latest.map(({ edit_id, file, text }) => [edit_id, file, text])
  };
}
function summaryTables(summary) {
  const totals = Object.entries(summary.totals).map(([name, count]) => [name.replace("_", " "), String(count)]);
  return [
    { title: "Totals", columns: ["what", "count"], rows: totals },
    tally("By kind", "kind", Object.entries(summary.by_kind)),
    tally("By risk", "risk", Object.entries(summary.by_risk)),
    tally(
      "Obligations",
      "state",
      Object.entries(summary.obligations).filter(([, count]) => count > 0)
    ),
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
  ];
}
var STYLE = `
:root { color-scheme: light dark; --page: #f6f7f9; --card: #fff; --ink: #1c2330; --dim: #5b6575; --line: #dfe3ea;
  --bar: #3a6fd8; --good: #1d7f4e; --warn: #a86400; --bad: #c23838 }
@media (prefers-color-scheme: dark) { :root { --page: #11151c; --card: #1a202b; --ink: #e4e8ef; --dim: #9aa5b5;
  --line: #2d3644; --bar: #6c9bf5; --good: #55c58b; --warn: #e5a945; --bad: #f27878 } }
* { box-sizing: border-box }
body { margin: 0 auto; max-width: 76rem; padding: 1.5rem; background: var(--page); color: var(--ink);
  font: 14px/1.45 system-ui, sans-serif }
h1 { margin: 0; font-size: 1.5rem } h2 { margin: 0 0 .6rem; font-size: 1rem }
p, th, dt, small { color: var(--dim) }
main { display: grid; gap: 1rem; grid-template-columns: repeat(auto-fit, minmax(min(26rem, 100%), 1fr)) }
section { padding: 1rem; overflow-x: auto; background: var(--card); border: 1px solid var(--line); border-radius: 8px }
.wide { grid-column: 1 / -1 }
dl { display: flex; flex-wrap: wrap; gap: .5rem 3rem; margin: 0 } dd { margin: 0; font-size: 1.6rem; font-weight: 600 }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .25rem 1rem .25rem 0; text-align: left; vertical-align: top; unicode-bidi: isolate }
th { font-weight: 500 } td { overflow-wrap: break-word; max-width: 26rem }
.rows td { border-top: 1px solid var(--line) } #edits td:first-child { white-space: nowrap }
.track { width: 50%; vertical-align: middle } .track div { height: .7rem; border-radius: 3px; background: var(--tone, var(--bar)) }
.chart { display: flex; align-items: end; gap: 2px; height: 8rem; border-bottom: 1px solid var(--line) }
.chart div { flex: 1; background: var(--bar); border-radius: 2px 2px 0 0 }
.axis { display: flex; justify-content: space-between }
.proven, .low { --tone: var(--good) } .weak, .open, .high { --tone: var(--warn) } .failing, .critical { --tone: var(--bad) }
.waived, .withdrawn { --tone: var(--dim) } .rows td { color: var(--tone, inherit) }
input { width: min(24rem, 100%); margin: 0 .8rem .6rem 0; padding: .4rem .6rem; font: inherit; color: inherit;
  background: var(--page); border: 1px solid var(--line); border-radius: 6px }
`;
var SCRIPT = `
const rows = [...document.querySelectorAll("#edits tbody tr")];
document.querySelector("#filter").addEventListener("input", ({ target }) => {
  const words = target.value.toLowerCase().split(/\\s+/);
  for (const row of rows) row.hidden = !words.every((word) => row.textContent.toLowerCase().includes(word));
  document.querySelector("#shown").textContent = rows.filter((row) => !row.hidden).length;
});
`;
var MAX_BARS = 90;
var DAY_MS = 864e5;
var TONES = [...import_chunk_MJKDUMWV.STATES, ...import_chunk_GLLYIWG2.RISK_LEVELS];
var literal = (text) => (0, import_chunk_CQVEZXDR.printable)(text).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
var toneOf = (word = "") => TONES.includes(word) ? ` class="${word}"` : "";
var percent = (part, whole) => `${(part / (whole || 1) * 100).toFixed(1)}%`;
var section = (title, body, isWide = true) => `<section${isWide ? ' class="wide"' : ""}><h2>${literal(title)}</h2>${body}</section>`;
function bars({ title, rows, counts = [] }) {
  const lines = rows.map(([name = "", count], index) => {
    const bar = `<div style="width:${percent(counts[index] ?? 0, Math.max(...counts))}"></div>`;
    return `<tr${toneOf(name)}><td>${literal(name)}</td><td>${count}</td><td class="track">${bar}</td></tr>`;
  });
  return section(title, `<table>${lines.join("")}</table>`, false);
}
function grid(columns, rows, id = "") {
  const body = rows.map((row) => `<tr>${row.map((cell) => `<td${toneOf(cell)}>${literal(cell)}</td>`).join(" ")}</tr>`);
  const head = columns.map((name) => `<th>${name}</th>`).join("");
  return `<table class="rows"${id && ` id="${id}"`}><thead><tr>${head}</tr></thead><tbody>${body.join("\n")}</tbody></table>`;
}
function timeline(byDay) {
  const days = Object.entries(byDay).flatMap(
    ([day, count]) => Number.isNaN(Date.parse(day)) ? [] : { at: Math.floor(Date.parse(day) / DAY_MS), count }
  );
  days.sort((a, b) => a.at - b.at);
  const [first, last] = [days[0]?.at, days.at(-1)?.at];
  if (first === void 0 || last === void 0) return "";
  const step = Math.ceil((last - first + 1) / MAX_BARS);
  const counts = new Array(Math.floor((last - first) / step) + 1).fill(0);
  for (const { at, count } of days) {
    const index = Math.floor((at - first) / step);
    counts[index] = (counts[index] ?? 0) + count;
  }
  const date = (at) => new Date(at * DAY_MS).toISOString().slice(0, 10);
  const peak = Math.max(...counts);
  const columns = counts.map(
    (count, index) => `<div style="height:${percent(count, peak)}" title="${date(first + index * step)}: ${count}"></div>`
  );
  const scale = `at most ${peak} in ${step === 1 ? "a day" : `${step} days`}`;
  const axis = [date(first), scale, date(last)].map((label) => `<small>${label}</small>`).join("");
  return section(
    "Edits over time",
    `<div class="chart" role="img" aria-label="Declarations, ${scale}">${columns.join("")}</div><div class="axis">${axis}</div>`
  );
}
function funnel({ open, failing, weak, written, proven, waived, withdrawn }) {
  const stages = {
    opened: open + failing + weak + written + proven + waived + withdrawn,
    "tests written": failing + weak + written + proven,
    verified: failing + weak + proven,
    proven
  };
  const rows = stages.opened > 0 ? Object.entries(stages).map(([name, count]) => [name, String(count)]) : [];
  return { title: "From opened to proven", columns: [], rows, counts: Object.values(stages) };
}
function summaryPage(summary, edits) {
  const [totals, ...others] = summaryTables(summary);
  const tables = others.toSpliced(2, 0, funnel(summary.obligations)).filter(({ rows: rows2 }) => rows2.length > 0);
  const figures = totals?.rows.map(([name, count]) => `<div><dt>${name}</dt><dd>${count}</dd></div>`).join("");
  const rows = edits.map((each) => [
    each.ts.slice(0, 16).replace("T", " "),
    each.edit_id,
    each.kind,
    each.risk_level,
    each.file,
    each.state,
    each.rationale
  ]);
  const filter = `<input id="filter" type="search" placeholder="Filter by any words" aria-label="Filter edits"><small><span id="shown">${rows.length}</span> shown of the latest ${rows.length}</small>`;
  const scriptHash = (0, import_node_crypto.createHash)("sha256").update(SCRIPT).digest("base64");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<title>meta-edit summary</title>
<style>${STYLE}</style>
<h1>meta-edit summary</h1>
<p>What was declared, what was refused, and which of the owed tests are proven.</p>
<main>
<section class="wide"><dl>${figures}</dl></section>
${timeline(summary.by_day)}
${tables.filter(({ counts }) => counts).map(bars).join("\n")}
${section("Edits", filter + grid(["time", "edit", "kind", "risk", "file", "tests", "rationale"], rows, "edits"))}
${tables.filter(({ counts }) => !counts).map(({ title, columns, rows: cells }) => section(title, grid(columns, cells))).join("\n")}
</main>
<script>${SCRIPT}</script>
</html>`;
}
function logLine(record) {
  const { ts, edit_id, phase, kind, risk_level, lines_added, lines_removed } = record;
  const fields = [
    ts,
    edit_id,
    phase.padEnd(8),
    kind,
    risk_level,
    (0, import_chunk_CQVEZXDR.listSome)((0, import_chunk_QMK2MIGB.filesOf)(record), 200),
    typeof lines_added === "number" && `+${lines_added} -${Number(lines_removed)}`,
    ...["code", "mode", "cause", "tool", "consuming_tool", "rationale", "audit_error", "state", "reason"].map(
      (field) => record[field]
    ),
    ...(0, import_chunk_QMK2MIGB.findingsOf)(record).map(({ message }) => message)
  ];
  return (0, import_chunk_CQVEZXDR.printable)(fields.filter((field) => typeof field === "string" && field !== "").join("  "));
}
var keysOf = (record) => [record.token, record.edit_id].filter(Boolean);
function* select(records, { kind, risk, since, file }) {
  const glob = file?.replace(/^\.\/|\/$/g, "") || void 0;
  const inGlob = glob === void 0 ? void 0 : (0, import_picomatch.default)([glob, `${glob}/**`], { dot: true });
  const chosen = /* @__PURE__ */ new Set();
  for (const record of records) {
    if (kind || risk || inGlob) {
      const files = (0, import_chunk_QMK2MIGB.filesOf)(record);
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
  throw new import_chunk_NSBRWCX7.UserError(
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
var MAX_DEPTH = 8;
function logsUnder(dir, depth) {
  if ([".meta-edit", ".git"].some((name) => (0, import_node_fs.existsSync)((0, import_node_path.join)(dir, name)))) return (0, import_chunk_RSGI233U.projectLogs)(dir);
  return (0, import_node_fs.readdirSync)(dir, { withFileTypes: true }).flatMap((entry) => {
    const path = (0, import_node_path.join)(dir, entry.name);
    if (!entry.isDirectory()) return /\.jsonl$/i.test(entry.name) ? [path] : [];
    return depth < MAX_DEPTH && entry.name !== "node_modules" ? logsUnder(path, depth + 1) : [];
  });
}
function logsAt(paths) {
  const found = paths.flatMap((given) => {
    const path = (0, import_chunk_TFO2WNTZ.canonicalPath)(given, process.cwd());
    const stats = (0, import_node_fs.statSync)(path, { throwIfNoEntry: false });
    if (!stats) throw new import_chunk_NSBRWCX7.UserError(`--log ${given}: no such file or folder`);
    if (!stats.isFile() && !stats.isDirectory())
      throw new import_chunk_NSBRWCX7.UserError(`--log ${given}: not a regular file; save it to one first`);
    return stats.isFile() ? [path] : logsUnder(path, 0).sort();
  });
  return [...new Set(found)];
}
var RECENT = 64;
function trackUnused() {
  const latest = [];
  const [ids, tags] = [[], []];
  const older = /* @__PURE__ */ new Map();
  let [count, lastUsed] = [0, void 0];
  const useOlder = ({ edit_id, token }) => {
    for (const [index2, id] of ids.entries()) {
      const [known, tag = 0] = [older.get(id), tags[index2]];
      older.set(id, known === void 0 ? tag : [known, tag].flat());
    }
    [ids.length, tags.length] = [0, 0];
    const list = [older.get(edit_id) ?? []].flat();
    const index = token ? list.lastIndexOf((0, import_chunk_RSGI233U.quickTag)(token)) : list.length - 1;
    if (index >= 0) older.set(edit_id, list.toSpliced(index, 1));
    return index >= 0;
  };
  return {
    issue(record) {
      count++;
      if (latest.push(record) < RECENT * 2) return;
      for (const { edit_id, token } of latest.splice(0, RECENT)) {
        ids.push(edit_id);
        tags.push((0, import_chunk_RSGI233U.quickTag)(token));
      }
    },
    use(record) {
      const isUsed = (each) => each.edit_id === record.edit_id && (!record.token || each.token === record.token);
      const index = latest.findLastIndex(isUsed);
      if (index >= 0) [lastUsed] = latest.splice(index, 1);
      if (index >= 0 || !(lastUsed && isUsed(lastUsed)) && useOlder(record)) count--;
    },
    result: () => ({ count, latest })
  };
}
var TOP_FILES = 10;
var LATEST = 20;
var textOf = (value) => typeof value === "string" ? value : "(none)";
var entryOf = (record, text) => ({
  edit_id: textOf(record.edit_id),
  file: textOf(record.file ?? record.target_file),
  text: textOf(text)
});
function counter() {
  const counts = /* @__PURE__ */ new Map();
  return {
    add(key) {
      const cell = counts.get(key);
      if (cell) cell.count++;
      else counts.set(key, { count: 1 });
    },
    ranked: () => [...counts].map(([key, { count }]) => [key, count]).sort((a, b) => b[1] - a[1])
  };
}
function summarise(records, root, editsKept = 0) {
  const [kinds, risks, days, files, codes] = [counter(), counter(), counter(), counter(), counter()];
  const listing2 = () => ({ count: 0, latest: [] });
  const [policy, weakened, rejections] = [listing2(), listing2(), listing2()];
  const totals = { declarations: 0, writes: 0, rejections: 0, denials: 0, observed: 0, never_used: 0 };
  const [unused, book] = [trackUnused(), (0, import_chunk_UPX4XF37.openBook)(import_chunk_JLTV6NXE.FOLLOWED)];
  const recent = [];
  const list = (into, record, text) => {
    into.count++;
    if (into.latest.push(entryOf(record, text)) > LATEST) into.latest.shift();
  };
  for (const record of records) {
    book.add(record);
    if (record.phase === "issued") {
      if (editsKept > 0) recent[totals.declarations % editsKept] = record;
      totals.declarations++;
      kinds.add(textOf(record.kind));
      risks.add(textOf(record.risk_level));
      days.add(textOf(record.ts).slice(0, 10));
      for (const file of (0, import_chunk_QMK2MIGB.filesOf)(record)) files.add(file);
      if (record.kind === import_chunk_ZOG3Z23J.POLICY_KIND) list(policy, record, record.rationale);
      unused.issue(record);
    } else if (record.phase === "consumed") unused.use(record);
    else if (record.phase === "applied") {
      totals.writes++;
      for (const { code, message } of (0, import_chunk_QMK2MIGB.findingsOf)(record)) if (code === "weakened_test") list(weakened, record, message);
    } else if (record.phase === "rejected") list(rejections, record, record.audit_error);
    else if (record.phase === "observed") totals.observed++;
    else if (record.phase === "denied") {
      totals.denials++;
      codes.add(textOf(record.code));
    }
  }
  const { obligations: newest } = book.save();
  const judged = root ? (0, import_chunk_7ODGOJEK.judge)(root, newest) : newest.map((each) => ({ ...each, state: (0, import_chunk_MJKDUMWV.loggedState)(each) }));
  const obligations = Object.fromEntries(import_chunk_MJKDUMWV.STATES.map((state) => [state, 0]));
  for (const state of book.older) obligations[state]++;
  for (const { state } of judged) obligations[state]++;
  const states = new Map(judged.map(({ token, state }) => [token, state]));
  const neverUsed = unused.result();
  const oldest = totals.declarations % (editsKept || 1);
  return {
    summary: {
      totals: { ...totals, rejections: rejections.count, never_used: neverUsed.count },
      by_kind: Object.fromEntries(kinds.ranked()),
      by_risk: Object.fromEntries(risks.ranked()),
      by_day: Object.fromEntries(days.ranked().sort()),
      obligations,
      top_files: files.ranked().slice(0, TOP_FILES).map(([file, count]) => ({ file, count })),
      denials_by_code: Object.fromEntries(codes.ranked()),
      policy_changes: policy,
      weakened_tests: weakened,
      rejections,
      never_used: { ...neverUsed, latest: neverUsed.latest.slice(-LATEST).map((each) => entryOf(each, each.kind)) }
    },
    edits: [...recent.slice(oldest), ...recent.slice(0, oldest)].reverse().map(({ ts, edit_id, token, kind, ...rest }) => ({
      ...{ ts: textOf(ts), edit_id: textOf(edit_id), kind: textOf(kind), risk_level: textOf(rest.risk_level) },
      ...{ file: textOf(rest.target_file), rationale: textOf(rest.rationale), state: states.get(token) ?? "" }
    }))
  };
}
var EDITS_ON_PAGE = 500;
var instant = (since) => since === void 0 ? void 0 : parseSince(since, Date.now());
var projectRoot = () => (0, import_chunk_TFO2WNTZ.rootOfFolder)(process.cwd()) ?? process.cwd();
function findLogs(given, forProgram) {
  const paths = given ? logsAt(given) : (0, import_chunk_RSGI233U.projectLogs)(projectRoot());
  if (!paths[0]) console[forProgram ? "error" : "log"]("No log yet: nothing has been declared or refused here.");
  return paths;
}
async function withRecords(paths, use) {
  let [first, damaged] = ["", 0];
  await use(
    (0, import_chunk_RSGI233U.readHistory)(paths, (line, path) => {
      if (damaged++ === 0) first = `line ${line} of ${(0, import_chunk_CQVEZXDR.printable)(path)}`;
    })
  );
  if (damaged > 0) console.error(`meta-edit: skipped ${damaged} damaged line(s), the first at ${first}`);
}
async function printSummary({ since, log, json, format: chosen }) {
  const [format, from] = [json ? "json" : chosen, instant(since)];
  const forProgram = format === "json" || format === "html";
  const paths = findLogs(log, forProgram);
  if (!paths[0] && !forProgram) return;
  await withRecords(paths, (records) => {
    const { summary, edits } = summarise(
      from === void 0 ? records : select(records, { since: from }),
      log ? void 0 : projectRoot(),
      format === "html" ? EDITS_ON_PAGE : 0
    );
    if (format === "html") (0, import_chunk_PD5VKL57.print)(summaryPage(summary, edits));
    else (0, import_chunk_PD5VKL57.print)(format === "json" ? summary : (0, import_chunk_I675ZXBQ.renderTables)(summaryTables(summary), format));
  });
}
async function printLog({ tool, risk: typedRisk, since, file, limit, log, json }) {
  const risk = typedRisk?.trim().toLowerCase();
  if (risk !== void 0 && !import_chunk_GLLYIWG2.RISK_LEVELS.some((level) => level === risk)) {
    throw new import_chunk_NSBRWCX7.UserError(`unknown risk "${typedRisk}". Accepted: ${import_chunk_GLLYIWG2.RISK_LEVELS.join(", ")}`);
  }
  if (limit !== void 0 && !/^[1-9]\d*$/.test(limit)) throw new import_chunk_NSBRWCX7.UserError("--limit takes a whole number from 1 up");
  const from = instant(since);
  const paths = findLogs(log, json);
  const filter = { kind: tool === void 0 ? void 0 : await knownKind(tool, paths), risk, since: from, file };
  if (!paths[0]) return;
  await withRecords(paths, async (records) => {
    const matching = select(records, filter);
    let [batch, printed] = ["", 0];
    for (const record of limit ? lastOf(matching, Number(limit)) : matching) {
      batch += `${json ? (0, import_chunk_CQVEZXDR.terminalSafeJson)(record) : logLine(record)}
`;
      if (++printed % 256 > 0) continue;
      if (!process.stdout.write(batch)) await (0, import_node_events.once)(process.stdout, "drain");
      batch = "";
    }
    process.stdout.write(printed === 0 && !json ? "No records match.\n" : batch);
  });
}
async function knownKind(typed, paths) {
  const { kindName, loadKinds } = await Promise.resolve().then(() => require("./load-O52NZN3B.js"));
  const kind = kindName(typed);
  const loaded = await Promise.all([void 0, (0, import_chunk_TFO2WNTZ.rootOfFolder)(process.cwd())].map(loadKinds));
  const names = new Set(loaded.flatMap(({ kinds }) => kinds.map(({ name }) => name)));
  if (names.has(kind)) return kind;
  for (const record of (0, import_chunk_RSGI233U.readHistory)(paths, () => {
  })) if (record.kind === kind) return kind;
  throw new import_chunk_NSBRWCX7.UserError(`unknown tool "${typed}". Accepted: ${[...names].join(", ")}`);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  printLog,
  printSummary
});

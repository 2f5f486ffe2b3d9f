import {
  countNew
} from "./chunk-YZCQ4I7R.js";
import {
  logPath
} from "./chunk-AFG73YEU.js";
import {
  readLog
} from "./chunk-6CAK56L7.js";
import {
  keyOf,
  lastStep,
  loggedState
} from "./chunk-MJKDUMWV.js";
import {
  isRecord,
  nonEmpty
} from "./chunk-T7BTWTEQ.js";

// src/audit/history.ts
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
var LEDGER = ".meta-edit/ledger";
function ledgerFiles(root) {
  const dir = join(root, LEDGER);
  const names = existsSync(dir) ? readdirSync(dir).filter((name) => /\.jsonl$/i.test(name)) : [];
  return names.sort().map((name) => join(dir, name));
}
function projectLogs(root) {
  return [...ledgerFiles(root), logPath(root)].filter(existsSync);
}
var FOLLOWS_DECLARATION = /^(consumed|applied|verified|waived)$/;
var TELLING = ["edit_id", "token", "file", "target_file", "after_sha256", "state", "code", "session", "audit_error"];
function digestOf(record) {
  let text = `${record.ts}${record.phase}`;
  for (const field of TELLING) text += `|${record[field] ?? ""}`;
  let [low, high] = [2166136261, 2654435769];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    low = Math.imul(low ^ code, 16777619);
    high = Math.imul(high ^ code, 1540483477) ^ high >>> 15;
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
function* readEntries(path, onDamage) {
  const tokens = /* @__PURE__ */ new Map();
  const twins = /* @__PURE__ */ new Map();
  let [ts, time] = [void 0, 0];
  for (const record of readLog(path, onDamage)) {
    if (record.ts !== ts) {
      [ts, time] = [record.ts, Date.parse(String(record.ts)) || time];
      twins.clear();
    }
    if (record.phase === "issued" && record.owes_tests === void 0) tokens.set(record.edit_id, record.token);
    else if (!record.token && FOLLOWS_DECLARATION.test(record.phase)) record.token = tokens.get(record.edit_id);
    const digest = digestOf(record);
    const count = twins.get(digest) ?? 0;
    twins.set(digest, count + 1);
    yield { record, time, identity: digest + count };
  }
}
function readHistory(paths, onDamage) {
  const [only] = paths;
  return only !== void 0 && paths.length === 1 ? readLog(only, (line) => onDamage(line, only)) : merge(paths, onDamage);
}
function* merge(paths, onDamage) {
  const waiting = paths.map((path, rank) => {
    const [first] = readEntries(path, () => {
    });
    return { path, rank, time: first?.time ?? 0 };
  }).sort((a, b) => b.time - a.time);
  let open = [];
  const seen = /* @__PURE__ */ new Set();
  while (open.length + waiting.length > 0) {
    let earliest = open[0];
    for (const each of open) {
      if (earliest && (each.head.time - earliest.head.time || each.rank - earliest.rank) < 0) earliest = each;
    }
    const next = waiting.at(-1);
    if (next && (!earliest || next.time <= earliest.head.time)) {
      const rest = readEntries(next.path, (line) => onDamage(line, next.path));
      const head = rest.next().value;
      if (head) open.push({ rank: next.rank, head, rest });
      waiting.pop();
    } else if (earliest) {
      const { record, identity } = earliest.head;
      if (seen.size < seen.add(identity).size) yield record;
      earliest.head = earliest.rest.next().value;
      if (!earliest.head) open = open.filter((each) => each !== earliest);
    }
  }
}

// src/obligations/book.ts
var TEST_FIRST_MS = 864e5;
var LOOK_BACK = 16;
var OWE_NOTHING = ["edit_refactor_only", "edit_docs_only", "edit_test_only_change"];
var strings = (value) => Array.isArray(value) ? value.filter((item) => nonEmpty(item)) : [];
function proofOf({ state, tests_pass, fails_on_revert, mutants, inputs }) {
  if (!/^(proven|weak|failing|withdrawn)$/.test(String(state))) return void 0;
  const lists = { mutants: [mutants].flat().filter(isRecord), inputs: [inputs].flat().filter(isRecord) };
  return { state, tests_pass, fails_on_revert, ...lists };
}
function openBook(capacity, saved) {
  const all = /* @__PURE__ */ new Map();
  const queue = [];
  const byFile = /* @__PURE__ */ new Map();
  const byTest = /* @__PURE__ */ new Map();
  const spare = new Map(saved?.spare);
  const declared = /* @__PURE__ */ new Map();
  const older = /* @__PURE__ */ new Map();
  let dropped = saved?.dropped ?? 0;
  const enlist = (index, name, obligation) => {
    const list = index.get(name);
    if (!list) index.set(name, [obligation]);
    else if (list.push(obligation) > LOOK_BACK) list.shift();
  };
  const enter = (obligation, key = keyOf(obligation)) => {
    all.set(key, obligation);
    queue.push(obligation);
    enlist(byFile, obligation.file, obligation);
    for (const { file } of obligation.tests) enlist(byTest, file, obligation);
  };
  const trim = () => {
    let excess = all.size - capacity;
    for (const [key, obligation] of all) {
      if (excess-- <= 0) break;
      older.set(key, loggedState(obligation));
      dropped++;
    }
    const kept = queue.splice(0).slice(-capacity);
    for (const index of [all, byFile, byTest]) index.clear();
    for (const obligation of kept) enter(obligation);
  };
  for (const obligation of saved?.obligations ?? []) enter(obligation);
  function gain(file, { ts }) {
    const waiting = byTest.get(file)?.filter((each) => loggedState(each) === "open") ?? [];
    for (const each of waiting) each.paid = "after";
    if (waiting.length === 0) spare.set(file, { ts, usedBy: [] });
  }
  function undo(record, earlier) {
    const since = (sha, session) => {
      const start = earlier.findLastIndex((each) => each.steps[0].before === sha && !each.undone);
      return start < 0 || session && earlier[start]?.session !== session ? [] : earlier.slice(start);
    };
    if (record.session) for (const each of since(record.before_sha256, record.session)) each.undone = true;
    const reverted = since(record.after_sha256);
    for (const each of reverted) each.undone = true;
    return reverted.length > 0 && reverted.every(({ paid, proof }) => !paid && !proof);
  }
  function isTestFirst({ file, tests }, record) {
    let found = false;
    for (const { file: test, marks, uncommitted } of tests) {
      if (uncommitted && marks) {
        const last = byTest.get(test)?.at(-1);
        const seen = last?.tests.find((each) => each.file === test)?.marks ?? "";
        if (last?.paid !== "after" && countNew(marks, seen) > 0) gain(test, record);
      }
      const gained = spare.get(test);
      if (!gained || gained.usedBy.includes(file)) continue;
      if (Date.parse(String(record.ts)) - Date.parse(String(gained.ts)) > TEST_FIRST_MS) spare.delete(test);
      else found = gained.usedBy.push(file) > 0;
    }
    return found;
  }
  function apply(record) {
    const declaration = record.tests ? void 0 : declared.get(record.token ?? record.edit_id);
    const file = nonEmpty(record.file);
    if (!file) return;
    const earlier = byFile.get(file);
    const isUndoing = earlier !== void 0 && undo(record, earlier);
    const drift = Math.abs(Number(record.lines_added) - Number(record.lines_removed)) || 0;
    if (drift > 0) for (const each of earlier ?? []) for (const step of each.steps) step.drift += drift;
    const tests = Array.isArray(record.tests) ? record.tests.filter((test) => nonEmpty(test?.file)) : strings(declaration?.test_files).map((test) => ({ file: test }));
    if (tests.length > 0 && !isUndoing) {
      const token = String(record.token ?? declaration?.token ?? record.edit_id);
      const lines = Array.isArray(record.changed_lines) ? record.changed_lines : void 0;
      const step = { before: String(record.before_sha256), after: String(record.after_sha256), lines, drift: 0 };
      const key = keyOf({ token, file });
      const known = all.get(key);
      if (known?.undone) Object.assign(known, { undone: false, steps: [step] });
      else if (known && lastStep(known).after === step.before) {
        Object.assign(lastStep(known), { after: step.after, lines: void 0 });
      } else if (known) known.steps.push(step);
      else {
        const [edit_id, kind] = [String(record.edit_id), String(record.kind ?? declaration?.kind)];
        const session = nonEmpty(record.session);
        const obligation = { edit_id, token, kind, file, session, steps: [step], tests, paid: void 0 };
        if (isTestFirst(obligation, record)) obligation.paid = "before";
        enter(obligation, key);
        if (all.size >= capacity * 4) trim();
      }
    }
    if (record.assertions_added) gain(file, record);
  }
  function settle(record) {
    const outcome = record.phase === "waived" ? { waived: String(record.reason ?? "") } : { proof: proofOf(record) };
    const key = keyOf(record);
    const isWhole = record.token && record.file;
    const matches = isWhole ? [all.get(key)] : queue.filter(({ edit_id }) => edit_id === record.edit_id);
    for (const each of matches) if (each) Object.assign(each, outcome);
    const state = outcome.proof?.state ?? (record.phase === "waived" && "waived");
    if (state && older.has(key)) older.set(key, state);
  }
  return {
    older,
    add(record) {
      if (record.phase === "applied") apply(record);
      else if (record.phase === "verified" || record.phase === "waived") settle(record);
      else if (record.phase === "issued" && record.owes_tests === void 0) {
        if (OWE_NOTHING.includes(String(record.kind))) return;
        if (declared.size >= 4096) for (const key of [...declared.keys()].slice(0, 3072)) declared.delete(key);
        declared.set(record.edit_id, record).set(record.token ?? record.edit_id, record);
      }
    },
    save() {
      trim();
      return { obligations: [...queue], spare: [...spare].slice(-capacity), dropped };
    }
  };
}
function obligationsIn(records) {
  const book = openBook(Number.POSITIVE_INFINITY);
  for (const record of records) book.add(record);
  return book.save().obligations;
}

export {
  LEDGER,
  ledgerFiles,
  projectLogs,
  readEntries,
  readHistory,
  openBook,
  obligationsIn
};

"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  obligationsIn: () => obligationsIn,
  openBook: () => openBook
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_MJKDUMWV = require("./chunk-MJKDUMWV.js");
var import_chunk_BYB7OEMN = require("./chunk-BYB7OEMN.js");
var import_chunk_RSGI233U = require("./chunk-RSGI233U.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var LOOK_BACK = 16;
function makeShelf(capacity) {
  const [all, older] = [[], []];
  let [byFile, byTest] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const [unindexed, places] = [[], /* @__PURE__ */ new Map()];
  const enlist = (index, name, obligation) => {
    const list = index.get(name);
    if (list) list.push(obligation);
    else index.set(name, [obligation]);
  };
  const enter = (obligation) => {
    enlist(byFile, obligation.file, obligation);
    for (const { file } of obligation.tests) enlist(byTest, file, obligation);
  };
  const trim = (kept = capacity) => {
    for (const each of all.splice(0, Math.max(0, all.length - kept))) {
      older.push((0, import_chunk_MJKDUMWV.loggedState)(each));
      unindexed.push((0, import_chunk_RSGI233U.digestOf)(each.token, each.file));
    }
    [byFile, byTest] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
    all.forEach(enter);
  };
  const latest = (list = []) => list.length > LOOK_BACK ? list.slice(-LOOK_BACK) : list;
  return {
    all,
    older,
    trim,
    add(obligation) {
      enter(obligation);
      if (all.push(obligation) >= capacity * 4) trim();
    },
    ofFile: (file) => latest(byFile.get(file)),
    ofTest: (file) => latest(byTest.get(file)),
    find: (token, file) => byFile.get(file)?.findLast((each) => each.token === token),
    move(from, to) {
      for (const each of byFile.get(from) ?? []) each.file = to;
      trim(all.length);
    },
    restate(token, file, state) {
      const first = older.length - unindexed.length;
      for (const [offset, digest] of unindexed.splice(0).entries()) places.set(digest, first + offset);
      const place = places.get((0, import_chunk_RSGI233U.digestOf)(token, file));
      if (place !== void 0) older[place] = state;
    }
  };
}
var TEST_FIRST_MS = 864e5;
var RECENT_DECLARATIONS = 128;
var OWE_NOTHING = ["edit_refactor_only", "edit_docs_only", "edit_test_only_change"];
var strings = (value) => Array.isArray(value) ? value.filter((item) => (0, import_chunk_B3JTIYPG.nonEmpty)(item)) : [];
function proofOf({ state, tests_pass, fails_on_revert, mutants, inputs }) {
  if (!/^(proven|weak|failing|withdrawn)$/.test(String(state))) return void 0;
  const lists = { mutants: [mutants].flat().filter(import_chunk_B3JTIYPG.isRecord), inputs: [inputs].flat().filter(import_chunk_B3JTIYPG.isRecord) };
  return { state, tests_pass, fails_on_revert, ...lists };
}
function openBook(capacity, saved) {
  const shelf = makeShelf(capacity);
  const spare = new Map(saved?.spare);
  const declared = [];
  for (const obligation of saved?.obligations ?? []) shelf.add(obligation);
  function gain(file, { ts }) {
    const waiting = shelf.ofTest(file).filter((each) => (0, import_chunk_MJKDUMWV.loggedState)(each) === "open");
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
        const last = shelf.ofTest(test).at(-1);
        const seen = last?.tests.find((each) => each.file === test)?.marks ?? "";
        if (last?.paid !== "after" && (0, import_chunk_BYB7OEMN.countNew)(marks, seen) > 0) gain(test, record);
      }
      const gained = spare.get(test);
      if (!gained || gained.usedBy.includes(file)) continue;
      if (Date.parse(String(record.ts)) - Date.parse(String(gained.ts)) > TEST_FIRST_MS) spare.delete(test);
      else found = gained.usedBy.push(file) > 0;
    }
    return found;
  }
  function declarationOf({ token, edit_id }) {
    const found = declared.findLast((each) => token ? each.token === token : each.edit_id === edit_id);
    return OWE_NOTHING.includes(String(found?.kind)) ? void 0 : found;
  }
  function apply(record) {
    const declaration = record.tests ? void 0 : declarationOf(record);
    const file = (0, import_chunk_B3JTIYPG.nonEmpty)(record.file);
    if (!file) return;
    if (typeof record.moved_to === "string") {
      shelf.move(file, record.moved_to);
      return;
    }
    const earlier = shelf.ofFile(file);
    const isUndoing = earlier.length > 0 && undo(record, earlier);
    const drift = Math.abs(Number(record.lines_added) - Number(record.lines_removed)) || 0;
    if (drift > 0) for (const each of earlier) for (const step of each.steps) step.drift += drift;
    const tests = Array.isArray(record.tests) ? record.tests.filter((test) => (0, import_chunk_B3JTIYPG.nonEmpty)(test?.file) && typeof (test.marks ?? "") === "string") : strings(declaration?.test_files).map((test) => ({ file: test }));
    if (tests.length > 0 && !isUndoing) {
      const token = String(record.token ?? declaration?.token ?? record.edit_id);
      const lines = Array.isArray(record.changed_lines) ? record.changed_lines : void 0;
      const step = { before: String(record.before_sha256), after: String(record.after_sha256), lines, drift: 0 };
      const known = shelf.find(token, file);
      if (known?.undone) Object.assign(known, { undone: false, steps: [step] });
      else if (known && (0, import_chunk_MJKDUMWV.lastStep)(known).after === step.before) {
        Object.assign((0, import_chunk_MJKDUMWV.lastStep)(known), { after: step.after, lines: void 0 });
      } else if (known) known.steps.push(step);
      else {
        const [edit_id, kind] = [String(record.edit_id), String(record.kind ?? declaration?.kind)];
        const session = (0, import_chunk_B3JTIYPG.nonEmpty)(record.session);
        const obligation = { edit_id, token, kind, file, session, steps: [step], tests, paid: void 0 };
        if (isTestFirst(obligation, record)) obligation.paid = "before";
        shelf.add(obligation);
      }
    }
    if (record.assertions_added) gain(file, record);
  }
  function settle(record) {
    const outcome = record.phase === "waived" ? { waived: String(record.reason ?? "") } : { proof: proofOf(record) };
    const { token, file, edit_id } = record;
    const matches = token && file ? [shelf.find(token, file)] : shelf.all.filter((each) => each.edit_id === edit_id);
    for (const each of matches) if (each) Object.assign(each, outcome);
    const state = record.phase === "waived" ? "waived" : outcome.proof?.state;
    if (state && !matches[0]) shelf.restate(token, file, state);
  }
  return {
    older: shelf.older,
    add(record) {
      if (record.phase === "applied") apply(record);
      else if (record.phase === "verified" || record.phase === "waived") settle(record);
      else if (record.phase === "issued" && record.owes_tests === void 0) {
        if (declared.push(record) > RECENT_DECLARATIONS * 2) declared.splice(0, RECENT_DECLARATIONS);
      }
    },
    save() {
      shelf.trim();
      const dropped = (saved?.dropped ?? 0) + shelf.older.length;
      return { obligations: shelf.all, spare: [...spare].slice(-capacity), dropped };
    }
  };
}
function obligationsIn(records) {
  const book = openBook(Number.POSITIVE_INFINITY);
  for (const record of records) book.add(record);
  return book.save().obligations;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  obligationsIn,
  openBook
});

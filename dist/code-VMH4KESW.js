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
  checkCode: () => checkCode
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_47VPXLUP = require("./chunk-47VPXLUP.js");
var import_chunk_OLWFRAF3 = require("./chunk-OLWFRAF3.js");
var import_chunk_UYFIJTKM = require("./chunk-UYFIJTKM.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_454TL2U5 = require("./chunk-454TL2U5.js");
var import_chunk_7OZTSK6I = require("./chunk-7OZTSK6I.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var MAX_CASES = 3;
var MAX_TERMS = 6;
function around(subject, limit) {
  const value = (0, import_chunk_47VPXLUP.numberOf)(limit);
  if (value !== void 0 && Number.isSafeInteger(value))
    return `Test ${subject} equal to ${value}, one below (${value - 1}) and one above (${value + 1}).`;
  const step = value === void 0 ? "one" : "just";
  return `Test ${subject} equal to ${(0, import_chunk_454TL2U5.quote)(limit.text)}, ${step} below and ${step} above.`;
}
function boundaryCases({ old, next, changes }) {
  const comparisons = (nodes) => nodes.flatMap(import_chunk_47VPXLUP.binariesOf).filter((binary) => (0, import_chunk_47VPXLUP.isOrdering)(binary.operator));
  const changed = (0, import_chunk_QDSGOLI2.without)(comparisons(next), comparisons(old), (b) => (0, import_chunk_47VPXLUP.printOf)(b.left) + b.operator + (0, import_chunk_47VPXLUP.printOf)(b.right));
  const limits = changes.flatMap((change) => {
    const to = (0, import_chunk_47VPXLUP.swapOf)(change)?.to;
    const name = to && (0, import_chunk_47VPXLUP.numberOf)(to) !== void 0 && (0, import_chunk_47VPXLUP.nameGivenTo)(to);
    return to && name ? [around(`the value that ${(0, import_chunk_454TL2U5.quote)(name)} limits`, to)] : [];
  });
  return changed.filter(
    ({ node }) => !/^for_(statement|clause)$/.test(node.parent?.type ?? "") || old.some((n) => n.type === node.parent?.type)
  ).map(
    ({ left, right }) => (0, import_chunk_47VPXLUP.numberOf)(left) === void 0 ? around((0, import_chunk_454TL2U5.quote)(left.text), right) : around((0, import_chunk_454TL2U5.quote)(right.text), left)
  ).concat(limits);
}
function decisionRows(decision) {
  const terms = [...new Map((0, import_chunk_47VPXLUP.termsOf)(decision).map((term) => [(0, import_chunk_47VPXLUP.printOf)(term), term])).values()];
  if (terms.length > MAX_TERMS)
    return [`Test that each term of the condition at line ${decision.line} alone decides it.`];
  const keys = terms.map(import_chunk_47VPXLUP.printOf);
  const holds = (row, index) => (row & 1 << index) !== 0;
  const result = (row) => (0, import_chunk_47VPXLUP.evaluate)(decision, (term) => holds(row, keys.indexOf((0, import_chunk_47VPXLUP.printOf)(term))));
  const all = Array.from({ length: 2 ** terms.length }, (_, row) => row).reverse();
  const rows = /* @__PURE__ */ new Set();
  for (const index of terms.keys()) {
    const deciding = all.filter((row2) => result(row2) !== result(row2 ^ 1 << index));
    const row = deciding.find((candidate) => rows.has(candidate)) ?? deciding[0];
    if (row !== void 0) rows.add(row).add(row ^ 1 << index);
  }
  const table = [...rows].map(
    (row) => `(${terms.map((_, i) => holds(row, i) ? "T" : "F").join(",")}) \u2192 ${result(row)}`
  );
  return rows.size > 0 ? [`Test (${terms.map((term) => (0, import_chunk_454TL2U5.quote)(term.text, 40)).join(", ")}) as ${table.join("; ")}.`] : [];
}
function conditionCases({ old, next, changes }) {
  if ((0, import_chunk_47VPXLUP.onlySwap)(changes)?.tool === import_chunk_454TL2U5.TOOL.boundary) return [];
  const isJoint = (node) => node !== void 0 && Boolean((0, import_chunk_47VPXLUP.logicalOf)(node) ?? (0, import_chunk_47VPXLUP.negated)(node));
  const picksValue = (node) => (0, import_chunk_47VPXLUP.termsOf)(node).some((t) => /string|number|integer|^(object|array|list|dictionary|jsx)/.test(t.type));
  const decisions = (nodes) => nodes.filter((node) => isJoint(node) && !isJoint(node.parent) && (0, import_chunk_47VPXLUP.termsOf)(node).length > 1 && !picksValue(node));
  return (0, import_chunk_QDSGOLI2.without)(decisions(next), decisions(old), import_chunk_47VPXLUP.printOf).slice(0, MAX_CASES).flatMap(decisionRows);
}
function errorCases({ old, next }) {
  const typed = (nodes) => nodes.filter((node) => ((0, import_chunk_47VPXLUP.isThrow)(node) || (0, import_chunk_47VPXLUP.isCatch)(node)) && (0, import_chunk_47VPXLUP.errorTypeOf)(node));
  return (0, import_chunk_QDSGOLI2.without)(typed(next), typed(old), import_chunk_47VPXLUP.errorTypeOf).map(
    (node) => (0, import_chunk_47VPXLUP.isCatch)(node) ? `Test what the caller sees when ${(0, import_chunk_454TL2U5.quote)((0, import_chunk_47VPXLUP.errorTypeOf)(node))} is caught at line ${node.line}.` : `Test an input that raises ${(0, import_chunk_454TL2U5.quote)((0, import_chunk_47VPXLUP.errorTypeOf)(node))} at line ${node.line}, and assert that type.`
  );
}
function defaultCases({ changes }) {
  return changes.flatMap(({ removed: [from], added: [to], newParent }) => {
    const name = to && (0, import_chunk_47VPXLUP.nameGivenTo)(to);
    if (!from || !to || !name || !(/parameter$|assignment_pattern$/.test(newParent.type) || /default/i.test(name)))
      return [];
    return [`Test with ${(0, import_chunk_454TL2U5.quote)(name)} left out: the default is now ${(0, import_chunk_454TL2U5.quote)(to.text)}, not ${(0, import_chunk_454TL2U5.quote)(from.text)}.`];
  });
}
function casesFor(edit) {
  const cases = [defaultCases, boundaryCases, conditionCases, errorCases].flatMap((find) => find(edit));
  return [...new Set(cases)].slice(0, MAX_CASES);
}
function likelyKind({ kind }, { what, tool, line }) {
  const message = `Declared as ${kind.name}, but line ${line} ${what}. If behaviour changed, that is ${tool}, and its tests are owed.`;
  return { code: "likely_mismatch", message, line, suggested_kind: tool };
}
function newLogic(edit) {
  if (!edit.kind.checks.includes("no_new_logic")) return [];
  const swap = (0, import_chunk_47VPXLUP.onlySwap)(edit.changes);
  const reading = swap && swap.tool !== import_chunk_454TL2U5.TOOL.computation ? swap : (0, import_chunk_47VPXLUP.logicChanges)(edit)[0];
  return reading && reading.tool !== edit.kind.name ? [likelyKind(edit, reading)] : [];
}
function noTrace(edit) {
  const traces = Object.entries(import_chunk_454TL2U5.TRACES).filter(([check]) => edit.kind.checks.includes(check));
  const nodes = edit.changes.flatMap(import_chunk_47VPXLUP.nodesOf).filter((node) => !(0, import_chunk_47VPXLUP.lineage)(node).some((outer) => /import|^use_|^using_|include/.test(outer.type)));
  const [first] = nodes;
  if (!first || traces.length === 0) return [];
  const lines = nodes.map(import_chunk_47VPXLUP.linesOf).join("\n");
  const missing = traces.find(([check, { words, nearby }]) => {
    if (words.test(lines)) return false;
    if (!nearby) return true;
    const outer = [...new Set(nodes.flatMap(import_chunk_47VPXLUP.lineage))];
    const wide = check !== "shows_condition" && check !== "shows_error_handling";
    return !words.test(
      [edit.file, ...outer.map((node) => wide && (0, import_chunk_47VPXLUP.isFunction)(node) ? node.text : (0, import_chunk_47VPXLUP.firstLine)(node))].join("\n")
    );
  });
  if (!missing) return [];
  const tool = ((0, import_chunk_47VPXLUP.onlySwap)(edit.changes) ?? (0, import_chunk_47VPXLUP.logicChanges)(edit)[0])?.tool;
  if (tool === edit.kind.name) return [];
  const advice = tool ? ` It looks like ${tool}.` : "";
  const message = `Declared as ${edit.kind.name}, but the change at line ${first.line} shows no ${missing[1].subject}.${advice}`;
  return [{ code: "no_trace", message, line: first.line, suggested_kind: tool }];
}
function likelyFindings(edit) {
  const swallowed = (0, import_chunk_47VPXLUP.emptyCatches)(edit).map(({ line }) => ({
    code: "empty_catch",
    message: `The empty catch at line ${line} hides failures. Handle the error (${import_chunk_454TL2U5.TOOL.errors}) or say in a comment why not.`,
    line,
    suggested_kind: import_chunk_454TL2U5.TOOL.errors
  }));
  const mislabelled = edit.before.trim() === "" ? [] : [...newLogic(edit), ...noTrace(edit)];
  return [...mislabelled, ...swallowed.slice(0, 1)];
}
var MAX_CHANGES = 64;
function firstError(node) {
  const child = node.children.find((candidate) => candidate?.hasError);
  return child ? firstError(child) : node;
}
function judgeProduction(edit, language) {
  const mismatch = (0, import_chunk_47VPXLUP.certainMismatch)(edit);
  const mixed = language.inlineTests && import_chunk_OLWFRAF3.MAY_HOLD_INLINE_TESTS.test(edit.before + edit.after);
  const part = (inTests) => {
    const belongs = (node) => Boolean(mixed && (0, import_chunk_47VPXLUP.isInlineTest)(node)) === inTests;
    const changes = edit.changes.map((change) => ({ ...change, removed: change.removed.filter(belongs), added: change.added.filter(belongs) })).filter((change) => change.removed.length + change.added.length > 0);
    return { ...edit, changes, ...(0, import_chunk_47VPXLUP.touchedNodes)(changes) };
  };
  const production = mixed ? part(false) : edit;
  const findings = [...mixed ? (0, import_chunk_47VPXLUP.weakenedTests)(part(true)) : [], ...likelyFindings(production)];
  const owesCases = edit.before !== "" && (findings.length > 0 || !edit.kind.checks.some((c) => /^(same_operators|no_code|tests_only)$/.test(c)));
  const others = findings.filter(({ code }) => !mismatch || code !== "likely_mismatch");
  return { mismatch, findings: others, cases: owesCases ? casesFor(production) : [] };
}
function checkCode(edit, language) {
  return (0, import_chunk_47VPXLUP.withTrees)(language, edit.before, edit.after, (before, after) => {
    if (after.hasError && !before.hasError) {
      const known = edit.before !== "" && !language.partialGrammar;
      return { findings: known ? [(0, import_chunk_454TL2U5.brokenFile)(firstError(after).startPosition.row + 1)] : [], cases: [] };
    }
    const isTest = (0, import_chunk_7OZTSK6I.isTestFile)(edit.file, edit.testGlobs) || (0, import_chunk_47VPXLUP.holdsTests)(edit.before);
    const limit = isTest ? Number.POSITIVE_INFINITY : MAX_CHANGES;
    const changes = (0, import_chunk_47VPXLUP.changesBetween)(
      (0, import_chunk_47VPXLUP.wrap)(before, { text: edit.before, language }),
      (0, import_chunk_47VPXLUP.wrap)(after, { text: edit.after, language }),
      limit
    );
    const compared = { ...edit, changes, ...(0, import_chunk_47VPXLUP.touchedNodes)(changes) };
    if (isTest) return { mismatch: (0, import_chunk_47VPXLUP.certainMismatch)(compared), findings: (0, import_chunk_47VPXLUP.weakenedTests)(compared), cases: [] };
    if (changes.length <= limit) return judgeProduction(compared, language);
    const checks = edit.kind.checks.filter((check) => check !== "same_operators");
    return { mismatch: (0, import_chunk_47VPXLUP.certainMismatch)({ ...compared, kind: { ...edit.kind, checks } }), findings: [], cases: [] };
  });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  checkCode
});

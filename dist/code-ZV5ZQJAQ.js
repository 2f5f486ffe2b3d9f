import {
  binariesOf,
  certainMismatch,
  changesBetween,
  emptyCatches,
  errorTypeOf,
  evaluate,
  firstLine,
  holdsTests,
  isCatch,
  isFunction,
  isInlineTest,
  isOrdering,
  isThrow,
  lineage,
  linesOf,
  logicChanges,
  logicalOf,
  nameGivenTo,
  negated,
  nodesOf,
  numberOf,
  onlySwap,
  printOf,
  swapOf,
  termsOf,
  touchedNodes,
  weakenedTests,
  withTrees,
  wrap
} from "./chunk-5CUSOMAF.js";
import {
  MAY_HOLD_INLINE_TESTS
} from "./chunk-OLWFRAF3.js";
import "./chunk-H4MBH3JR.js";
import {
  without
} from "./chunk-QDSGOLI2.js";
import {
  TOOL,
  TRACES,
  brokenFile,
  quote
} from "./chunk-BM3JYQFH.js";
import {
  isTestFile
} from "./chunk-2NC4HEJJ.js";
import "./chunk-T7BTWTEQ.js";
import "./chunk-KWYF3SWW.js";
import "./chunk-CSYCUSH4.js";

// src/syntax/cases.ts
var MAX_CASES = 3;
var MAX_TERMS = 6;
function around(subject, limit) {
  const value = numberOf(limit);
  if (value !== void 0 && Number.isSafeInteger(value))
    return `Test ${subject} equal to ${value}, one below (${value - 1}) and one above (${value + 1}).`;
  const step = value === void 0 ? "one" : "just";
  return `Test ${subject} equal to ${quote(limit.text)}, ${step} below and ${step} above.`;
}
function boundaryCases({ old, next, changes }) {
  const comparisons = (nodes) => nodes.flatMap(binariesOf).filter((binary) => isOrdering(binary.operator));
  const changed = without(comparisons(next), comparisons(old), (b) => printOf(b.left) + b.operator + printOf(b.right));
  const limits = changes.flatMap((change) => {
    const to = swapOf(change)?.to;
    const name = to && numberOf(to) !== void 0 && nameGivenTo(to);
    return to && name ? [around(`the value that ${quote(name)} limits`, to)] : [];
  });
  return changed.filter(
    ({ node }) => !/^for_(statement|clause)$/.test(node.parent?.type ?? "") || old.some((n) => n.type === node.parent?.type)
  ).map(
    ({ left, right }) => numberOf(left) === void 0 ? around(quote(left.text), right) : around(quote(right.text), left)
  ).concat(limits);
}
function decisionRows(decision) {
  const terms = [...new Map(termsOf(decision).map((term) => [printOf(term), term])).values()];
  if (terms.length > MAX_TERMS)
    return [`Test that each term of the condition at line ${decision.line} alone decides it.`];
  const keys = terms.map(printOf);
  const holds = (row, index) => (row & 1 << index) !== 0;
  const result = (row) => evaluate(decision, (term) => holds(row, keys.indexOf(printOf(term))));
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
  return rows.size > 0 ? [`Test (${terms.map((term) => quote(term.text, 40)).join(", ")}) as ${table.join("; ")}.`] : [];
}
function conditionCases({ old, next }) {
  const isJoint = (node) => node !== void 0 && Boolean(logicalOf(node) ?? negated(node));
  const picksValue = (node) => termsOf(node).some((t) => /string|number|integer|^(object|array|list|dictionary|jsx)/.test(t.type));
  const decisions = (nodes) => nodes.filter((node) => isJoint(node) && !isJoint(node.parent) && termsOf(node).length > 1 && !picksValue(node));
  return without(decisions(next), decisions(old), printOf).slice(0, MAX_CASES).flatMap(decisionRows);
}
function errorCases({ old, next }) {
  const typed = (nodes) => nodes.filter((node) => (isThrow(node) || isCatch(node)) && errorTypeOf(node));
  return without(typed(next), typed(old), errorTypeOf).map(
    (node) => isCatch(node) ? `Test what the caller sees when ${quote(errorTypeOf(node))} is caught at line ${node.line}.` : `Test an input that raises ${quote(errorTypeOf(node))} at line ${node.line}, and assert that type.`
  );
}
function defaultCases({ changes }) {
  return changes.flatMap(({ removed: [from], added: [to], newParent }) => {
    const name = to && nameGivenTo(to);
    if (!from || !to || !name || !(/parameter$|assignment_pattern$/.test(newParent.type) || /default/i.test(name)))
      return [];
    return [`Test with ${quote(name)} left out: the default is now ${quote(to.text)}, not ${quote(from.text)}.`];
  });
}
function casesFor(edit) {
  const cases = [defaultCases, boundaryCases, conditionCases, errorCases].flatMap((find) => find(edit));
  return [...new Set(cases)].slice(0, MAX_CASES);
}

// src/syntax/likely.ts
function likelyKind({ kind }, { what, tool, line }) {
  const message = `Declared as ${kind.name}, but line ${line} ${what}. If behaviour changed, that is ${tool}, and its tests are owed.`;
  return { code: "likely_mismatch", message, line, suggested_kind: tool };
}
function newLogic(edit) {
  if (!edit.kind.checks.includes("no_new_logic")) return [];
  const swap = onlySwap(edit.changes);
  const reading = swap && swap.tool !== TOOL.computation ? swap : logicChanges(edit)[0];
  return reading && reading.tool !== edit.kind.name ? [likelyKind(edit, reading)] : [];
}
function noTrace(edit) {
  const traces = Object.entries(TRACES).filter(([check]) => edit.kind.checks.includes(check));
  const nodes = edit.changes.flatMap(nodesOf).filter((node) => !lineage(node).some((outer) => /import|^use_|^using_|include/.test(outer.type)));
  const [first] = nodes;
  if (!first || traces.length === 0) return [];
  const lines = nodes.map(linesOf).join("\n");
  const missing = traces.find(([check, { words, nearby }]) => {
    if (words.test(lines)) return false;
    if (!nearby) return true;
    const outer = [...new Set(nodes.flatMap(lineage))];
    const wide = check !== "shows_condition" && check !== "shows_error_handling";
    return !words.test(
      [edit.file, ...outer.map((node) => wide && isFunction(node) ? node.text : firstLine(node))].join("\n")
    );
  });
  if (!missing) return [];
  const tool = (onlySwap(edit.changes) ?? logicChanges(edit)[0])?.tool;
  if (tool === edit.kind.name) return [];
  const advice = tool ? ` It looks like ${tool}.` : "";
  const message = `Declared as ${edit.kind.name}, but the change at line ${first.line} shows no ${missing[1].subject}.${advice}`;
  return [{ code: "no_trace", message, line: first.line, suggested_kind: tool }];
}
function likelyFindings(edit) {
  const swallowed = emptyCatches(edit).map(({ line }) => ({
    code: "empty_catch",
    message: `The empty catch at line ${line} hides failures. Handle the error (${TOOL.errors}) or say in a comment why not.`,
    line,
    suggested_kind: TOOL.errors
  }));
  const mislabelled = edit.before.trim() === "" ? [] : [...newLogic(edit), ...noTrace(edit)];
  return [...mislabelled, ...swallowed.slice(0, 1)];
}

// src/syntax/code.ts
function firstError(node) {
  const child = node.children.find((candidate) => candidate?.hasError);
  return child ? firstError(child) : node;
}
function judge(edit, language) {
  const mismatch = certainMismatch(edit);
  if (isTestFile(edit.file, edit.testGlobs) || holdsTests(edit.before))
    return { mismatch, findings: weakenedTests(edit), cases: [] };
  const mixed = language.inlineTests && MAY_HOLD_INLINE_TESTS.test(edit.before + edit.after);
  const part = (inTests) => {
    const belongs = (node) => Boolean(mixed && isInlineTest(node)) === inTests;
    const changes = edit.changes.map((change) => ({ ...change, removed: change.removed.filter(belongs), added: change.added.filter(belongs) })).filter((change) => change.removed.length + change.added.length > 0);
    return { ...edit, changes, ...touchedNodes(changes) };
  };
  const production = mixed ? part(false) : edit;
  const findings = [...mixed ? weakenedTests(part(true)) : [], ...likelyFindings(production)];
  const owesCases = edit.before !== "" && (findings.length > 0 || !edit.kind.checks.some((c) => /^(same_operators|no_code|tests_only)$/.test(c)));
  const others = findings.filter(({ code }) => !mismatch || code !== "likely_mismatch");
  return { mismatch, findings: others, cases: owesCases ? casesFor(production) : [] };
}
function checkCode(edit, language) {
  return withTrees(language, edit.before, edit.after, (before, after) => {
    if (after.hasError && !before.hasError) {
      const known = edit.before !== "" && !language.partialGrammar;
      return { findings: known ? [brokenFile(firstError(after).startPosition.row + 1)] : [], cases: [] };
    }
    const changes = changesBetween(
      wrap(before, { text: edit.before, language }),
      wrap(after, { text: edit.after, language })
    );
    return judge({ ...edit, changes, ...touchedNodes(changes) }, language);
  });
}
export {
  checkCode
};

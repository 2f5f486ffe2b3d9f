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
  LOGGING: () => LOGGING,
  binariesOf: () => binariesOf,
  calleeOf: () => calleeOf,
  certainMismatch: () => certainMismatch,
  changesBetween: () => changesBetween,
  childrenOf: () => childrenOf,
  conditionOf: () => conditionOf,
  emptyCatches: () => emptyCatches,
  errorTypeOf: () => errorTypeOf,
  evaluate: () => evaluate,
  firstLine: () => firstLine,
  holdsTests: () => holdsTests,
  isCatch: () => isCatch,
  isFunction: () => isFunction,
  isInlineTest: () => isInlineTest,
  isOrdering: () => isOrdering,
  isString: () => isString,
  isThrow: () => isThrow,
  lineage: () => lineage,
  linesOf: () => linesOf,
  logicChanges: () => logicChanges,
  logicalOf: () => logicalOf,
  nameGivenTo: () => nameGivenTo,
  negated: () => negated,
  nodesOf: () => nodesOf,
  numberOf: () => numberOf,
  onlySwap: () => onlySwap,
  printOf: () => printOf,
  swapOf: () => swapOf,
  termsOf: () => termsOf,
  touchedNodes: () => touchedNodes,
  weakenedTests: () => weakenedTests,
  withTrees: () => withTrees,
  wrap: () => wrap
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_UYFIJTKM = require("./chunk-UYFIJTKM.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_454TL2U5 = require("./chunk-454TL2U5.js");
var import_chunk_7OZTSK6I = require("./chunk-7OZTSK6I.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_array = require("diff/lib/diff/array.js");
var import_node_v8 = require("node:v8");
var DIRECTIVE = new RegExp(
  [
    /^(\/\/|\/\*+)\s*(@ts-(ignore|expect-error|nocheck|check)|@jsx\w* \S+|@flow\b|[#@]__PURE__|@(vitest|jest)-environment \S+)/,
    /^(\/\/|\/\*)\s*(eslint-(disable|enable)[\w-]*|biome-ignore\b|(istanbul|[cv]8) ignore|webpack[A-Z]\w+:.*|@vite-ignore)/,
    /^\/\/(go:\w+.*| \+build .*|nolint\b|\/ <reference .*)/,
    /^#(!\/.*|\s*(type: ignore|noqa\b|pragma: no cover|pylint: ?disable|frozen_string_literal: \w+))/
  ].map((part) => part.source).join("|")
);
var PUNCTUATION = /* @__PURE__ */ new Set([",", ";", "(", ")", "\n", "\0", "empty_statement", "line_continuation"]);
var STATEMENT_HOLDING_DOCS = /^(expression_statement|pass_statement|(inner_)?attribute_item|preproc_(end)?region)$/;
var BRACKETS = /^(parenthesized_(expression|statements|type)|condition_clause)$/;
var STRING = /^(string|template_string|\w*string_literal|encapsed_string|char(acter)?_literal|regex|heredoc_body)$/;
var NUMBER = /^(number|integer|float|(\w+_)?(int|integer|float|floating_point|number|real)_literal)$/;
var isString = (node) => STRING.test(node.type);
var isName = (node) => /identifier|^(constant|name|variable_name)$/.test(node.type);
var isFunction = (node) => /^((generator_)?function|method|constructor)_(declaration|definition|item)$|^(singleton_)?method$/.test(node.type) || node.type === "variable_declarator" && /function/.test(childrenOf(node).at(-1)?.type ?? "");
function numberOf(node) {
  if (!NUMBER.test(node.type) && !(/unary/.test(node.type) && /^-[\d.]+$/.test(node.text))) return void 0;
  const digits = node.text.replace(/[_']/g, "");
  const value = Number(/^0x/i.test(digits) ? digits : digits.replace(/([iuf](\d+|size)|[ulfdmn]+)$/i, ""));
  return Number.isNaN(value) || /^0\d/.test(digits) ? void 0 : value;
}
function wrap(raw, source, parent) {
  const text = source.text.slice(raw.startIndex, raw.endIndex);
  return { type: raw.type, text, line: raw.startPosition.row + 1, raw, source, parent };
}
function isInert(node) {
  if (!STATEMENT_HOLDING_DOCS.test(node.type) || !node.source.language.inert?.test(node.text)) return false;
  return !/^[ru]?["']/i.test(node.text) || /string$/.test(node.raw.firstChild?.type ?? "");
}
function significant(node) {
  if (PUNCTUATION.has(node.type) || node.text.trim() === "" || isInert(node)) return [];
  if (node.type.endsWith("comment")) {
    const directive = DIRECTIVE.exec(node.text)?.[0].trim();
    return directive ? [{ ...node, type: "directive", text: directive, children: [] }] : [];
  }
  if (BRACKETS.test(node.type)) return childrenOf(node).map((child) => ({ ...child, parent: node.parent }));
  if (node.type === "jsx_expression" && (childrenOf(node).length === 2 || /^\{["'] ["']\}$/.test(node.text))) return [];
  if (node.type === "arguments" && node.parent?.type === "new_expression" && childrenOf(node).length === 0) return [];
  if (/^(block|body_statement)$/.test(node.type) && !node.text.startsWith("{") && childrenOf(node).length === 0)
    return [];
  return [node];
}
function childrenOf(node) {
  node.children ??= isString(node) ? [] : node.raw.children.flatMap((raw) => raw ? significant(wrap(raw, node.source, node)) : []);
  return node.children;
}
function field(node, name) {
  const raw = node.raw.childForFieldName(name);
  return raw ? childrenOf(node).find((c) => c.raw.startIndex >= raw.startIndex && c.raw.endIndex <= raw.endIndex) : void 0;
}
function descendants(node, into = []) {
  into.push(node);
  for (const child of childrenOf(node)) descendants(child, into);
  return into;
}
function lineage(node) {
  return node.parent ? [node, ...lineage(node.parent)] : [];
}
function firstLine(node) {
  return node.text.split("\n", 1)[0] ?? "";
}
function linesOf({ source: { text }, raw }) {
  const end = text.indexOf("\n", raw.endIndex - 1);
  return text.slice(text.lastIndexOf("\n", raw.startIndex) + 1, end < 0 ? void 0 : end);
}
var REGROUPED = /^(binary_expression|boolean_operator|union_type|intersection_type)$/;
var isKey = ({ parent, raw }) => /^(pair|pair_pattern|property_signature)$/.test(parent?.type ?? "") && parent?.raw.startIndex === raw.startIndex && /^(javascript|typescript|tsx)$/.test(parent.source.language.grammar);
function leafPrint(node) {
  const { type, text } = node;
  if (type === "regex") return text.replace(/\w*$/, (flags) => [...flags].sort().join(""));
  if (isString(node)) {
    if (isKey(node)) return text.slice(1, -1);
    const spelled = text.replace(/\\?["']/g, '"');
    if (type !== "template_string") return spelled;
    const bare = (code) => code.replace(/("[^"]*")|\/\*.*?\*\/|,\s*(?=[)\]}])|\s+/gs, "$1");
    return spelled.replace(/\$\{[^}]*\}/g, bare);
  }
  if (NUMBER.test(type)) {
    const digits = text.toLowerCase().replaceAll("_", "");
    return /^\d*\.\d*(e[-+]?\d+)?$/.test(digits) ? Number(digits).toExponential() : digits;
  }
  return (type === "preproc_arg" ? text.replace(/\s\/\/[^"]*$/, "") : text).trim().replace(/\s+/g, " ");
}
function operandsOf(node, sign) {
  const parts = REGROUPED.test(node.type) ? childrenOf(node) : [];
  if (parts.at(-2)?.text !== sign) return [node];
  return parts.filter(({ text }) => text !== sign).flatMap((part) => operandsOf(part, sign));
}
function printOf(node) {
  if (node.print === void 0) {
    const sign = REGROUPED.test(node.type) && childrenOf(node).at(-2)?.text || "";
    const isRun = /^(&&?|\|\|?|\?\?|and|or)$/.test(sign);
    const parts = (isRun ? operandsOf(node, sign) : childrenOf(node)).map(printOf);
    const isLeaf = parts.length === 0 && (isString(node) || node.type === "directive" || node.raw.childCount === 0);
    node.print = isLeaf ? leafPrint(node) : parts.length === 1 ? parts.join("") : `(${parts.join(isRun ? ` ${sign} ` : " ")})`;
  }
  return node.print;
}
var MAX_SIBLING_EDITS = 400;
function hunks(old, next, keyOf2) {
  const parts = (0, import_array.diffArrays)(old.map(keyOf2), next.map(keyOf2), { maxEditLength: MAX_SIBLING_EDITS });
  if (!parts) return [{ removed: old, added: next, same: false }];
  const found = [];
  let [i, j] = [0, 0];
  for (const part of parts) {
    const removed = part.added ? [] : old.slice(i, i + part.count);
    const added = part.removed ? [] : next.slice(j, j + part.count);
    i += removed.length;
    j += added.length;
    const same = !part.added && !part.removed;
    const last = found.at(-1);
    if (!same && last && !last.same) {
      last.removed = last.removed.concat(removed);
      last.added = last.added.concat(added);
    } else found.push({ removed, added, same });
  }
  return found;
}
var opening = (node) => `${node.type} ${/^[^\n(={]*/.exec(node.text)?.[0]}`;
function compare(oldParent, newParent, into, limit) {
  const pairUp = ({ removed, added }) => {
    for (const [index, old] of removed.entries()) {
      if (into.length > limit) return;
      const next = added[index];
      if (REGROUPED.test(old.type) && printOf(old) === printOf(next)) continue;
      const alike = old.type === next.type && childrenOf(old).length > 0 && childrenOf(next).length > 0;
      if (alike) compare(old, next, into, limit);
      else if (printOf(old) !== printOf(next)) into.push({ removed: [old], added: [next], oldParent, newParent });
    }
  };
  for (const hunk of hunks(childrenOf(oldParent), childrenOf(newParent), (node) => node.text)) {
    if (hunk.same) continue;
    const even = hunk.removed.length === hunk.added.length;
    for (const part of even ? [hunk] : hunks(hunk.removed, hunk.added, opening)) {
      if (part.removed.length === part.added.length) pairUp(part);
      else into.push({ removed: part.removed, added: part.added, oldParent, newParent });
    }
  }
}
function changesBetween(before, after, limit) {
  const changes = [];
  compare(before, after, changes, limit);
  return changes;
}
function nodesOf(change) {
  return [...change.added, ...change.removed];
}
function touchedNodes(changes) {
  const reach = (nodes, parent) => [
    ...lineage(parent).reverse(),
    ...nodes.flatMap((node) => descendants(node))
  ];
  return {
    old: [...new Set(changes.flatMap((change) => reach(change.removed, change.oldParent)))],
    next: [...new Set(changes.flatMap((change) => reach(change.added, change.newParent)))]
  };
}
function holdsExchange(changes) {
  const print = (nodes) => nodes.map(printOf).join(" ");
  const moves = changes.map(({ removed, added }) => [print(removed), print(added)]).filter(([from, to]) => from && to);
  return moves.some(([from, to]) => moves.some(([back, forth]) => back === to && forth === from));
}
var BINARY = /^(binary|binary_expression|binary_operator|boolean_operator|comparison_operator)$/;
var SPELLINGS = /* @__PURE__ */ new Map([
  ["and", "&&"],
  ["or", "||"],
  ["===", "=="],
  ["!==", "!="],
  ["<>", "!="],
  ["in", "=="],
  ["not in", "!="],
  ["is", "=="],
  ["is not", "!="]
]);
var BRANCH = /^(if|elif|else_if|elsif|unless|while|until|do|ternary|conditional)(_(statement|expression|clause|modifier))?$/;
var isOrdering = (operator) => /^[<>]=?$/.test(operator);
var isEquality = (operator) => operator === "==" || operator === "!=";
var isLogical = (operator) => operator === "&&" || operator === "||";
function operatorOf(token) {
  return SPELLINGS.get(token.text) ?? token.text;
}
var isBinary = (node) => BINARY.test(node.type);
function binariesOf(node) {
  const parts = isBinary(node) ? childrenOf(node) : [];
  return parts.flatMap((token, index) => {
    const [left, right] = [parts[index - 1], parts[index + 1]];
    return index % 2 === 1 && left && right ? [{ node, left, operator: operatorOf(token), right }] : [];
  });
}
function negated(node) {
  const [sign, operand] = /unary|not_operator/.test(node.type) ? childrenOf(node) : [];
  return sign?.text === "!" || sign?.text === "not" ? operand : void 0;
}
function conditionOf(node) {
  if (!BRANCH.test(node.type) || childrenOf(node).length === 0) return void 0;
  return field(node, "condition") ?? childrenOf(node)[node.type === "if_clause" ? 1 : 2];
}
function logicalOf(node) {
  return binariesOf(node).find((binary) => isLogical(binary.operator));
}
function termsOf(node) {
  const inner = negated(node);
  if (inner) return termsOf(inner);
  const logical = logicalOf(node);
  return logical ? [...termsOf(logical.left), ...termsOf(logical.right)] : [node];
}
function evaluate(node, truthOf) {
  const inner = negated(node);
  if (inner) return !evaluate(inner, truthOf);
  const logical = logicalOf(node);
  if (!logical) return truthOf(node);
  const [left, right] = [evaluate(logical.left, truthOf), evaluate(logical.right, truthOf)];
  return logical.operator === "&&" ? left && right : left || right;
}
function cutOf({ left, operator, right }) {
  const flip = numberOf(left) !== void 0 || numberOf(right) === void 0 && printOf(left) > printOf(right);
  const [subject, limit] = flip ? [right, left] : [left, right];
  const below = (operator === "<" || operator === ">=") !== flip;
  const value = numberOf(limit);
  if (value === void 0) return { subject: `${printOf(subject)} ${printOf(limit)}`, cut: String(below) };
  const cut = Number.isInteger(value) ? String(value + (below ? -0.5 : 0.5)) : `${value} ${below}`;
  return { subject: printOf(subject), cut };
}
function nameGivenTo(value) {
  const parent = value.parent;
  if (!parent) return void 0;
  if (/^(expression_list|literal_element|equals_value_clause)$/.test(parent.type)) return nameGivenTo(parent);
  const parts = childrenOf(parent);
  if (parts.at(-1)?.raw.id !== value.raw.id || !/^(=|:|:=)$/.test(parts.at(-2)?.text ?? "")) return void 0;
  return (field(parent, "name") ?? parts.find(isName) ?? parts[0])?.text;
}
var isArithmetic = (operator) => /^[-+*/%]=?$/.test(operator);
var isComparison = (node) => binariesOf(node).some((binary) => isOrdering(binary.operator));
function operatorSwap(from, to, { oldParent, newParent }) {
  if (/^range/.test(newParent.type) && [from, to].every(({ text }) => /^\.\.[.=]?$/.test(text))) {
    return { what: "changes the end of a range", tool: import_chunk_454TL2U5.TOOL.boundary };
  }
  if (!isBinary(newParent) && !/assignment/.test(newParent.type)) return void 0;
  const operators = [operatorOf(from), operatorOf(to)];
  if (operators[0] === operators[1]) return void 0;
  if (operators.every(isOrdering)) {
    const [old, next] = [binariesOf(oldParent)[0], binariesOf(newParent)[0]];
    if (old && next && numberOf(old.right) !== numberOf(next.right) && cutOf(old).cut === cutOf(next).cut)
      return void 0;
    return { what: "changes a comparison", tool: import_chunk_454TL2U5.TOOL.boundary };
  }
  if (operators.some(isOrdering) && operators.some(isEquality)) {
    const mayAgree = /\b[01]\b|len|size|count/i.test(newParent.text) || /^(for|while)/.test(newParent.parent?.type ?? "");
    return mayAgree ? void 0 : { what: "changes a comparison", tool: import_chunk_454TL2U5.TOOL.boundary };
  }
  if (operators.every(isEquality) || operators.every(isLogical))
    return { what: "changes a condition", tool: import_chunk_454TL2U5.TOOL.boolean };
  return operators.every(isArithmetic) ? { what: "changes an arithmetic operator", tool: import_chunk_454TL2U5.TOOL.computation } : void 0;
}
var operatorsOf = (node) => binariesOf(node).map((binary) => binary.operator).join();
function isOffset(from, to, { oldParent, newParent }) {
  const shifts = (plain, sum) => binariesOf(sum).some(
    ({ left, operator, right }) => /^[-+]$/.test(operator) && numberOf(right) && printOf(left) === printOf(plain)
  );
  return isComparison(newParent) && operatorsOf(oldParent) === operatorsOf(newParent) && (shifts(from, to) || shifts(to, from));
}
function limitSwap(to, { oldParent, newParent }) {
  if (operatorsOf(oldParent) !== operatorsOf(newParent)) return void 0;
  const isSum = (node) => /unary/.test(node.type) || isArithmetic(operatorsOf(node));
  const value = lineage(to).find((node) => !(node.parent && isSum(node.parent))) ?? to;
  const holder = value.parent;
  const name = nameGivenTo(value) ?? "";
  if (import_chunk_454TL2U5.RETRY.test(name)) return { what: "changes a retry or timeout limit", tool: import_chunk_454TL2U5.TOOL.retry };
  const isLimit = import_chunk_454TL2U5.LIMIT.test(name.replace(/admin|termin/gi, "")) || holder && isComparison(holder);
  return isLimit ? { what: "changes a limit", tool: import_chunk_454TL2U5.TOOL.boundary } : void 0;
}
function swapOf(change) {
  const [from, to] = [change.removed[0], change.added[0]];
  if (!from || !to || change.removed.length + change.added.length !== 2) return void 0;
  const negates = (a, b) => {
    const inner = negated(a);
    return inner !== void 0 && printOf(inner) === printOf(b);
  };
  const [old, next] = [numberOf(from), numberOf(to)];
  const isNumeric = old !== void 0 && next !== void 0;
  if (isNumeric && old === next) return void 0;
  const reading = negates(from, to) || negates(to, from) ? { what: "negates a condition", tool: import_chunk_454TL2U5.TOOL.boolean } : isOffset(from, to, change) ? { what: "shifts a limit", tool: import_chunk_454TL2U5.TOOL.boundary } : isNumeric ? limitSwap(to, change) : operatorSwap(from, to, change);
  return reading && { ...reading, line: to.line, from, to };
}
function onlySwap(changes) {
  const swaps = changes.flatMap((change) => swapOf(change) ?? []);
  if (swaps.length < changes.length) return void 0;
  const reordered = swaps.length > 1 && swaps.some((a) => swaps.some((b) => a.from.text === b.to.text));
  const outermost = (swap) => lineage(swap.to).findLast((n) => isBinary(n) || negated(n));
  const rewritten = swaps.some(
    (a) => swaps.some(
      (b) => a !== b && outermost(a) && outermost(a) === outermost(b) && (a.tool !== import_chunk_454TL2U5.TOOL.boundary || !isOrdering(a.to.text))
    )
  );
  const negations = swaps.filter((swap) => negated(swap.from) || negated(swap.to));
  return reordered || rewritten || negations.length > 0 && swaps.length > 1 ? void 0 : swaps[0];
}
function calleeOf(node) {
  if (!/^(call|(\w+_)?call_expression|(method|macro)_invocation|invocation_expression)$/.test(node.type)) return "";
  const list = node.raw.childForFieldName("arguments") ?? node.raw.childForFieldName("block") ?? node.raw.lastChild;
  return node.text.slice(0, list ? list.startIndex - node.raw.startIndex : void 0).trim();
}
var isCatch = (node) => /^(catch_clause|except_clause|rescue)$/.test(node.type) && node.raw.isNamed;
var isThrow = (node) => /^(throw|raise)_(statement|expression)$/.test(node.type) || node.type === "return_statement" && node.source.language.grammar === "go" && /[ ,]err$/.test(node.text) || /^(raise|panic!?|bail!|Err|errors\.New|fmt\.Errorf|Promise\.reject)$/.test(calleeOf(node));
var isErrorCheck = (node) => /\berr\w* [!=]= nil|\bErr\(|\.is_err\(/i.test(conditionOf(node)?.text ?? "");
var isHandler = (node) => isCatch(node) || /\.catch$|^recover$/.test(calleeOf(node));
var isGuard = (node) => /^(if|unless)/.test(node.type) && conditionOf(node) !== void 0 && /^[{\s]*(return|continue|break|next)\b/.test((field(node, "consequence") ?? field(node, "body"))?.text ?? "");
var LOGGING = /^(\w+\.)?(console|_?log(ger|ging)?|warnings|System\.(out|err))\.|^(fmt\.)?e?print|^(warn|debug|info|error)!$/i;
var CONSTRUCTS = [
  {
    noun: "a lock",
    tool: import_chunk_454TL2U5.TOOL.concurrency,
    is: (node) => /^(synchronized|lock_statement)$/.test(node.type) || /(^|\.)(r?lock|try_?lock|acquire|synchronize|runExclusive|with_?lock)$/i.test(calleeOf(node)) || node.type === "with_item" && /(\b|_)(r?lock|mutex)\b/i.test(node.text)
  },
  {
    noun: "a retry",
    tool: import_chunk_454TL2U5.TOOL.retry,
    is: (node) => /^(for|while|loop)_/.test(node.type) ? import_chunk_454TL2U5.RETRY.test(firstLine(node)) : /retry\w*$|with_?timeout$/i.test(calleeOf(node))
  },
  {
    noun: "a permission check",
    tool: import_chunk_454TL2U5.TOOL.permission,
    is: (node) => import_chunk_454TL2U5.PERMISSION.test(conditionOf(node)?.text ?? "") || /(check|require|has|assert)_?(permission|role|admin)\w*$|authori[sz]e$/i.test(calleeOf(node))
  },
  { noun: "a catch", tool: import_chunk_454TL2U5.TOOL.errors, is: (node) => isHandler(node) || isErrorCheck(node) },
  { noun: "a panic", tool: import_chunk_454TL2U5.TOOL.errors, is: (node) => /^panic!?$/.test(calleeOf(node)) },
  { noun: "a throw", tool: import_chunk_454TL2U5.TOOL.errors, is: isThrow }
];
function errorTypeOf(node) {
  const text = isCatch(node) ? firstLine(node).replace(/\{.*/, "") : node.text.replace(/["'`][\s\S]*/, "");
  return text.match(/\b([A-Z]\w*)?(Error|Exception)\b(::\w+)?|\bErr[A-Z]\w+/g)?.join(", ") ?? "";
}
function decisionTerms(nodes) {
  const decisions = nodes.flatMap((node) => conditionOf(node) ?? (logicalOf(node) ? node : []));
  return [...new Set(decisions.flatMap(termsOf))];
}
function orderings(nodes) {
  return nodes.flatMap(binariesOf).filter((binary) => isOrdering(binary.operator)).map((binary) => ({ ...cutOf(binary), line: binary.node.line }));
}
function movedBoundaries({ old, next }) {
  const [was, is] = [orderings(old), orderings(next)];
  const key = (item) => `${item.subject} ${item.cut}`;
  const gone = new Set((0, import_chunk_QDSGOLI2.without)(was, is, key).map((item) => item.subject));
  return (0, import_chunk_QDSGOLI2.without)(is, was, key).filter((item) => gone.has(item.subject)).map(({ line }) => ({ what: "changes a comparison", tool: import_chunk_454TL2U5.TOOL.boundary, line }));
}
function loneSwaps({ changes, old, next }) {
  const survivors = new Set(next.filter((node) => binariesOf(node).length > 0).map(printOf));
  const branchOf = (node) => lineage(node).find((n) => conditionOf(n) || /statement$|^(lexical|variable)_declaration$/.test(n.type));
  const isSimple = old.length > 0 && changes.length <= 12;
  return (isSimple ? changes : []).flatMap((change) => {
    const swap = swapOf(change);
    if (!swap || swap.tool === import_chunk_454TL2U5.TOOL.computation) return [];
    if (binariesOf(change.oldParent).length > 0 && survivors.has(printOf(change.oldParent))) return [];
    const branch = branchOf(swap.to);
    const isRename = (other) => [...other.removed, ...other.added].every((node) => node.type === "identifier");
    const disturbed = changes.some(
      (other) => other !== change && !isRename(other) && branch && lineage(other.newParent).includes(branch)
    );
    const reshaped = changes.some((other) => other.removed.some((node) => /return|block|else/.test(node.type)));
    const name = nameGivenTo(swap.to);
    const isRescaled = name && changes.some(
      (other) => other !== change && linesOf(other.newParent).includes(name) && binariesOf(other.removed[0] ?? other.oldParent).length > 0
    );
    return disturbed || reshaped || isRescaled ? [] : [swap];
  });
}
function changedErrors({ old, next }) {
  const typed = (nodes) => nodes.filter((node) => isCatch(node) || isThrow(node));
  const [gone] = (0, import_chunk_QDSGOLI2.without)(typed(old), typed(next), errorTypeOf);
  const typesIn = (nodes) => [...new Set(typed(nodes).flatMap((node) => errorTypeOf(node).split(", ")))].sort().join();
  if (typesIn(old) === typesIn(next)) return [];
  const source = next[0]?.source.text ?? "";
  const oldSource = old[0]?.source.text ?? "";
  return (0, import_chunk_QDSGOLI2.without)(typed(next), typed(old), errorTypeOf).filter((node) => {
    if (!gone || isCatch(gone) !== isCatch(node) || !errorTypeOf(node) && !isCatch(node)) return false;
    const declared = new RegExp(`(class|enum|struct|import)\\b.*\\b${errorTypeOf(gone)}\\b`);
    return errorTypeOf(gone) === "" ? isCatch(gone) : !declared.test(oldSource) || declared.test(source);
  }).map(({ line }) => ({ what: "changes an error type", tool: import_chunk_454TL2U5.TOOL.errors, line }));
}
var isQuestionMark = (node) => node.type === "try_expression";
var isUnwrap = (node) => /\.(unwrap\w*|expect|ok)$/.test(calleeOf(node));
var gains = (these, those, is) => these.filter(is).length > those.filter(is).length;
function toolForTerm(term) {
  return binariesOf(term).some((binary) => isOrdering(binary.operator)) ? import_chunk_454TL2U5.TOOL.boundary : import_chunk_454TL2U5.TOOL.boolean;
}
function logicChanges(edit) {
  const { changes, old, next } = edit;
  const whole = new Set(
    changes.flatMap((c) => [...c.added, ...c.removed]).flatMap((node) => descendants(node)).filter(isFunction)
  );
  const inPlace = (node) => !lineage(node).some((outer) => whole.has(outer));
  const surplus = (these, those) => these.length > those.length ? (0, import_chunk_QDSGOLI2.without)(these, those, printOf).filter(inPlace) : [];
  const calls = (nodes) => nodes.map(calleeOf).filter((callee) => /\w/.test(callee) && !LOGGING.test(callee));
  const mayBeExtracted = (0, import_chunk_QDSGOLI2.without)(calls(next), calls(old), String).length > 0;
  const mayBeInlined = (0, import_chunk_QDSGOLI2.without)(calls(old), calls(next), String).length > 0;
  const passesOn = gains(
    next,
    old,
    (node) => isQuestionMark(node) || node.source.language.grammar === "go" && /^return .*\)$/.test(node.text) && node.type === "return_statement"
  );
  const readings = [];
  const add = (nodes, what, tool) => {
    if (nodes[0]) readings.push({ what, tool, line: nodes[0].line });
  };
  for (const { noun, tool, is } of CONSTRUCTS) {
    const [was2, now2] = [old.filter(is), next.filter(is)];
    if (!(mayBeInlined || whole.size > 0) || was2.length === 0) add(surplus(now2, was2), `adds ${noun}`, tool);
    if (!mayBeExtracted && !passesOn && now2.length === 0) add(surplus(was2, now2), `removes ${noun}`, tool);
  }
  if (gains(next, old, isUnwrap) && gains(old, next, isQuestionMark))
    add(next.filter(isUnwrap), "stops passing an error on", import_chunk_454TL2U5.TOOL.errors);
  if (!holdsExchange(changes)) readings.push(...movedBoundaries(edit), ...loneSwaps(edit));
  readings.push(...changedErrors(edit));
  const [was, now] = [decisionTerms(old), decisionTerms(next)];
  const oldCode = new Set(old.filter((node) => childrenOf(node).length === 3).map(printOf));
  const isJoined = (term, others) => {
    const joint = lineage(term).slice(1, 3).find(logicalOf);
    return joint !== void 0 && termsOf(joint).some((t) => t !== term && others.some((o) => printOf(o) === printOf(t)));
  };
  const lostBranch = old.some(
    (node) => /^(switch|match|optional_chain|else)/.test(node.type) && !next.some((n) => n.type === node.type)
  );
  for (const term of mayBeInlined || lostBranch ? [] : surplus(now, was).filter((t) => !oldCode.has(printOf(t)))) {
    if (isJoined(
      term,
      old.filter((node) => node.text.length < 200)
    ))
      add([term], "adds a term to a condition", import_chunk_454TL2U5.TOOL.boolean);
    else if (lineage(term).slice(1, 5).some(isGuard)) add([term], "adds a guard", toolForTerm(term));
    else if (toolForTerm(term) === import_chunk_454TL2U5.TOOL.boundary) add([term], "adds a comparison", import_chunk_454TL2U5.TOOL.boundary);
  }
  const keptCode = next.filter((node) => node.text.length < 200);
  const chained = next.some((node) => node.type === "optional_chain" || binariesOf(node).length > 1);
  for (const term of mayBeExtracted || chained ? [] : surplus(was, now)) {
    if (keptCode.some((node) => childrenOf(node).length > 0 && printOf(node) === printOf(term))) continue;
    const standing = [...keptCode, ...now];
    if (isJoined(term, standing)) add([term], "drops a term from a condition", import_chunk_454TL2U5.TOOL.boolean);
    else if (changes.every((c) => c.added.length === 0) && lineage(term).slice(1, 5).some(isGuard))
      add([term], "removes a guard", toolForTerm(term));
  }
  return readings;
}
function emptyCatches({ old, next }) {
  const isEmpty = (node) => isCatch(node) && (/^catch[^{]*\{\s*\}$|^rescue[^\n#]*$/.test(node.text.trim()) || /^except\s*((Base)?Exception( as \w+)?)?:\s*(pass|\.\.\.)$/.test(node.text));
  return (0, import_chunk_QDSGOLI2.without)(next.filter(isEmpty), old.filter(isEmpty), () => "");
}
var ASSERTING_CALL = /^((self\.|\$this->|self::|Assert\w*\.|t\.|chai\.)?(debug_|prop_)?(assert|refute|expect|verify)|(Assert|require|should)\.|(EXPECT|ASSERT)_|pytest\.(raises|warns)$|t\.(is|not|true|false|ok|(deep|strict)?[eE]qual|same|throws\w*)$)|\.(assert_\w+|should\b|Should\(\))/;
var GO_FAILURE = /\b[tb]\.(Error|Fatal|Fail)/;
var SKIP_CALL = /^((it|test|describe|suite|context)(\.\w+)*\.(skip|only|todo|fails|failing|fixme)|[xf](it|describe)|xtest|xcontext|[tb]\.Skip(f|Now)?|pytest\.(skip|xfail)|(this|t|ctx)\.skip|self\.skipTest|skip|pending|\$this->markTest(Skipped|Incomplete)|GTEST_SKIP)$/;
var SKIP_MARK = /^(@|#\[)?([\w.]+\.)?(skip(if|unless)?|xfail|expectedFailure|disabled|ignore)\b|^(Fact|Theory)\(\s*Skip/i;
var LOOSE = /\.(toBe(Truthy|Falsy|Defined|(Greater|Less)Than\w*|InstanceOf|CloseTo)|toContain\w*|toMatch(Object)?|toHaveProperty)\(|\.not\.|\.(toThrow(Error)?|toHaveBeenCalled)\(\)|expect\.(any|\w+Containing)|assert_?(True|NotNull|IsNotNone|_?not_nil|In|Greater\w*|Less\w*|NotEquals?|AlmostEqual|IsInstance|ne!)\s*\(|\.(ok|True|NotNil|NotNull|NotEmpty|NotZero|NotEqual|Contains|Greater\w*|Error|isNotNull|isNotEmpty|contains|assert_called(_once)?)\(|approx\(|raises\(Exception\)|be_truthy/;
var MAY_ASSERT = /assert|expect|should|raises|throw|\braise\b|fail|panic|unwrap|snapshot|fatal|\bt\.\w|\(t[,)]|\bdone\b|\?;|\b(get|find)\w*By|\bsuper\b/i;
var HELPER = /verif|check|valid|ensure|require|must|match|compare|equal|error|test|run|round_?trip|^(self|this)\.\w+$/i;
function isAssertion(node) {
  if (node.type === "assert_statement") return true;
  if (node.type === "if_statement") {
    const body = field(node, "consequence")?.text ?? "";
    return GO_FAILURE.test(body) && !/\bif\b/.test(body);
  }
  if (!ASSERTING_CALL.test(calleeOf(node))) return false;
  return !lineage(node).some(
    (outer) => outer !== node && outer.raw.startIndex === node.raw.startIndex && calleeOf(outer)
  );
}
function isTest(node) {
  if (/^([xf]?(it|test)(\.(only|skip|concurrent|each[\s\S]*))?|specify|t\.Run)$/.test(calleeOf(node)))
    return node.parent === void 0 || calleeOf(node.parent) === "";
  if (!isFunction(node) || node.type === "variable_declarator") return false;
  if (/^(test|Test(?!Main$))/.test(field(node, "name")?.text ?? "")) return true;
  if (/^(@\w*Test|\[(Fact|Theory|Test))/.test(node.text)) return true;
  return /#\[[\w:]*test\b[^{}]*$/.test(
    node.source.text.slice(Math.max(0, node.raw.startIndex - 80), node.raw.startIndex)
  );
}
function isSkip(node) {
  if (/^(decorator|(marker_)?annotation|attribute_item)$/.test(node.type)) return SKIP_MARK.test(node.text);
  if (node.type === "attribute") return /^(Ignore\b|(Fact|Theory)\(\s*Skip)/.test(node.text);
  if (node.type === "pair") return /^(skip|only|todo): true$/.test(node.text) && isTestArgument(node);
  return SKIP_CALL.test(calleeOf(node)) || /^pytestmark\b.*\.(skip|xfail)\b/.test(node.type === "assignment" ? node.text : "");
}
function isTestArgument(pair) {
  const call = pair.parent?.parent?.parent;
  return call !== void 0 && isTest(call);
}
var claimOf = (assertion) => conditionOf(assertion) ?? assertion;
var keyOf = (assertion) => printOf(claimOf(assertion));
var testAround = (node) => lineage(node).find(isTest);
function isLoose(assertion) {
  const text = claimOf(assertion).text.replace(/"[^"\n]*"|'[^'\n]*'/g, '""');
  if (conditionOf(assertion)) return /[<>]|== (nil|0|"")|Contains/.test(text) && !text.includes("!=");
  if (/^assert(!?\(|\s)/.test(text)) return !/==|\bis (None|True|False)/.test(text) || /approx\(/.test(text);
  return LOOSE.test(text) && !/==|\.equals\(/.test(text);
}
function subjectsOf(assertion) {
  return descendants(claimOf(assertion)).filter((node) => node.type === "identifier").map((node) => node.text).filter((name) => !/^(assert|expect|require|self$|t$|pytest$|len$)/i.test(name));
}
function lostAssertions({ old, next, after, elsewhere }) {
  const [was, now] = [old.filter(isAssertion), next.filter(isAssertion)];
  const added = (0, import_chunk_QDSGOLI2.without)(now, was, keyOf);
  const keptTests = next.filter(isTest);
  const lost = (0, import_chunk_QDSGOLI2.without)(was, now, keyOf).filter((assertion) => {
    const test2 = testAround(assertion);
    const kept2 = test2 && keptTests.find((other) => firstLine(other) === firstLine(test2));
    if (kept2) return !descendants(kept2).some((node) => isAssertion(node) && keyOf(node) === keyOf(assertion));
    const body = test2?.text.slice(firstLine(test2).length) || assertion.text;
    return !(test2 && after.includes(body));
  });
  const shares = (a, b) => subjectsOf(a).some((name) => subjectsOf(b).includes(name));
  const exact = added.filter((assertion) => !isLoose(assertion));
  const loosened = added.filter(isLoose).filter(
    (loose) => lost.some((gone) => !isLoose(gone) && shares(gone, loose) && !exact.some((e) => shares(gone, e)))
  ).filter(
    (loose) => !/(True|ok|assert!?)[( ]/.test(loose.text) || !lost.some((gone) => /\b(true|false)\b/i.test(gone.text))
  );
  if (loosened[0]) return [{ what: "an exact assertion is loosened", node: loosened[0] }];
  const isShared = (assertion) => !testAround(assertion) || lineage(assertion).some(
    (node) => /^for/.test(node.type) || /\.each\b|forEach|parametrize|Parameterized/.test(firstLine(node))
  );
  const merged = (gone) => exact.some((e) => /[{[]/.test(claimOf(e).text) && shares(gone, e));
  const squeezed = (text) => text.replace(/\s+/g, "");
  const others = lost[0] ? squeezed(elsewhere?.() ?? "") : "";
  const missing = lost.filter((gone) => !merged(gone) && !others.includes(squeezed(gone.text)));
  const helperCalls = (nodes) => nodes.filter((node) => /^(self\.)?_?(check|verify|validate|ensure|run)/i.test(calleeOf(node))).length;
  const shared = now.some((a) => isShared(a) && (added.includes(a) || !was.some(isShared)));
  if (!missing[0] || missing.length <= added.length || shared || helperCalls(next) > helperCalls(old)) return [];
  const [test] = (0, import_chunk_QDSGOLI2.without)(old.filter(isTest), keptTests, firstLine);
  const testGone = test && old.filter(isTest).length > keptTests.length;
  return [testGone ? { what: "a test is removed", node: test } : { what: "an assertion is removed", node: missing[0] }];
}
function isHelperCall(node) {
  const holder = lineage(node).slice(1).find(({ type }) => !/await/.test(type));
  return HELPER.test(calleeOf(node)) && !/declarat|assignment|arguments|argument_list/.test(holder?.type ?? "");
}
function disarmed({ old, next, before, after }) {
  const fresh = (is) => (0, import_chunk_QDSGOLI2.without)(next.filter(is), old.filter(is), printOf);
  const isIdle = (node) => isAssertion(node) && /^[\w.!]+\(? ?(true|1)(, ?(true|1)| ===? (true|1))?\)?(\.to\w+\((true|1)?\))?$/i.test(node.text);
  const isEarlyExit = (node) => /^return;?$/.test(node.text) && node.type === "return_statement" && lineage(node).slice(2, 5).some(isTest) && !lineage(node).some(conditionOf) && node.parent !== void 0 && descendants(node.parent).some((later) => later.line > node.line && isAssertion(later));
  const bodies = new Set(old.filter(isTest).flatMap((test) => field(test, "body")?.text ?? []));
  const mentions = (text, node) => text.split(field(node, "name")?.text ?? "").length - 1;
  const isUnlisted = (node) => isFunction(node) && !isTest(node) && bodies.has(field(node, "body")?.text ?? "") && mentions(after, node) <= Math.max(1, mentions(before, node));
  return [
    ...fresh(isIdle).filter(() => (0, import_chunk_QDSGOLI2.without)(old.filter(isAssertion), next.filter(isAssertion), keyOf).length > 0).map((node) => ({ what: "an assertion can no longer fail", node })),
    ...fresh(isEarlyExit).map((node) => ({ what: "it returns before its assertions", node })),
    ...fresh(isUnlisted).map((node) => ({ what: "the runner no longer finds it", node }))
  ];
}
function weakenedTests(edit) {
  const { old, next } = edit;
  const [oldTests, tests] = [old.filter(isTest), next.filter(isTest)];
  const newTests = tests.length > oldTests.length ? (0, import_chunk_QDSGOLI2.without)(tests, oldTests, firstLine) : [];
  const isConditional = (skip) => newTests.length > 0 && (/skip(if|unless)/i.test(skip.text) || lineage(skip).some((node) => conditionOf(node)));
  const skips = (0, import_chunk_QDSGOLI2.without)(next.filter(isSkip), old.filter(isSkip), () => "").filter((skip) => !isConditional(skip));
  const hollow = newTests.filter((test) => {
    const body = field(test, "body") ?? childrenOf(childrenOf(test).at(-1) ?? test).at(-1) ?? test;
    const lead = test.source.text.slice(Math.max(0, test.raw.startIndex - 60), test.raw.startIndex);
    const excused = /should_panic[^}]*$/.test(lead) || /expected\s*=|(not?|without|never)[ _]?(throw|raise|panic|crash|error|fail)|smoke|compiles/i.test(test.text);
    return !excused && !MAY_ASSERT.test(body.text) && !descendants(body).some((node) => isAssertion(node) || isHelperCall(node));
  });
  return [
    ...lostAssertions(edit),
    ...disarmed(edit),
    ...skips.map((node) => ({ what: "a skip, only or expected-failure mark is added", node })),
    ...hollow.map((node) => ({ what: "a new test has no assertion", node }))
  ].slice(0, 5).map(({ what, node: { line } }) => ({
    code: "weakened_test",
    message: `This edit weakens a test at line ${line}: ${what}.`,
    line
  }));
}
function holdsTests(text) {
  return /^\s*((describe|it|test)(\.\w+)?[( ]\s*["'`]|(async )?def test_|@Test\b|\[(Fact|Test)\]|TEST(_F)?\(|#!\[cfg\(test\)\]|(import|from|use|using)\b.*\b(pytest|unittest|vitest|jest|junit|testing-library|node:test|Xunit|PHPUnit)\b|(import )?"testing"$)/m.test(
    text
  );
}
function isInlineTest(node) {
  const marker = node.source.language.inlineTests;
  if (!marker) return false;
  return lineage(node).some((item) => {
    const siblings = item.parent ? childrenOf(item.parent) : [];
    let index = siblings.findIndex((sibling) => sibling.raw.id === item.raw.id);
    while (siblings[index]?.type === "attribute_item" && !marker.test(siblings[index]?.text ?? "")) index++;
    do {
      if (marker.test(siblings[index]?.text ?? "")) return true;
    } while (siblings[--index]?.type === "attribute_item");
    return false;
  });
}
function isLayout({ removed, added }) {
  const flat = (nodes2) => nodes2.map(printOf).join("").replace(/[(){} ]/g, "");
  const nodes = [...removed, ...added];
  const isWrapper = (node) => /^(statement_block|compound_statement|tuple|tuple_pattern)$/.test(node.type) || node.type === "block" && node.text.startsWith("{");
  return nodes.some(isWrapper) && flat(removed) === flat(added);
}
function codeChanges(changes) {
  const directives = (side) => changes.flatMap((change) => change[side].flatMap((node) => descendants(node))).filter(isDirective).map(printOf).join();
  const real = changes.filter((change) => !isLayout(change));
  return directives("added") === directives("removed") ? real.filter((change) => !nodesOf(change).every(isDirective)) : real;
}
var isDirective = ({ type }) => type === "directive";
function deny(edit, changes, what) {
  const [change] = changes;
  const node = change && nodesOf(change)[0];
  if (!node) return void 0;
  const reading = onlySwap(changes) ?? logicChanges(edit)[0];
  const isTest2 = (0, import_chunk_7OZTSK6I.isTestFile)(edit.file, edit.testGlobs);
  const tool = isTest2 ? "edit_test_only_change" : reading?.tool ?? import_chunk_454TL2U5.TOOL.unknown;
  const shown = changes.flatMap(nodesOf).find((other) => other.line === reading?.line) ?? node;
  const finding = (0, import_chunk_454TL2U5.mismatchOf)(edit, { what, tool, line: shown.line }, shown.source.text);
  return tool === import_chunk_454TL2U5.TOOL.unknown ? { ...finding, suggested_kind: void 0 } : finding;
}
var RULES = {
  no_code: (edit) => (0, import_chunk_7OZTSK6I.isDocumentation)(edit.file) ? void 0 : deny(edit, codeChanges(edit.changes), "changes code"),
  tests_only: (edit) => {
    const { file, before, after, changes } = edit;
    if ((0, import_chunk_7OZTSK6I.isTestFile)(file, edit.testGlobs) || (0, import_chunk_7OZTSK6I.maySupportTests)(file) || (0, import_chunk_7OZTSK6I.isDocumentation)(file)) return void 0;
    const inline = changes[0]?.newParent.source.language.inlineTests;
    if (holdsTests(`${before}
${after}`) && !(inline && after.includes("import.meta.vitest"))) return void 0;
    const production = changes.filter((change) => !isLayout(change) && !nodesOf(change).every(isInlineTest));
    return deny(edit, production, "changes production code (if this file is a test, add it to test_globs)");
  },
  same_operators: (edit) => {
    const swap = onlySwap(edit.changes);
    if (!swap) return void 0;
    const tool = (0, import_chunk_7OZTSK6I.isTestFile)(edit.file, edit.testGlobs) ? "edit_test_only_change" : swap.tool;
    return (0, import_chunk_454TL2U5.mismatchOf)(edit, { ...swap, tool }, edit.after);
  }
};
function certainMismatch(edit) {
  const misread = (node) => node.raw.hasError || lineage(node).some((outer) => outer.type === "ERROR");
  const besideError = ({ oldParent, newParent }) => [oldParent, newParent].some(
    (parent) => parent.type === "ERROR" || childrenOf(parent).some((child) => child.type === "ERROR")
  );
  if (edit.changes.some((change) => besideError(change) || nodesOf(change).some(misread))) return void 0;
  return Object.entries(RULES).filter(([check]) => edit.kind.checks.includes(check)).map(([, rule]) => rule(edit)).find(Boolean);
}
var PARSE_DEADLINE_MS = 3e3;
var parsers = /* @__PURE__ */ new Map();
var runtime = (0, import_chunk_3EGUWUX5.once)(startRuntime);
async function startRuntime() {
  if (!process.versions.bun) (0, import_node_v8.setFlagsFromString)("--liftoff-only");
  const library = (0, import_chunk_SW2562OZ.requirePackage)("@vscode/tree-sitter-wasm");
  await library.Parser.init();
  return library;
}
async function loadParser(grammar) {
  const library = await runtime();
  const path = import_chunk_SW2562OZ.requirePackage.resolve(`@vscode/tree-sitter-wasm/wasm/tree-sitter-${grammar}.wasm`);
  const language = await library.Language.load(path);
  return new library.Parser().setLanguage(language);
}
function pointAt(text, index) {
  const column = index === 0 ? 0 : index - text.lastIndexOf("\n", index - 1) - 1;
  return { row: (0, import_chunk_UYFIJTKM.lineNumberAt)(text, index) - 1, column };
}
function editBetween(before, after) {
  const { head: start, tail } = (0, import_chunk_UYFIJTKM.sharedEnds)(before, after);
  return {
    startIndex: start,
    oldEndIndex: before.length - tail,
    newEndIndex: after.length - tail,
    startPosition: pointAt(before, start),
    oldEndPosition: pointAt(before, before.length - tail),
    newEndPosition: pointAt(after, after.length - tail)
  };
}
var kept = [];
async function withTrees(language, before, after, use) {
  const parser = await (0, import_chunk_3EGUWUX5.remembered)(parsers, language.grammar, () => loadParser(language.grammar));
  const deadline = Date.now() + PARSE_DEADLINE_MS;
  const made = new Set(kept.map(({ tree }) => tree));
  const parse = (text, base) => {
    parser.reset();
    const tree = parser.parse(text, base, { progressCallback: () => Date.now() > deadline });
    if (!tree) throw new Error("parsing took too long");
    made.add(tree);
    return tree;
  };
  const known = (text) => kept.find((each) => each.parser === parser && each.text === text)?.tree;
  try {
    const old = known(before) ?? parse(before);
    let next = before === after ? old : known(after);
    if (!next) {
      const base = old.copy();
      made.add(base);
      base.edit(editBetween(before, after));
      next = parse(after, base);
      if (next.rootNode.hasError && !old.rootNode.hasError) next = parse(after);
    }
    kept = [
      { parser, text: before, tree: old },
      { parser, text: after, tree: next }
    ];
    return use(old.rootNode, next.rootNode);
  } finally {
    for (const tree of made) if (!kept.some((each) => each.tree === tree)) tree.delete();
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  LOGGING,
  binariesOf,
  calleeOf,
  certainMismatch,
  changesBetween,
  childrenOf,
  conditionOf,
  emptyCatches,
  errorTypeOf,
  evaluate,
  firstLine,
  holdsTests,
  isCatch,
  isFunction,
  isInlineTest,
  isOrdering,
  isString,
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
});

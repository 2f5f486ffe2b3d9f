// src/syntax/tree.ts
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
  if (node.type === "jsx_expression" && childrenOf(node).length === 2) return [];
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
function leafPrint(node) {
  if (isString(node)) return node.text.replace(/\\?["']/g, '"');
  if (NUMBER.test(node.type)) return node.text.toLowerCase().replaceAll("_", "");
  return node.text.trim().replace(/\s+/g, " ");
}
function printOf(node) {
  if (node.print === void 0) {
    const parts = childrenOf(node).map(printOf);
    const isLeaf = parts.length === 0 && (isString(node) || node.type === "directive" || node.raw.childCount === 0);
    node.print = isLeaf ? leafPrint(node) : parts.length === 1 ? parts.join("") : `(${parts.join(" ")})`;
  }
  return node.print;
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

// src/syntax/changes.ts
import { diffArrays } from "diff/lib/diff/array.js";
var MAX_SIBLING_EDITS = 400;
function hunks(old, next, keyOf) {
  const parts = diffArrays(old.map(keyOf), next.map(keyOf), { maxEditLength: MAX_SIBLING_EDITS });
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
function compare(oldParent, newParent, into) {
  const pairUp = ({ removed, added }) => {
    for (const [index, old] of removed.entries()) {
      const next = added[index];
      const alike = old.type === next.type && childrenOf(old).length > 0 && childrenOf(next).length > 0;
      if (alike) compare(old, next, into);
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
function changesBetween(before, after) {
  const changes = [];
  compare(before, after, changes);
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
function without(items, others, keyOf) {
  const counts = /* @__PURE__ */ new Map();
  for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return items.filter((item) => {
    const key = keyOf(item);
    const count = counts.get(key) ?? 0;
    counts.set(key, count - 1);
    return count <= 0;
  });
}

export {
  isName,
  isFunction,
  numberOf,
  wrap,
  childrenOf,
  field,
  printOf,
  descendants,
  lineage,
  firstLine,
  linesOf,
  changesBetween,
  nodesOf,
  touchedNodes,
  without
};

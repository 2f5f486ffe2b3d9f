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
  verify: () => verify
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QHPR2BDG = require("./chunk-QHPR2BDG.js");
var import_chunk_SQSP4DOH = require("./chunk-SQSP4DOH.js");
var import_chunk_JYYPRRCE = require("./chunk-JYYPRRCE.js");
var import_chunk_CNE4VTGF = require("./chunk-CNE4VTGF.js");
var import_chunk_5Q6M3IKW = require("./chunk-5Q6M3IKW.js");
var import_chunk_AGNOOBPW = require("./chunk-AGNOOBPW.js");
var import_chunk_JLTV6NXE = require("./chunk-JLTV6NXE.js");
var import_chunk_UPX4XF37 = require("./chunk-UPX4XF37.js");
var import_chunk_7ODGOJEK = require("./chunk-7ODGOJEK.js");
var import_chunk_MJKDUMWV = require("./chunk-MJKDUMWV.js");
var import_chunk_N6S46GDM = require("./chunk-N6S46GDM.js");
var import_chunk_UYJIBW55 = require("./chunk-UYJIBW55.js");
var import_chunk_BYB7OEMN = require("./chunk-BYB7OEMN.js");
var import_chunk_RSGI233U = require("./chunk-RSGI233U.js");
var import_chunk_U2SV23AW = require("./chunk-U2SV23AW.js");
var import_chunk_DTKX7CM6 = require("./chunk-DTKX7CM6.js");
var import_chunk_IBBD2AGC = require("./chunk-IBBD2AGC.js");
var import_chunk_DAV3AVSD = require("./chunk-DAV3AVSD.js");
var import_chunk_PQ6N5O7G = require("./chunk-PQ6N5O7G.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_DDCFLKJ2 = require("./chunk-DDCFLKJ2.js");
var import_chunk_RB4GTGBP = require("./chunk-RB4GTGBP.js");
var import_chunk_P3RWTTPD = require("./chunk-P3RWTTPD.js");
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_47VPXLUP = require("./chunk-47VPXLUP.js");
var import_chunk_OLWFRAF3 = require("./chunk-OLWFRAF3.js");
var import_chunk_UYFIJTKM = require("./chunk-UYFIJTKM.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_7SQMFU6Y = require("./chunk-7SQMFU6Y.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_454TL2U5 = require("./chunk-454TL2U5.js");
var import_chunk_7OZTSK6I = require("./chunk-7OZTSK6I.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_path = require("node:path");
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_child_process = require("node:child_process");
var import_node_util = require("node:util");
var import_node_fs2 = require("node:fs");
var import_node_path4 = require("node:path");
var import_node_fs3 = require("node:fs");
var import_node_path5 = require("node:path");
var import_node_fs4 = require("node:fs");
var import_node_path6 = require("node:path");
var import_node_fs5 = require("node:fs");
var import_node_path7 = require("node:path");
var import_node_child_process2 = require("node:child_process");
var import_node_fs6 = require("node:fs");
var import_node_os2 = require("node:os");
var import_node_path8 = require("node:path");
var import_node_fs7 = require("node:fs");
var import_node_path9 = require("node:path");
var TOKEN = /[\p{L}\p{N}_$]+(?:\.\d+)?|[<>=!]=+|&&|\|\||[ \t]+|[\s\S]/gu;
function spansOf(old, now, base) {
  let [index, offset] = [0, base];
  return (0, import_chunk_UYFIJTKM.hunksBetween)(old, now).map(({ oldStart, oldEnd, newStart, newEnd }) => {
    for (; index < newStart; index++) offset += now[index]?.length ?? 0;
    const end = offset + now.slice(newStart, newEnd).join("").length;
    return { start: offset, end, old: old.slice(oldStart, oldEnd).join("") };
  });
}
function spansBetween(before, after) {
  return spansOf((0, import_chunk_UYFIJTKM.linesWithEndings)(before), (0, import_chunk_UYFIJTKM.linesWithEndings)(after), 0).flatMap(
    ({ start, end, old }) => spansOf(old.match(TOKEN) ?? [], after.slice(start, end).match(TOKEN) ?? [], start)
  );
}
function carryOver(spans, text, current) {
  let shift = 0;
  const later = spansBetween(text, current).map(({ start, end, old }) => {
    const from = start - shift;
    shift += end - start - old.length;
    return { from, to: from + old.length, shift };
  });
  const carried = [];
  for (let index = 0; index < spans.length; index++) {
    let { start, end, old } = spans[index];
    const overlaps = ({ from, to }) => from < end && to > start || from === start && to === end;
    for (let hasGrown = true; hasGrown; ) {
      const hit = later.filter(overlaps);
      const [from, to] = [Math.min(start, hit[0]?.from ?? start), Math.max(end, hit.at(-1)?.to ?? end)];
      const next = spans[index + 1];
      const isJoined = next !== void 0 && next.start < to;
      old = text.slice(from, start) + old + text.slice(end, isJoined ? next.start : to) + (isJoined ? next.old : "");
      [start, end] = [from, isJoined ? next.end : to];
      if (isJoined) index++;
      hasGrown = isJoined;
    }
    const ahead = later.findLast((each) => each.to <= start && !overlaps(each))?.shift ?? 0;
    const through = later.findLast(overlaps)?.shift ?? ahead;
    carried.push({ start: start + ahead, end: end + through, old });
  }
  return carried;
}
function reverted(text, spans) {
  return spans.reduceRight((result, { start, end, old }) => result.slice(0, start) + old + result.slice(end), text);
}
var withLf = (text) => text.replaceAll("\r\n", "\n");
async function productionOf(file, text) {
  const language = (0, import_chunk_OLWFRAF3.languageOf)(file);
  if (!language?.inlineTests || !import_chunk_OLWFRAF3.MAY_HOLD_INLINE_TESTS.test(text)) return text;
  return (0, import_chunk_47VPXLUP.withTrees)(language, text, text, (tree) => {
    const tests = (0, import_chunk_47VPXLUP.childrenOf)((0, import_chunk_47VPXLUP.wrap)(tree, { text, language })).filter(import_chunk_47VPXLUP.isInlineTest);
    const endOf = (index) => index + (text[index] === "\n" ? 1 : 0);
    return reverted(
      text,
      tests.map(({ raw }) => ({ start: raw.startIndex, end: endOf(raw.endIndex), old: "" }))
    );
  });
}
async function locateEdit(root, { file, steps }, current, base = "HEAD") {
  let history;
  let isLost = false;
  const textAt = (hash) => {
    const kept = (0, import_chunk_N6S46GDM.readImage)(root, hash);
    if (kept !== void 0) return withLf(kept);
    history ??= (0, import_chunk_JYYPRRCE.pastVersions)(root, "HEAD", file);
    const found = history.find(({ hashes }) => hashes.includes(hash));
    return found && withLf((0, import_chunk_BBT6R2XV.decodeText)(found.bytes));
  };
  const spansIn = (text, { before, after, lines, drift }) => {
    const [old, now] = [textAt(before), textAt(after)];
    const start = old ?? withLf((0, import_chunk_BBT6R2XV.decodeText)((0, import_chunk_JYYPRRCE.committedVersions)(root, base, [file]).get(file)?.bytes ?? Buffer.alloc(0)));
    const end = now ?? text;
    const spans2 = spansBetween(start, end);
    const [first = 0, last = Number.POSITIVE_INFINITY] = lines ?? [];
    const slack = now === void 0 ? drift : 0;
    const isNear = (span) => (0, import_chunk_UYFIJTKM.lineNumberAt)(end, span.end) >= first - slack && (0, import_chunk_UYFIJTKM.lineNumberAt)(end, span.start) <= Math.max(first, last) + slack;
    const isExact = old !== void 0 && now !== void 0;
    if (!isExact && !spans2.some(isNear)) isLost = true;
    return carryOver(isExact ? spans2 : spans2.filter(isNear), end, text);
  };
  const without = steps.reduceRight((text, step) => reverted(text, spansIn(text, step)), current);
  if (isLost) return void 0;
  const production = await productionOf(file, current);
  const spans = carryOver(spansBetween(await productionOf(file, without), production), production, current);
  return { spans, without: reverted(current, spans), isNew: steps[0].before === import_chunk_TFO2WNTZ.EMPTY_SHA };
}
var SHIFTED = { "<": "<=", "<=": "<", ">": ">=", ">=": ">" };
var OPPOSITE = {
  ...{ "<": ">=", "<=": ">", ">": "<=", ">=": "<" },
  ...{ "==": "!=", "!=": "==", "===": "!==", "!==": "===" }
};
var OTHER_SUM = { "+": "-", "-": "+", "*": "/", "/": "*", "%": "*", "+=": "-=", "-=": "+=" };
var DURATION = /time|delay|sleep|ttl|interval|duration|back_?off|ms\b/i;
var grammarOf = (node) => node.source.language.grammar;
var signsOf = (node) => (0, import_chunk_47VPXLUP.binariesOf)(node).length > 0 ? (0, import_chunk_47VPXLUP.childrenOf)(node).filter((_, at) => at % 2 === 1) : [];
function removal(statement, test) {
  return [{ node: statement, text: { python: "pass", ruby: "nil" }[grammarOf(statement)] ?? "{}", test }];
}
function statementOf(node) {
  const [holder] = (0, import_chunk_47VPXLUP.lineage)(node).slice(1).filter(({ type }) => !/^(await|try_expr|return_expr|expression_list)/.test(type));
  if (/^(expression|return)_statement$/.test(holder?.type ?? "")) return holder;
  return /^(body_statement|then|\w+_modifier)$/.test(holder?.type ?? "") ? node : void 0;
}
var boundary = (node, isChanged) => {
  const value = (0, import_chunk_47VPXLUP.numberOf)(node);
  if (value !== void 0 && /^\d[\d_]*$/.test(node.text) && Number.isSafeInteger(value)) {
    const isCompared = node.parent && (0, import_chunk_47VPXLUP.binariesOf)(node.parent).some(({ operator }) => (0, import_chunk_47VPXLUP.isOrdering)(operator));
    if (!isCompared && DURATION.test((0, import_chunk_47VPXLUP.linesOf)(node)) && value > 20) return [];
    const test = `the values ${value - 1}, ${value} and ${value + 1} at this limit`;
    return [value + 1, value - 1].filter((other) => other >= 0).map((other) => ({ node, text: String(other), test }));
  }
  if (node.type === "..=") return [{ node, text: "..", test: "the last value of this range" }];
  return (0, import_chunk_47VPXLUP.binariesOf)(node).flatMap(({ left, right }, index) => {
    const sign = signsOf(node)[index];
    const text = sign && isChanged(sign) && SHIFTED[sign.text];
    return text ? [{ node: sign, text, test: `${(0, import_chunk_454TL2U5.quote)(left.text)} equal to ${(0, import_chunk_454TL2U5.quote)(right.text)}` }] : [];
  });
};
var term = (node, isChanged) => {
  const { left, right } = (0, import_chunk_47VPXLUP.logicalOf)(node) ?? {};
  if (!left || !right) return [];
  const changed = [left, right].filter(isChanged);
  return (changed.length > 0 ? changed : [left, right]).filter((dropped) => !(0, import_chunk_47VPXLUP.logicalOf)(dropped)).map((dropped) => {
    const kept = dropped === left ? right : left;
    const test = `a case in which ${(0, import_chunk_454TL2U5.quote)(dropped.text)} alone decides the result`;
    return { node, text: (0, import_chunk_47VPXLUP.logicalOf)(kept) ? `(${kept.text})` : kept.text, test };
  });
};
var negation = (node, isChanged) => {
  const test = (subject) => `a case where ${(0, import_chunk_454TL2U5.quote)(subject.text)} holds, and one where it does not`;
  if (/^(true|false)$/i.test(node.text) && (0, import_chunk_47VPXLUP.childrenOf)(node).length === 0) {
    const text = { true: "false", false: "true", True: "False", False: "True" }[node.text];
    return text ? [{ node, text, test: "an assertion that depends on this value" }] : [];
  }
  const flips = signsOf(node).flatMap((sign) => {
    const text = OPPOSITE[sign.text];
    return text ? [{ node: sign, text, test: test(node) }] : [];
  });
  const decision = (0, import_chunk_47VPXLUP.conditionOf)(node) ?? ((0, import_chunk_47VPXLUP.logicalOf)(node) || (0, import_chunk_47VPXLUP.negated)(node) ? node : void 0);
  const wrapped = (decision ? (0, import_chunk_47VPXLUP.termsOf)(decision) : []).filter((each) => isChanged(each) && !/^let/.test(each.type) && !(0, import_chunk_47VPXLUP.isString)(each)).filter((each) => !signsOf(each).some(({ text }) => OPPOSITE[text])).map((each) => ({
    node: each,
    text: grammarOf(each) === "python" ? `(not (${each.text}))` : `!(${each.text})`,
    test: test(each)
  }));
  return [...flips, ...wrapped];
};
var thrown = (node) => {
  const statement = (0, import_chunk_47VPXLUP.isThrow)(node) && (/statement$/.test(node.type) ? node : statementOf(node));
  return statement ? removal(statement, "an input that gets here, asserting the error") : [];
};
var call = (node) => {
  const callee = (0, import_chunk_47VPXLUP.calleeOf)(node);
  const statement = callee && !import_chunk_47VPXLUP.LOGGING.test(callee) && !(0, import_chunk_47VPXLUP.isThrow)(node) && callee !== "super" && statementOf(node);
  if (!statement || statement.type === "return_statement") return [];
  return removal(statement, `an assertion on the effect of ${(0, import_chunk_454TL2U5.quote)(callee)}`);
};
var arithmetic = (node, isChanged) => {
  const test = "an exact result, from inputs other than 0 and 1";
  const value = (0, import_chunk_47VPXLUP.numberOf)(node);
  if (value !== void 0 && /^\d+\.\d+$/.test(node.text)) return [{ node, text: (value + 1).toFixed(3), test }];
  const signs = /augmented|compound_assign/.test(node.type) ? (0, import_chunk_47VPXLUP.childrenOf)(node).slice(1, 2) : signsOf(node);
  if ((0, import_chunk_47VPXLUP.childrenOf)(node).some(import_chunk_47VPXLUP.isString)) return [];
  return signs.flatMap((sign) => {
    const text = isChanged(sign) && OTHER_SUM[sign.text];
    return text ? [{ node: sign, text, test }] : [];
  });
};
var MUTATE = { boundary, term, negation, throw: thrown, call, arithmetic };
var changeText = (node) => (0, import_chunk_47VPXLUP.isString)(node) && /["'`]$/.test(node.text) && !(0, import_chunk_47VPXLUP.lineage)(node).some(({ type }) => /import|^use_/.test(type)) ? [{ node, text: node.text.replace(/["'`]+$/, "X$&"), test: "an assertion on this exact text" }] : [];
var MAX_MUTANTS = 7;
function mutantOf(mutator, { node, text, test }) {
  const { source, raw, line } = node;
  const [head, tail] = [source.text.slice(0, raw.startIndex), source.text.slice(raw.endIndex)];
  const [lead, rest] = [head.slice(head.lastIndexOf("\n") + 1).trimStart(), tail.split("\n", 1)[0]];
  const near = lead.length > 60 ? `\u2026${lead.slice(-60)}` : lead;
  const shown = (code) => (0, import_chunk_CQVEZXDR.clip)(`${near}${code}${rest}`.replace(/\s+/g, " "), 140);
  return { mutator, line, text: head + text + tail, diff: `- ${shown(node.text)}  + ${shown(text)}`, test };
}
async function mutantsOf(file, text, { spans, isNew }, chosen) {
  const language = (0, import_chunk_OLWFRAF3.languageOf)(file);
  if (!language) return [];
  const real = spans.filter(({ start, end }) => text.slice(start, end).trim() !== "");
  const isChanged = ({ raw }) => real.some(({ start, end }) => start < raw.endIndex && raw.startIndex < end);
  const touched = (node) => (0, import_chunk_47VPXLUP.childrenOf)(node).filter((child) => isChanged(child) && (node.parent !== void 0 || !(0, import_chunk_47VPXLUP.isInlineTest)(child))).flatMap((child) => [child, ...touched(child)]);
  return (0, import_chunk_47VPXLUP.withTrees)(language, text, text, (tree) => {
    const nodes = touched((0, import_chunk_47VPXLUP.wrap)(tree, { text, language }));
    const from = (names) => names.flatMap(
      (name) => nodes.flatMap((node) => MUTATE[name](node, isChanged)).map((each, turn) => ({ name, each, turn }))
    ).sort((a, b) => a.turn - b.turn).map(({ name, each }) => [name, each]);
    const lastResort = () => (isNew ? nodes : []).flatMap((node) => changeText(node, isChanged)).map((each) => ["text", each]);
    const found = [from(chosen), from(import_chunk_U2SV23AW.MUTATORS), lastResort()].find((list) => list.length > 0) ?? [];
    const distinct = new Map(found.map((pair) => [`${pair[1].node.raw.id} ${pair[1].text}`, pair]));
    return [...distinct.values()].slice(0, MAX_MUTANTS).map(([name, mutation]) => mutantOf(name, mutation));
  });
}
async function breaksSyntax(file, text, variant) {
  const language = (0, import_chunk_OLWFRAF3.languageOf)(file);
  if (!language || language.partialGrammar) return false;
  return (0, import_chunk_47VPXLUP.withTrees)(language, text, variant, (real, other) => other.hasError && !real.hasError);
}
async function variantsOf(root, { file, kind }, text, edit) {
  const { kinds } = await (await Promise.resolve().then(() => require("./load-O52NZN3B.js"))).loadKinds(root);
  const mutants = await mutantsOf(file, text, edit, kinds.find(({ name }) => name === kind)?.mutants ?? import_chunk_U2SV23AW.MUTATORS);
  const variants = [];
  for (const variant of /* @__PURE__ */ new Set([...edit.isNew ? [] : [edit.without], ...mutants.map((mutant) => mutant.text)])) {
    if (!await breaksSyntax(file, text, variant)) variants.push(variant);
  }
  return { mutants, variants };
}
var MAX_OUTPUT = 1 << 20;
var NOT_INHERITED = /^(NODE_TEST_CONTEXT|VITEST.*|JEST_WORKER_ID|PYTEST_CURRENT_TEST|FORCE_COLOR|INIT_CWD|GIT_(DIR|WORK_TREE|INDEX_FILE))$/;
var WATCHED = '(read _ <&3; kill -s KILL 0) >/dev/null 2>&1 & exec "$@" 3<&-';
var stoppers = /* @__PURE__ */ new Set();
function stopAll() {
  for (const stop of stoppers) stop();
}
function runCommand({ argv: [program = "", ...args], cwd, env }, timeoutMs) {
  const hasGroups = process.platform !== "win32";
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));
  const child = (0, import_node_child_process.spawn)(hasGroups ? "/bin/sh" : program, hasGroups ? ["-c", WATCHED, "sh", program, ...args] : args, {
    cwd,
    env: { ...Object.fromEntries(inherited), CI: "1", NO_COLOR: "1", PWD: cwd, ...env },
    detached: hasGroups,
    stdio: ["ignore", "pipe", "pipe", "pipe"]
  });
  const stop = () => {
    try {
      if (child.pid) process.kill(hasGroups ? -child.pid : child.pid, "SIGKILL");
    } catch {
    }
  };
  stoppers.add(stop);
  let [output, timedOut] = ["", false];
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding("utf8").on("data", (text) => {
      output = (output + text).slice(-MAX_OUTPUT);
    });
  }
  const timer = setTimeout(() => {
    timedOut = true;
    stop();
  }, timeoutMs);
  return new Promise((resolve) => {
    const finish = (status) => {
      clearTimeout(timer);
      stoppers.delete(stop);
      resolve({ status, output: (0, import_node_util.stripVTControlCharacters)(output), timedOut });
    };
    child.on("error", (error) => {
      output += error.message;
      finish(127);
    });
    child.on("close", finish).on("exit", () => {
      stop();
      setTimeout(() => child.stdio.map((stream) => stream?.destroy()), 1e3).unref();
    });
  });
}
function foldersAbove(path, root) {
  const dir = (0, import_node_path5.dirname)(path);
  return (0, import_chunk_TFO2WNTZ.isInside)(root, dir) && dir !== path ? [dir, ...foldersAbove(dir, root)] : [];
}
function nearest(names, path, root) {
  return foldersAbove(path, root).find((dir) => names.some((name) => (0, import_node_fs3.existsSync)((0, import_node_path5.join)(dir, name))));
}
function asArgument(cwd, path) {
  return (0, import_node_path5.relative)(cwd, path).replace(/^(?=[-@+])/, "./");
}
function countWords(output, pattern) {
  const lines = output.match(pattern)?.join(" ");
  const total = (word) => [...(lines ?? "").matchAll(word)].reduce((sum, [, n]) => sum + Number(n), 0);
  return lines === void 0 ? void 0 : { passed: total(/(\d+) pass(?:ed|ing)/g), failed: total(/(\d+) fail(?:ed|ing)/g) };
}
function importRoots({ root, file }) {
  const has = (dir, ...names) => names.some((name) => (0, import_node_fs2.existsSync)((0, import_node_path4.join)(dir, name)));
  const isPackage = (dir) => has(dir, "__init__.py");
  return foldersAbove(file, root).filter(
    (dir, index, folders) => dir === root || !isPackage(dir) && (/^(src|lib|python)$/.test((0, import_node_path4.basename)(dir)) || has(dir, "pyproject.toml", "setup.py") || index > 0 && isPackage(folders[index - 1] ?? ""))
  );
}
function environmentFor(job, cwd) {
  const { root, original } = job;
  const inCopy = (name) => (process.env[name] ?? "").split(import_node_path4.delimiter).filter(Boolean).map((dir) => (0, import_chunk_TFO2WNTZ.isInside)(original, dir) ? (0, import_node_path4.join)(root, (0, import_node_path4.relative)(original, dir)) : dir);
  const bins = foldersAbove((0, import_node_path4.join)(cwd, "_"), (0, import_node_path4.dirname)(root)).map((dir) => (0, import_node_path4.join)(dir, "node_modules", ".bin"));
  return {
    PATH: [...bins, process.env.PATH ?? [], (0, import_node_path4.dirname)(process.execPath)].flat().join(import_node_path4.delimiter),
    NODE_PATH: inCopy("NODE_PATH").join(import_node_path4.delimiter),
    PYTHONPATH: [...inCopy("PYTHONPATH"), ...importRoots(job)].join(import_node_path4.delimiter),
    // A mutant may have the size and the second of the file it replaces, which is all that a .pyc goes by.
    PYTHONDONTWRITEBYTECODE: "1",
    CARGO_TARGET_DIR: (0, import_node_path4.join)(root, "..", "cargo-target")
  };
}
var IMPORTS = { vitest: "vitest", "@jest/globals": "jest", "node:test": "node:test", mocha: "mocha" };
var INSTALLED = ["vitest", "jest", "mocha"];
function manifestsAbove(test, root) {
  return foldersAbove(test, root).map((dir) => (0, import_chunk_7SQMFU6Y.parseJsonc)((0, import_chunk_BBT6R2XV.readText)((0, import_node_path6.join)(dir, "package.json")) ?? ""));
}
var testScript = (manifest) => String((0, import_chunk_B3JTIYPG.objectAt)(manifest, "scripts").test ?? "");
function runnerFor(test, root) {
  if (!/\.[cm]?[jt]sx?$/.test(test)) return void 0;
  const source = (0, import_chunk_BBT6R2XV.readText)(test) ?? "";
  const imported = Object.entries(IMPORTS).find(
    ([name]) => new RegExp(`(from|require\\()\\s*["']${name}["']`).test(source)
  );
  if (imported) return imported[1];
  for (const manifest of manifestsAbove(test, root)) {
    const script = testScript(manifest);
    const dependencies = { ...(0, import_chunk_B3JTIYPG.objectAt)(manifest, "dependencies"), ...(0, import_chunk_B3JTIYPG.objectAt)(manifest, "devDependencies") };
    const named = (/ --test\b/.test(script) ? "node:test" : INSTALLED.find((name) => script.includes(name))) ?? INSTALLED.find((name) => name in dependencies);
    if (named) return named;
  }
  const bins = foldersAbove(test, root).map((dir) => (0, import_node_path6.join)(dir, "node_modules", ".bin"));
  return INSTALLED.find((name) => bins.some((dir) => (0, import_node_fs4.existsSync)((0, import_node_path6.join)(dir, name))));
}
function scriptOptions({ tests: [test = ""], root }, word) {
  const script = manifestsAbove(test, root).map(testScript).find(Boolean) ?? "";
  const own = script.split(/&&|\|\||;/).find((part) => part.includes(word)) ?? "";
  const options = [...own.matchAll(/ (--(?:config|require|import|loader|ui|env-file)|-[rc])[ =]["']?([^\s"']+)/g)];
  return [
    ...options.flatMap(([, name = "", value = ""]) => [name, value]),
    ...word === "--test" ? own.match(/--experimental-(?:strip|transform)-types/g) ?? [] : [],
    .../\btsx --test/.test(own) ? ["--import", "tsx"] : []
  ];
}
function runner(name, argv, count) {
  return {
    name,
    count,
    manifests: ["package.json"],
    takes: (test, root) => runnerFor(test, root) === name,
    command: (job, cwd) => ({
      argv: [...argv(job), ...job.tests.map((test) => asArgument(cwd, test))],
      env: name === "jest" && needsModules(job) ? { NODE_OPTIONS: "--experimental-vm-modules" } : {}
    })
  };
}
var needsModules = ({ tests: [test = ""], root }) => manifestsAbove(test, root).some((manifest) => testScript(manifest).includes("experimental-vm-modules"));
function countNodeTests(output) {
  const total = (word) => Number(new RegExp(`^[#\u2139] ${word} (\\d+)$`, "m").exec(output)?.[1]);
  const files = (mark) => output.match(new RegExp(`^(${mark}) \\S.*\\.[cm]?[jt]sx?( \\(.*ms\\))?$`, "gm"))?.length ?? 0;
  if (Number.isNaN(total("pass"))) return void 0;
  const failed = Math.max(0, total("fail") + total("cancelled") - files("not ok \\d+ -|\u2716"));
  return { passed: total("pass") - files("ok \\d+ -|\u2714"), failed };
}
var JAVASCRIPT_RUNNERS = [
  runner(
    "vitest",
    (job) => ["vitest", "run", "--reporter=dot", "--coverage.enabled=false", ...scriptOptions(job, "vitest")],
    (output) => countWords(output, /^ +Tests {2}.*|^No test files found.*/gm)
  ),
  runner(
    "jest",
    (job) => [
      ...["jest", "--coverage=false", "--watchman=false", "--reporters=default"],
      ...[`--cacheDirectory=${(0, import_node_path6.join)(job.root, "..", "jest-cache")}`, ...scriptOptions(job, "jest"), "--runTestsByPath"]
    ],
    (output) => countWords(output, /^Tests: .*total$|^No tests found.*/gm)
  ),
  runner(
    "mocha",
    (job) => ["mocha", "--reporter=dot", "--exit", ...scriptOptions(job, "mocha")],
    (output) => countWords(output, /^ {2}\d+ (passing|failing)/gm)
  ),
  runner(
    "node:test",
    (job) => [process.execPath, ...scriptOptions(job, "--test"), "--test", "--test-reporter=tap"],
    countNodeTests
  )
];
function pytestProgram({ root, tests: [test = ""] }) {
  const environments = foldersAbove(test, root).flatMap(
    (dir) => [".venv", "venv", "env"].map((name) => (0, import_node_path7.join)(dir, name))
  );
  const python = [process.env.VIRTUAL_ENV ?? [], environments].flat().map((dir) => (0, import_node_path7.join)(dir, "bin", "python")).find(import_node_fs5.existsSync);
  const script = python ? void 0 : ["pytest", "pytest-3"].find(import_chunk_QHPR2BDG.findProgram);
  return script ? [script] : [python ?? "python3", "-m", "pytest"];
}
var pytest = {
  name: "pytest",
  takes: (test) => test.endsWith(".py"),
  manifests: ["pytest.ini", "pyproject.toml", "setup.cfg", "tox.ini", "setup.py"],
  command: (job, cwd) => ({ argv: [...pytestProgram(job), "-x", ...job.tests.map((test) => asArgument(cwd, test))] }),
  count: (output) => countWords(output, /^=* ?(\d+ \w+|no tests ran).* in [\d.]+s.*/gm)
};
var go = {
  name: "go test",
  takes: (test) => test.endsWith("_test.go"),
  manifests: ["go.mod"],
  command({ tests }, cwd) {
    const names = tests.flatMap((test) => [...((0, import_chunk_BBT6R2XV.readText)(test) ?? "").matchAll(/^func ((?:Test|Example|Fuzz)\w*)/gm)]);
    const packages = new Set(tests.map((test) => `./${(0, import_node_path7.relative)(cwd, (0, import_node_path7.dirname)(test))}`));
    const only = `^(${names.map(([, name]) => name).join("|")})$`;
    return { argv: ["go", "test", "-v", "-vet=off", "-count=1", "-trimpath", "-run", only, ...packages] };
  },
  count(output) {
    const total = (pattern) => output.match(pattern)?.length ?? 0;
    const passed = total(/^--- PASS/gm) || (/^=== RUN/m.test(output) ? 0 : total(/^ok {2}\t(?!.*no tests)/gm));
    return /^(ok {2}|FAIL|\? {3})\t/m.test(output) ? { passed, failed: total(/^(--- FAIL|panic: )/gm) } : void 0;
  }
};
var cargo = {
  name: "cargo test",
  takes: (test) => test.endsWith(".rs"),
  manifests: ["Cargo.toml"],
  serial: true,
  command({ tests }, cwd) {
    const targets = tests.map((test) => {
      const [folder, name = ""] = (0, import_node_path7.relative)(cwd, test).split(/[\\/]/);
      if (folder === "tests") return `--test=${(0, import_node_path7.basename)(name, ".rs")}`;
      return (0, import_node_fs5.existsSync)((0, import_node_path7.join)(cwd, "src", "lib.rs")) && !/^(main\.rs|bin)$/.test(name) ? "--lib" : "--bins";
    });
    return { argv: ["cargo", "test", ...new Set(targets)] };
  },
  count: (output) => countWords(output, /^test result: .*/gm)
};
var OTHER_RUNNERS = [pytest, go, cargo];
var RUNNERS = [...JAVASCRIPT_RUNNERS, ...OTHER_RUNNERS];
var DID_NOT_BUILD = /\b(Syntax|Indentation|Import|ModuleNotFound)Error\b|ERR_MODULE_NOT_FOUND|error TS\d|error\[E\d|could not compile|compilation (error|fail)/i;
function fromTemplate(template, { root, tests }) {
  const files = tests.map((test) => asArgument(root, test));
  const [script = ""] = template;
  if (template.length > 1) return { cwd: root, argv: template.flatMap((word) => word === "{files}" ? files : word) };
  return { cwd: root, argv: ["sh", "-c", script.replace(/(["']?)\{files\}\1/g, '"$$@"'), "sh", ...files] };
}
function planTests(job, template) {
  if (template.length > 0) return [fromTemplate(template, job)];
  const placed = job.tests.flatMap((test) => {
    const runner2 = RUNNERS.find(({ takes }) => takes(test, job.root));
    return runner2 ? [{ test, runner: runner2, cwd: nearest(runner2.manifests, test, job.root) ?? job.root }] : [];
  });
  if (placed.length === 0) {
    const names = job.tests.map((test) => (0, import_node_path3.relative)(job.root, test)).join(", ");
    throw new import_chunk_NSBRWCX7.UserError(`no test runner found for ${names}. Set test_command, or pass --command 'PROGRAM {files}'`);
  }
  return [...(0, import_chunk_QDSGOLI2.groupBy)(placed, ({ runner: runner2, cwd }) => runner2.name + cwd).values()].flatMap(
    (group) => group.slice(0, 1).map(({ runner: runner2, cwd }) => ({
      ...runner2.command({ ...job, tests: group.map(({ test }) => test) }, cwd),
      cwd,
      runner: runner2
    }))
  );
}
function outcomeOf({ status, output, timedOut }, runner2) {
  if (timedOut) return "timeout";
  const counts = (runner2 ? [runner2] : RUNNERS).map(({ count }) => count(output)).find(Boolean);
  if (counts?.failed) return "fail";
  if (counts) return counts.passed <= 0 ? "broken" : status === 0 ? "pass" : "fail";
  if (runner2 || status === 126 || status === 127) return "broken";
  return status === 0 ? "pass" : DID_NOT_BUILD.test(output) ? "broken" : "fail";
}
async function runTests(job, template, timeoutMs) {
  for (const { runner: runner2, ...command } of planTests(job, template)) {
    const finished = await runCommand(
      { ...command, env: { ...environmentFor(job, command.cwd), ...command.env } },
      timeoutMs
    );
    const outcome = outcomeOf(finished, runner2);
    if (outcome !== "pass") return { outcome, output: finished.output };
  }
  return { outcome: "pass", output: "" };
}
var MAX_COPIES = 8;
var BASELINE_TIMEOUT_MS = 6e5;
var timeoutAfter = (baselineMs) => baselineMs * 3 + 3e3;
async function startTrial({ root, file, tests, template }, copies) {
  const jobIn = (index) => {
    const copy = copies(index);
    return { root: copy, original: root, file: (0, import_node_path2.join)(copy, file), tests: tests.map((test) => (0, import_node_path2.join)(copy, test)) };
  };
  const isSerial = planTests(jobIn(0), template).some(({ runner: runner2 }) => runner2?.serial);
  let count = isSerial ? 1 : Math.min((0, import_node_os.availableParallelism)(), MAX_COPIES);
  const inEachCopy = (start) => Array.from({ length: count }, (_, index) => start(jobIn(index)));
  let timeout = 0;
  const runBaseline = async () => {
    const started = performance.now();
    const runs2 = await Promise.all(inEachCopy((job) => runTests(job, template, BASELINE_TIMEOUT_MS)));
    timeout = timeoutAfter(performance.now() - started);
    return runs2;
  };
  let runs = await runBaseline();
  if (count > 1 && runs.some(({ outcome }) => outcome === "fail" || outcome === "broken")) {
    count = 1;
    runs = await runBaseline();
  }
  const runVariant = async (job, variant) => {
    const real = (0, import_chunk_TFO2WNTZ.readBytes)(job.file);
    (0, import_node_fs.mkdirSync)((0, import_node_path2.dirname)(job.file), { recursive: true });
    (0, import_node_fs.rmSync)(job.file, { force: real === void 0 });
    (0, import_node_fs.writeFileSync)(job.file, variant, { mode: 493 });
    const { outcome } = await runTests(job, template, timeout);
    if (real) (0, import_node_fs.writeFileSync)(job.file, real);
    else (0, import_node_fs.rmSync)(job.file);
    return outcome;
  };
  return {
    baseline: runs.find(({ outcome }) => outcome !== "pass") ?? runs[0],
    async run(variants, onEach) {
      const outcomes = [];
      const queue = variants.entries();
      let done = 0;
      await Promise.all(
        inEachCopy(async (job) => {
          for (const [index, variant] of queue) {
            outcomes[index] = await runVariant(job, variant);
            onEach(++done);
          }
        })
      );
      return outcomes;
    }
  };
}
var OUTCOMES = {
  pass: "survived",
  fail: "killed",
  timeout: "timeout",
  broken: "invalid"
};
var UNLOADABLE = Buffer.from("}{ not code\n");
var tailOf = (output) => output.trimEnd().split("\n").slice(-25).join("\n").slice(-3e3);
async function prove(obligation, { root, copies, template, base, progress }) {
  const { file } = obligation;
  const copy = copies(0);
  const isInCopy = (name) => !(0, import_node_path.isAbsolute)(name) && (0, import_chunk_TFO2WNTZ.isInside)(copy, (0, import_chunk_TFO2WNTZ.canonicalPath)(name, copy));
  if (!isInCopy(file)) throw new import_chunk_NSBRWCX7.UserError(`${file} is outside the repository`);
  const named = obligation.tests.map((test) => test.file);
  const contents = new Map([file, ...named.filter(isInCopy)].map((name) => [name, (0, import_chunk_DTKX7CM6.contentOf)((0, import_node_path.join)(copy, name))]));
  const tests = named.filter((name) => contents.get(name)?.exists);
  if (tests.length === 0) return `no test file to run: write ${named.join(", ")}`;
  const inputs = [...contents].map(([name, { sha256 }]) => ({ file: name, sha256 }));
  const document = await (0, import_chunk_5Q6M3IKW.openDocument)((0, import_chunk_TFO2WNTZ.readBytes)((0, import_node_path.join)(copy, file)) ?? Buffer.alloc(0));
  const edit = await locateEdit(root, obligation, document.text, base);
  if (!edit) return "the file as it was before the edit is neither kept nor in git; try --base REF, or waive it";
  const unproven = { tests_pass: null, fails_on_revert: null, mutants: [], inputs };
  if (edit.spans.length === 0) return { ...unproven, state: "withdrawn", remark: "later changes took the edit out" };
  progress("running the tests");
  const [{ baseline, run }, { mutants, variants }] = await Promise.all([
    startTrial({ root, file, tests, template }, copies),
    variantsOf(root, obligation, document.text, edit)
  ]);
  if (baseline.outcome === "broken") throw new import_chunk_NSBRWCX7.UserError(`no test was executed:
${tailOf(baseline.output)}`);
  if (baseline.outcome !== "pass")
    return { ...unproven, state: "failing", tests_pass: false, remark: tailOf(baseline.output) };
  const outcomes = await run(
    variants.map((text) => (0, import_chunk_5Q6M3IKW.overwrite)(document, text).bytes),
    (done) => progress(`${done} of ${variants.length} variants`)
  );
  const outcomeOf2 = (text) => OUTCOMES[outcomes[variants.indexOf(text)] ?? "broken"];
  const tried = mutants.map(({ text, ...mutant }) => ({ ...mutant, outcome: outcomeOf2(text) }));
  const onRevert = edit.isNew ? "invalid" : outcomeOf2(edit.without);
  const all = [onRevert, ...tried.map(({ outcome }) => outcome)];
  const isNoticed = all.includes("killed") || all.includes("timeout");
  let remark;
  if (tests.every((name) => (0, import_chunk_OLWFRAF3.languageOf)(name) && (0, import_chunk_BYB7OEMN.marksOf)(name, contents.get(name)?.text ?? "") === "")) {
    remark = "the tests hold no assertion";
  } else if (!isNoticed && !all.includes("survived")) {
    remark = "neither the revert nor any mutant could be built, so nothing is shown";
  } else if (!isNoticed && (await run([UNLOADABLE], () => {
  }))[0] === "pass") {
    remark = `the tests never load ${file}: they may import a built or installed copy of it`;
  }
  const state = remark === void 0 && !all.includes("survived") ? "proven" : "weak";
  const fails_on_revert = onRevert === "invalid" ? null : onRevert !== "survived";
  return { state, tests_pass: true, fails_on_revert, mutants: tried, inputs, remark };
}
var IGNORED_LIMIT = { entries: 5e3, bytes: 64 << 20 };
var LEFT_OUT = /(^|\/)(\.git|\.hg|\.jj|__pycache__|\.meta-edit\/state|\.claude\/worktrees)$/;
function isSmall(path, room = { ...IGNORED_LIMIT }) {
  const stats = (0, import_node_fs7.statSync)(path, { throwIfNoEntry: false });
  room.bytes -= stats?.size ?? 0;
  if (--room.entries < 0 || room.bytes < 0) return false;
  if (!stats?.isDirectory()) return true;
  return (0, import_node_fs7.readdirSync)(path, { withFileTypes: true }).every(
    (entry) => entry.isSymbolicLink() || entry.name === "node_modules" || isSmall((0, import_node_path9.join)(path, entry.name), room)
  );
}
function ignoredIn(root) {
  const listed = (0, import_chunk_IBIAHFSI.git)(root, ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"]) ?? "";
  return new Set(listed.split("\0").map((name) => name.replace(/\/$/, "")));
}
function copyTree(root, copy, ignored) {
  const relink = (from, to) => {
    const target = (0, import_chunk_TFO2WNTZ.canonicalPath)(from, root);
    const isOwn = (0, import_chunk_TFO2WNTZ.isInside)(root, target) && !(0, import_node_path9.relative)(root, target).split(import_node_path9.sep).includes("node_modules");
    (0, import_node_fs7.symlinkSync)(isOwn ? (0, import_node_path9.join)(copy, (0, import_node_path9.relative)(root, target)) : target, to);
  };
  const linkPackages = (from, to) => {
    (0, import_node_fs7.mkdirSync)(to);
    for (const entry of (0, import_node_fs7.readdirSync)(from, { withFileTypes: true })) {
      const [source, target] = [(0, import_node_path9.join)(from, entry.name), (0, import_node_path9.join)(to, entry.name)];
      if (entry.name.startsWith("@") && entry.isDirectory()) linkPackages(source, target);
      else if (entry.name.startsWith(".") && !/^\.(bin|pnpm|prisma|store)$/.test(entry.name)) continue;
      else if (entry.isSymbolicLink()) relink(source, target);
      else (0, import_node_fs7.symlinkSync)(source, target);
    }
  };
  const copyFolder = (folder) => {
    (0, import_node_fs7.mkdirSync)((0, import_node_path9.join)(copy, folder), { recursive: true });
    for (const entry of (0, import_node_fs7.readdirSync)((0, import_node_path9.join)(root, folder), { withFileTypes: true })) {
      const name = folder ? `${folder}/${entry.name}` : entry.name;
      const [from, to] = [(0, import_node_path9.join)(root, name), (0, import_node_path9.join)(copy, name)];
      const holds = (marker) => entry.isDirectory() && (0, import_node_fs7.existsSync)((0, import_node_path9.join)(from, marker));
      if (LEFT_OUT.test(name) || (0, import_chunk_TFO2WNTZ.isInside)(from, copy)) continue;
      if (entry.name === "node_modules" && (0, import_node_fs7.existsSync)(from)) linkPackages(from, to);
      else if (entry.isSymbolicLink()) relink(from, to);
      else if (holds("pyvenv.cfg") || entry.name === "vendor" && ignored.has(name)) (0, import_node_fs7.symlinkSync)(from, to);
      else if (holds("CACHEDIR.TAG") || ignored.has(name) && !isSmall(from)) continue;
      else if (entry.isDirectory()) copyFolder(name);
      else if (entry.isFile()) (0, import_node_fs7.copyFileSync)(from, to, import_node_fs7.constants.COPYFILE_FICLONE);
    }
  };
  copyFolder("");
  for (let dir = (0, import_node_path9.dirname)(root); (0, import_node_path9.basename)(dir) !== ""; dir = (0, import_node_path9.dirname)(dir)) {
    if (!(0, import_node_fs7.existsSync)((0, import_node_path9.join)(dir, "node_modules"))) continue;
    linkPackages((0, import_node_path9.join)(dir, "node_modules"), (0, import_node_path9.join)(copy, "..", "node_modules"));
    return;
  }
}
var PREFIX = "meta-edit-verify-";
function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (0, import_chunk_NSBRWCX7.codeOf)(error) !== "ESRCH";
  }
}
function remove(dir) {
  if ((0, import_node_child_process2.spawnSync)("rm", ["-rf", "--", dir]).status === 0) return;
  try {
    (0, import_node_fs6.rmSync)(dir, { recursive: true, force: true, maxRetries: 3 });
  } catch {
  }
}
async function withCopies(root, use) {
  for (const name of (0, import_node_fs6.readdirSync)((0, import_node_os2.tmpdir)())) {
    if (name.startsWith(PREFIX) && !isRunning(Number.parseInt(name.slice(PREFIX.length), 10)))
      remove((0, import_node_path8.join)((0, import_node_os2.tmpdir)(), name));
  }
  const scratch = (0, import_node_fs6.realpathSync)((0, import_node_fs6.mkdtempSync)((0, import_node_path8.join)((0, import_node_os2.tmpdir)(), `${PREFIX}${process.pid}-`)));
  const cleanUp = () => {
    stopAll();
    remove(scratch);
  };
  (0, import_chunk_AGNOOBPW.exitOnSignals)();
  process.once("exit", cleanUp);
  let ignored;
  const made = /* @__PURE__ */ new Set();
  try {
    return await use((index) => {
      const copy = (0, import_node_path8.join)(scratch, String(index), (0, import_node_path8.basename)(root));
      if (made.size < made.add(index).size) {
        ignored ??= ignoredIn(root);
        copyTree(root, copy, ignored);
      }
      return copy;
    });
  } finally {
    process.off("exit", cleanUp);
    cleanUp();
  }
}
async function verify(root, obligations, { command, base, again, progress }) {
  const template = command === void 0 ? (await (0, import_chunk_DDCFLKJ2.loadConfig)(root)).config.test_command : [command];
  const results = [];
  await withCopies(root, async (copies) => {
    for (const obligation of obligations) {
      const { edit_id, token, kind, file, state } = obligation;
      if (!(0, import_chunk_MJKDUMWV.isOwed)(obligation) && !(again && state === "proven")) {
        results.push({ ...obligation, skipped: state === "proven" ? "already proven for this content" : void 0 });
        continue;
      }
      const setting = {
        root,
        copies,
        template,
        base,
        progress: (step) => progress(`${edit_id} ${file}: ${step}`)
      };
      const unproven = state === "proven" ? { ...obligation, state: "written" } : obligation;
      try {
        const evidence = await prove(obligation, setting);
        if (typeof evidence === "string") {
          results.push({ ...unproven, skipped: evidence });
          continue;
        }
        const { remark: _, ...rest } = evidence;
        const proof = {
          ...rest,
          mutants: evidence.mutants.map(({ mutator, line, outcome }) => ({ mutator, line, outcome }))
        };
        await (0, import_chunk_DAV3AVSD.withStateLock)(
          root,
          () => (0, import_chunk_IBBD2AGC.appendRecords)(root, [{ edit_id, phase: "verified", token, kind, file, ...proof }])
        );
        results.push({ ...obligation, state: proof.state, proof, evidence });
      } catch (error) {
        results.push({ ...unproven, error: (0, import_chunk_NSBRWCX7.messageOf)(error) });
      }
    }
  });
  if (results.some(({ evidence }) => evidence)) (0, import_chunk_SQSP4DOH.pruneSettled)(root);
  return results;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  verify
});

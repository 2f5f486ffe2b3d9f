import {
  findProgram
} from "./chunk-XYDXMZGL.js";
import {
  pruneSettled
} from "./chunk-AUPNRSG2.js";
import {
  committedVersions,
  pastVersions
} from "./chunk-3DUZICF6.js";
import "./chunk-IF44U4UO.js";
import {
  openDocument,
  overwrite
} from "./chunk-2ZWX5HZ2.js";
import {
  loadKinds
} from "./chunk-A62BIA6S.js";
import "./chunk-OBCSD7FH.js";
import "./chunk-LFX3QU3H.js";
import "./chunk-OYYZTJVN.js";
import {
  readImage
} from "./chunk-3J6IMVWL.js";
import {
  marksOf
} from "./chunk-YZCQ4I7R.js";
import {
  MUTATORS
} from "./chunk-U2SV23AW.js";
import "./chunk-ZNKQVOV3.js";
import "./chunk-UFTHOKNS.js";
import {
  contentOf
} from "./chunk-CEAFKNOX.js";
import {
  appendRecords
} from "./chunk-AFG73YEU.js";
import "./chunk-DQMDWZYP.js";
import {
  git
} from "./chunk-IBIAHFSI.js";
import {
  loadConfig
} from "./chunk-UE5HEHFY.js";
import "./chunk-6CAK56L7.js";
import {
  withStateLock
} from "./chunk-UYVWP6UG.js";
import {
  isOwed
} from "./chunk-MJKDUMWV.js";
import "./chunk-DNZCFFUC.js";
import {
  LOGGING,
  binariesOf,
  calleeOf,
  childrenOf,
  conditionOf,
  isInlineTest,
  isOrdering,
  isString,
  isThrow,
  lineage,
  linesOf,
  logicalOf,
  negated,
  numberOf,
  termsOf,
  withTrees,
  wrap
} from "./chunk-5CUSOMAF.js";
import {
  MAY_HOLD_INLINE_TESTS,
  languageOf
} from "./chunk-OLWFRAF3.js";
import {
  hunksBetween,
  lineNumberAt,
  linesWithEndings
} from "./chunk-H4MBH3JR.js";
import {
  groupBy
} from "./chunk-QDSGOLI2.js";
import {
  parseJsonc
} from "./chunk-2BMTSZ6U.js";
import {
  quote
} from "./chunk-BM3JYQFH.js";
import "./chunk-2NC4HEJJ.js";
import {
  clip,
  decodeText,
  objectAt,
  readText
} from "./chunk-T7BTWTEQ.js";
import {
  EMPTY_SHA,
  canonicalPath,
  isInside,
  readBytes
} from "./chunk-KWYF3SWW.js";
import {
  UserError,
  codeOf,
  messageOf
} from "./chunk-CSYCUSH4.js";

// src/verify/prove.ts
import { isAbsolute, join as join6 } from "node:path";

// src/verify/locate.ts
var TOKEN = /[\p{L}\p{N}_$]+(?:\.\d+)?|[<>=!]=+|&&|\|\||[ \t]+|[\s\S]/gu;
function spansOf(old, now, base) {
  let [index, offset] = [0, base];
  return hunksBetween(old, now).map(({ oldStart, oldEnd, newStart, newEnd }) => {
    for (; index < newStart; index++) offset += now[index]?.length ?? 0;
    const end = offset + now.slice(newStart, newEnd).join("").length;
    return { start: offset, end, old: old.slice(oldStart, oldEnd).join("") };
  });
}
function spansBetween(before, after) {
  return spansOf(linesWithEndings(before), linesWithEndings(after), 0).flatMap(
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

// src/verify/edit.ts
var withLf = (text) => text.replaceAll("\r\n", "\n");
async function productionOf(file, text) {
  const language = languageOf(file);
  if (!language?.inlineTests || !MAY_HOLD_INLINE_TESTS.test(text)) return text;
  return withTrees(language, text, text, (tree) => {
    const tests = childrenOf(wrap(tree, { text, language })).filter(isInlineTest);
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
    const kept = readImage(root, hash);
    if (kept !== void 0) return withLf(kept);
    history ??= pastVersions(root, "HEAD", file);
    const found = history.find(({ hashes }) => hashes.includes(hash));
    return found && withLf(decodeText(found.bytes));
  };
  const spansIn = (text, { before, after, lines, drift }) => {
    const [old, now] = [textAt(before), textAt(after)];
    const start = old ?? withLf(decodeText(committedVersions(root, base, [file]).get(file)?.bytes ?? Buffer.alloc(0)));
    const end = now ?? text;
    const spans2 = spansBetween(start, end);
    const [first = 0, last = Number.POSITIVE_INFINITY] = lines ?? [];
    const slack = now === void 0 ? drift : 0;
    const isNear = (span) => lineNumberAt(end, span.end) >= first - slack && lineNumberAt(end, span.start) <= Math.max(first, last) + slack;
    const isExact = old !== void 0 && now !== void 0;
    if (!isExact && !spans2.some(isNear)) isLost = true;
    return carryOver(isExact ? spans2 : spans2.filter(isNear), end, text);
  };
  const without = steps.reduceRight((text, step) => reverted(text, spansIn(text, step)), current);
  if (isLost) return void 0;
  const production = await productionOf(file, current);
  const spans = carryOver(spansBetween(await productionOf(file, without), production), production, current);
  return { spans, without: reverted(current, spans), isNew: steps[0].before === EMPTY_SHA };
}

// src/verify/mutators.ts
var SHIFTED = { "<": "<=", "<=": "<", ">": ">=", ">=": ">" };
var OPPOSITE = {
  ...{ "<": ">=", "<=": ">", ">": "<=", ">=": "<" },
  ...{ "==": "!=", "!=": "==", "===": "!==", "!==": "===" }
};
var OTHER_SUM = { "+": "-", "-": "+", "*": "/", "/": "*", "%": "*", "+=": "-=", "-=": "+=" };
var DURATION = /time|delay|sleep|ttl|interval|duration|back_?off|ms\b/i;
var grammarOf = (node) => node.source.language.grammar;
var signsOf = (node) => binariesOf(node).length > 0 ? childrenOf(node).filter((_, at) => at % 2 === 1) : [];
function removal(statement, test) {
  return [{ node: statement, text: { python: "pass", ruby: "nil" }[grammarOf(statement)] ?? "{}", test }];
}
function statementOf(node) {
  const [holder] = lineage(node).slice(1).filter(({ type }) => !/^(await|try_expr|return_expr|expression_list)/.test(type));
  if (/^(expression|return)_statement$/.test(holder?.type ?? "")) return holder;
  return /^(body_statement|then|\w+_modifier)$/.test(holder?.type ?? "") ? node : void 0;
}
var boundary = (node, isChanged) => {
  const value = numberOf(node);
  if (value !== void 0 && /^\d[\d_]*$/.test(node.text) && Number.isSafeInteger(value)) {
    const isCompared = node.parent && binariesOf(node.parent).some(({ operator }) => isOrdering(operator));
    if (!isCompared && DURATION.test(linesOf(node)) && value > 20) return [];
    const test = `the values ${value - 1}, ${value} and ${value + 1} at this limit`;
    return [value + 1, value - 1].filter((other) => other >= 0).map((other) => ({ node, text: String(other), test }));
  }
  if (node.type === "..=") return [{ node, text: "..", test: "the last value of this range" }];
  return binariesOf(node).flatMap(({ left, right }, index) => {
    const sign = signsOf(node)[index];
    const text = sign && isChanged(sign) && SHIFTED[sign.text];
    return text ? [{ node: sign, text, test: `${quote(left.text)} equal to ${quote(right.text)}` }] : [];
  });
};
var term = (node, isChanged) => {
  const { left, right } = logicalOf(node) ?? {};
  if (!left || !right) return [];
  const changed = [left, right].filter(isChanged);
  return (changed.length > 0 ? changed : [left, right]).filter((dropped) => !logicalOf(dropped)).map((dropped) => {
    const kept = dropped === left ? right : left;
    const test = `a case in which ${quote(dropped.text)} alone decides the result`;
    return { node, text: logicalOf(kept) ? `(${kept.text})` : kept.text, test };
  });
};
var negation = (node, isChanged) => {
  const test = (subject) => `a case where ${quote(subject.text)} holds, and one where it does not`;
  if (/^(true|false)$/i.test(node.text) && childrenOf(node).length === 0) {
    const text = { true: "false", false: "true", True: "False", False: "True" }[node.text];
    return text ? [{ node, text, test: "an assertion that depends on this value" }] : [];
  }
  const flips = signsOf(node).flatMap((sign) => {
    const text = OPPOSITE[sign.text];
    return text ? [{ node: sign, text, test: test(node) }] : [];
  });
  const decision = conditionOf(node) ?? (logicalOf(node) || negated(node) ? node : void 0);
  const wrapped = (decision ? termsOf(decision) : []).filter((each) => isChanged(each) && !/^let/.test(each.type) && !isString(each)).filter((each) => !signsOf(each).some(({ text }) => OPPOSITE[text])).map((each) => ({
    node: each,
    text: grammarOf(each) === "python" ? `(not (${each.text}))` : `!(${each.text})`,
    test: test(each)
  }));
  return [...flips, ...wrapped];
};
var thrown = (node) => {
  const statement = isThrow(node) && (/statement$/.test(node.type) ? node : statementOf(node));
  return statement ? removal(statement, "an input that gets here, asserting the error") : [];
};
var call = (node) => {
  const callee = calleeOf(node);
  const statement = callee && !LOGGING.test(callee) && !isThrow(node) && callee !== "super" && statementOf(node);
  if (!statement || statement.type === "return_statement") return [];
  return removal(statement, `an assertion on the effect of ${quote(callee)}`);
};
var arithmetic = (node, isChanged) => {
  const test = "an exact result, from inputs other than 0 and 1";
  const value = numberOf(node);
  if (value !== void 0 && /^\d+\.\d+$/.test(node.text)) return [{ node, text: (value + 1).toFixed(3), test }];
  const signs = /augmented|compound_assign/.test(node.type) ? childrenOf(node).slice(1, 2) : signsOf(node);
  if (childrenOf(node).some(isString)) return [];
  return signs.flatMap((sign) => {
    const text = isChanged(sign) && OTHER_SUM[sign.text];
    return text ? [{ node: sign, text, test }] : [];
  });
};
var MUTATE = { boundary, term, negation, throw: thrown, call, arithmetic };
var changeText = (node) => isString(node) && /["'`]$/.test(node.text) && !lineage(node).some(({ type }) => /import|^use_/.test(type)) ? [{ node, text: node.text.replace(/["'`]+$/, "X$&"), test: "an assertion on this exact text" }] : [];

// src/verify/mutants.ts
var MAX_MUTANTS = 7;
function mutantOf(mutator, { node, text, test }) {
  const { source, raw, line } = node;
  const [head, tail] = [source.text.slice(0, raw.startIndex), source.text.slice(raw.endIndex)];
  const shown = (code) => clip(code.replace(/\s+/g, " ").trim(), 160);
  const changed = head.slice(head.lastIndexOf("\n") + 1) + text + tail.split("\n", 1)[0];
  return { mutator, line, text: head + text + tail, diff: `- ${shown(linesOf(node))}  + ${shown(changed)}`, test };
}
async function mutantsOf(file, text, { spans, isNew }, chosen) {
  const language = languageOf(file);
  if (!language) return [];
  const real = spans.filter(({ start, end }) => text.slice(start, end).trim() !== "");
  const isChanged = ({ raw }) => real.some(({ start, end }) => start < raw.endIndex && raw.startIndex < end);
  const touched = (node) => childrenOf(node).filter((child) => isChanged(child) && (node.parent !== void 0 || !isInlineTest(child))).flatMap((child) => [child, ...touched(child)]);
  return withTrees(language, text, text, (tree) => {
    const nodes = touched(wrap(tree, { text, language }));
    const from = (names) => names.flatMap(
      (name) => nodes.flatMap((node) => MUTATE[name](node, isChanged)).map((each, turn) => ({ name, each, turn }))
    ).sort((a, b) => a.turn - b.turn).map(({ name, each }) => [name, each]);
    const lastResort = () => (isNew ? nodes : []).flatMap((node) => changeText(node, isChanged)).map((each) => ["text", each]);
    const found = [from(chosen), from(MUTATORS), lastResort()].find((list) => list.length > 0) ?? [];
    const distinct = new Map(found.map((pair) => [`${pair[1].node.raw.id} ${pair[1].text}`, pair]));
    return [...distinct.values()].slice(0, MAX_MUTANTS).map(([name, mutation]) => mutantOf(name, mutation));
  });
}
async function breaksSyntax(file, text, variant) {
  const language = languageOf(file);
  if (!language || language.partialGrammar) return false;
  return withTrees(language, text, variant, (real, other) => other.hasError && !real.hasError);
}

// src/verify/trial.ts
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname as dirname4, join as join5 } from "node:path";

// src/verify/run-tests.ts
import { relative as relative4 } from "node:path";

// src/verify/process.ts
import { spawn } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
var MAX_OUTPUT = 1 << 20;
var NOT_INHERITED = /^(NODE_TEST_CONTEXT|VITEST.*|JEST_WORKER_ID|PYTEST_CURRENT_TEST|FORCE_COLOR|INIT_CWD|GIT_(DIR|WORK_TREE|INDEX_FILE))$/;
var stoppers = /* @__PURE__ */ new Set();
function stopAll() {
  for (const stop of stoppers) stop();
}
function runCommand({ argv: [program = "", ...args], cwd, env }, timeoutMs) {
  const hasGroups = process.platform !== "win32";
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));
  const child = spawn(program, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), CI: "1", NO_COLOR: "1", PWD: cwd, ...env },
    detached: hasGroups,
    stdio: ["ignore", "pipe", "pipe"]
  });
  const watchdog = hasGroups && child.pid ? spawn("/bin/sh", ["-c", 'read _; kill -s KILL -- "-$0"', String(child.pid)], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"]
  }) : void 0;
  const stop = () => {
    try {
      if (child.pid) process.kill(hasGroups ? -child.pid : child.pid, "SIGKILL");
    } catch {
    }
  };
  stoppers.add(stop);
  let [output, timedOut] = ["", false];
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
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
      watchdog?.kill("SIGKILL");
      resolve({ status, output: stripVTControlCharacters(output), timedOut });
    };
    child.on("error", (error) => {
      output += error.message;
      finish(127);
    });
    child.on("close", finish).on("exit", () => {
      stop();
      setTimeout(() => [child.stdout, child.stderr].map((stream) => stream.destroy()), 1e3).unref();
    });
  });
}

// src/verify/runners/environment.ts
import { existsSync as existsSync2 } from "node:fs";
import { basename, delimiter, dirname as dirname2, join as join2, relative as relative2 } from "node:path";

// src/verify/runners/runner.ts
import { existsSync } from "node:fs";
import { dirname, join, relative } from "node:path";
function foldersAbove(path, root) {
  const dir = dirname(path);
  return isInside(root, dir) && dir !== path ? [dir, ...foldersAbove(dir, root)] : [];
}
function nearest(names, path, root) {
  return foldersAbove(path, root).find((dir) => names.some((name) => existsSync(join(dir, name))));
}
function asArgument(cwd, path) {
  return relative(cwd, path).replace(/^(?=[-@+])/, "./");
}
function countWords(output, pattern) {
  const lines = output.match(pattern)?.join(" ");
  const total = (word) => [...(lines ?? "").matchAll(word)].reduce((sum, [, n]) => sum + Number(n), 0);
  return lines === void 0 ? void 0 : { passed: total(/(\d+) pass(?:ed|ing)/g), failed: total(/(\d+) fail(?:ed|ing)/g) };
}

// src/verify/runners/environment.ts
function importRoots({ root, file }) {
  const has = (dir, ...names) => names.some((name) => existsSync2(join2(dir, name)));
  const isPackage = (dir) => has(dir, "__init__.py");
  return foldersAbove(file, root).filter(
    (dir, index, folders) => dir === root || !isPackage(dir) && (/^(src|lib|python)$/.test(basename(dir)) || has(dir, "pyproject.toml", "setup.py") || index > 0 && isPackage(folders[index - 1] ?? ""))
  );
}
function environmentFor(job, cwd) {
  const { root, original } = job;
  const inCopy = (name) => (process.env[name] ?? "").split(delimiter).filter(Boolean).map((dir) => isInside(original, dir) ? join2(root, relative2(original, dir)) : dir);
  const bins = foldersAbove(join2(cwd, "_"), dirname2(root)).map((dir) => join2(dir, "node_modules", ".bin"));
  return {
    PATH: [...bins, process.env.PATH ?? [], dirname2(process.execPath)].flat().join(delimiter),
    NODE_PATH: inCopy("NODE_PATH").join(delimiter),
    PYTHONPATH: [...inCopy("PYTHONPATH"), ...importRoots(job)].join(delimiter),
    // A mutant may have the size and the second of the file it replaces, which is all that a .pyc goes by.
    PYTHONDONTWRITEBYTECODE: "1",
    CARGO_TARGET_DIR: join2(root, "..", "cargo-target")
  };
}

// src/verify/runners/javascript.ts
import { existsSync as existsSync3 } from "node:fs";
import { join as join3 } from "node:path";
var IMPORTS = { vitest: "vitest", "@jest/globals": "jest", "node:test": "node:test", mocha: "mocha" };
var INSTALLED = ["vitest", "jest", "mocha"];
function manifestsAbove(test, root) {
  return foldersAbove(test, root).map((dir) => parseJsonc(readText(join3(dir, "package.json")) ?? ""));
}
var testScript = (manifest) => String(objectAt(manifest, "scripts").test ?? "");
function runnerFor(test, root) {
  if (!/\.[cm]?[jt]sx?$/.test(test)) return void 0;
  const source = readText(test) ?? "";
  const imported = Object.entries(IMPORTS).find(
    ([name]) => new RegExp(`(from|require\\()\\s*["']${name}["']`).test(source)
  );
  if (imported) return imported[1];
  for (const manifest of manifestsAbove(test, root)) {
    const script = testScript(manifest);
    const dependencies = { ...objectAt(manifest, "dependencies"), ...objectAt(manifest, "devDependencies") };
    const named = (/ --test\b/.test(script) ? "node:test" : INSTALLED.find((name) => script.includes(name))) ?? INSTALLED.find((name) => name in dependencies);
    if (named) return named;
  }
  const bins = foldersAbove(test, root).map((dir) => join3(dir, "node_modules", ".bin"));
  return INSTALLED.find((name) => bins.some((dir) => existsSync3(join3(dir, name))));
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
      ...[`--cacheDirectory=${join3(job.root, "..", "jest-cache")}`, ...scriptOptions(job, "jest"), "--runTestsByPath"]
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

// src/verify/runners/others.ts
import { existsSync as existsSync4 } from "node:fs";
import { basename as basename2, dirname as dirname3, join as join4, relative as relative3 } from "node:path";
function pytestProgram({ root, tests: [test = ""] }) {
  const environments = foldersAbove(test, root).flatMap(
    (dir) => [".venv", "venv", "env"].map((name) => join4(dir, name))
  );
  const python = [process.env.VIRTUAL_ENV ?? [], environments].flat().map((dir) => join4(dir, "bin", "python")).find(existsSync4);
  const script = python ? void 0 : ["pytest", "pytest-3"].find(findProgram);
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
    const names = tests.flatMap((test) => [...(readText(test) ?? "").matchAll(/^func ((?:Test|Example|Fuzz)\w*)/gm)]);
    const packages = new Set(tests.map((test) => `./${relative3(cwd, dirname3(test))}`));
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
      const [folder, name = ""] = relative3(cwd, test).split(/[\\/]/);
      if (folder === "tests") return `--test=${basename2(name, ".rs")}`;
      return existsSync4(join4(cwd, "src", "lib.rs")) && !/^(main\.rs|bin)$/.test(name) ? "--lib" : "--bins";
    });
    return { argv: ["cargo", "test", ...new Set(targets)] };
  },
  count: (output) => countWords(output, /^test result: .*/gm)
};
var OTHER_RUNNERS = [pytest, go, cargo];

// src/verify/run-tests.ts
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
    const names = job.tests.map((test) => relative4(job.root, test)).join(", ");
    throw new UserError(`no test runner found for ${names}. Set test_command, or pass --command 'PROGRAM {files}'`);
  }
  return [...groupBy(placed, ({ runner: runner2, cwd }) => runner2.name + cwd).values()].flatMap(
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

// src/verify/trial.ts
var BASELINE_TIMEOUT_MS = 6e5;
var timeoutAfter = (baselineMs) => baselineMs * 3 + 3e3;
async function startTrial({ root, file, tests, template }, copies, expected) {
  const jobIn = (index) => {
    const copy = copies(index);
    return { root: copy, original: root, file: join5(copy, file), tests: tests.map((test) => join5(copy, test)) };
  };
  const isSerial = planTests(jobIn(0), template).some(({ runner: runner2 }) => runner2?.serial);
  let jobs = Array.from(
    { length: isSerial ? 1 : Math.max(1, Math.min(availableParallelism(), expected)) },
    (_, index) => jobIn(index)
  );
  let timeout = 0;
  const runBaseline = async () => {
    const started = performance.now();
    const runs2 = await Promise.all(jobs.map((job) => runTests(job, template, BASELINE_TIMEOUT_MS)));
    timeout = timeoutAfter(performance.now() - started);
    return runs2;
  };
  let runs = await runBaseline();
  if (jobs.length > 1 && runs.some(({ outcome }) => outcome === "fail" || outcome === "broken")) {
    jobs = jobs.slice(0, 1);
    runs = await runBaseline();
  }
  const runVariant = async (job, variant) => {
    const real = readBytes(job.file);
    mkdirSync(dirname4(job.file), { recursive: true });
    rmSync(job.file, { force: real === void 0 });
    writeFileSync(job.file, variant, { mode: 493 });
    const { outcome } = await runTests(job, template, timeout);
    if (real) writeFileSync(job.file, real);
    else rmSync(job.file);
    return outcome;
  };
  return {
    baseline: runs.find(({ outcome }) => outcome !== "pass") ?? runs[0],
    async run(variants, onEach) {
      const outcomes = [];
      const queue = variants.entries();
      let done = 0;
      await Promise.all(
        jobs.map(async (job) => {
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

// src/verify/prove.ts
var OUTCOMES = {
  pass: "survived",
  fail: "killed",
  timeout: "timeout",
  broken: "invalid"
};
var UNLOADABLE = Buffer.from("}{ not code\n");
var tailOf = (output) => output.trimEnd().split("\n").slice(-25).join("\n").slice(-3e3);
async function prove(obligation, { root, copies, template, mutators, base, progress }) {
  const { file } = obligation;
  const copy = copies(0);
  const isInCopy = (name) => !isAbsolute(name) && isInside(copy, canonicalPath(name, copy));
  if (!isInCopy(file)) throw new UserError(`${file} is outside the repository`);
  const named = obligation.tests.map((test) => test.file);
  const contents = new Map([file, ...named.filter(isInCopy)].map((name) => [name, contentOf(join6(copy, name))]));
  const tests = named.filter((name) => contents.get(name)?.exists);
  if (tests.length === 0) return `no test file to run: write ${named.join(", ")}`;
  const inputs = [...contents].map(([name, { sha256 }]) => ({ file: name, sha256 }));
  const document = await openDocument(readBytes(join6(copy, file)) ?? Buffer.alloc(0));
  const edit = await locateEdit(root, obligation, document.text, base);
  if (!edit) return "the file as it was before the edit is neither kept nor in git; try --base REF, or waive it";
  const unproven = { tests_pass: null, fails_on_revert: null, mutants: [], inputs };
  if (edit.spans.length === 0) return { ...unproven, state: "withdrawn", remark: "later changes took the edit out" };
  const mutants = await mutantsOf(file, document.text, edit, mutators);
  const variants = [];
  for (const text of /* @__PURE__ */ new Set([...edit.isNew ? [] : [edit.without], ...mutants.map((mutant) => mutant.text)])) {
    if (!await breaksSyntax(file, document.text, text)) variants.push(text);
  }
  progress("running the tests");
  const { baseline, run } = await startTrial({ root, file, tests, template }, copies, variants.length);
  if (baseline.outcome === "broken") throw new UserError(`no test was executed:
${tailOf(baseline.output)}`);
  if (baseline.outcome !== "pass")
    return { ...unproven, state: "failing", tests_pass: false, remark: tailOf(baseline.output) };
  const outcomes = await run(
    variants.map((text) => overwrite(document, text).bytes),
    (done) => progress(`${done} of ${variants.length} variants`)
  );
  const outcomeOf2 = (text) => OUTCOMES[outcomes[variants.indexOf(text)] ?? "broken"];
  const tried = mutants.map(({ text, ...mutant }) => ({ ...mutant, outcome: outcomeOf2(text) }));
  const onRevert = edit.isNew ? "invalid" : outcomeOf2(edit.without);
  const all = [onRevert, ...tried.map(({ outcome }) => outcome)];
  const isNoticed = all.includes("killed") || all.includes("timeout");
  let remark;
  if (tests.every((name) => languageOf(name) && marksOf(name, contents.get(name)?.text ?? "") === "")) {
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

// src/verify/scratch.ts
import { mkdtempSync, readdirSync as readdirSync2, realpathSync, rmSync as rmSync2 } from "node:fs";
import { tmpdir } from "node:os";
import { basename as basename4, join as join8 } from "node:path";

// src/verify/copy.ts
import { constants, copyFileSync, existsSync as existsSync5, mkdirSync as mkdirSync2, readdirSync, statSync, symlinkSync } from "node:fs";
import { basename as basename3, dirname as dirname5, join as join7, relative as relative5, sep } from "node:path";
var IGNORED_LIMIT = { entries: 5e3, bytes: 64 << 20 };
var LEFT_OUT = /(^|\/)(\.git|\.hg|\.jj|__pycache__|\.meta-edit\/state|\.claude\/worktrees)$/;
function isSmall(path, room = { ...IGNORED_LIMIT }) {
  const stats = statSync(path, { throwIfNoEntry: false });
  room.bytes -= stats?.size ?? 0;
  if (--room.entries < 0 || room.bytes < 0) return false;
  if (!stats?.isDirectory()) return true;
  return readdirSync(path, { withFileTypes: true }).every(
    (entry) => entry.isSymbolicLink() || entry.name === "node_modules" || isSmall(join7(path, entry.name), room)
  );
}
function copyTree(root, copy) {
  const listed = git(root, ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"]) ?? "";
  const ignored = new Set(listed.split("\0").map((name) => name.replace(/\/$/, "")));
  const relink = (from, to) => {
    const target = canonicalPath(from, root);
    const isOwn = isInside(root, target) && !relative5(root, target).split(sep).includes("node_modules");
    symlinkSync(isOwn ? join7(copy, relative5(root, target)) : target, to);
  };
  const linkPackages = (from, to) => {
    mkdirSync2(to);
    for (const entry of readdirSync(from, { withFileTypes: true })) {
      const [source, target] = [join7(from, entry.name), join7(to, entry.name)];
      if (entry.name.startsWith("@") && entry.isDirectory()) linkPackages(source, target);
      else if (entry.name.startsWith(".") && !/^\.(bin|pnpm|prisma|store)$/.test(entry.name)) continue;
      else if (entry.isSymbolicLink()) relink(source, target);
      else symlinkSync(source, target);
    }
  };
  const copyFolder = (folder) => {
    mkdirSync2(join7(copy, folder), { recursive: true });
    for (const entry of readdirSync(join7(root, folder), { withFileTypes: true })) {
      const name = folder ? `${folder}/${entry.name}` : entry.name;
      const [from, to] = [join7(root, name), join7(copy, name)];
      const holds = (marker) => entry.isDirectory() && existsSync5(join7(from, marker));
      if (LEFT_OUT.test(name) || isInside(from, copy)) continue;
      if (entry.name === "node_modules" && existsSync5(from)) linkPackages(from, to);
      else if (entry.isSymbolicLink()) relink(from, to);
      else if (holds("pyvenv.cfg") || entry.name === "vendor" && ignored.has(name)) symlinkSync(from, to);
      else if (holds("CACHEDIR.TAG") || ignored.has(name) && !isSmall(from)) continue;
      else if (entry.isDirectory()) copyFolder(name);
      else if (entry.isFile()) copyFileSync(from, to, constants.COPYFILE_FICLONE);
    }
  };
  copyFolder("");
  for (let dir = dirname5(root); basename3(dir) !== ""; dir = dirname5(dir)) {
    if (!existsSync5(join7(dir, "node_modules"))) continue;
    linkPackages(join7(dir, "node_modules"), join7(copy, "..", "node_modules"));
    return;
  }
}

// src/verify/scratch.ts
var PREFIX = "meta-edit-verify-";
var SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };
function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== "ESRCH";
  }
}
function remove(dir) {
  try {
    rmSync2(dir, { recursive: true, force: true, maxRetries: 3 });
  } catch {
  }
}
async function withCopies(root, use) {
  for (const name of readdirSync2(tmpdir())) {
    if (name.startsWith(PREFIX) && !isRunning(Number.parseInt(name.slice(PREFIX.length), 10)))
      remove(join8(tmpdir(), name));
  }
  const scratch = realpathSync(mkdtempSync(join8(tmpdir(), `${PREFIX}${process.pid}-`)));
  const cleanUp = () => {
    stopAll();
    remove(scratch);
  };
  for (const [signal, status] of Object.entries(SIGNALS)) process.once(signal, () => process.exit(status));
  process.once("exit", cleanUp);
  const made = /* @__PURE__ */ new Set();
  try {
    return await use((index) => {
      const copy = join8(scratch, String(index), basename4(root));
      if (made.size < made.add(index).size) copyTree(root, copy);
      return copy;
    });
  } finally {
    cleanUp();
  }
}

// src/verify/verify.ts
async function verify(root, obligations, { command, base, again, progress }) {
  const template = command === void 0 ? (await loadConfig(root)).config.test_command : [command];
  const { kinds } = await loadKinds(root);
  const results = [];
  await withCopies(root, async (copies) => {
    for (const obligation of obligations) {
      const { edit_id, token, kind, file, state } = obligation;
      if (!isOwed(obligation) && !(again && state === "proven")) {
        results.push({ ...obligation, skipped: state === "proven" ? "already proven for this content" : void 0 });
        continue;
      }
      const mutators = kinds.find(({ name }) => name === kind)?.mutants ?? MUTATORS;
      const setting = {
        root,
        copies,
        template,
        mutators,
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
        await withStateLock(
          root,
          () => appendRecords(root, [{ edit_id, phase: "verified", token, kind, file, ...proof }])
        );
        results.push({ ...obligation, state: proof.state, proof, evidence });
      } catch (error) {
        results.push({ ...unproven, error: messageOf(error) });
      }
    }
  });
  if (results.some(({ evidence }) => evidence)) pruneSettled(root);
  return results;
}
export {
  verify
};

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
  analyseCommand: () => analyseCommand,
  loadParser: () => loadParser
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_CE5KU3PK = require("./chunk-CE5KU3PK.js");
var import_chunk_LH5VWVY7 = require("./chunk-LH5VWVY7.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_fs = require("node:fs");
var import_node_path3 = require("node:path");
var import_node_child_process = require("node:child_process");
var import_node_path4 = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path5 = require("node:path");
var import_node_path6 = require("node:path");
var import_node_os = require("node:os");
var UNKNOWN = "\0";
var LISTED = "";
var TYPED = `${UNKNOWN}typed`;
var isKnown = (text2) => !text2.includes(UNKNOWN) && !text2.includes(LISTED);
var subshell = (scope) => ({ ...scope, vars: new Map(scope.vars) });
function pathOf({ cwd }, word) {
  if (word === "" || word.includes(UNKNOWN)) return UNKNOWN;
  return (0, import_node_path3.isAbsolute)(word) || !cwd.includes(UNKNOWN) ? (0, import_node_path3.resolve)(cwd, word) : UNKNOWN;
}
function statOf(path, follow = true) {
  return (0, import_chunk_NSBRWCX7.attempt)(() => (follow ? import_node_fs.statSync : import_node_fs.lstatSync)(path, { throwIfNoEntry: false }));
}
var isFolder = (scope, path) => scope.effects.made.has(path) || statOf(path)?.isDirectory() === true;
function write(scope, word, text2 = UNKNOWN) {
  const path = pathOf(scope, word);
  if (!isKnown(path)) scope.effects.causes.add("unknown");
  if (!isKnown(path) || path.startsWith("/dev/") || isFolder(scope, path)) return;
  scope.effects.writes.add(path);
  scope.effects.staged.set(path, text2);
}
function editInPlace({ scope, name }, words2) {
  for (const path of words2.map((word) => pathOf(scope, word))) {
    if (path.includes(LISTED)) scope.effects.blind.push({ program: name, dir: (0, import_node_path3.dirname)(`${path.split(LISTED)[0]}_`) });
    else if (!isKnown(path) || statOf(path) || scope.effects.staged.has(path)) write(scope, path);
  }
}
function textOf(scope, word) {
  const path = pathOf(scope, word);
  const staged = scope.effects.staged.get(path);
  if (staged !== void 0 || !statOf(path)) return staged ?? UNKNOWN;
  return ((0, import_chunk_TFO2WNTZ.fileSize)(path) ?? Infinity) < 1 << 21 ? (0, import_chunk_BBT6R2XV.readText)(path) ?? UNKNOWN : UNKNOWN;
}
function readOptions(args, valued = "", attached = "", untilOperand = false) {
  const takesValue = valued.split(" ");
  const seen = [];
  const operands = [];
  const rest = args.toReversed();
  for (let arg = rest.pop(); arg !== void 0; arg = rest.pop()) {
    if (arg === "--" || !/^-./.test(arg)) {
      if (arg !== "--") operands.push(arg);
      if (arg === "--" || untilOperand) break;
    } else if (arg.startsWith("--")) {
      const [, name = "", value] = /^--([^=]*)(?:=(.*))?$/s.exec(arg) ?? [];
      seen.push([name, value ?? (takesValue.includes(name) ? rest.pop() ?? "" : "")]);
    } else {
      for (let at = 1; at < arg.length; at++) {
        const [name, joined] = [arg.charAt(at), arg.slice(at + 1)];
        const ends = takesValue.includes(name) || attached.includes(name);
        seen.push([name, takesValue.includes(name) ? joined || (rest.pop() ?? "") : ends ? joined : ""]);
        if (ends) break;
      }
    }
  }
  const values = (names) => seen.flatMap(([name, value]) => names.split(" ").includes(name) ? value : []);
  return { operands: operands.concat(rest.reverse()), values, has: (names) => values(names).length > 0 };
}
var sed = (run) => {
  const { operands, has, values } = readOptions(run.args, "e expression f file l", "i");
  const mayWriteMore = has("f file") || values("i in-place").some(Boolean) || run.args.some((arg) => /w\s+\S/.test(arg));
  if (mayWriteMore) run.scope.effects.causes.add("unknown");
  if (has("i in-place")) editInPlace(run, operands.slice(has("e expression f file") ? 0 : 1));
};
var awk = (run) => {
  const { operands, values, has } = readOptions(run.args, "i include v F f");
  const program = has("f") ? "" : operands.shift() ?? "";
  if (values("i include").some((library) => library.startsWith("inplace"))) editInPlace(run, operands);
  for (const [, file = ""] of program.matchAll(
    /\bprintf?\b(?:"[^"]{0,200}"|[^;{}"?]){0,200}?>>?\s*"([^"]+)"\s*(?:[;}\n]|$)/g
  ))
    write(run.scope, file);
  if (has("f") || /system|print[^;}]*[>|]/.test(program)) run.scope.effects.causes.add("unknown");
};
var ed = (run) => {
  const { operands, values } = readOptions(run.args, "c p u");
  const script = [run.stdin, ...values("c"), ...operands.filter((word) => word.startsWith("+"))].join("\n");
  if (/(^|\|)[+:]?\s*(wq?|x)!?\s*($|\|)/m.test(script)) editInPlace(run, operands);
  else run.scope.effects.causes.add("unknown");
};
function applyDiff({ scope }, diff, dir, strip) {
  if (!isKnown(diff)) scope.effects.causes.add("unknown");
  for (const [, old, now, renamed] of diff.matchAll(
    /^--- ([^\t\r\n]+).*\r?\n\+\+\+ ([^\t\r\n]+)|^rename (?:from|to) (.+)/gm
  )) {
    const name = (now === "/dev/null" ? old : now)?.replace(/^"|"$/g, "").split("/").slice(strip ?? -1).join("/");
    write(scope, `${dir}/${renamed ?? name}`);
  }
}
var patch = (run) => {
  const { operands, has, values } = readOptions(run.args, "p strip i input o output d directory r F B z");
  if (has("dry-run check C")) return;
  const [target = operands[0]] = values("o output");
  const [source = operands[1]] = values("i input");
  const [strip] = values("p strip").map(Number);
  if (target === void 0)
    applyDiff(run, source ? textOf(run.scope, source) : run.stdin, values("d directory")[0] ?? ".", strip);
  else if (target !== "-") write(run.scope, target);
};
var EDITORS = {
  "sed gsed": sed,
  "awk gawk mawk": awk,
  "ed ex vi vim nvim": ed,
  patch,
  "apply_patch applypatch": ({ args, stdin, scope }) => {
    const text2 = args[0] ?? stdin;
    if (!isKnown(text2)) scope.effects.causes.add("unknown");
    for (const path of (0, import_chunk_CE5KU3PK.readPatch)(text2).flatMap(import_chunk_CE5KU3PK.pathsOf)) write(scope, path);
  },
  yq: (run) => {
    const { operands, has } = readOptions(run.args, "o p");
    if (has("i inplace in-place")) editInPlace(run, operands);
  },
  "dos2unix unix2dos": (run) => {
    const { operands, has } = readOptions(run.args, "", "i");
    if (!has("i info n O")) editInPlace(run, operands);
  }
};
var MAX_ENTRIES = 2e4;
function entriesOf(dir) {
  try {
    return (0, import_node_fs2.readdirSync)(dir, { withFileTypes: true });
  } catch {
    return [];
  }
}
function walk(dir) {
  const found = [{ name: "", folder: true }];
  for (const { name, folder } of found) {
    if (!folder || found.length > MAX_ENTRIES || /(^|\/)(\.git|node_modules)$/.test(name)) continue;
    for (const entry of entriesOf((0, import_node_path5.join)(dir, name)))
      found.push({ name: (0, import_node_path5.join)(name, entry.name), folder: entry.isDirectory() });
  }
  return found.slice(1);
}
var filesUnder = (dir) => walk(dir).flatMap(({ name, folder }) => folder ? [] : name);
function remove(scope, word, recursive) {
  const path = pathOf(scope, word);
  const stats = isKnown(path) ? statOf(path, false) : void 0;
  if (stats?.isFile()) scope.effects.writes.add(path);
  if (!stats?.isDirectory() || !recursive || (0, import_chunk_TFO2WNTZ.rootOfFolder)(path) === void 0) return;
  for (const guarded of [".", "state", ".meta-edit/state", ".git"]) {
    if (statOf((0, import_node_path5.join)(path, guarded))) scope.effects.touches.add((0, import_node_path5.join)(path, guarded));
  }
  const listed = (0, import_chunk_IBIAHFSI.git)(path, ["ls-files", "-zco", "--exclude-standard"])?.split("\0") ?? filesUnder(path);
  for (const name of listed.slice(0, MAX_ENTRIES)) remove(scope, (0, import_node_path5.join)(path, name), false);
}
function globToRegExp(pattern, flags = "") {
  const source = pattern.replace(/\\(.)|\*+|\?|\[[!^]?[\w.-]+\]|\W/gs, (token, escaped) => {
    if (escaped === void 0 && token.length > 2 && token[0] === "[") return token.replace("[!", "[^");
    if (escaped === void 0 && /^[*?]/.test(token)) return token === "?" ? "." : ".*";
    return (escaped ?? token).replace(/[\\^$.*+?()[\]{}|]/, "\\$&");
  });
  return new RegExp(`^${source}$`, `s${flags}`);
}
function glob(scope, pattern) {
  let found = [""];
  for (const [index, segment] of pattern.split("/").entries()) {
    const matcher = /(?<!\\)[*?[]/.test(segment) ? globToRegExp(segment) : void 0;
    found = found.slice(0, MAX_ENTRIES).flatMap((parent) => {
      const prefix = index === 0 ? "" : `${parent}/`;
      const dir = pathOf(scope, prefix || ".");
      if (!matcher) return prefix + segment.replace(/\\(.)/gs, "$1");
      if (segment === "**") return [parent || ".", ...walk(dir).map(({ name }) => prefix + name)];
      const names = entriesOf(dir).map(({ name }) => name);
      return names.filter((name) => matcher.test(name) && (name[0] !== "." || segment[0] === ".")).map((name) => prefix + name);
    });
  }
  return found.filter((word) => statOf(pathOf(scope, word), false)).sort();
}
var VALUED = {
  install: "m mode o owner g group",
  rsync: "e rsh exclude include exclude-from filter f",
  scp: "P i o F"
};
var touch = ({ name, args, scope }) => {
  for (const word of readOptions(args, name === "touch" ? "r d t" : "m").operands) {
    const path = pathOf(scope, word);
    if (isKnown(path)) scope.effects.touches.add(path);
    if (name === "mkdir") scope.effects.made.add(path);
  }
};
var transfer = (run) => {
  const { name, args, scope } = run;
  const remote = name === "rsync" || name === "scp";
  const { operands, has, values } = readOptions(args, `${remote ? "" : "t target-directory S"} ${VALUED[name] ?? ""}`);
  if (name === "install" && has("d directory")) return touch(run);
  if (has("dry-run") || name === "rsync" && has("n")) return;
  if (remote || has("b backup")) scope.effects.causes.add("unknown");
  const [folder] = remote ? [] : values("t target-directory");
  const target = folder ?? (operands.length > 1 ? operands.pop() : name === "ln" ? "." : void 0);
  if (target === void 0 || remote && /^[^/]+:/.test(target)) return;
  const into = folder !== void 0 || target.endsWith("/") || !has("T") && isFolder(scope, pathOf(scope, target));
  const excluded = values("exclude").map((pattern) => globToRegExp(pattern.replace(/^\/|\/$/g, "")));
  for (const source of operands) {
    const from = pathOf(scope, source);
    const contents = name === "rsync" && source.endsWith("/");
    const to = into && !contents ? `${target}/${(0, import_node_path4.basename)(source)}` : target;
    if (name === "ln" || !isKnown(from) || has("n no-clobber") && statOf(pathOf(scope, to))) {
      if (!has("n no-clobber") && (name !== "ln" || has("f force") || !has("s symbolic"))) write(scope, to);
      scope.effects.causes.add("unknown");
      continue;
    }
    if (!statOf(from)?.isDirectory()) write(scope, to, scope.effects.staged.get(from));
    else {
      const wanted = (file) => !excluded.some((rule) => [file, ...file.split("/")].some((part) => rule.test(part)));
      for (const file of filesUnder(from).filter(wanted)) write(scope, `${to}/${file}`);
    }
    if (name === "mv") remove(scope, source, true);
  }
};
var rm = ({ args, scope }) => {
  const { operands, has } = readOptions(args);
  for (const word of operands) remove(scope, word, has("r R recursive"));
  if (!operands.every(isKnown)) scope.effects.causes.add("unknown");
};
function unpack({ scope }, archive, lister2, dir, members, strip) {
  scope.effects.causes.add("unknown");
  const [program = "", ...flags] = lister2;
  const path = pathOf(scope, archive);
  if (!statOf(path)?.isFile()) return;
  const names = (0, import_node_child_process.spawnSync)(program, [...flags, path], { encoding: "utf8", timeout: 1e3 }).stdout?.split("\n") ?? [];
  for (const name of names.filter(
    (each) => members.length === 0 || members.some((member) => each.startsWith(member))
  )) {
    const kept = name.split("/").slice(strip).join("/");
    if (kept !== "" && !name.endsWith("/")) write(scope, (0, import_node_path4.join)(dir, kept));
  }
}
var tar = (run) => {
  const args = run.args.map(
    (arg, index) => index === 0 && !arg.startsWith("-") ? `-${arg.replace("f", "")}${arg.includes("f") ? "f" : ""}` : arg
  );
  const { operands, has, values } = readOptions(args, "f file C directory strip-components exclude T X");
  const [archive = "-"] = values("f file");
  if (has("c create r u") && archive !== "-") write(run.scope, archive);
  if (!has("x extract") || has("O to-stdout")) return;
  unpack(
    run,
    archive,
    ["tar", "-tf"],
    values("C directory")[0] ?? ".",
    operands,
    Number(values("strip-components")[0] ?? 0)
  );
};
var unzip = (run) => {
  const { operands, has, values } = readOptions(run.args, "d x P");
  if (!has("l p t v Z c"))
    unpack(run, operands[0] ?? UNKNOWN, ["unzip", "-Z1"], values("d")[0] ?? ".", operands.slice(1), 0);
};
var writesTo = (output, valued) => ({ name, args, scope }) => {
  const { values, has } = readOptions(args, `${output} ${valued}`);
  if (has("output-dir") || name === "wget" || name === "curl" && has("O")) scope.effects.causes.add("unknown");
  if (!has("output-dir")) {
    for (const word of values(output)) if (word !== "-") write(scope, word);
  }
};
var writesOperands = (valued, from) => ({ args, scope, stdin }) => {
  for (const word of readOptions(args, valued).operands.slice(from)) write(scope, word, stdin);
  return stdin;
};
var FILE_PROGRAMS = {
  "cp mv install ln rsync scp": transfer,
  "rm unlink shred": rm,
  "mkdir touch chmod chown rmdir": touch,
  tar,
  unzip,
  "tee sponge": writesOperands("", 0),
  truncate: writesOperands("s size r reference", 0),
  uniq: writesOperands("f s w", 1),
  curl: writesTo("o output", "H d X u A F w m x e b T"),
  wget: writesTo("O output-document", "P o"),
  "sort shuf iconv": (run) => {
    writesTo("o output", run.name === "iconv" ? "f t" : "k t")(run);
    return run.name === "sort" && readOptions(run.args).operands.length === 0 ? run.stdin : void 0;
  },
  dd: ({ args, scope }) => {
    for (const arg of args) if (arg.startsWith("of=")) write(scope, arg.slice(3));
  }
};
var find = (run) => {
  const first = run.args.findIndex((arg) => /^[-(!]/.test(arg));
  const starts = first === 0 || run.args.length === 0 ? ["."] : run.args.slice(0, first < 0 ? void 0 : first);
  const rest = first < 0 ? [] : run.args.slice(first);
  const actions = [];
  const pruned = [];
  let printed = "";
  let exact = starts.every(isKnown);
  let [least, most] = [0, Infinity];
  const action = (act) => {
    const hits = [];
    actions.push({ hits, act });
    return ({ path }) => hits.push(path) > 0;
  };
  const print = () => action((paths) => {
    printed += paths.map((path) => `${path}
`).join("");
  });
  const primary = () => {
    const word = rest.shift() ?? "";
    if (word === "!" || word === "-not") {
      const inner = primary();
      return (entry) => !inner(entry);
    }
    if (word === "(") {
      const inner = either();
      rest.shift();
      return inner;
    }
    if (/^-i?(name|path)$/.test(word)) {
      const matcher = globToRegExp(rest.shift() ?? "", word[1] === "i" ? "i" : "");
      return ({ path }) => matcher.test(word.endsWith("name") ? (0, import_node_path6.basename)(path) : path);
    }
    if (word === "-type") {
      const type = rest.shift();
      return ({ folder }) => type === (folder ? "d" : "f");
    }
    if (/^-(exec|ok)/.test(word)) {
      const argv = rest.splice(0, rest.findIndex((arg) => arg === ";" || arg === "+") + 1).slice(0, -1);
      if (rest.some((arg) => /^-(exec|delete)/.test(arg)) && argv[0]?.endsWith("grep")) exact = false;
      const fill = (path) => argv.map((arg) => arg.split("{}").join(path));
      return action((paths) => {
        for (const path of paths)
          run.run(
            fill(word.endsWith("dir") ? pathOf(run.scope, path) : path),
            "",
            word.endsWith("dir") ? (0, import_node_path6.dirname)(pathOf(run.scope, path)) : void 0
          );
      });
    }
    if (word === "-delete") {
      return action((paths) => {
        for (const path of paths) remove(run.scope, path, false);
        if (!exact) run.scope.effects.causes.add("unknown");
      });
    }
    if (word === "-print" || word === "-print0") return print();
    if (word === "-prune") return ({ path }) => pruned.push(`${path}/`) > 0;
    if (word === "-maxdepth") most = Number(rest.shift());
    else if (word === "-mindepth") least = Number(rest.shift());
    else if (!["-a", "-and", "-depth"].includes(word)) exact = false;
    return () => true;
  };
  const either = () => {
    const all = [];
    while (rest.length > 0 && !["-o", "-or", ")"].includes(rest[0] ?? "")) all.push(primary());
    const other = rest[0]?.startsWith("-o") && rest.shift() ? either() : void 0;
    return (entry) => all.every((test2) => test2(entry)) || other?.(entry) === true;
  };
  const test = either();
  const implied = actions.length === 0 ? print() : void 0;
  for (const start of exact ? starts : []) {
    const dir = pathOf(run.scope, start);
    for (const { name, folder } of [{ name: "", folder: statOf(dir)?.isDirectory() === true }, ...walk(dir)]) {
      const path = name ? `${start.replace(/\/$/, "")}/${name}` : start;
      const depth = name ? name.split("/").length : 0;
      if (depth < least || depth > most || pruned.some((prefix) => path.startsWith(prefix))) continue;
      if (test({ path, folder })) implied?.({ path, folder });
    }
  }
  for (const { hits, act } of actions) act(exact ? hits : starts.map((start) => (0, import_node_path6.join)(start, LISTED)));
  return printed;
};
var READS = /^(status|log|show|diff|blame|grep|branch|tag|remote|add|fetch|describe|shortlog|reflog|config|cat-file|ls-.*|rev-.*)$/;
var git2 = (outer) => {
  const global = readOptions(outer.args, "C c git-dir work-tree", "", true);
  const [verb = "status", ...args] = global.operands;
  const cwd = global.values("C").reduce((dir, next) => pathOf({ ...outer.scope, cwd: dir }, next), outer.scope.cwd);
  const run = { ...outer, name: verb, args, scope: { ...outer.scope, cwd } };
  const { operands, has, values } = readOptions(args, verb === "apply" ? "p directory exclude include" : "");
  if (verb === "rev-parse" && has("show-toplevel")) return isKnown(cwd) && (0, import_chunk_TFO2WNTZ.rootOfFolder)(cwd) || UNKNOWN;
  if (verb === "ls-files" || READS.test(verb) && has("l name-only files-with-matches")) return `${cwd}/${LISTED}
`;
  if (verb === "mv" || verb === "rm") return has("n dry-run cached") ? "" : (verb === "mv" ? transfer : rm)(run);
  if (verb === "apply") {
    if (has("check stat numstat summary cached") && !has("apply")) return void 0;
    const diffs = operands.filter((word) => word !== "-").map((word) => textOf(run.scope, word));
    applyDiff(run, diffs.join("\n") || run.stdin, values("directory")[0] ?? ".", Number(values("p")[0] ?? 1));
  } else if (!READS.test(verb)) run.scope.effects.causes.add("version_control");
  return void 0;
};
var STRING = String.raw`(?:\b[rbf]{1,2})?(?:"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|\x60[^\x60]*\x60)`;
function liftStrings(source, slashComments) {
  const strings = [];
  const comment = slashComments ? String.raw`(?<![\\:])//.*|/\*[^]*?\*/` : String.raw`(?<![$\w])#.*`;
  const code = source.replace(
    new RegExp(`(${STRING})|${comment}`, "g"),
    (_, text2) => text2 ? `\xA7${strings.push(text2) - 1}` : ""
  );
  return { code, strings };
}
function splitTop(text2, separators) {
  const parts = [""];
  let depth = 0;
  for (const char of text2.slice(0, 2e3)) {
    if ("([{".includes(char)) depth++;
    if (")]}".includes(char) && --depth < 0) break;
    if (depth === 0 && separators.includes(char)) parts.push("");
    else parts[parts.length - 1] += char;
  }
  return parts.map((part) => part.trim());
}
function valuesOf(script, expression, at, depth = 0) {
  const text2 = expression.trim();
  const inner = (part, where = at) => valuesOf(script, part, where, depth + 1);
  const joined = (parts, glue) => parts.reduce(
    (heads, tails) => heads.flatMap((head) => tails.map((tail) => glue && tail.startsWith("/") ? tail : head + glue + tail)).slice(0, 2e3)
  );
  if (depth > 8) return [UNKNOWN];
  for (const [operator, glue] of [
    ["/", "/"],
    ["+", ""]
  ]) {
    const terms = splitTop(text2, operator);
    if (terms.length > 1)
      return joined(
        terms.map((term) => inner(term)),
        glue
      );
  }
  const [, prefix = "", quote2, body] = /^([rbf]*)("""|'''|["'`])(.*)\2$/s.exec(script.strings[Number(/^§(\d+)$/.exec(text2)?.[1])] ?? "") ?? [];
  if (body !== void 0) {
    const hole = prefix.includes("f") ? /\{(.*?)\}/ : quote2 === "'" ? /(?!)()/ : /[$#]\{(.*?)\}|(?=\$\w)(\$\w+)/;
    const pieces = body.split(new RegExp(`(${hole.source.replace(/\((?!\?)/g, "(?:")})`));
    return joined(
      pieces.map((piece, index2) => index2 % 2 ? inner(piece.replace(/^[$#]?\{|\}$/g, "")) : [piece]),
      ""
    );
  }
  const [, index] = /^(?:sys\.argv|process\.argv|\$?ARGV)\[(\d+)\]$/.exec(text2) ?? [];
  if (index) return [script.argv[Number(index)] ?? UNKNOWN];
  if (/^(process\.cwd|os\.getcwd|(pathlib\.)?Path\.cwd)\(\)$/.test(text2)) return ["."];
  if (/^[[(].*[\])]$/s.test(text2))
    return splitTop(text2.slice(1), ",").filter(Boolean).flatMap((item) => inner(item));
  if (/^\{.*\}$/s.test(text2))
    return splitTop(text2.slice(1), ",").flatMap((item) => inner(splitTop(item, ":")[0] ?? ""));
  const [, table] = /^(\w+)\.(?:items|keys)\(\)$/.exec(text2) ?? [];
  if (table) return inner(table);
  const [, owner = "", method, pattern = ""] = /^(.*)\.(r?glob)\((§\d+)[^()]*\)$/s.exec(text2) ?? [];
  if (method) {
    const base = /^(glob|Dir)$/.test(owner) ? [] : [inner(owner)];
    return joined([...base, ...method === "rglob" ? [["**"]] : [], inner(pattern)], "/").flatMap(script.glob);
  }
  const [, args] = /^(?:\w+\.|require\(§\d+\)\.)*(?:Path|join|resolve|str|sorted|list)\((.*\))$/s.exec(text2) ?? [];
  if (args && splitTop(args, "")[0]?.length === args.slice(0, -1).trim().length)
    return joined(
      splitTop(args, ",").map((arg) => inner(arg)),
      "/"
    );
  if (!/^\$?\w+$/.test(text2)) return [UNKNOWN];
  const name = String.raw`(?<![\w.$])${text2.replace("$", "\\$")}\b`;
  const binding = String.raw`${name}\s*(?:=(?![=>~])|(?:,\s*\w+\s+in(?=\s+\w+\.items)|in|of)\s)|\bas\s+${name}()|\b(?:def|function)\s+(\w+)\s*\(([^()]*)${name}|${name}\s*(?:[+,][\w ,]*=|\)?\s*=>)()`;
  const each = String.raw`(\w+|\[[^[\]]*\])\.(?:forEach|map|each)\s*(?:[(\s]+|(?:\{|do)\s*\|)${name}`;
  const visited = [...script.code.slice(0, at).matchAll(new RegExp(each, "g"))].at(-1);
  const found = [...script.code.slice(0, at).matchAll(new RegExp(binding, "g"))].at(-1);
  if (visited && visited.index + visited[0].length > (found?.index ?? -1))
    return inner(visited[1] ?? "", visited.index);
  if (!found || found[1] !== void 0 || found[4] !== void 0) return [UNKNOWN];
  const end = found.index + found[0].length;
  if (found[2] === void 0) return inner(splitTop(script.code.slice(end), "\n;:,")[0] ?? "", found.index);
  const position = (found[3] ?? "").split(",").length - 1;
  const calls = [...script.code.matchAll(new RegExp(String.raw`(?<!def |function |[\w.])${found[2]}\(`, "g"))];
  return calls.flatMap(
    (call) => inner(splitTop(script.code.slice(call.index + call[0].length), ",")[position] ?? "", call.index)
  );
}
var MAX_CALLS = 500;
var CALLS = [
  [/(^|\.)((write|append)File(Sync)?|writeTextFile(Sync)?|createWriteStream|truncateSync|file_put_contents)$/, "write"],
  [/^((Bun|File|IO)\.(bin)?write|os\.truncate)$/, "write"],
  [
    /^(os\.(remove|unlink)|shutil\.rmtree|File\.delete|FileUtils\.rm\w*|unlink|fs\.(rm|unlink))$|(^|\.)(unlink|rm)Sync$/,
    "remove"
  ],
  [/^(os\.(rename|replace)|shutil\.move|(File\.|fs\.)?rename|FileUtils\.mv)$|(^|\.)renameSync$/, "remove", "write"],
  [/^(shutil\.copy(file|2)?|FileUtils\.cp)$|(^|\.)copyFile(Sync)?$/, void 0, "write"],
  [/(^|\.)chdir$/, "chdir"],
  [/^((os\.)?system|shell_exec|subprocess\.(run|call|check_call))$|(^|\.)execSync$/, "shell"]
];
var PATH_METHODS = { write_text: "write", write_bytes: "write", unlink: "remove" };
function inlineEffects(language, source, argv, glob2) {
  const lifted = liftStrings(source, language === "node" || language === "php");
  const code = /perl|ruby/.test(language) ? lifted.code.replace(/\b(open|unlink|rename|write|delete|chdir) +(?=[\w$§])((?:(?! or | do\b)[^;\n])*)/g, "$1($2)") : lifted.code;
  const script = { ...lifted, code, argv, glob: glob2 };
  const found = [];
  let calls = 0;
  for (const match of code.matchAll(/(?<![\w.])([\w.]+)\(/g)) {
    const name = match[1] ?? "";
    const method = name.slice(name.lastIndexOf(".") + 1);
    const rule = CALLS.find(([pattern]) => pattern.test(name));
    const opens = /^(f?open|openSync)$/.test(method);
    if (!rule && !opens && !Object.hasOwn(PATH_METHODS, method) && name !== "fileinput.input") continue;
    if (++calls > MAX_CALLS) break;
    const args = splitTop(code.slice(match.index + match[0].length), ",");
    const values = (expression = "") => valuesOf(script, expression, match.index);
    const add = (effect, texts) => {
      if (effect) for (const text2 of texts) found.push({ effect, text: text2 });
    };
    const writes = (mode = "") => values(mode.replace(/^mode\s*=/, "")).some((text2) => /^([wax][bt+]*|r[bt]?\+b?)(:.*)?$/.test(text2));
    const before = code.slice(Math.max(0, match.index - 300), match.index);
    const owner = () => values(
      name[0] === "." ? /[\w.]*\((?:[^()]|\([^()]*\))*\)$/.exec(before)?.[0] : name.slice(0, -method.length - 1)
    );
    if (rule) {
      const isArgv = rule[1] === "shell" && args[0]?.startsWith("[");
      if (args.some((arg) => /\bcwd\s*[=:]/.test(arg))) continue;
      add(rule[1], isArgv ? [values(args[0]).map(import_chunk_CQVEZXDR.shellQuote).join(" ")] : values(args[0]));
      add(rule[2], values(args[1]));
    } else if (name === "fileinput.input") {
      if (args.some((arg) => /^inplace\s*=\s*(True|1)/.test(arg))) add("write", values(args[0]));
    } else if (!opens) add(PATH_METHODS[method], owner());
    else if (language === "perl") {
      const [mode = ""] = values(args[1]);
      if (/^\+?>|^\+</.test(mode)) add("write", args[2] ? values(args[2]) : [mode.replace(/^[+<>\s]+/, "")]);
    } else if (writes(args.find((arg) => /^mode\s*=/.test(arg)) ?? args[1])) add("write", values(args[0]));
    else if (name !== method && writes(args[0])) add("write", owner());
  }
  return found;
}
var wrapper = (valued, skip = 0) => ({ name, args, run, scope }) => {
  const { operands, has, values } = readOptions(args, valued, "", true);
  if (name === "command" && has("v V")) return void 0;
  const start = operands.findIndex((word, index) => index >= skip && !/^\w+=/.test(word));
  const [dir] = name === "env" ? values("C chdir") : [];
  return start < 0 ? void 0 : run(operands.slice(start), void 0, dir && pathOf(scope, dir));
};
function sourceOf({ scope, stdin }, file) {
  return file === void 0 || file === "-" ? stdin : scope.effects.staged.get(pathOf(scope, file)) ?? UNKNOWN;
}
var shell = (run) => {
  const { operands, has } = readOptions(run.args, "o O", "", true);
  if (has("n version help")) return void 0;
  if (run.stdin === TYPED && !has("c") && (has("s") || (operands[0] ?? "-") === "-")) {
    const detail = "what is typed into an interactive shell cannot be checked. Run each command in a call of its own.";
    run.scope.effects.barred = { code: "undeclared", name: run.name, detail };
  }
  if (has("c")) return run.script(operands[0] ?? "", operands.slice(2));
  return has("s") ? run.script(run.stdin, operands) : run.script(sourceOf(run, operands[0]), operands.slice(1));
};
var xargs = ({ args, stdin, run }) => {
  const { operands, values, has } = readOptions(args, "I n P L d s E a", "i", true);
  const [mark] = values("I i replace").map((value) => value || "{}");
  const items = (has("a") ? UNKNOWN : stdin).split(mark || has("0 d null") ? "\n" : /\s+/).filter(Boolean);
  if (operands.length === 0) return stdin;
  const lines = mark ? items.map((item) => operands.map((word) => word.split(mark).join(item))) : values("n")[0] === "1" ? items.map((item) => [...operands, item]) : [operands.concat(items)];
  return lines.map((argv) => run(argv, "")).join("");
};
var interpreter = (language, code, valued, attached = "") => (run) => {
  const { scope } = run;
  const args = run.args.map((arg) => attached ? arg.replace(/^(-[a-z]*)\d+(?=[a-z]*$)/, "$1l") : arg);
  const { operands, has, values } = readOptions(args, `${code} ${valued}`, attached, true);
  const module2 = language === "python" ? args.indexOf("-m") : -1;
  if (module2 >= 0 && !has("c") && has("m")) return run.run(args.slice(module2 + 1));
  if (has("version help check")) return void 0;
  scope.effects.causes.add("unknown");
  const script = has(code) ? void 0 : operands.shift() ?? "-";
  if (script === import_chunk_R46RVB5H.cliPath || /meta-edit.*\/cli\.js$/.test(script ?? "")) return run.run(["meta-edit", ...operands]);
  if (attached && has("i")) editInPlace(run, operands);
  const source = script === void 0 ? values(code).join("\n") : sourceOf(run, script);
  const argv = language === "python" ? [UNKNOWN] : language === "node" ? Array(script ? 2 : 1).fill(UNKNOWN) : [];
  const inner = { ...scope };
  for (const { effect, text: text2 } of inlineEffects(
    language,
    source,
    [...argv, ...operands],
    (pattern) => glob(scope, pattern)
  )) {
    if (effect === "write") write(inner, text2);
    else if (effect === "remove") remove(inner, text2, true);
    else if (effect === "chdir") inner.cwd = pathOf(inner, text2);
    else run.run(["sh", "-c", text2], "", inner.cwd);
  }
  return void 0;
};
var RUNNERS = {
  "sudo doas": wrapper("u g h p C user"),
  env: wrapper("u C chdir unset"),
  timeout: wrapper("s k signal kill-after", 1),
  "nice ionice stdbuf": wrapper("n c i o e"),
  "command builtin exec nohup time setsid busybox": wrapper(""),
  "npx bunx uvx": wrapper("p package from"),
  "sh bash zsh dash ash ksh fish csh tcsh": shell,
  "source .": (run) => run.script(sourceOf(run, run.args[0])),
  eval: ({ args, script }) => script(args.join(" ")),
  xargs,
  "python pypy": interpreter("python", "c", "m W X"),
  "node nodejs bun tsx": interpreter("node", "e eval p print", "r require import input-type"),
  perl: interpreter("perl", "e E", "I", "iMmFC"),
  ruby: interpreter("ruby", "e", "I r", "iF"),
  php: interpreter("php", "r", "d")
};
var causing = (cause) => ({ scope }) => {
  scope.effects.causes.add(cause);
};
var packageManager = (run) => {
  const [verb = "install", ...rest] = readOptions(run.args, "prefix C", "", true).operands;
  const [task = ""] = verb === "run" ? rest : [verb];
  if (/^(exec|dlx|x)$/.test(verb) || verb === "run" && /^(uv|poetry)$/.test(run.name))
    return run.run(["npx", ...rest]);
  if (/^(fmt|format|prettier|lint|fix|clippy)\b/.test(task)) return causing("formatter")(run);
  const manages = /^(i|install|ci|add|rm|remove|uninstall|up|update|upgrade|sync|lock|get|mod|audit|dedupe|version|pkg|require)$/;
  return causing(manages.test(verb) ? "package_manager" : "unknown")(run);
};
var cd = ({ name, args, scope }) => {
  const [dir] = readOptions(args).operands;
  const back = scope.vars.get(name === "popd" ? "DIRSTACK" : "OLDPWD")?.[0] ?? UNKNOWN;
  if (name === "pushd") scope.vars.set("DIRSTACK", [scope.cwd, ...scope.vars.get("DIRSTACK") ?? []]);
  if (name === "popd") scope.vars.set("DIRSTACK", scope.vars.get("DIRSTACK")?.slice(1) ?? []);
  scope.vars.set("OLDPWD", [scope.cwd]);
  scope.cwd = name === "popd" || dir === "-" ? back : pathOf(scope, dir ?? UNKNOWN);
  return "";
};
var lister = ({ name, args, scope, stdin }) => {
  const { operands, has } = readOptions(args, name === "ls" ? "" : "e f m A B C g t include exclude exclude-dir");
  const places = name === "ls" || has("e f files") ? operands : operands.slice(1);
  if (name === "ls" && places.length > 0 && places.every((word) => statOf(pathOf(scope, word))?.isFile()))
    return `${places.join("\n")}
`;
  if (name === "ls" || name === "fd" || has("l L files files-with-matches")) {
    const under = (word) => (0, import_node_path2.join)(statOf(pathOf(scope, word))?.isFile() ? (0, import_node_path2.dirname)(word) : word, LISTED);
    return `${[...new Set((places.length > 0 ? places : ["."]).map(under))].join("\n")}
`;
  }
  return places.length === 0 && stdin.includes(LISTED) ? stdin : void 0;
};
var printf = ({ args: [format = "", ...values] }) => {
  const template = format.replaceAll("\\n", "\n");
  const once = () => template.replace(/%s/g, () => values.shift() ?? "");
  let printed = once();
  while (values.length > 0 && template.includes("%s")) printed += once();
  return /%[^s]/.test(template) ? UNKNOWN : printed;
};
var TABLE = {
  ...FILE_PROGRAMS,
  ...EDITORS,
  ...RUNNERS,
  git: git2,
  find,
  printf,
  "cd pushd popd": cd,
  "grep egrep rg ls fd": lister,
  echo: ({ args }) => `${args.filter((arg, index) => index > 0 || !/^-[ne]+$/.test(arg)).join(" ").replaceAll(args[0] === "-e" ? "\\n" : "\n", "\n")}
`,
  cat: ({ args, stdin, scope }) => args.length === 0 ? stdin : args.map((word) => word === "-" ? stdin : textOf(scope, word)).join(""),
  pwd: ({ scope }) => scope.cwd,
  "dirname basename realpath": ({ name, args: [word = UNKNOWN, suffix], scope }) => !isKnown(word) || word.startsWith("-") ? UNKNOWN : name === "realpath" ? pathOf(scope, word) : name === "dirname" ? (0, import_node_path2.dirname)(word) : (0, import_node_path2.basename)(word, suffix),
  "read unset mapfile readarray": ({ args, scope }) => {
    for (const name of args) scope.vars.delete(name);
  },
  ": true false set export local declare readonly test [ exit return continue break": () => "",
  [import_chunk_LH5VWVY7.LOOKERS]: () => void 0,
  "prettier eslint biome black isort ruff autopep8 yapf gofmt goimports rustfmt clang-format shfmt rubocop stylelint dprint": causing("formatter"),
  "npm pnpm yarn pip uv poetry cargo go bundle gem composer": packageManager,
  "hg jj": causing("version_control"),
  "meta-edit": ({ args: [verb = "", ...rest], scope }) => {
    if (!/^(waive|uninstall-.*)$/.test(verb) || rest.includes("--help")) return;
    const detail = "this is the user's to run. Ask them to.";
    scope.effects.barred = { code: "protected", name: `meta-edit ${verb}`, detail };
  }
};
var PROGRAMS = new Map(
  Object.entries(TABLE).flatMap(([names, program]) => names.split(" ").map((name) => [name, program]))
);
function programFor(name) {
  return PROGRAMS.get(name) ?? PROGRAMS.get(name.replace(/(?<=.)(@.*|[\d.]+)$/, "")) ?? causing("unknown");
}
var MAX_WORDS = 5e3;
var SPLIT = "";
var quote = (text2) => text2.replace(/[\\*?[]/g, "\\$&");
var unquote = (text2) => text2.replace(/\\(.)/gs, "$1");
function expandWord(word, scope, substitute2) {
  const fields = spell(word, false, scope, substitute2).flatMap(
    (text2) => text2.split(SPLIT).filter((field) => field !== "" || /["']/.test(word.text))
  );
  return fields.flatMap((field) => {
    const matches = isKnown(field) && /(?<!\\)[*?[]/.test(field) ? glob(scope, field) : [];
    return matches.length > 0 ? matches : unquote(field);
  });
}
function expandText(word, scope, substitute2) {
  return unquote(spell(word, true, scope, substitute2).join(" ").replaceAll(SPLIT, " "));
}
function spell(word, whole, scope, substitute2) {
  const value = (text2, quoted) => quoted ? quote(text2) : text2.replace(/\s+/g, SPLIT);
  const join5 = (parts, quoted) => parts.reduce(
    (heads, part) => {
      const tails = spellPart(part, quoted);
      return heads.flatMap((head) => tails.map((tail) => head + tail)).slice(0, MAX_WORDS);
    },
    [""]
  );
  const spellPart = (part, quoted) => {
    switch (part.type) {
      case "Literal":
      case "SingleQuoted":
      case "AnsiCQuoted":
        return [quote(part.value)];
      case "Glob":
        return [part.text];
      case "DoubleQuoted":
        return join5(part.parts, true);
      case "SimpleExpansion":
      case "ParameterExpansion": {
        const text2 = (operand) => expandText(operand, scope, substitute2);
        const items = part.type === "SimpleExpansion" ? variable(scope, part.text.slice(1)) : parameter(part, scope, text2);
        return [items.map((item) => value(item, quoted)).join(SPLIT)];
      }
      case "CommandExpansion":
        return [value(substitute2(part.script).replace(/\n+$/, ""), quoted)];
      case "ProcessSubstitution":
        substitute2(part.script);
        return [UNKNOWN];
      case "BraceExpansion":
        return /^\{[^{}$"'`]*,[^{}$"'`]*\}$/.test(part.text) ? part.text.slice(1, -1).split(",") : [UNKNOWN];
      default:
        return [UNKNOWN];
    }
  };
  const spelled = word.parts ? join5(word.parts, whole) : [quote(word.value ?? word.text)];
  if (word.value === void 0 || word.text[0] !== "~") return spelled;
  return spelled.map((text2) => text2.replace(/^~[^/]*/, (user) => user === "~" ? quote((0, import_node_os.homedir)()) : UNKNOWN));
}
function variable({ vars, cwd }, name) {
  const given = /^[1-9]$/.test(name) ? [vars.get("@")?.[Number(name) - 1] ?? UNKNOWN] : vars.get(name);
  return given ?? [name === "PWD" ? cwd : name === "HOME" ? (0, import_node_os.homedir)() : UNKNOWN];
}
function parameter(part, scope, text2) {
  const { operation, index, prefix } = part;
  const all = variable(scope, part.parameter);
  const items = index && !/^[@*]$/.test(index.text) ? [all[Number(index.text)] ?? UNKNOWN] : all;
  return items.map((item) => {
    if (prefix || operation && !isKnown(item)) return UNKNOWN;
    if (!operation || operation.type === "Default" && item !== "" && !operation.operator.includes("+")) return item;
    if (operation.type === "Replace" && !/[*?[]/.test(operation.pattern.text) && /^\/+$/.test(operation.operator)) {
      return item[operation.operator === "/" ? "replace" : "replaceAll"](
        text2(operation.pattern),
        () => text2(operation.replacement)
      );
    }
    if (operation.type !== "Remove" || item.length > 4096) return UNKNOWN;
    const matcher = globToRegExp(text2(operation.operand));
    const lengths = Array.from({ length: item.length + 1 }, (_, length) => length);
    const fromStart = operation.operator[0] === "#";
    const matches = (length) => matcher.test(fromStart ? item.slice(0, length) : item.slice(item.length - length));
    const cut = (operation.operator.length === 2 ? lengths.findLast(matches) : lengths.find(matches)) ?? 0;
    return fromStart ? item.slice(cut) : item.slice(0, item.length - cut);
  });
}
var MAX_CHARACTERS = 2 << 20;
var MAX_DEPTH = 300;
var MAX_STEPS = 5e4;
function analyseCommand(parser, command, cwd, hasUnseenInput = false) {
  const effects = {
    writes: /* @__PURE__ */ new Set(),
    touches: /* @__PURE__ */ new Set(),
    blind: [],
    causes: /* @__PURE__ */ new Set(),
    staged: /* @__PURE__ */ new Map(),
    made: /* @__PURE__ */ new Set(),
    functions: /* @__PURE__ */ new Map(),
    steps: 0,
    parser
  };
  try {
    const scope = { cwd, vars: /* @__PURE__ */ new Map(), depth: 0, effects };
    if (command.length <= MAX_CHARACTERS) visit(parser.parse(command), scope, hasUnseenInput ? TYPED : UNKNOWN);
    else {
      effects.causes.add("unknown");
      const head = parser.parse(command.slice(0, command.lastIndexOf("\n", MAX_CHARACTERS) + 1));
      parser.forEachChild(head, (child) => void visit(child, scope, UNKNOWN));
    }
  } catch {
    effects.causes.add("unknown");
  }
  const { writes, touches, blind, barred, causes } = effects;
  const cause = ["unknown", "formatter", "package_manager", "version_control"].find(
    (each) => causes.has(each)
  );
  return { writes: [...writes], touches: [...touches], blind, barred, readOnly: !cause, cause: cause ?? "unknown" };
}
function visit(node, scope, stdin) {
  if (++scope.effects.steps > MAX_STEPS || ++scope.depth > MAX_DEPTH) throw new RangeError("too much to follow");
  const printed = visitNode(node, scope, stdin);
  scope.depth--;
  return printed;
}
function visitNode(node, scope, stdin) {
  switch (node.type) {
    case "Script":
      if (!("errors" in node && node.errors?.length)) break;
      scope.effects.causes.add("unknown");
      return UNKNOWN;
    case "Command":
      return redirected(node.redirects, scope, stdin, (input) => runCommand(node, scope, input));
    case "Redirected":
      return redirected(node.redirects, scope, stdin, (input) => visit(node.command, scope, input));
    case "Pipeline":
      return node.commands.reduce(
        (input, each) => visit(each, node.commands.length > 1 ? subshell(scope) : scope, input),
        stdin
      );
    case "Subshell":
      return visit(node.body, subshell(scope), stdin);
    case "Function":
      scope.effects.functions.set(node.name.value, (caller, input) => visit(node.body, caller, input));
      return "";
    case "For":
      return loop(node.name.value, node.wordlist?.flatMap((word) => words(word, scope)) ?? [UNKNOWN], node.body, scope);
    case "While": {
      const [, name] = /\bread\s+(?:-r\s+|-d\s*\S+\s+)*(\w+)$/.exec(sourceOf2(node.clause.commands[0]?.command)) ?? [];
      if (name) return loop(name, stdin.split("\n").filter(Boolean), node.body, scope);
      break;
    }
    case "Word":
      words(node, scope);
      return "";
  }
  let printed = "";
  scope.effects.parser.forEachChild(node, (child) => {
    printed += visit(child, scope, stdin);
  });
  return printed;
}
var sourceOf2 = (node) => node?.type === "Command" ? [node.name, ...node.args].map((word) => word?.text).join(" ") : "";
function loop(name, items, body, scope) {
  return items.map((item) => {
    scope.vars.set(name, [item]);
    return visit(body, scope, UNKNOWN);
  }).join("");
}
var substitute = (scope) => (script) => script ? visit(script, subshell(scope), UNKNOWN) : UNKNOWN;
var words = (word, scope) => expandWord(word, scope, substitute(scope));
var text = (word, scope) => expandText(word, scope, substitute(scope));
function redirected(redirects, scope, stdin, body) {
  let input = stdin;
  const outputs = [];
  for (const redirect of redirects) {
    if (redirect.type === "HereDoc") input = redirect.body.parts ? text(redirect.body, scope) : redirect.body.text;
    else if (!redirect.target) continue;
    else if (redirect.type === "HereString") input = `${text(redirect.target, scope)}
`;
    else {
      const { operator, descriptor, target } = redirect;
      const [part] = target.parts ?? [];
      if (operator === "<" && part?.type === "ProcessSubstitution") {
        input = substitute(scope)(part.script);
        continue;
      }
      const [word = UNKNOWN] = words(target, scope);
      if (operator === "<") input = textOf(scope, word);
      else if (operator !== "<&" && !(operator === ">&" && /^\d*-?$/.test(word))) {
        const path = pathOf(scope, word);
        const before = operator.endsWith(">>") ? scope.effects.staged.get(path) ?? "" : "";
        outputs.push({ path, before, isStdout: !descriptor || "value" in descriptor && descriptor.value === 1 });
      }
    }
  }
  const printed = body(input);
  for (const { path, before, isStdout } of outputs) write(scope, path, isStdout ? before + printed : UNKNOWN);
  return outputs.some(({ isStdout }) => isStdout) ? "" : printed;
}
function assign({ name, value, append, index }, scope) {
  const items = value.type === "Word" ? [text(value, scope)] : value.elements.flatMap((word) => words(word, scope));
  scope.vars.set(name, append || index ? [UNKNOWN] : items);
}
function runCommand({ name, prefix, args }, scope, stdin) {
  for (const each of prefix) if (each.type === "Assignment") assign(each, name ? subshell(scope) : scope);
  const argv = (name ? [name, ...args] : []).flatMap((word) => {
    if (word.type === "Word") return words(word, scope);
    assign(word, scope);
    return [];
  });
  const defined = scope.effects.functions.get(argv[0] ?? "");
  if (!defined) return runProgram(argv, scope, stdin);
  const outer = scope.vars.get("@") ?? [UNKNOWN];
  scope.vars.set("@", argv.slice(1));
  const printed = defined(scope, stdin);
  scope.vars.set("@", outer);
  return printed;
}
function runProgram([program, ...args], scope, stdin) {
  if (program === void 0) return "";
  if (++scope.effects.steps > MAX_STEPS) throw new RangeError("too much to follow");
  const run = {
    name: (0, import_node_path.basename)(program),
    args,
    stdin,
    scope,
    run: (argv, input = stdin, cwd = scope.cwd) => runProgram(argv, cwd === scope.cwd ? scope : { ...scope, cwd }, input),
    script: (source, given) => {
      const inner = given ? { ...scope, vars: new Map(scope.vars).set("@", given) } : scope;
      return visit(scope.effects.parser.parse(source), inner, source === stdin || stdin !== TYPED ? UNKNOWN : TYPED);
    }
  };
  const staged = program.includes("/") ? scope.effects.staged.get(pathOf(scope, program)) : void 0;
  if (staged === void 0) return programFor(run.name)(run) ?? UNKNOWN;
  const [, interpreter2 = "sh"] = /^#!\s*(?:\S*\benv\s+)?(\S+)/.exec(staged) ?? [];
  return runProgram([(0, import_node_path.basename)(interpreter2), program, ...args], scope, stdin);
}
async function loadParser() {
  return "require_module" in process.features && process.features.require_module ? (0, import_chunk_SW2562OZ.requirePackage)("unbash") : import("unbash");
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  analyseCommand,
  loadParser
});

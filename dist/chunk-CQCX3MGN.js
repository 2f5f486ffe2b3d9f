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
  ignoredFiles: () => ignoredFiles
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_node_path = require("node:path");
async function ignoredFiles(root, files) {
  if (files.length === 0) return /* @__PURE__ */ new Set();
  const answer = (0, import_chunk_IBIAHFSI.git)(root, ["check-ignore", "--stdin", "-z"], { input: files.map((file) => `./${file}\0`).join("") });
  if (answer !== void 0) return new Set(answer.split("\0").map((name) => name.slice(2)));
  const { default: ignore } = await import("ignore");
  const hg = hgRules(root);
  const rulesIn = /* @__PURE__ */ new Map([["", ignore({ ignorecase: false }).add(hg.globs)]]);
  const gitRules = (dir) => (0, import_chunk_3EGUWUX5.remembered)(rulesIn, dir, () => ignore({ ignorecase: false }).add((0, import_chunk_BBT6R2XV.readText)((0, import_node_path.join)(root, dir, ".gitignore")) ?? ""));
  const isIgnored = (file) => {
    for (let dir = file; dir !== "."; ) {
      dir = import_node_path.posix.dirname(dir);
      const { ignored, unignored } = gitRules(dir).test(import_node_path.posix.relative(dir, file));
      if (ignored || unignored) return ignored;
    }
    return gitRules("").ignores(file) || hg.patterns.some((pattern) => pattern.test(file));
  };
  return new Set(files.filter(isIgnored));
}
function hgRules(root) {
  const globs = [];
  const patterns = [];
  let syntax = "regexp";
  for (const raw of ((0, import_chunk_BBT6R2XV.readText)((0, import_node_path.join)(root, ".hgignore")) ?? "").split("\n")) {
    const line = raw.replace(/(?<!\\)#.*/, "").trim();
    const [, prefix = syntax, rule = ""] = /^(?:(syntax|glob|rootglob|regexp|re):\s*)?(.*)$/.exec(line) ?? [];
    if (rule === "") continue;
    if (prefix === "syntax") syntax = rule;
    else if (prefix.endsWith("glob")) globs.push(prefix === "glob" ? `**/${rule}` : `/${rule}`);
    else {
      try {
        patterns.push(new RegExp(rule));
      } catch {
      }
    }
  }
  return { globs, patterns };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  ignoredFiles
});

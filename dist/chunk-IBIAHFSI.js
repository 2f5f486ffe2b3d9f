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
  git: () => git,
  gitBytes: () => gitBytes
});
module.exports = __toCommonJS(stdin_exports);
var import_node_child_process = require("node:child_process");
var REDIRECTING = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|\w+_PATHSPECS)$/;
function gitBytes(root, args, { input, timeout = 3e4, index } = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !REDIRECTING.test(name));
  const { status, stdout } = (0, import_node_child_process.spawnSync)("git", args, {
    cwd: root,
    input,
    env: { ...Object.fromEntries(inherited), GIT_OPTIONAL_LOCKS: "0", ...index && { GIT_INDEX_FILE: index } },
    maxBuffer: 1 << 30,
    timeout
  });
  return status === 0 || status === 1 ? stdout : void 0;
}
function git(root, args, options) {
  return gitBytes(root, args, options)?.toString();
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  git,
  gitBytes
});

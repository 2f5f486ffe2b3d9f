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
  belongsToProject: () => belongsToProject,
  branchOf: () => branchOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_RB4GTGBP = require("./chunk-RB4GTGBP.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_node_path = require("node:path");
function belongsToProject(root, launchDir) {
  const launch = (0, import_chunk_TFO2WNTZ.canonicalPath)(launchDir, process.cwd());
  const project = (0, import_chunk_TFO2WNTZ.findRoot)(launch);
  if ((0, import_chunk_TFO2WNTZ.isInside)(project ?? launch, root)) return true;
  if (project === void 0) return false;
  const store = sharedStore(project);
  for (let each = root; each !== void 0; ) {
    if (sharedStore(each) === store) return true;
    each = (0, import_node_path.dirname)(each) === each ? void 0 : (0, import_chunk_TFO2WNTZ.findRoot)((0, import_node_path.dirname)(each));
  }
  return false;
}
var pointer = (0, import_chunk_RB4GTGBP.untilChanged)((path, size) => size ? (0, import_chunk_BBT6R2XV.readText)(path)?.trim() : void 0);
var follow = (target, from) => (0, import_chunk_TFO2WNTZ.canonicalPath)(target ?? ".", from);
function gitDirOf(root) {
  const dotGit = (0, import_chunk_TFO2WNTZ.child)(root, ".git");
  const target = pointer(dotGit)?.replace(/^gitdir:\s*/, "");
  return target === void 0 ? dotGit : follow(target, root);
}
function sharedStore(root) {
  const jjStore = pointer((0, import_node_path.join)(root, ".jj", "repo"));
  if (jjStore) return (0, import_node_path.join)(follow(jjStore, (0, import_node_path.join)(root, ".jj")), "..", "..", ".git");
  const gitDir = gitDirOf(root);
  return follow(pointer((0, import_node_path.join)(gitDir, "commondir")), gitDir);
}
function branchOf(root) {
  return /^ref: refs\/heads\/(.+)/.exec(pointer((0, import_chunk_TFO2WNTZ.child)(gitDirOf(root), "HEAD")) ?? "")?.[1];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  belongsToProject,
  branchOf
});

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
var import_chunk_SNPR6DQT = require("./chunk-SNPR6DQT.js");
var import_chunk_ZWGYZ5JO = require("./chunk-ZWGYZ5JO.js");
var import_chunk_DWDRBABU = require("./chunk-DWDRBABU.js");
var import_node_path = require("node:path");
function belongsToProject(root, launchDir) {
  const launch = (0, import_chunk_DWDRBABU.canonicalPath)(launchDir, process.cwd());
  const project = (0, import_chunk_DWDRBABU.findRoot)(launch);
  if ((0, import_chunk_DWDRBABU.isInside)(project ?? launch, root)) return true;
  if (project === void 0) return false;
  const store = sharedStore(project);
  for (let each = root; each !== void 0; ) {
    if (sharedStore(each) === store) return true;
    each = (0, import_node_path.dirname)(each) === each ? void 0 : (0, import_chunk_DWDRBABU.findRoot)((0, import_node_path.dirname)(each));
  }
  return false;
}
var pointer = (0, import_chunk_SNPR6DQT.untilChanged)((path, size) => size ? (0, import_chunk_ZWGYZ5JO.readText)(path)?.trim() : void 0);
var follow = (target, from) => (0, import_chunk_DWDRBABU.canonicalPath)(target ?? ".", from);
function gitDirOf(root) {
  const dotGit = (0, import_chunk_DWDRBABU.child)(root, ".git");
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
  return /^ref: refs\/heads\/(.+)/.exec(pointer((0, import_chunk_DWDRBABU.child)(gitDirOf(root), "HEAD")) ?? "")?.[1];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  belongsToProject,
  branchOf
});

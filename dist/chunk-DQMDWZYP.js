import {
  readText
} from "./chunk-T7BTWTEQ.js";
import {
  canonicalPath,
  fileSize,
  findRoot,
  isInside
} from "./chunk-KWYF3SWW.js";

// src/workspace/project.ts
import { dirname, join } from "node:path";
function belongsToProject(root, launchDir) {
  const launch = canonicalPath(launchDir, process.cwd());
  const project = findRoot(launch);
  if (isInside(project ?? launch, root)) return true;
  if (project === void 0) return false;
  const store = sharedStore(project);
  for (let each = root; each !== void 0; ) {
    if (sharedStore(each) === store) return true;
    each = dirname(each) === each ? void 0 : findRoot(dirname(each));
  }
  return false;
}
var pointer = (path) => fileSize(path) ? readText(path)?.trim() : void 0;
var follow = (target, from) => canonicalPath(target ?? ".", from);
var gitDirOf = (root) => follow(pointer(join(root, ".git"))?.replace(/^gitdir:\s*/, "") ?? ".git", root);
function sharedStore(root) {
  const jjStore = pointer(join(root, ".jj", "repo"));
  if (jjStore) return join(follow(jjStore, join(root, ".jj")), "..", "..", ".git");
  const gitDir = gitDirOf(root);
  return follow(pointer(join(gitDir, "commondir")), gitDir);
}
function branchOf(root) {
  return /^ref: refs\/heads\/(.+)/.exec(pointer(join(gitDirOf(root), "HEAD")) ?? "")?.[1];
}

export {
  belongsToProject,
  branchOf
};

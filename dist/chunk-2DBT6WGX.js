import {
  git
} from "./chunk-IBIAHFSI.js";
import {
  ensureStateDir,
  stateDir,
  stateFiles
} from "./chunk-UYVWP6UG.js";
import {
  sha256
} from "./chunk-KWYF3SWW.js";

// src/observe/unadopted.ts
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
var markOf = (root, file) => join(stateDir(root), "unadopted", sha256(file));
function markUnadopted(root, files) {
  ensureStateDir(root, "unadopted");
  const fresh = files.filter((file) => !existsSync(markOf(root, file)));
  for (const file of fresh) writeFileSync(markOf(root, file), file);
  return fresh;
}
function adopt(root, files) {
  const marked = files.filter((file) => existsSync(markOf(root, file)));
  for (const file of marked) rmSync(markOf(root, file));
  return marked;
}
function unadoptedFiles(root) {
  const files = stateFiles(root, "unadopted").map((path) => readFileSync(path, "utf8"));
  const dirty = files[0] && git(root, ["status", "--porcelain", "-z", "-uall", "--no-renames"]);
  return files.filter((file) => dirty === void 0 || dirty.includes(` ${file}\0`)).sort();
}

export {
  markUnadopted,
  adopt,
  unadoptedFiles
};

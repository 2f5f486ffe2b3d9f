import {
  ensureStateDir,
  stateDir
} from "./chunk-FRTJRD5A.js";
import {
  sha256
} from "./chunk-2RV3M4PE.js";

// src/observe/unadopted.ts
import { existsSync, rmSync, writeFileSync } from "node:fs";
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

export {
  markUnadopted,
  adopt
};

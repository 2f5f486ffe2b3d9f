import {
  ensureStateDir,
  readState,
  stateDir,
  stateFiles
} from "./chunk-UYVWP6UG.js";
import {
  sha256,
  writeAtomic
} from "./chunk-KWYF3SWW.js";

// src/grants/store.ts
import { join } from "node:path";
var pathFor = (root, file) => join(stateDir(root), "grants", `${sha256(file)}.json`);
function readGrants(path) {
  const stored = readState(path);
  const isWhole = (grant) => [grant?.token, grant?.edit_id, grant?.kind, grant?.file, grant?.sha256].every((text) => typeof text === "string") && [grant?.uses, grant?.expires_at].every(Number.isFinite);
  return Array.isArray(stored) ? stored.filter(isWhole) : [];
}
function grantsFor(root, file) {
  return readGrants(pathFor(root, file));
}
function saveGrants(root, file, grants) {
  ensureStateDir(root, "grants");
  writeAtomic(pathFor(root, file), JSON.stringify(grants));
}
function isLive(grant) {
  return grant.uses > 0 && Date.now() < grant.expires_at;
}
function liveGrants(root) {
  return stateFiles(root, "grants").flatMap(readGrants).filter(isLive);
}
function spend(root, { file, token }, afterSha) {
  const grants = grantsFor(root, file);
  const used = grants.find((grant) => grant.token === token);
  if (!used || used.uses === 0) return false;
  const beforeSha = used.sha256;
  used.uses--;
  for (const grant of grants) if (grant.sha256 === beforeSha) grant.sha256 = afterSha;
  saveGrants(root, file, grants);
  return true;
}

export {
  grantsFor,
  saveGrants,
  isLive,
  liveGrants,
  spend
};

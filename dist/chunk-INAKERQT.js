import {
  ensureStateDir,
  readState,
  stateDir
} from "./chunk-C6NFILK5.js";
import {
  rootOfFolder,
  sha256
} from "./chunk-2MZXBSGJ.js";
import {
  codeOf
} from "./chunk-CSYCUSH4.js";

// src/gate/pending.ts
import { readFileSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
function homeOf(call) {
  return rootOfFolder(call.project) ?? join(tmpdir(), `meta-edit-${process.getuid?.() ?? "user"}`);
}
function pathOf(home, call) {
  return join(stateDir(home), "calls", `${sha256(`${call.session}
${call.id}`)}.json`);
}
function keepPending(call, writes, refusal) {
  const home = homeOf(call);
  ensureStateDir(home, "calls");
  const path = pathOf(home, call);
  const text = JSON.stringify({ writes, refusal });
  try {
    writeFileSync(path, text, { flag: "wx" });
    return true;
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
  }
  if (text.startsWith(readFileSync(path, "utf8"))) return false;
  writeFileSync(path, text);
  return true;
}
function takePending(call) {
  const path = pathOf(homeOf(call), call);
  const writes = readState(path)?.writes;
  if (!Array.isArray(writes)) return [];
  try {
    unlinkSync(path);
    return writes;
  } catch (error) {
    if (codeOf(error) === "ENOENT") return [];
    throw error;
  }
}

export {
  keepPending,
  takePending
};

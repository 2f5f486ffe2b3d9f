import {
  callFile,
  ensureStateDir,
  readState,
  stateHome
} from "./chunk-UYVWP6UG.js";
import {
  codeOf
} from "./chunk-CSYCUSH4.js";

// src/gate/pending.ts
import { readFileSync, unlinkSync, writeFileSync } from "node:fs";
function keepPending(call, writes, refusal) {
  ensureStateDir(stateHome(call.project), "calls");
  const path = callFile(call, "json");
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
  const path = callFile(call, "json");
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

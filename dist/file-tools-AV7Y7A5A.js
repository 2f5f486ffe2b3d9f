import {
  beforeWrite,
  internalDenial,
  judgeWrites
} from "./chunk-L2Z7XAY3.js";
import "./chunk-INAKERQT.js";
import {
  PASS
} from "./chunk-4PGVCWEL.js";
import "./chunk-KYQTFZCN.js";
import "./chunk-K5T4AE3D.js";
import "./chunk-A6J2UQX6.js";
import "./chunk-UKMIV4FV.js";
import "./chunk-C6NFILK5.js";
import "./chunk-HMFBHNFT.js";
import {
  parseSettings
} from "./chunk-WFLET6TY.js";
import {
  canonicalPath,
  isInside,
  isRecord,
  readText,
  relativeFile
} from "./chunk-2MZXBSGJ.js";
import "./chunk-CSYCUSH4.js";

// src/hosts/claude-code/file-tools.ts
import { homedir } from "node:os";
import { join } from "node:path";
async function beforeFileTool(call, input) {
  const path = input.file_path ?? input.notebook_path;
  if (typeof path !== "string" || path === "") return internalDenial(`${call.tool} names no file`);
  const paths = [path];
  if (path.endsWith(".md") && await isHostsOwn(canonicalPath(path, call.cwd), call)) {
    const verdict = await judgeWrites(call, paths);
    if (verdict.outcome !== "deny" || !["protected", "policy_file"].includes(verdict.code)) return PASS;
  }
  return beforeWrite(call, paths);
}
async function isHostsOwn(path, { project }) {
  const config = canonicalPath(process.env.CLAUDE_CONFIG_DIR || join(homedir(), ".claude"), project);
  if (/^(plans|projects\/[^/]+\/memory)\//.test(relativeFile(config, path))) return true;
  const local = join(project, ".claude");
  for (const file of [
    join(local, "settings.local.json"),
    join(local, "settings.json"),
    join(config, "settings.json")
  ]) {
    const settings = await Promise.resolve().then(() => parseSettings(readText(file) ?? "{}")).catch(() => void 0);
    if (!isRecord(settings) || typeof settings.plansDirectory !== "string") continue;
    const plans = canonicalPath(settings.plansDirectory, project);
    return isInside(plans, path) && !isInside(plans, canonicalPath(".", project));
  }
  return false;
}
export {
  beforeFileTool
};

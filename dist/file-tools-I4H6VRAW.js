import {
  beforeWrite,
  internalDenial,
  judgeWrites
} from "./chunk-C4JENZFG.js";
import "./chunk-IV4SOFSS.js";
import "./chunk-PQCXOF2L.js";
import {
  PASS
} from "./chunk-4PGVCWEL.js";
import "./chunk-IHP4WRCJ.js";
import "./chunk-FTTBBS72.js";
import "./chunk-JW4N4PYB.js";
import "./chunk-WMRQ5NRG.js";
import "./chunk-7FFETQLC.js";
import {
  parseSettings
} from "./chunk-54XF2UOG.js";
import {
  canonicalPath,
  isInside,
  isRecord,
  readText,
  relativeFile
} from "./chunk-3VROVTN2.js";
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

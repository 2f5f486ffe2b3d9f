import {
  configDir,
  settingsFiles
} from "./chunk-SHDNGNHK.js";
import {
  previewReplacement
} from "./chunk-NYNAVSYB.js";
import {
  beforeWrite,
  internalDenial,
  judgeWrites
} from "./chunk-AAFHNEFH.js";
import "./chunk-RDRAGCN5.js";
import "./chunk-DDYLTUXZ.js";
import "./chunk-U2SV23AW.js";
import "./chunk-ZNKQVOV3.js";
import "./chunk-UFTHOKNS.js";
import "./chunk-7OCBZ2FN.js";
import "./chunk-CEAFKNOX.js";
import "./chunk-AFG73YEU.js";
import "./chunk-C3BFNAU5.js";
import {
  PASS
} from "./chunk-PWJSMNQK.js";
import "./chunk-DQMDWZYP.js";
import "./chunk-IBIAHFSI.js";
import {
  parseSettings
} from "./chunk-UE5HEHFY.js";
import "./chunk-UYVWP6UG.js";
import "./chunk-QDSGOLI2.js";
import {
  isRecord,
  readText
} from "./chunk-T7BTWTEQ.js";
import {
  canonicalPath,
  isInside,
  relativeFile
} from "./chunk-KWYF3SWW.js";
import "./chunk-CSYCUSH4.js";

// src/hosts/claude-code/file-tools.ts
async function beforeFileTool(call, input) {
  const path = input.file_path ?? input.notebook_path;
  if (typeof path !== "string" || path === "") return internalDenial(`${call.tool} names no file`);
  const writes = [{ path, preview: (before) => previewOf(call.tool, input, before) }];
  if (path.endsWith(".md") && await isHostsOwn(canonicalPath(path, call.cwd), call)) {
    const verdict = await judgeWrites(call, writes);
    if (verdict.outcome !== "deny" || !["protected", "policy_file"].includes(verdict.code)) return PASS;
  }
  return beforeWrite(call, writes);
}
function previewOf(tool, input, before) {
  if (tool === "Write") return typeof input.content === "string" ? input.content : void 0;
  let text = before;
  for (const edit of Array.isArray(input.edits) ? input.edits : [input]) {
    if (text === void 0 || !isRecord(edit)) return void 0;
    text = previewReplacement(text, edit.old_string, edit.new_string, edit.replace_all);
  }
  return text;
}
async function isHostsOwn(path, { project }) {
  const config = canonicalPath(configDir(), project);
  if (/^(plans|projects\/[^/]+\/memory)\//.test(relativeFile(config, path))) return true;
  for (const file of settingsFiles(project)) {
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

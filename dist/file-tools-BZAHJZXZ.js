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
  beforeFileTool: () => beforeFileTool
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_SHDNGNHK = require("./chunk-SHDNGNHK.js");
var import_chunk_NYNAVSYB = require("./chunk-NYNAVSYB.js");
var import_chunk_XEH5GYOV = require("./chunk-XEH5GYOV.js");
var import_chunk_WQ5BBDNX = require("./chunk-WQ5BBDNX.js");
var import_chunk_KT2OH5K7 = require("./chunk-KT2OH5K7.js");
var import_chunk_U2SV23AW = require("./chunk-U2SV23AW.js");
var import_chunk_SYESBGYP = require("./chunk-SYESBGYP.js");
var import_chunk_CWB3WK6L = require("./chunk-CWB3WK6L.js");
var import_chunk_XQICXTIK = require("./chunk-XQICXTIK.js");
var import_chunk_4KPDAZQY = require("./chunk-4KPDAZQY.js");
var import_chunk_LYWC6E7L = require("./chunk-LYWC6E7L.js");
var import_chunk_BDI7W2ZI = require("./chunk-BDI7W2ZI.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var import_chunk_6HYBRSGS = require("./chunk-6HYBRSGS.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_KONLERP2 = require("./chunk-KONLERP2.js");
var import_chunk_635FXIU6 = require("./chunk-635FXIU6.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_AEP7DDBX = require("./chunk-AEP7DDBX.js");
var import_chunk_ZNBXP6LP = require("./chunk-ZNBXP6LP.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
async function beforeFileTool(call, input) {
  const path = input.file_path ?? input.notebook_path;
  if (typeof path !== "string" || path === "") return (0, import_chunk_XEH5GYOV.internalDenial)(`${call.tool} names no file`);
  const writes = [{ path, preview: (before) => previewOf(call.tool, input, before) }];
  if (path.endsWith(".md") && await isHostsOwn((0, import_chunk_ZNBXP6LP.canonicalPath)(path, call.cwd), call)) {
    const verdict = await (0, import_chunk_XEH5GYOV.judgeWrites)(call, writes);
    if (verdict.outcome !== "deny" || !["protected", "policy_file"].includes(verdict.code)) return import_chunk_PWJSMNQK.PASS;
  }
  return (0, import_chunk_XEH5GYOV.beforeWrite)(call, writes);
}
function previewOf(tool, input, before) {
  if (tool === "Write") return typeof input.content === "string" ? input.content : void 0;
  let text = before;
  for (const edit of Array.isArray(input.edits) ? input.edits : [input]) {
    if (text === void 0 || !(0, import_chunk_AEP7DDBX.isRecord)(edit)) return void 0;
    text = (0, import_chunk_NYNAVSYB.previewReplacement)(text, edit.old_string, edit.new_string, edit.replace_all);
  }
  return text;
}
async function isHostsOwn(path, { project }) {
  const config = (0, import_chunk_ZNBXP6LP.canonicalPath)((0, import_chunk_SHDNGNHK.configDir)(), project);
  if (/^(plans|projects\/[^/]+\/memory)\//.test((0, import_chunk_ZNBXP6LP.relativeFile)(config, path))) return true;
  for (const file of (0, import_chunk_SHDNGNHK.settingsFiles)(project)) {
    const settings = await Promise.resolve().then(() => (0, import_chunk_KONLERP2.parseSettings)((0, import_chunk_AEP7DDBX.readText)(file) ?? "{}")).catch(() => void 0);
    if (!(0, import_chunk_AEP7DDBX.isRecord)(settings) || typeof settings.plansDirectory !== "string") continue;
    const plans = (0, import_chunk_ZNBXP6LP.canonicalPath)(settings.plansDirectory, project);
    return (0, import_chunk_ZNBXP6LP.isInside)(plans, path) && !(0, import_chunk_ZNBXP6LP.isInside)(plans, (0, import_chunk_ZNBXP6LP.canonicalPath)(".", project));
  }
  return false;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  beforeFileTool
});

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
var import_chunk_I7TSCCBX = require("./chunk-I7TSCCBX.js");
var import_chunk_VV4ZUAIY = require("./chunk-VV4ZUAIY.js");
var import_chunk_TUWLMOAC = require("./chunk-TUWLMOAC.js");
var import_chunk_U2SV23AW = require("./chunk-U2SV23AW.js");
var import_chunk_O35QP6L4 = require("./chunk-O35QP6L4.js");
var import_chunk_7FX7AD3I = require("./chunk-7FX7AD3I.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var import_chunk_ZOQPGE2F = require("./chunk-ZOQPGE2F.js");
var import_chunk_KTOMMEFU = require("./chunk-KTOMMEFU.js");
var import_chunk_F6HUD5XY = require("./chunk-F6HUD5XY.js");
var import_chunk_TOJRXFBF = require("./chunk-TOJRXFBF.js");
var import_chunk_CJTWDB7C = require("./chunk-CJTWDB7C.js");
var import_chunk_3S33HVVH = require("./chunk-3S33HVVH.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_RRVXONY3 = require("./chunk-RRVXONY3.js");
var import_chunk_3PNDWTXI = require("./chunk-3PNDWTXI.js");
var import_chunk_ZZ4JVWZ7 = require("./chunk-ZZ4JVWZ7.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_NV2475ED = require("./chunk-NV2475ED.js");
var import_chunk_P4G3M6Q4 = require("./chunk-P4G3M6Q4.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_ED43SPZ6 = require("./chunk-ED43SPZ6.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
async function beforeFileTool(call, input) {
  const path = input.file_path ?? input.notebook_path;
  if (typeof path !== "string" || path === "") return (0, import_chunk_I7TSCCBX.internalDenial)(`${call.tool} names no file`);
  const writes = [{ path, preview: (before) => previewOf(call.tool, input, before) }];
  if (path.endsWith(".md") && await isHostsOwn((0, import_chunk_P4G3M6Q4.canonicalPath)(path, call.cwd), call)) {
    const verdict = await (0, import_chunk_I7TSCCBX.judgeWrites)(call, writes);
    if (verdict.outcome !== "deny" || !["protected", "policy_file"].includes(verdict.code)) return import_chunk_PWJSMNQK.PASS;
  }
  return (0, import_chunk_I7TSCCBX.beforeWrite)(call, writes);
}
function previewOf(tool, input, before) {
  if (tool === "Write") return typeof input.content === "string" ? input.content : void 0;
  let text = before;
  for (const edit of Array.isArray(input.edits) ? input.edits : [input]) {
    if (text === void 0 || !(0, import_chunk_B3JTIYPG.isRecord)(edit)) return void 0;
    text = (0, import_chunk_NYNAVSYB.previewReplacement)(text, edit.old_string, edit.new_string, edit.replace_all);
  }
  return text;
}
async function isHostsOwn(path, { project }) {
  const config = (0, import_chunk_P4G3M6Q4.canonicalPath)((0, import_chunk_SHDNGNHK.configDir)(), project);
  if (/^(plans|projects\/[^/]+\/memory)\//.test((0, import_chunk_P4G3M6Q4.relativeFile)(config, path))) return true;
  for (const file of (0, import_chunk_SHDNGNHK.settingsFiles)(project)) {
    const settings = await Promise.resolve().then(() => (0, import_chunk_RRVXONY3.parseSettings)((0, import_chunk_NV2475ED.readText)(file) ?? "{}")).catch(() => void 0);
    if (!(0, import_chunk_B3JTIYPG.isRecord)(settings) || typeof settings.plansDirectory !== "string") continue;
    const plans = (0, import_chunk_P4G3M6Q4.canonicalPath)(settings.plansDirectory, project);
    return (0, import_chunk_P4G3M6Q4.isInside)(plans, path) && !(0, import_chunk_P4G3M6Q4.isInside)(plans, (0, import_chunk_P4G3M6Q4.canonicalPath)(".", project));
  }
  return false;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  beforeFileTool
});

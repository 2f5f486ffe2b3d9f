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
var import_chunk_3RZYK2VC = require("./chunk-3RZYK2VC.js");
var import_chunk_YYNGIGNA = require("./chunk-YYNGIGNA.js");
var import_chunk_KTU5J3G2 = require("./chunk-KTU5J3G2.js");
var import_chunk_U2SV23AW = require("./chunk-U2SV23AW.js");
var import_chunk_O35QP6L4 = require("./chunk-O35QP6L4.js");
var import_chunk_RMU2TPS4 = require("./chunk-RMU2TPS4.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var import_chunk_S4P4PHIZ = require("./chunk-S4P4PHIZ.js");
var import_chunk_K4ZTZKFO = require("./chunk-K4ZTZKFO.js");
var import_chunk_UZW7QMQM = require("./chunk-UZW7QMQM.js");
var import_chunk_VKWXCJFJ = require("./chunk-VKWXCJFJ.js");
var import_chunk_2OYO6E5Z = require("./chunk-2OYO6E5Z.js");
var import_chunk_DEBX732Z = require("./chunk-DEBX732Z.js");
var import_chunk_TAB4SM4Y = require("./chunk-TAB4SM4Y.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_5AO3USAB = require("./chunk-5AO3USAB.js");
var import_chunk_SNPR6DQT = require("./chunk-SNPR6DQT.js");
var import_chunk_ROFMIBRT = require("./chunk-ROFMIBRT.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_ZWGYZ5JO = require("./chunk-ZWGYZ5JO.js");
var import_chunk_DWDRBABU = require("./chunk-DWDRBABU.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_ED43SPZ6 = require("./chunk-ED43SPZ6.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
async function beforeFileTool(call, input) {
  const path = input.file_path ?? input.notebook_path;
  if (typeof path !== "string" || path === "") return (0, import_chunk_3RZYK2VC.internalDenial)(`${call.tool} names no file`);
  const writes = [{ path, preview: (before) => previewOf(call.tool, input, before) }];
  if (path.endsWith(".md") && await isHostsOwn((0, import_chunk_DWDRBABU.canonicalPath)(path, call.cwd), call)) {
    const verdict = await (0, import_chunk_3RZYK2VC.judgeWrites)(call, writes);
    if (verdict.outcome !== "deny" || !["protected", "policy_file"].includes(verdict.code)) return import_chunk_PWJSMNQK.PASS;
  }
  return (0, import_chunk_3RZYK2VC.beforeWrite)(call, writes);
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
  const config = (0, import_chunk_DWDRBABU.canonicalPath)((0, import_chunk_SHDNGNHK.configDir)(), project);
  if (/^(plans|projects\/[^/]+\/memory)\//.test((0, import_chunk_DWDRBABU.relativeFile)(config, path))) return true;
  for (const file of (0, import_chunk_SHDNGNHK.settingsFiles)(project)) {
    const settings = await Promise.resolve().then(() => (0, import_chunk_5AO3USAB.parseSettings)((0, import_chunk_ZWGYZ5JO.readText)(file) ?? "{}")).catch(() => void 0);
    if (!(0, import_chunk_B3JTIYPG.isRecord)(settings) || typeof settings.plansDirectory !== "string") continue;
    const plans = (0, import_chunk_DWDRBABU.canonicalPath)(settings.plansDirectory, project);
    return (0, import_chunk_DWDRBABU.isInside)(plans, path) && !(0, import_chunk_DWDRBABU.isInside)(plans, (0, import_chunk_DWDRBABU.canonicalPath)(".", project));
  }
  return false;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  beforeFileTool
});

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
var import_chunk_GKYZJREW = require("./chunk-GKYZJREW.js");
var import_chunk_2572XJJS = require("./chunk-2572XJJS.js");
var import_chunk_X6LHR7NN = require("./chunk-X6LHR7NN.js");
var import_chunk_OJRWKTBF = require("./chunk-OJRWKTBF.js");
var import_chunk_U2SV23AW = require("./chunk-U2SV23AW.js");
var import_chunk_UBDP2FRJ = require("./chunk-UBDP2FRJ.js");
var import_chunk_DXRPR6IK = require("./chunk-DXRPR6IK.js");
var import_chunk_33BPH6WS = require("./chunk-33BPH6WS.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var import_chunk_ITPOZWYK = require("./chunk-ITPOZWYK.js");
var import_chunk_NZXBFPGH = require("./chunk-NZXBFPGH.js");
var import_chunk_TREIWNZO = require("./chunk-TREIWNZO.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_I44PVYSF = require("./chunk-I44PVYSF.js");
var import_chunk_MPXRZQVX = require("./chunk-MPXRZQVX.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_UKCWIFFQ = require("./chunk-UKCWIFFQ.js");
var import_chunk_QRG2ERUV = require("./chunk-QRG2ERUV.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
async function beforeFileTool(call, input) {
  const path = input.file_path ?? input.notebook_path;
  if (typeof path !== "string" || path === "") return (0, import_chunk_GKYZJREW.internalDenial)(`${call.tool} names no file`);
  const writes = [{ path, preview: (before) => previewOf(call.tool, input, before) }];
  if (path.endsWith(".md") && await isHostsOwn((0, import_chunk_QRG2ERUV.canonicalPath)(path, call.cwd), call)) {
    const verdict = await (0, import_chunk_GKYZJREW.judgeWrites)(call, writes);
    if (verdict.outcome !== "deny" || !["protected", "policy_file"].includes(verdict.code)) return import_chunk_PWJSMNQK.PASS;
  }
  return (0, import_chunk_GKYZJREW.beforeWrite)(call, writes);
}
function previewOf(tool, input, before) {
  if (tool === "Write") return typeof input.content === "string" ? input.content : void 0;
  let text = before;
  for (const edit of Array.isArray(input.edits) ? input.edits : [input]) {
    if (text === void 0 || !(0, import_chunk_UKCWIFFQ.isRecord)(edit)) return void 0;
    text = (0, import_chunk_NYNAVSYB.previewReplacement)(text, edit.old_string, edit.new_string, edit.replace_all);
  }
  return text;
}
async function isHostsOwn(path, { project }) {
  const config = (0, import_chunk_QRG2ERUV.canonicalPath)((0, import_chunk_SHDNGNHK.configDir)(), project);
  if (/^(plans|projects\/[^/]+\/memory)\//.test((0, import_chunk_QRG2ERUV.relativeFile)(config, path))) return true;
  for (const file of (0, import_chunk_SHDNGNHK.settingsFiles)(project)) {
    const settings = await Promise.resolve().then(() => (0, import_chunk_I44PVYSF.parseSettings)((0, import_chunk_UKCWIFFQ.readText)(file) ?? "{}")).catch(() => void 0);
    if (!(0, import_chunk_UKCWIFFQ.isRecord)(settings) || typeof settings.plansDirectory !== "string") continue;
    const plans = (0, import_chunk_QRG2ERUV.canonicalPath)(settings.plansDirectory, project);
    return (0, import_chunk_QRG2ERUV.isInside)(plans, path) && !(0, import_chunk_QRG2ERUV.isInside)(plans, (0, import_chunk_QRG2ERUV.canonicalPath)(".", project));
  }
  return false;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  beforeFileTool
});

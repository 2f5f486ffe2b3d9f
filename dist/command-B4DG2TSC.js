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
  beforeCommand: () => beforeCommand,
  judgeCommand: () => judgeCommand
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3MAXSLBA = require("./chunk-3MAXSLBA.js");
var import_chunk_CE5KU3PK = require("./chunk-CE5KU3PK.js");
var import_chunk_LH5VWVY7 = require("./chunk-LH5VWVY7.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var import_chunk_ZOG3Z23J = require("./chunk-ZOG3Z23J.js");
var import_chunk_CQCX3MGN = require("./chunk-CQCX3MGN.js");
var import_chunk_F4I4TBLS = require("./chunk-F4I4TBLS.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_DDCFLKJ2 = require("./chunk-DDCFLKJ2.js");
var import_chunk_RB4GTGBP = require("./chunk-RB4GTGBP.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var namesNothing = ({ writes, touches, blind, barred }) => !barred && writes.length + touches.length + blind.length === 0;
async function beforeCommand(call, command, hasUnseenInput = false) {
  try {
    const analysis = (0, import_chunk_3MAXSLBA.analyseCommand)(await (0, import_chunk_3MAXSLBA.loadParser)(), command, call.cwd, hasUnseenInput);
    const verdict = namesNothing(analysis) ? import_chunk_PWJSMNQK.PASS : await (await Promise.resolve().then(() => require("./write-7DQ4LDEE.js"))).enact(call, await decideCommand(call, analysis), true);
    if (verdict.outcome !== "deny" && !analysis.readOnly)
      await (await Promise.resolve().then(() => require("./snapshot-FQVC3OHO.js"))).watchStart(call, analysis.cause).catch(() => {
      });
    return verdict;
  } catch {
    return import_chunk_PWJSMNQK.PASS;
  }
}
async function judgeCommand(call, command) {
  const { verdictOn } = await Promise.resolve().then(() => require("./write-7DQ4LDEE.js"));
  const analysis = (0, import_chunk_3MAXSLBA.analyseCommand)(await (0, import_chunk_3MAXSLBA.loadParser)(), command, call.cwd);
  return { verdict: verdictOn(await decideCommand(call, analysis), true), analysis };
}
async function decideCommand(call, { writes, touches, blind, barred }) {
  const { decide } = await Promise.resolve().then(() => require("./decide-YTNKYWHL.js"));
  const guarded = (0, import_chunk_ZOG3Z23J.place)(touches, call.project).filter(({ status }) => status === "protected");
  const paths = [...writes, ...guarded.map(({ path }) => path)];
  const decision = await decide(
    call,
    paths.map((path) => ({ path }))
  );
  const add = async (refusal) => {
    const { mode } = (await (0, import_chunk_DDCFLKJ2.loadConfig)(refusal.root)).config;
    if (mode !== "off") (mode === "warn" ? decision.warned : decision.refused).push(refusal);
  };
  const home = (0, import_chunk_TFO2WNTZ.rootOfFolder)(call.project) ?? (0, import_chunk_TFO2WNTZ.rootOfFolder)(call.cwd);
  if (barred && home) await add({ ...barred, root: home });
  for (const { program, dir } of blind) {
    const [standing] = (0, import_chunk_ZOG3Z23J.place)([`${dir}/_`], call.project);
    if (!standing || standing.status === "free") continue;
    const { exempt } = (await (0, import_chunk_DDCFLKJ2.loadConfig)(standing.root)).config;
    if ((await (0, import_chunk_ZOG3Z23J.excused)(standing.root, [standing], exempt)).size > 0) continue;
    await add({
      code: standing.status === "protected" ? "protected" : "undeclared",
      root: standing.root,
      name: program,
      detail: "it would change project files that cannot be listed beforehand. Declare them with the edit_* tool that fits (batch kinds take additional_files), then name them in the command."
    });
  }
  return decision;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  beforeCommand,
  judgeCommand
});

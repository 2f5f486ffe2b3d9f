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
var import_chunk_LUFVIV6D = require("./chunk-LUFVIV6D.js");
var import_chunk_CE5KU3PK = require("./chunk-CE5KU3PK.js");
var import_chunk_LH5VWVY7 = require("./chunk-LH5VWVY7.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var import_chunk_BGWRWUR2 = require("./chunk-BGWRWUR2.js");
var import_chunk_L5PPERQZ = require("./chunk-L5PPERQZ.js");
var import_chunk_NJ32HWLY = require("./chunk-NJ32HWLY.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_EDBDAFBA = require("./chunk-EDBDAFBA.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_ZMRB6FEH = require("./chunk-ZMRB6FEH.js");
var import_chunk_OAHOWPVX = require("./chunk-OAHOWPVX.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_2YV53NHV = require("./chunk-2YV53NHV.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var namesNothing = ({ writes, touches, blind, barred }) => !barred && writes.length + touches.length + blind.length === 0;
async function beforeCommand(call, command, hasUnseenInput = false) {
  try {
    const analysis = (0, import_chunk_LUFVIV6D.analyseCommand)(await (0, import_chunk_LUFVIV6D.loadParser)(), command, call.cwd, hasUnseenInput);
    const verdict = namesNothing(analysis) ? import_chunk_PWJSMNQK.PASS : await (await Promise.resolve().then(() => require("./write-TL4H6F4A.js"))).enact(call, await decideCommand(call, analysis), true);
    if (verdict.outcome !== "deny" && !analysis.readOnly)
      await (await Promise.resolve().then(() => require("./snapshot-EJN3TQSO.js"))).watchStart(call, analysis.cause).catch(() => {
      });
    return verdict;
  } catch {
    return import_chunk_PWJSMNQK.PASS;
  }
}
async function judgeCommand(call, command) {
  const { verdictOn } = await Promise.resolve().then(() => require("./write-TL4H6F4A.js"));
  const analysis = (0, import_chunk_LUFVIV6D.analyseCommand)(await (0, import_chunk_LUFVIV6D.loadParser)(), command, call.cwd);
  return { verdict: verdictOn(await decideCommand(call, analysis), true), analysis };
}
async function decideCommand(call, { writes, touches, blind, barred }) {
  const { decide } = await Promise.resolve().then(() => require("./decide-K3E45SNH.js"));
  const guarded = (0, import_chunk_BGWRWUR2.place)(touches, call.project).filter(({ status }) => status === "protected");
  const paths = [...writes, ...guarded.map(({ path }) => path)];
  const decision = await decide(
    call,
    paths.map((path) => ({ path }))
  );
  const add = async (refusal) => {
    const { mode } = (await (0, import_chunk_EDBDAFBA.loadConfig)(refusal.root)).config;
    if (mode !== "off") (mode === "warn" ? decision.warned : decision.refused).push(refusal);
  };
  const home = (0, import_chunk_OAHOWPVX.rootOfFolder)(call.project) ?? (0, import_chunk_OAHOWPVX.rootOfFolder)(call.cwd);
  if (barred && home) await add({ ...barred, root: home });
  for (const { program, dir } of blind) {
    const [standing] = (0, import_chunk_BGWRWUR2.place)([`${dir}/_`], call.project);
    if (!standing || standing.status === "free") continue;
    const { exempt } = (await (0, import_chunk_EDBDAFBA.loadConfig)(standing.root)).config;
    if ((await (0, import_chunk_BGWRWUR2.excused)(standing.root, [standing], exempt)).size > 0) continue;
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

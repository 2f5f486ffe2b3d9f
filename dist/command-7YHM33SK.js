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
  beforeForeignTool: () => beforeForeignTool,
  judgeCommand: () => judgeCommand
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GXK4EOWW = require("./chunk-GXK4EOWW.js");
var import_chunk_CE5KU3PK = require("./chunk-CE5KU3PK.js");
var import_chunk_YSPWLCZF = require("./chunk-YSPWLCZF.js");
var import_chunk_SYESBGYP = require("./chunk-SYESBGYP.js");
var import_chunk_CWB3WK6L = require("./chunk-CWB3WK6L.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var import_chunk_6HYBRSGS = require("./chunk-6HYBRSGS.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_KONLERP2 = require("./chunk-KONLERP2.js");
var import_chunk_XZA5OAUO = require("./chunk-XZA5OAUO.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_AEP7DDBX = require("./chunk-AEP7DDBX.js");
var import_chunk_ZNBXP6LP = require("./chunk-ZNBXP6LP.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
var isHarmless = ({ readOnly, writes, touches, blind, barred }) => readOnly && !barred && writes.length + touches.length + blind.length === 0;
async function beforeCommand(call, command, hasUnseenInput = false) {
  try {
    const analysis = (0, import_chunk_GXK4EOWW.analyseCommand)(await (0, import_chunk_GXK4EOWW.loadParser)(), command, call.cwd, hasUnseenInput);
    if (isHarmless(analysis)) return import_chunk_PWJSMNQK.PASS;
    const { enact } = await Promise.resolve().then(() => require("./write-7ZEIQJFA.js"));
    const verdict = await enact(call, await decideCommand(call, analysis), true);
    if (verdict.outcome !== "deny" && !analysis.readOnly) await beforeForeignTool(call, analysis.cause);
    return verdict;
  } catch {
    return import_chunk_PWJSMNQK.PASS;
  }
}
async function judgeCommand(call, command) {
  const { verdictOn } = await Promise.resolve().then(() => require("./write-7ZEIQJFA.js"));
  const analysis = (0, import_chunk_GXK4EOWW.analyseCommand)(await (0, import_chunk_GXK4EOWW.loadParser)(), command, call.cwd);
  return { verdict: verdictOn(await decideCommand(call, analysis), true), analysis };
}
async function beforeForeignTool(call, cause = "unknown") {
  await Promise.resolve().then(() => require("./watch-T56WJGH2.js")).then(({ watchStart }) => watchStart(call, cause)).catch(() => {
  });
  return import_chunk_PWJSMNQK.PASS;
}
async function decideCommand(call, { writes, touches, blind, barred }) {
  const { decide } = await Promise.resolve().then(() => require("./decide-BMPWMWS2.js"));
  const guarded = (0, import_chunk_SYESBGYP.place)(touches, call.project).filter(({ status }) => status === "protected");
  const paths = [...writes, ...guarded.map(({ path }) => path)];
  const decision = await decide(
    call,
    paths.map((path) => ({ path }))
  );
  const add = async (refusal) => {
    const { mode } = (await (0, import_chunk_KONLERP2.loadConfig)(refusal.root)).config;
    if (mode !== "off") (mode === "warn" ? decision.warned : decision.refused).push(refusal);
  };
  const home = (0, import_chunk_ZNBXP6LP.rootOfFolder)(call.project) ?? (0, import_chunk_ZNBXP6LP.rootOfFolder)(call.cwd);
  if (barred && home) await add({ ...barred, root: home });
  for (const { program, dir } of blind) {
    const [standing] = (0, import_chunk_SYESBGYP.place)([`${dir}/_`], call.project);
    if (!standing || standing.status === "free") continue;
    const { exempt } = (await (0, import_chunk_KONLERP2.loadConfig)(standing.root)).config;
    if ((await (0, import_chunk_SYESBGYP.excused)(standing.root, [standing], exempt)).size > 0) continue;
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
  beforeForeignTool,
  judgeCommand
});

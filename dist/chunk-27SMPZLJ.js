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
  beforeWrite: () => beforeWrite,
  enact: () => enact,
  internalDenial: () => internalDenial,
  judgeWrites: () => judgeWrites,
  logDecision: () => logDecision,
  verdictOn: () => verdictOn
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_57WEHNWZ = require("./chunk-57WEHNWZ.js");
var import_chunk_MU6EISSI = require("./chunk-MU6EISSI.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var import_chunk_ZOG3Z23J = require("./chunk-ZOG3Z23J.js");
var import_chunk_IBBD2AGC = require("./chunk-IBBD2AGC.js");
var import_chunk_DAV3AVSD = require("./chunk-DAV3AVSD.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_os = require("node:os");
var WORDING = {
  protected: { cause: "protected, whatever is declared", next: () => "Reading it is fine; leave changes to the user." },
  policy_file: {
    cause: "a policy file",
    next: () => `Call ${import_chunk_ZOG3Z23J.POLICY_KIND} with it as target_file, then repeat this write.`
  },
  undeclared: {
    cause: "no declaration",
    next: () => "Call the edit_* tool that fits the change (such as edit_boundary_condition or edit_refactor_only) with the file as target_file, then repeat this write; both can go in one message."
  },
  stale: {
    cause: "changed since it was declared",
    next: (kind) => `Read it again, call ${kind} again, then repeat this write.`
  },
  spent: {
    cause: "its declaration is used up",
    next: (kind) => `Call ${kind} or the edit_* tool that fits (edit_count covers several writes), then repeat this.`
  },
  expired: { cause: "its declaration expired", next: (kind) => `Call ${kind} again, then repeat this write.` }
};
function deny(code, text) {
  return { outcome: "deny", code, message: (0, import_chunk_CQVEZXDR.clip)(`meta-edit [${code}] ${(0, import_chunk_CQVEZXDR.printable)(text)}`, import_chunk_PWJSMNQK.MAX_MESSAGE) };
}
function refuse(refusals, viaShell) {
  const groups = Object.entries(WORDING).flatMap(([code, wording]) => {
    const members = refusals.filter((each) => each.code === code && !each.detail);
    return members[0] ? [{ ...wording, lead: members[0], names: members.map(({ name }) => name) }] : [];
  });
  const [first] = groups;
  if (!first) return deny(refusals[0].code, `${(0, import_chunk_CQVEZXDR.clip)(refusals[0].name, 100)}: ${refusals[0].detail}`);
  const scratch = viaShell && first.lead.code === "undeclared" ? ` Scratch files go in ${(0, import_chunk_CQVEZXDR.clip)((0, import_node_os.tmpdir)(), 60)}.` : "";
  const advice = first.next(first.lead.kind) + scratch;
  const room = (import_chunk_PWJSMNQK.MAX_MESSAGE - 30 - advice.length) / groups.length - 48;
  const causes = groups.map(({ names, cause }) => `${(0, import_chunk_CQVEZXDR.listSome)(names, Math.max(room, 20))}: ${cause}.`);
  return deny(first.lead.code, `${causes.join(" ")} ${advice}`);
}
function internalDenial(error) {
  return deny(
    "internal",
    `The write could not be checked: ${(0, import_chunk_CQVEZXDR.clip)((0, import_chunk_NSBRWCX7.messageOf)(error), 300)}. Shell commands still run: \`meta-edit doctor\` names the cause and its fix.`
  );
}
var MAX_DENIED_RECORDS = 20;
function beforeWrite(call, writes) {
  return (0, import_chunk_MU6EISSI.decide)(call, writes).then((decision) => enact(call, decision, false)).catch(internalDenial);
}
function judgeWrites(call, writes) {
  return (0, import_chunk_MU6EISSI.decide)(call, writes).then((decision) => verdictOn(decision, false), internalDenial);
}
function verdictOn({ refused: [refusal, ...more], warned }, viaShell) {
  if (refusal) return refuse([refusal, ...more], viaShell);
  const [warning, ...others] = warned;
  if (!warning) return import_chunk_PWJSMNQK.PASS;
  const { message } = refuse([warning, ...others], false);
  const note = message.replace("] ", "] Allowed in warn mode. ").replace(/, then repeat this.*$/, ", next time.");
  return { outcome: "note", message: note };
}
async function enact(call, decision, viaShell) {
  const verdict = verdictOn(decision, viaShell);
  const isFirst = () => (0, import_chunk_57WEHNWZ.keepPending)(call, passed(decision), "message" in verdict ? verdict.message : void 0);
  await logDecision(call, decision, isFirst);
  return verdict;
}
var passed = ({ covered, refused }) => refused[0] ? [] : covered;
async function logDecision(call, decision, isFirst = () => true) {
  const { refused, warned } = decision;
  const origin = { host: call.host, session: call.session };
  const mode = refused[0] ? void 0 : "warn";
  const entries = [
    ...passed(decision).map(({ root, grant: { edit_id, token, kind, file } }) => ({
      root,
      record: { edit_id, phase: "consumed", consuming_tool: call.tool, token, kind, file, ...origin }
    })),
    ...(refused[0] ? refused : warned).slice(0, MAX_DENIED_RECORDS).map(({ root, code, file, editId }) => ({
      root,
      record: { edit_id: editId, phase: "denied", code, tool: call.tool, file, mode, ...origin }
    }))
  ];
  try {
    if (entries.length === 0 || !isFirst()) return;
    for (const [root, group] of (0, import_chunk_ZOG3Z23J.byRoot)(entries)) {
      const records = group.map(({ record }) => record);
      await (0, import_chunk_DAV3AVSD.withStateLock)(root, () => (0, import_chunk_IBBD2AGC.appendRecords)(root, records));
    }
  } catch (error) {
    if (passed(decision).length > 0) throw error;
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  beforeWrite,
  enact,
  internalDenial,
  judgeWrites,
  logDecision,
  verdictOn
});

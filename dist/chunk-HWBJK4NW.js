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
  reminderFor: () => reminderFor
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_T5PDXMIP = require("./chunk-T5PDXMIP.js");
var import_chunk_DAV3AVSD = require("./chunk-DAV3AVSD.js");
var import_chunk_DDCFLKJ2 = require("./chunk-DDCFLKJ2.js");
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var MAX_LISTED = 10;
function untold(conversation) {
  const owed = /* @__PURE__ */ new Map();
  const told = /* @__PURE__ */ new Set();
  const subagents = /* @__PURE__ */ new Map();
  for (const note of (0, import_chunk_T5PDXMIP.notesOf)(conversation)) {
    if (note.phase === "subagent") subagents.set(note.id, note.runsUntil);
    else if (note.phase === "owed") owed.set(note.token, note.root);
    else told.add(note.token);
  }
  if ([...subagents.values()].some((until) => until > Date.now())) return /* @__PURE__ */ new Map();
  return new Map([...owed].filter(([token]) => !told.has(token)));
}
async function stillOpen(conversation, root, tokens) {
  const { config } = await (0, import_chunk_DDCFLKJ2.loadConfig)(root);
  if (!config.stop_reminder || config.mode === "off") return [];
  const [{ recentObligations }, { judge }] = await Promise.all([Promise.resolve().then(() => require("./checkpoint-RN42TB6U.js")), Promise.resolve().then(() => require("./judge-A435DI42.js"))]);
  const own = recentObligations(root).obligations.filter((each) => tokens.has(each.token));
  const lost = [...tokens].filter(([token, home]) => home === root && !own.some((each) => each.token === token));
  if (lost[0])
    (0, import_chunk_T5PDXMIP.takeNote)(
      conversation,
      lost.map(([token]) => ({ phase: "told", token }))
    );
  return judge(root, own).filter(({ state }) => state === "open" || state === "failing");
}
function verifyCommand(root, obligations, cwd) {
  const node = process.versions.bun ? "node" : process.execPath;
  const words = [node, import_chunk_R46RVB5H.cliPath, "verify", ...new Set(obligations.map(({ edit_id }) => edit_id))];
  return `${(0, import_chunk_TFO2WNTZ.rootOfFolder)(cwd) === root ? "" : `cd ${(0, import_chunk_CQVEZXDR.shellQuote)(root)} && `}${words.map(import_chunk_CQVEZXDR.shellQuote).join(" ")}`;
}
async function reminderFor(conversation) {
  const tokens = untold(conversation);
  const open = [];
  for (const root of new Set(tokens.values()))
    open.push(...(await stillOpen(conversation, root, tokens)).map((each) => ({ ...each, root })));
  if (open.length === 0) return void 0;
  const fresh = await (0, import_chunk_DAV3AVSD.withStateLock)((0, import_chunk_V2Z5ZUJL.stateHome)(conversation.project), () => {
    const left = untold(conversation);
    const mine = open.filter((each) => left.has(each.token));
    (0, import_chunk_T5PDXMIP.takeNote)(
      conversation,
      mine.map((each) => ({ phase: "told", token: each.token }))
    );
    return mine;
  });
  if (fresh.length === 0) return void 0;
  const lines = [
    "meta-edit: these edits still owe tests.",
    ...fresh.slice(0, MAX_LISTED).map(({ edit_id, kind, file, tests, state }) => {
      const where = (0, import_chunk_CQVEZXDR.listSome)(
        tests.map((test) => test.file),
        160
      );
      return `- ${edit_id} ${kind} ${(0, import_chunk_CQVEZXDR.clip)(file, 160)}: ${state === "open" ? "no new assertion in" : "failing:"} ${where}`;
    }),
    ...fresh.length > MAX_LISTED ? [`- and ${fresh.length - MAX_LISTED} more`] : [],
    "Write them (declare edit_test_only_change first), or tell the user why not. Then prove them with:",
    ...[...(0, import_chunk_QDSGOLI2.groupBy)(fresh, ({ root }) => root)].map(([root, group]) => verifyCommand(root, group, conversation.cwd))
  ];
  return lines.map(import_chunk_CQVEZXDR.printable).join("\n");
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  reminderFor
});

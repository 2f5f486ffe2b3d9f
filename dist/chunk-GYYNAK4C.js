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
var import_chunk_I44PVYSF = require("./chunk-I44PVYSF.js");
var import_chunk_OLSQN7K6 = require("./chunk-OLSQN7K6.js");
var import_chunk_MPXRZQVX = require("./chunk-MPXRZQVX.js");
var import_chunk_MJKDUMWV = require("./chunk-MJKDUMWV.js");
var import_chunk_6GR5TLKE = require("./chunk-6GR5TLKE.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_UKCWIFFQ = require("./chunk-UKCWIFFQ.js");
var import_chunk_QRG2ERUV = require("./chunk-QRG2ERUV.js");
var MAX_LISTED = 10;
function untold(conversation) {
  const owed = /* @__PURE__ */ new Map();
  const told = /* @__PURE__ */ new Set();
  const subagents = /* @__PURE__ */ new Map();
  for (const note of (0, import_chunk_OLSQN7K6.notesOf)(conversation)) {
    if (note.phase === "subagent") subagents.set(note.id, note.runsUntil);
    else if (note.phase === "owed") owed.set(note.key, note.root);
    else told.add(note.key);
  }
  if ([...subagents.values()].some((until) => until > Date.now())) return /* @__PURE__ */ new Map();
  return new Map([...owed].filter(([key]) => !told.has(key)));
}
async function stillOpen(conversation, root, keys) {
  const { config } = await (0, import_chunk_I44PVYSF.loadConfig)(root);
  if (!config.stop_reminder || config.mode === "off") return [];
  const [{ recentObligations }, { judge }] = await Promise.all([Promise.resolve().then(() => require("./checkpoint-5JQPGOPN.js")), Promise.resolve().then(() => require("./judge-FXFY63H4.js"))]);
  const own = recentObligations(root).obligations.filter((each) => keys.has((0, import_chunk_MJKDUMWV.keyOf)(each)));
  const lost = [...keys].filter(([key, home]) => home === root && !own.some((each) => (0, import_chunk_MJKDUMWV.keyOf)(each) === key));
  if (lost[0])
    (0, import_chunk_OLSQN7K6.takeNote)(
      conversation,
      lost.map(([key]) => ({ phase: "told", root, key }))
    );
  return judge(root, own).filter(({ state }) => state === "open" || state === "failing");
}
function verifyCommand(root, obligations, cwd) {
  const node = process.versions.bun ? "node" : process.execPath;
  const words = [node, import_chunk_6GR5TLKE.cliPath, "verify", ...new Set(obligations.map(({ edit_id }) => edit_id))];
  return `${(0, import_chunk_QRG2ERUV.rootOfFolder)(cwd) === root ? "" : `cd ${(0, import_chunk_UKCWIFFQ.shellQuote)(root)} && `}${words.map(import_chunk_UKCWIFFQ.shellQuote).join(" ")}`;
}
async function reminderFor(conversation) {
  const keys = untold(conversation);
  const open = [];
  for (const root of new Set(keys.values()))
    open.push(...(await stillOpen(conversation, root, keys)).map((each) => ({ ...each, root })));
  if (open.length === 0) return void 0;
  const fresh = await (0, import_chunk_MPXRZQVX.withStateLock)((0, import_chunk_MPXRZQVX.stateHome)(conversation.project), () => {
    const left = untold(conversation);
    const mine = open.filter((each) => left.has((0, import_chunk_MJKDUMWV.keyOf)(each)));
    (0, import_chunk_OLSQN7K6.takeNote)(
      conversation,
      mine.map((each) => ({ phase: "told", root: each.root, key: (0, import_chunk_MJKDUMWV.keyOf)(each) }))
    );
    return mine;
  });
  if (fresh.length === 0) return void 0;
  const lines = [
    "meta-edit: these edits still owe tests.",
    ...fresh.slice(0, MAX_LISTED).map(({ edit_id, kind, file, tests, state }) => {
      const where = (0, import_chunk_UKCWIFFQ.listSome)(
        tests.map((test) => test.file),
        160
      );
      return `- ${edit_id} ${kind} ${(0, import_chunk_UKCWIFFQ.clip)(file, 160)}: ${state === "open" ? "no new assertion in" : "failing:"} ${where}`;
    }),
    ...fresh.length > MAX_LISTED ? [`- and ${fresh.length - MAX_LISTED} more`] : [],
    "Write them (declare edit_test_only_change first), or tell the user why not. Then prove them with:",
    ...[...(0, import_chunk_QDSGOLI2.groupBy)(fresh, ({ root }) => root)].map(([root, group]) => verifyCommand(root, group, conversation.cwd))
  ];
  return lines.map(import_chunk_UKCWIFFQ.printable).join("\n");
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  reminderFor
});

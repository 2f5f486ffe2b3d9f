import {
  loadConfig
} from "./chunk-UE5HEHFY.js";
import {
  notesOf,
  takeNote
} from "./chunk-IS55B6O2.js";
import {
  stateHome,
  withStateLock
} from "./chunk-UYVWP6UG.js";
import {
  keyOf
} from "./chunk-MJKDUMWV.js";
import {
  cliPath
} from "./chunk-DNZCFFUC.js";
import {
  groupBy
} from "./chunk-QDSGOLI2.js";
import {
  clip,
  listSome,
  printable,
  shellQuote
} from "./chunk-T7BTWTEQ.js";
import {
  rootOfFolder
} from "./chunk-KWYF3SWW.js";

// src/obligations/reminder.ts
var MAX_LISTED = 10;
function untold(conversation) {
  const owed = /* @__PURE__ */ new Map();
  const told = /* @__PURE__ */ new Set();
  const subagents = /* @__PURE__ */ new Map();
  for (const note of notesOf(conversation)) {
    if (note.phase === "subagent") subagents.set(note.id, note.runsUntil);
    else if (note.phase === "owed") owed.set(note.key, note.root);
    else told.add(note.key);
  }
  if ([...subagents.values()].some((until) => until > Date.now())) return /* @__PURE__ */ new Map();
  return new Map([...owed].filter(([key]) => !told.has(key)));
}
async function stillOpen(root, keys) {
  const { config } = await loadConfig(root);
  if (!config.stop_reminder || config.mode === "off") return [];
  const [{ recentObligations }, { judge }] = await Promise.all([import("./checkpoint-GCMOE2AZ.js"), import("./judge-PTZSUBQK.js")]);
  const own = recentObligations(root).obligations.filter((each) => keys.has(keyOf(each)));
  return judge(root, own).filter(({ state }) => state === "open" || state === "failing");
}
function verifyCommand(root, obligations, cwd) {
  const node = process.versions.bun ? "node" : process.execPath;
  const words = [node, cliPath, "verify", ...new Set(obligations.map(({ edit_id }) => edit_id))];
  return `${rootOfFolder(cwd) === root ? "" : `cd ${shellQuote(root)} && `}${words.map(shellQuote).join(" ")}`;
}
async function reminderFor(conversation) {
  const keys = untold(conversation);
  const open = [];
  for (const root of new Set(keys.values()))
    open.push(...(await stillOpen(root, keys)).map((each) => ({ ...each, root })));
  if (open.length === 0) return void 0;
  const fresh = await withStateLock(stateHome(conversation.project), () => {
    const left = untold(conversation);
    const mine = open.filter((each) => left.has(keyOf(each)));
    takeNote(
      conversation,
      mine.map((each) => ({ phase: "told", root: each.root, key: keyOf(each) }))
    );
    return mine;
  });
  if (fresh.length === 0) return void 0;
  const lines = [
    "meta-edit: these edits still owe tests.",
    ...fresh.slice(0, MAX_LISTED).map(({ edit_id, kind, file, tests, state }) => {
      const where = listSome(
        tests.map((test) => test.file),
        160
      );
      return `- ${edit_id} ${kind} ${clip(file, 160)}: ${state === "open" ? "no new assertion in" : "failing:"} ${where}`;
    }),
    ...fresh.length > MAX_LISTED ? [`- and ${fresh.length - MAX_LISTED} more`] : [],
    "Write them (declare edit_test_only_change first), or tell the user why not. Then prove them with:",
    ...[...groupBy(fresh, ({ root }) => root)].map(([root, group]) => verifyCommand(root, group, conversation.cwd))
  ];
  return lines.map(printable).join("\n");
}

export {
  reminderFor
};

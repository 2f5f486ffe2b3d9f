import {
  readLog
} from "./chunk-6CAK56L7.js";
import {
  ensureStateDir,
  stateDir,
  stateHome
} from "./chunk-UYVWP6UG.js";
import {
  sha256
} from "./chunk-KWYF3SWW.js";

// src/obligations/conversation.ts
import { appendFileSync } from "node:fs";
import { join } from "node:path";
var pathOf = ({ session, project }) => join(stateDir(stateHome(project)), "conversations", sha256(String(session)));
function takeNote(conversation, notes) {
  if (!conversation.session) return;
  ensureStateDir(stateHome(conversation.project), "conversations");
  appendFileSync(pathOf(conversation), notes.map((note) => `
${JSON.stringify(note)}`).join(""));
}
function notesOf(conversation) {
  return [...readLog(pathOf(conversation), () => {
  })];
}

export {
  takeNote,
  notesOf
};

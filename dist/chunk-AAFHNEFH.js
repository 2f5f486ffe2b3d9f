import {
  keepPending
} from "./chunk-RDRAGCN5.js";
import {
  decide
} from "./chunk-DDYLTUXZ.js";
import {
  POLICY_KIND,
  byRoot
} from "./chunk-ZNKQVOV3.js";
import {
  appendRecords
} from "./chunk-AFG73YEU.js";
import {
  MAX_MESSAGE,
  PASS
} from "./chunk-PWJSMNQK.js";
import {
  withStateLock
} from "./chunk-UYVWP6UG.js";
import {
  clip,
  listSome,
  printable
} from "./chunk-T7BTWTEQ.js";
import {
  messageOf
} from "./chunk-CSYCUSH4.js";

// src/gate/refusals.ts
import { tmpdir } from "node:os";
var WORDING = {
  protected: { cause: "protected, whatever is declared", next: () => "Reading it is fine; leave changes to the user." },
  policy_file: {
    cause: "a policy file",
    next: () => `Call ${POLICY_KIND} with it as target_file, then repeat this write.`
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
  return { outcome: "deny", code, message: clip(`meta-edit [${code}] ${printable(text)}`, MAX_MESSAGE) };
}
function refuse(refusals, viaShell) {
  const groups = Object.entries(WORDING).flatMap(([code, wording]) => {
    const members = refusals.filter((each) => each.code === code && !each.detail);
    return members[0] ? [{ ...wording, lead: members[0], names: members.map(({ name }) => name) }] : [];
  });
  const [first] = groups;
  if (!first) return deny(refusals[0].code, `${clip(refusals[0].name, 100)}: ${refusals[0].detail}`);
  const scratch = viaShell && first.lead.code === "undeclared" ? ` Scratch files go in ${clip(tmpdir(), 60)}.` : "";
  const advice = first.next(first.lead.kind) + scratch;
  const room = (MAX_MESSAGE - 30 - advice.length) / groups.length - 48;
  const causes = groups.map(({ names, cause }) => `${listSome(names, Math.max(room, 20))}: ${cause}.`);
  return deny(first.lead.code, `${causes.join(" ")} ${advice}`);
}
function internalDenial(error) {
  return deny(
    "internal",
    `The write could not be checked: ${clip(messageOf(error), 300)}. Shell commands still run: \`meta-edit doctor\` names the cause and its fix.`
  );
}

// src/gate/write.ts
var MAX_DENIED_RECORDS = 20;
function beforeWrite(call, writes) {
  return decide(call, writes).then((decision) => enact(call, decision, false)).catch(internalDenial);
}
function judgeWrites(call, writes) {
  return decide(call, writes).then((decision) => verdictOn(decision, false), internalDenial);
}
function verdictOn({ refused: [refusal, ...more], warned }, viaShell) {
  if (refusal) return refuse([refusal, ...more], viaShell);
  const [warning, ...others] = warned;
  if (!warning) return PASS;
  const { message } = refuse([warning, ...others], false);
  const note = message.replace("] ", "] Allowed in warn mode. ").replace(/, then repeat this.*$/, ", next time.");
  return { outcome: "note", message: note };
}
async function enact(call, decision, viaShell) {
  const verdict = verdictOn(decision, viaShell);
  const denied = verdict.outcome === "deny";
  const covered = denied ? [] : decision.covered;
  const origin = { host: call.host, session: call.session };
  const entries = [
    ...covered.map(({ root, grant: { edit_id, token, kind, file } }) => ({
      root,
      record: { edit_id, phase: "consumed", consuming_tool: call.tool, token, kind, file, ...origin }
    })),
    ...(denied ? decision.refused : decision.warned).slice(0, MAX_DENIED_RECORDS).map(({ root, code, file, editId }) => {
      const mode = denied ? void 0 : "warn";
      return {
        root,
        record: { edit_id: editId, phase: "denied", code, tool: call.tool, file, mode, ...origin }
      };
    })
  ];
  if (entries.length === 0) return verdict;
  try {
    if (!keepPending(call, covered, verdict.outcome === "pass" ? void 0 : verdict.message)) return verdict;
    for (const [root, group] of byRoot(entries)) {
      const records = group.map(({ record }) => record);
      await withStateLock(root, () => appendRecords(root, records));
    }
  } catch (error) {
    if (covered.length > 0) throw error;
  }
  return verdict;
}

export {
  internalDenial,
  beforeWrite,
  judgeWrites,
  verdictOn,
  enact
};

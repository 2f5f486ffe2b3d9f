import {
  PASS,
  contentOf,
  keepPending
} from "./chunk-SLNQXWG4.js";
import {
  grantsFor,
  isLive
} from "./chunk-UIMYLSWK.js";
import {
  appendRecords,
  withStateLock
} from "./chunk-XOCISOKN.js";
import {
  POLICY_KIND,
  byRoot,
  excused,
  place
} from "./chunk-JNVIYHLT.js";
import {
  loadConfig,
  parseSettings
} from "./chunk-54XF2UOG.js";
import {
  canonicalPath,
  clip,
  isInside,
  isRecord,
  listSome,
  printable,
  readText,
  relativeFile,
  rootOfFolder
} from "./chunk-3VROVTN2.js";
import {
  messageOf
} from "./chunk-CSYCUSH4.js";

// src/hosts/claude-code/file-tools.ts
import { homedir } from "node:os";
import { join } from "node:path";

// src/gate/refusals.ts
var MAX_MESSAGE = 599;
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
function refuse(refusals) {
  const groups = Object.entries(WORDING).flatMap(([code, wording]) => {
    const members = refusals.filter((each) => each.code === code);
    return members[0] ? [{ ...wording, lead: members[0], names: members.map(({ name }) => name) }] : [];
  });
  const [first] = groups;
  if (!first) throw new Error(`no wording for ${refusals[0].code}`);
  const advice = first.next(first.lead.kind);
  const room = (MAX_MESSAGE - 30 - advice.length) / groups.length - 48;
  const causes = groups.map(({ names, cause }) => `${listSome(names, Math.max(room, 20))}: ${cause}.`);
  return deny(first.lead.code, `${causes.join(" ")} ${advice}`);
}
function internalDenial(error) {
  return deny(
    "internal",
    `The write could not be checked: ${clip(messageOf(error), 300)}. Shell commands still run: mend the cause, or tell the user.`
  );
}

// src/gate/decide.ts
async function decide(call, paths) {
  const distinct = new Set(paths.map((path) => canonicalPath(path, call.cwd)));
  const decision = { covered: [], refused: [], warned: [] };
  const held = place([...distinct], call.project).filter((each) => each.status !== "free");
  for (const [root, files] of byRoot(held)) {
    const { config } = await loadConfig(root);
    if (config.mode === "off") continue;
    const lacking = /* @__PURE__ */ new Map();
    for (const each of files) {
      const found = cover(each);
      if ("grant" in found) decision.covered.push(found);
      else lacking.set(each, found);
    }
    const free = await excused(root, [...lacking.keys()], config.exempt);
    const isHome = rootOfFolder(call.cwd) === root;
    for (const [each, lack] of lacking) {
      if (free.has(each)) continue;
      const refusal = { ...lack, root, file: each.file, name: isHome ? each.file : each.path };
      (config.mode === "warn" ? decision.warned : decision.refused).push(refusal);
    }
  }
  return decision;
}
function cover(held) {
  const { status, root, path, file } = held;
  if (status === "protected") return { code: "protected" };
  const grants = grantsFor(root, file).filter((grant2) => status !== "policy" || grant2.kind === POLICY_KIND);
  const [newest] = grants;
  if (!newest) return { code: status === "policy" ? "policy_file" : "undeclared" };
  const live = grants.filter(isLive);
  if (!live[0]) return { code: newest.uses > 0 ? "expired" : "spent", kind: newest.kind, editId: newest.edit_id };
  const before = contentOf(path);
  const grant = live.find(({ sha256 }) => sha256 === before.sha256);
  if (grant) return { root, path, grant, before };
  return { code: newest.uses > 0 ? "stale" : "spent", kind: newest.kind, editId: newest.edit_id };
}

// src/gate/write.ts
var MAX_DENIED_RECORDS = 20;
function beforeWrite(call, paths) {
  return decide(call, paths).then((decision) => enact(call, decision)).catch(internalDenial);
}
function judgeWrites(call, paths) {
  return decide(call, paths).then((decision) => verdictOn(decision), internalDenial);
}
function verdictOn({ refused: [refusal, ...more], warned }) {
  if (refusal) return refuse([refusal, ...more]);
  const [warning, ...others] = warned;
  if (!warning) return PASS;
  const { message } = refuse([warning, ...others]);
  const note = message.replace("] ", "] Allowed in warn mode. ").replace(/, then repeat this.*$/, ", next time.");
  return { outcome: "note", message: note };
}
async function enact(call, decision) {
  const verdict = verdictOn(decision);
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

// src/hosts/claude-code/file-tools.ts
async function beforeFileTool(call, input) {
  const path = input.file_path ?? input.notebook_path;
  if (typeof path !== "string" || path === "") return internalDenial(`${call.tool} names no file`);
  const paths = [path];
  if (path.endsWith(".md") && await isHostsOwn(canonicalPath(path, call.cwd), call)) {
    const verdict = await judgeWrites(call, paths);
    if (verdict.outcome !== "deny" || !["protected", "policy_file"].includes(verdict.code)) return PASS;
  }
  return beforeWrite(call, paths);
}
async function isHostsOwn(path, { project }) {
  const config = canonicalPath(process.env.CLAUDE_CONFIG_DIR || join(homedir(), ".claude"), project);
  if (/^(plans|projects\/[^/]+\/memory)\//.test(relativeFile(config, path))) return true;
  const local = join(project, ".claude");
  for (const file of [
    join(local, "settings.local.json"),
    join(local, "settings.json"),
    join(config, "settings.json")
  ]) {
    const settings = await Promise.resolve().then(() => parseSettings(readText(file) ?? "{}")).catch(() => void 0);
    if (!isRecord(settings) || typeof settings.plansDirectory !== "string") continue;
    const plans = canonicalPath(settings.plansDirectory, project);
    return isInside(plans, path) && !isInside(plans, canonicalPath(".", project));
  }
  return false;
}
export {
  beforeFileTool
};

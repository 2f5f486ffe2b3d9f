import { grantsFor, isLive } from "../grants/store.js";
import { loadConfig } from "../workspace/config.js";
import { canonicalPath, rootOfFolder } from "../workspace/paths.js";
import { byRoot, excused, type Held, POLICY_KIND, place } from "../workspace/standing.js";
import { contentOf } from "./content.js";
import type { Pending } from "./pending.js";
import type { Refusal } from "./refusals.js";
import type { Call } from "./verdict.js";

/** `refused` stops the call; `warned` would have, but for `mode: warn`. */
export type Decision = { covered: Pending[]; refused: Refusal[]; warned: Refusal[] };

/** Finds each path's grant, or the reason it has none. Changes nothing. */
export async function decide(call: Call, paths: string[]): Promise<Decision> {
  const distinct = new Set(paths.map((path) => canonicalPath(path, call.cwd)));
  const decision: Decision = { covered: [], refused: [], warned: [] };
  const held = place([...distinct], call.project).filter((each) => each.status !== "free");
  for (const [root, files] of byRoot(held)) {
    const { config } = await loadConfig(root);
    if (config.mode === "off") continue;
    const lacking = new Map<Held, Lack>();
    for (const each of files) {
      const found = cover(each);
      if ("grant" in found) decision.covered.push(found);
      else lacking.set(each, found);
    }
    // Ignore rules come last: they cost a git process, which a declared edit never needs.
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

type Lack = Omit<Refusal, "root" | "file" | "name">;

function cover(held: Held): Pending | Lack {
  const { status, root, path, file } = held;
  if (status === "protected") return { code: "protected" };
  const grants = grantsFor(root, file).filter((grant) => status !== "policy" || grant.kind === POLICY_KIND);
  const [newest] = grants;
  if (!newest) return { code: status === "policy" ? "policy_file" : "undeclared" };
  const live = grants.filter(isLive);
  if (!live[0]) return { code: newest.uses > 0 ? "expired" : "spent", kind: newest.kind, editId: newest.edit_id };

  const before = contentOf(path);
  const grant = live.find(({ sha256 }) => sha256 === before.sha256);
  if (grant) return { root, path, grant, before };
  return { code: newest.uses > 0 ? "stale" : "spent", kind: newest.kind, editId: newest.edit_id };
}

import {
  contentOf
} from "./chunk-A6J2UQX6.js";
import {
  grantsFor,
  isLive
} from "./chunk-UKMIV4FV.js";
import {
  POLICY_KIND,
  byRoot,
  excused,
  place
} from "./chunk-HMFBHNFT.js";
import {
  loadConfig
} from "./chunk-WFLET6TY.js";
import {
  canonicalPath,
  rootOfFolder
} from "./chunk-2MZXBSGJ.js";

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

export {
  decide
};

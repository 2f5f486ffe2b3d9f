import {
  DENYING_CHECKS
} from "./chunk-U2SV23AW.js";
import {
  POLICY_KIND,
  byRoot,
  excused,
  place
} from "./chunk-ZNKQVOV3.js";
import {
  review
} from "./chunk-7OCBZ2FN.js";
import {
  contentOf
} from "./chunk-CEAFKNOX.js";
import {
  grantsFor,
  isLive
} from "./chunk-C3BFNAU5.js";
import {
  loadConfig
} from "./chunk-UE5HEHFY.js";
import {
  canonicalPath,
  rootOfFolder
} from "./chunk-KWYF3SWW.js";

// src/gate/decide.ts
async function decide(call, writes) {
  const previews = /* @__PURE__ */ new Map();
  for (const write of writes) {
    const path = canonicalPath(write.path, call.cwd);
    previews.set(path, previews.has(path) ? void 0 : write.preview);
  }
  const decision = { covered: [], refused: [], warned: [] };
  const held = place([...previews.keys()], call.project).filter((each) => each.status !== "free");
  for (const [root, files] of byRoot(held)) {
    const { config } = await loadConfig(root);
    if (config.mode === "off") continue;
    const lacking = /* @__PURE__ */ new Map();
    for (const each of files) {
      const found = await cover(each, config, previews.get(each.path));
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
async function cover(held, config, preview) {
  const { status, root, path, file } = held;
  if (status === "protected") return { code: "protected" };
  const grants = grantsFor(root, file).filter((grant) => status !== "policy" || grant.kind === POLICY_KIND);
  const [newest] = grants;
  if (!newest) return { code: status === "policy" ? "policy_file" : "undeclared" };
  const live = grants.filter(isLive);
  if (!live[0]) return { code: newest.uses > 0 ? "expired" : "spent", kind: newest.kind, editId: newest.edit_id };
  const before = contentOf(path);
  let lack;
  for (const grant of live.filter(({ sha256 }) => sha256 === before.sha256)) {
    const mayDeny = config.mode === "enforce" && DENYING_CHECKS.some((check) => grant.checks?.includes(check));
    const after = mayDeny && before.text !== void 0 ? preview?.(before.text) : void 0;
    const { mismatch } = await review(grant, config, { before: before.text, after });
    if (!mismatch) return { root, path, grant, before };
    lack ??= { code: "kind_mismatch", editId: grant.edit_id, detail: mismatch.message };
  }
  return lack ?? { code: newest.uses > 0 ? "stale" : "spent", kind: newest.kind, editId: newest.edit_id };
}

export {
  decide
};

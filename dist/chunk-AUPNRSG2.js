import {
  committedVersions
} from "./chunk-3DUZICF6.js";
import {
  currentObligations,
  obligationsNamed
} from "./chunk-IF44U4UO.js";
import {
  pruneImages
} from "./chunk-3J6IMVWL.js";
import {
  appendRecords
} from "./chunk-AFG73YEU.js";
import {
  withStateLock
} from "./chunk-UYVWP6UG.js";
import {
  isOwed
} from "./chunk-MJKDUMWV.js";
import {
  UserError
} from "./chunk-CSYCUSH4.js";

// src/obligations/settle.ts
var MAX_REASON = 2e3;
var PROVEN_KEPT_MS = 7 * 864e5;
var UNLOGGED_KEPT_MS = 6e4;
async function waive(root, name, typedReason) {
  const reason = typedReason.trim();
  if (reason === "" || reason.length > MAX_REASON)
    throw new UserError("--reason must say why, in 1 to 2,000 characters");
  const named = obligationsNamed(root, [name]);
  const tokens = new Map(named.map(({ token, file }) => [token, `${token} (${file})`]));
  if (tokens.size > 1) {
    throw new UserError(
      `${name} names edits from several checkouts. Give one token: ${[...tokens.values()].join(", ")}`
    );
  }
  const records = named.map(({ edit_id, token, kind, file }) => ({
    edit_id,
    phase: "waived",
    token,
    kind,
    file,
    reason
  }));
  await withStateLock(root, () => appendRecords(root, records));
  pruneSettled(root);
  return named.map((each) => ({ ...each, state: "waived", waived: reason }));
}
function pruneSettled(root) {
  const judged = currentObligations(root).obligations;
  const hashesOf = ({ steps }) => steps.flatMap(({ before, after }) => [before, after]);
  const [known, owed] = [new Set(judged.flatMap(hashesOf)), new Set(judged.filter(isOwed).flatMap(hashesOf))];
  const proven = judged.filter(({ state }) => state === "proven");
  const fileOf = new Map(proven.flatMap((each) => hashesOf(each).map((hash) => [hash, each.file])));
  const committed = committedVersions(root, "HEAD", [...new Set(fileOf.values())]);
  pruneImages(root, (hash, age) => {
    const file = fileOf.get(hash);
    if (owed.has(hash)) return true;
    if (file === void 0) return !known.has(hash) && age < UNLOGGED_KEPT_MS;
    return age < PROVEN_KEPT_MS && !committed.get(file)?.hashes.includes(hash);
  });
}

export {
  waive,
  pruneSettled
};

import {
  decodeText
} from "./chunk-ZL63C6BZ.js";
import {
  fileSize,
  hashFile,
  readBytes,
  sha256
} from "./chunk-2RV3M4PE.js";

// src/gate/content.ts
var MAX_TEXT_BYTES = 2 << 20;
function contentOf(path) {
  const size = fileSize(path);
  if (size !== void 0 && size > MAX_TEXT_BYTES) return { exists: true, sha256: hashFile(path) };
  const bytes = size && readBytes(path) || new Uint8Array();
  const text = decodeText(bytes);
  return { exists: size !== void 0, sha256: sha256(bytes), text: text.includes("\0") ? void 0 : text };
}

// src/gate/kind-check.ts
async function review(grant, config, { before, after, elsewhere }) {
  if (!config.kind_check || before === void 0 || after === void 0) return { findings: [], cases: [] };
  const { checkEdit } = await import("./check-DQPVCSRI.js");
  const kind = { name: grant.kind, checks: grant.checks ?? [] };
  return checkEdit({ file: grant.file, before, after, elsewhere, kind, testGlobs: config.test_globs });
}

export {
  contentOf,
  review
};

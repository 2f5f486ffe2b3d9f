import {
  decodeText
} from "./chunk-T7BTWTEQ.js";
import {
  fileSize,
  hashFile,
  readBytes,
  sha256
} from "./chunk-KWYF3SWW.js";

// src/workspace/content.ts
var MAX_TEXT_BYTES = 2 << 20;
function contentOf(path) {
  const size = fileSize(path);
  if (size !== void 0 && size > MAX_TEXT_BYTES) return { exists: true, sha256: hashFile(path) };
  const bytes = size && readBytes(path) || new Uint8Array();
  const text = decodeText(bytes);
  return { exists: size !== void 0, sha256: sha256(bytes), text: text.includes("\0") ? void 0 : text };
}

export {
  contentOf
};

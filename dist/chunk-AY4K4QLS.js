import {
  isRecord
} from "./chunk-T7BTWTEQ.js";

// src/audit/fields.ts
function filesOf({ file, target_file, binding }) {
  const files = [];
  const add = (name) => typeof name === "string" && !files.includes(name) && files.push(name);
  add(file);
  add(target_file);
  if (Array.isArray(binding)) for (const each of binding) add(each?.file);
  return files;
}
function findingsOf({ findings }) {
  return Array.isArray(findings) ? findings.filter(isRecord) : [];
}

export {
  filesOf,
  findingsOf
};

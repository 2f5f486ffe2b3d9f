import {
  loadKinds
} from "./chunk-GLUWFMAF.js";
import {
  loadConfig
} from "./chunk-54XF2UOG.js";

// src/kinds/problems.ts
async function projectProblems(root) {
  return [.../* @__PURE__ */ new Set([...(await loadConfig(root)).problems, ...(await loadKinds(root)).problems])];
}

export {
  projectProblems
};

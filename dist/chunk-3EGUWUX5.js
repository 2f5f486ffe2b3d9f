"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  asOneCall: () => asOneCall,
  once: () => once,
  oncePerCall: () => oncePerCall,
  remembered: () => remembered
});
module.exports = __toCommonJS(stdin_exports);
var answers;
async function asOneCall(work) {
  answers = /* @__PURE__ */ new Map();
  try {
    return await work();
  } finally {
    answers = void 0;
  }
}
function oncePerCall(ask) {
  return (path) => {
    if (!answers) return ask(path);
    const known = remembered(answers, ask, () => /* @__PURE__ */ new Map());
    return remembered(known, path, () => ask(path));
  };
}
function remembered(known, key, compute) {
  if (!known.has(key)) known.set(key, compute());
  return known.get(key);
}
function once(compute) {
  let made;
  return () => {
    made ??= { value: compute() };
    return made.value;
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  asOneCall,
  once,
  oncePerCall,
  remembered
});

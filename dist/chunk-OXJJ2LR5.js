import {
  terminalSafeJson
} from "./chunk-T7BTWTEQ.js";
import {
  rootOfFolder
} from "./chunk-KWYF3SWW.js";
import {
  UserError
} from "./chunk-CSYCUSH4.js";

// src/cli/output.ts
function print(report) {
  console.log(typeof report === "string" ? report : terminalSafeJson(report, 2));
}
function requireRoot() {
  const root = rootOfFolder(process.cwd());
  if (root === void 0) throw new UserError("this folder is in no repository");
  return root;
}

export {
  print,
  requireRoot
};

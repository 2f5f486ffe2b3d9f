import {
  rootOfFolder
} from "./chunk-KWYF3SWW.js";

// src/hosts/host.ts
var fail = (message, fix) => ({ level: "fail", message, fix });
var warn = (message, fix) => ({ level: "warn", message, fix });
var INSTALLED_TWICE = warn(
  "meta-edit is installed twice, so each call is checked twice",
  "uninstall it from all places but one"
);
function projectDir() {
  return rootOfFolder(process.cwd()) ?? process.cwd();
}

export {
  fail,
  warn,
  INSTALLED_TWICE,
  projectDir
};

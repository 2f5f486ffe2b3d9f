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
  LOOKERS: () => LOOKERS,
  plainly: () => plainly
});
module.exports = __toCommonJS(stdin_exports);
var LOOKERS = "head tail wc cut tr nl tac rev diff cmp comm jq file stat du df tree date which type printenv sleep seq od column ps uname whoami id mktemp readlink sha256sum sha1sum md5sum";
var GIT = "git (?:status|log|show|diff|blame|grep|branch|ls-files|rev-parse)";
var PROGRAM = `(?:${LOOKERS.replaceAll(" ", "|")}|ls|cat|grep|rg|echo|pwd|cd|true|${GIT})`;
var WORD = String.raw`(?:2>&1|2>/dev/null|(?:[\w./=:,+@%^~*?-]|'[^']*'|"[^"$\x60\\]*")+)`;
var BUILDERS = "(?:npm|pnpm|yarn) (?:test|run test|run build)|(?:cargo|go) (?:test|build)|pytest|make|tsc";
function lineOf(programs) {
  const simple = `(?:${programs})(?: +${WORD})*`;
  return new RegExp(String.raw`^${simple}(?: *(?:&&|\|\|?|;) *${simple})*$`);
}
var [LOOKS, BUILDS] = [lineOf(PROGRAM), lineOf(`${PROGRAM}|${BUILDERS}`)];
function plainly(command) {
  if (command.length > 1e3) return void 0;
  return LOOKS.test(command.trim()) ? "looks" : BUILDS.test(command.trim()) ? "builds" : void 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  LOOKERS,
  plainly
});

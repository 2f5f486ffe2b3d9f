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
  greet: () => greet
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_DDCFLKJ2 = require("./chunk-DDCFLKJ2.js");
var import_chunk_RB4GTGBP = require("./chunk-RB4GTGBP.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var ORIENTATION = "meta-edit gates this project's files. Before you change one, with an edit tool or the shell, call the edit_* tool that fits the change, then write as usual; both calls can go in one message. Each tool's description says which tests the change owes. Test files need a declaration of their own (edit_test_only_change). Ignored files and temp folders need none.";
async function greet(event, project) {
  const reply = (additionalContext, problems2) => JSON.stringify({
    systemMessage: problems2.length > 0 ? problems2.join("\n") : void 0,
    hookSpecificOutput: { hookEventName: event, additionalContext }
  });
  const advice = (0, import_chunk_R46RVB5H.missingDependenciesAdvice)();
  if (advice) return reply(advice, [advice]);
  const root = (0, import_chunk_TFO2WNTZ.rootOfFolder)(project);
  if (root === void 0 || (await (0, import_chunk_DDCFLKJ2.loadConfig)(root)).config.mode === "off") return "";
  if (event !== "SessionStart") return reply(ORIENTATION, []);
  const { problems } = await (await Promise.resolve().then(() => require("./load-O52NZN3B.js"))).loadKinds(root);
  return reply(
    ORIENTATION,
    problems.map((problem) => `meta-edit: ${problem}`)
  );
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  greet
});

import {
  loadConfig
} from "./chunk-CBDW5CBV.js";
import {
  missingDependenciesAdvice
} from "./chunk-YGKOCSFQ.js";
import "./chunk-ZL63C6BZ.js";
import {
  rootOfFolder
} from "./chunk-2RV3M4PE.js";
import "./chunk-CSYCUSH4.js";

// src/hosts/orientation.ts
var ORIENTATION = "meta-edit gates this project's files. Before you change one, with an edit tool or the shell, call the edit_* tool that fits the change, then write as usual; both calls can go in one message. Each tool's description says which tests the change owes. Test files need a declaration of their own (edit_test_only_change). Ignored files and temp folders need none.";

// src/hosts/greeting.ts
async function greet(event, project) {
  const reply = (additionalContext, problems2) => JSON.stringify({
    systemMessage: problems2.length > 0 ? problems2.join("\n") : void 0,
    hookSpecificOutput: { hookEventName: event, additionalContext }
  });
  const advice = missingDependenciesAdvice();
  if (advice) return reply(advice, [advice]);
  const root = rootOfFolder(project);
  if (root === void 0 || (await loadConfig(root)).config.mode === "off") return "";
  if (event !== "SessionStart") return reply(ORIENTATION, []);
  const { problems } = await (await import("./load-WSRTQAKD.js")).loadKinds(root);
  return reply(
    ORIENTATION,
    problems.map((problem) => `meta-edit: ${problem}`)
  );
}
export {
  greet
};

import {
  missingDependenciesAdvice
} from "./chunk-MIOTT2FV.js";
import {
  loadConfig
} from "./chunk-WFLET6TY.js";
import {
  rootOfFolder
} from "./chunk-2MZXBSGJ.js";
import "./chunk-CSYCUSH4.js";

// src/hosts/orientation.ts
var ORIENTATION = "meta-edit gates this project's files. Before you change one, with an edit tool or the shell, call the edit_* tool that fits the change, then write as usual; both calls can go in one message. Each tool's description says which tests the change owes. Test files need a declaration of their own (edit_test_only_change). Ignored files and temp folders need none.";

// src/hosts/claude-code/greeting.ts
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
  const { problems } = await (await import("./load-I5XGXFGX.js")).loadKinds(root);
  return reply(
    ORIENTATION,
    problems.map((problem) => `meta-edit: ${problem}`)
  );
}
export {
  greet
};

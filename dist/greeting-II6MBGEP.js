import {
  loadConfig
} from "./chunk-UE5HEHFY.js";
import {
  missingDependenciesAdvice
} from "./chunk-DNZCFFUC.js";
import "./chunk-T7BTWTEQ.js";
import {
  rootOfFolder
} from "./chunk-KWYF3SWW.js";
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
  const { problems } = await (await import("./load-BHG6VQ73.js")).loadKinds(root);
  return reply(
    ORIENTATION,
    problems.map((problem) => `meta-edit: ${problem}`)
  );
}
export {
  greet
};

import {
  analyseCommand
} from "./chunk-7JCC4FZP.js";
import "./chunk-CE5KU3PK.js";
import {
  excused,
  place
} from "./chunk-ZNKQVOV3.js";
import "./chunk-UFTHOKNS.js";
import {
  PASS
} from "./chunk-PWJSMNQK.js";
import "./chunk-DQMDWZYP.js";
import "./chunk-IBIAHFSI.js";
import {
  loadConfig
} from "./chunk-UE5HEHFY.js";
import "./chunk-DNZCFFUC.js";
import "./chunk-QDSGOLI2.js";
import "./chunk-T7BTWTEQ.js";
import {
  rootOfFolder
} from "./chunk-KWYF3SWW.js";
import "./chunk-CSYCUSH4.js";

// src/gate/command.ts
var isHarmless = ({ readOnly, writes, touches, blind, barred }) => readOnly && !barred && writes.length + touches.length + blind.length === 0;
async function beforeCommand(call, command, hasUnseenInput = false) {
  try {
    const analysis = analyseCommand(command, call.cwd, hasUnseenInput);
    if (isHarmless(analysis)) return PASS;
    const { enact } = await import("./write-TSAMOWXZ.js");
    const verdict = await enact(call, await decideCommand(call, analysis), true);
    if (verdict.outcome !== "deny" && !analysis.readOnly) await beforeForeignTool(call, analysis.cause);
    return verdict;
  } catch {
    return PASS;
  }
}
async function judgeCommand(call, command) {
  const { verdictOn } = await import("./write-TSAMOWXZ.js");
  const analysis = analyseCommand(command, call.cwd);
  return { verdict: verdictOn(await decideCommand(call, analysis), true), analysis };
}
async function beforeForeignTool(call, cause = "unknown") {
  await import("./watch-5T23RWN4.js").then(({ watchStart }) => watchStart(call, cause)).catch(() => {
  });
  return PASS;
}
async function decideCommand(call, { writes, touches, blind, barred }) {
  const { decide } = await import("./decide-E7GC2LP5.js");
  const guarded = place(touches, call.project).filter(({ status }) => status === "protected");
  const paths = [...writes, ...guarded.map(({ path }) => path)];
  const decision = await decide(
    call,
    paths.map((path) => ({ path }))
  );
  const add = async (refusal) => {
    const { mode } = (await loadConfig(refusal.root)).config;
    if (mode !== "off") (mode === "warn" ? decision.warned : decision.refused).push(refusal);
  };
  const home = rootOfFolder(call.project) ?? rootOfFolder(call.cwd);
  if (barred && home) await add({ ...barred, root: home });
  for (const { program, dir } of blind) {
    const [standing] = place([`${dir}/_`], call.project);
    if (!standing || standing.status === "free") continue;
    const { exempt } = (await loadConfig(standing.root)).config;
    if ((await excused(standing.root, [standing], exempt)).size > 0) continue;
    await add({
      code: standing.status === "protected" ? "protected" : "undeclared",
      root: standing.root,
      name: program,
      detail: "it would change project files that cannot be listed beforehand. Declare them with the edit_* tool that fits (batch kinds take additional_files), then name them in the command."
    });
  }
  return decision;
}
export {
  beforeCommand,
  beforeForeignTool,
  judgeCommand
};

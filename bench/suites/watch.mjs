import { connect, git, makeRepo, race, report } from "../harness.mjs";

const cwd = makeRepo(Object.fromEntries(Array.from({ length: 50_000 }, (_, n) => [`${n % 500}/${n}.txt`, "text\n"])));
const { hook } = await connect(cwd);
const around = (command) => async (round) => {
  for (const event of ["PreToolUse", "PostToolUse"]) await hook(event, "Bash", { command }, `${command} ${round}`);
};
const [status, readOnly, watched] = await race(11, [() => git(cwd, "status", "-s"), around("ls"), around("make")]);
report("Both hooks, 50,000 files: a read-only command", readOnly, "`git status`", status);
report("Both hooks, 50,000 files: a watched command", watched, "`git status`", status);

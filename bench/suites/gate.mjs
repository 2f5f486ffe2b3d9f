import { CLI, connect, expectMatch, makeRepo, node, race, report, SAFETY_NET, sourceOf } from "../harness.mjs";

const cwd = makeRepo({ "a.ts": sourceOf(100), "b.ts": sourceOf(100) });
const { declare, hook } = await connect(cwd);
const payload = (command) =>
  JSON.stringify({
    hook_event_name: "PreToolUse",
    session_id: "bench",
    cwd,
    tool_name: "Bash",
    tool_input: { command },
  });
const peer = (command) => node(cwd, [SAFETY_NET, "hook", "--coding-cli"], payload(command));
const ours = (command) => node(cwd, [CLI, "hook", "claude-code"], payload(command));
expectMatch(peer("git reset --hard"), /deny/);
expectMatch(ours("echo > a.ts"), /deny/);

const HARMLESS = "git status && ls -la | head";
const LOOP = 'for f in $(ls); do wc -l "$f"; done';
const [bare, theirs, command, theirLoop, loop, watched] = await race(60, [
  () => node(cwd, ["-e", "0"]),
  () => peer(HARMLESS),
  () => ours(HARMLESS),
  () => peer(LOOP),
  () => ours(LOOP),
  () => ours("npm test"),
]);
await declare("edit_boundary_condition", "a.ts");
await declare("edit_refactor_only", "b.ts");
const edit = (file_path, old_string, new_string) =>
  hook("PreToolUse", "Edit", { file_path, old_string, new_string }).then((answer) => expectMatch(answer, /^$/));
const [harmless, declared, checked] = await race(200, [
  () => hook("PreToolUse", "Bash", { command: HARMLESS }),
  () => edit("a.ts", "total < 7 ", "total <= 7 "),
  (round) => edit("b.ts", "fee7(", `charge${round + 100}(`),
]);
report("Gate in the server: harmless command", harmless, "cc-safety-net's hook", theirs, 0.05);
report("Gate in the server: declared edit", declared, "cc-safety-net's hook", theirs, 0.05);
report("Gate in the server: declared refactor, with the kind check", checked, "cc-safety-net's hook", theirs, 0.05);
report("Command hook: harmless command", command, "cc-safety-net's hook", theirs, 1);
report("Command hook: harmless command", command, "`node -e 0`", bare, 1.6);
report("Command hook: a harmless loop, which needs the parser", loop, "cc-safety-net's hook", theirLoop, 1);
report("Command hook: `npm test`, which is watched", watched, "cc-safety-net's hook", theirs, 1);

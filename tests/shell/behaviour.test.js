import { spawnSync } from "node:child_process";
import { join } from "node:path";
import fc from "fast-check";
import * as unbash from "unbash";
import { expect, test } from "vitest";
import { analyseCommand } from "../../src/shell/analyse.ts";
import { cli } from "../support/product.js";
import { git, makeRepo, records, scratchDir } from "../support/repo.js";
import { outcomeOf, startSession } from "../support/session.js";

const bash = (command, cwd) => spawnSync("bash", ["--norc", "-c", command], { cwd, env: { PATH: process.env.PATH } });

test("the prediction is what running the command changes", () => {
  const root = makeRepo({ "a.txt": "old\n", "my b.txt": "old\n", "sub/c.txt": "old\n", source: "new\n" });
  const scratch = scratchDir();
  const file = fc.constantFrom("a.txt", "'my b.txt'", "my\\ b.txt", "sub/../a.txt", '"$PWD/sub/c.txt"', "sub/c.*");
  const action = fc.constantFrom(
    ...["echo x > F", "printf x >> F", "sed -i s/old/new/ F", "sed s/old/new/ F", "rm F", "cp source F", "cat F"],
    ...["echo x | tee F", `mv F ${scratch}`, `cp F ${scratch}`, "truncate -s0 F", "echo rm F", "perl -pi -e s/o/n/ F"],
    ...['for f in F; do echo x > "$f"; done', "find F -type f -delete", "dd if=source 2>&1 > F"],
  );
  const wrap = fc.constantFrom(
    "C",
    "(C)",
    "{ C; }",
    "true && C",
    "x=$(C)",
    "(cd sub); C",
    "if true; then C; fi",
    "# C",
  );
  const property = fc.property(file, action, wrap, (target, act, around) => {
    const command = around.replace("C", () => act.replace("F", () => target));
    const { writes } = analyseCommand(unbash, command, root);
    bash(command, root);
    const changed = git(root, "status", "--porcelain", "-z").split("\0").filter(Boolean);
    git(root, "checkout", "-q", ".");
    expect(
      writes.filter((path) => path.startsWith(root)),
      command,
    ).toEqual(changed.map((line) => join(root, line.slice(3))));
  });
  fc.assert(property, { seed: 13, numRuns: 150 });
});

test("huge and deeply nested commands get a verdict", () => {
  const root = makeRepo();
  expect(analyseCommand(unbash, `cat > a <<E\n${"a line\n".repeat(150_000)}E`, root).writes).toEqual([join(root, "a")]);
  for (const [open, close] of [
    ["$(", ")"],
    ["( ", " )"],
    ["{ ", "; }"],
  ]) {
    expect(analyseCommand(unbash, `${open.repeat(1000)}ls${close.repeat(1000)}`, root)).toMatchObject({
      writes: [],
      readOnly: false,
    });
  }
});

async function shell(files) {
  const root = makeRepo(files);
  const session = await startSession(root);
  let calls = 0;
  const run = async (command) => {
    const id = `${++calls}`;
    const before = await session.hook("PreToolUse", "Bash", { command }, id);
    if (before.outcome === "deny") return before;
    bash(command, root);
    return session.hook("PostToolUse", "Bash", { command }, id);
  };
  return { root, session, run };
}

test("a rename has a legal route, which spends the grant", async () => {
  const { root, session, run } = await shell({ "a.txt": "x" });
  expect((await run("mv a.txt b.txt")).message).toMatch(/b\.txt, a\.txt: no declaration.*Scratch files go in/);
  expect(cli(["explain", "--", "rm", "a.txt"], { cwd: root }).stdout).toMatch(
    /verdict: deny\nwrites: .*a\.txt\nreason/,
  );
  await session.declare("edit_refactor_only", "a.txt", { additional_files: ["b.txt"] });
  expect(await run("git mv a.txt b.txt && make -v")).toEqual({ outcome: "pass" });
  expect(records(root).slice(-2)).toMatchObject([{ phase: "applied" }, { phase: "applied" }]);
  expect(outcomeOf(await run("rm b.txt"))).toBe("spent");
});

test("what slips past is logged with its cause, told once, and adopted", async () => {
  const { root, session, run } = await shell({ "a.txt": "x", "gen.sh": "echo x >> a.txt" });
  expect((await run("sh gen.sh")).message).toMatch(/changed a\.txt/);
  expect(await run("sh gen.sh")).toEqual({ outcome: "pass" });
  expect((await session.declare("edit_docs_only", "a.txt")).text).toMatch(/adopts/);
  expect(await run("git checkout -q a.txt")).toEqual({ outcome: "pass" });
  const causes = () => records(root).flatMap(({ cause }) => cause ?? []);
  expect(causes()).toEqual(["unknown", "unknown", "version_control"]);

  git(root, "checkout", "-qb", "other");
  git(root, "rm", "-q", "gen.sh");
  git(root, "commit", "-qm", "Remove");
  await run("git checkout -q main");
  expect(causes()).toHaveLength(3);
});

test("files that sed leaves on the side are seen afterwards", async () => {
  const { session, run } = await shell({ "a.txt": "x\n" });
  expect((await run("sed -n 'w copy.txt' a.txt")).message).toMatch(/changed copy\.txt with/);
  await session.declare("edit_docs_only", "a.txt");
  expect((await run("sed -i.bak s/x/y/ a.txt")).message).toMatch(/changed a\.txt\.bak with/);
});

test("another server's tool is watched too", async () => {
  const { root, session } = await shell({});
  await session.hook("PreToolUse", "mcp__files__write", {}, "1");
  bash("echo x > a.txt", root);
  expect((await session.hook("PostToolUse", "mcp__files__write", {}, "1")).message).toMatch(/changed a\.txt/);
});

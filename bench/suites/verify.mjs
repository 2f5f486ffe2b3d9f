import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { CLI, connect, env, expectMatch, inCheckout, makeRepo, node, race, report, write } from "../harness.mjs";

const LOG = join(env.HOME, "runs");

for (const [runner, module, command] of [
  ["vitest", "vitest", "vitest run"],
  ["node:test", "node:test", "node --test"],
]) {
  const cwd = makeRepo({
    ".gitignore": "node_modules\n",
    "a.mjs": "export const fits = (n) => n < 10;\n",
    "a.test.mjs": `import assert from "node:assert";\nimport { test } from "${module}";\nimport { fits } from "./a.mjs";\ntest("ten", () => assert(fits(10)));\n`,
    ...Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`src/${n}.js`, "export {};\n"])),
  });
  symlinkSync(inCheckout("node_modules"), join(cwd, "node_modules"));
  const { declare, call } = await connect(cwd);
  await declare("edit_boundary_condition", "a.mjs", { test_files: ["a.test.mjs"] });
  await call("apply_edits", { files: [{ file: "a.mjs", edits: [{ old: "<", new: "<=" }] }] });

  // Each run notes when it began and ended. Overhead is the time in which none was running.
  const timed = `a=$(date +%s%N); ${command} {files}; s=$?; echo $a $(date +%s%N) >> ${LOG}; exit $s`;
  const rounds = [];
  await race(5, [
    () => {
      write("/", LOG, "");
      const began = performance.now();
      expectMatch(node(cwd, [CLI, "verify", "--again", "--command", timed]), /^proven/);
      const whole = performance.now() - began;
      const spans = readFileSync(LOG, "utf8")
        .trim()
        .split("\n")
        .sort()
        .map((line) => line.split(" ").map((time) => time / 1e6));
      let [total, until] = [0, 0];
      for (const [start, end] of spans)
        [total, until] = [total + Math.max(0, end - Math.max(start, until)), Math.max(until, end)];
      rounds.push({ own: whole - total, runs: spans.reduce((sum, [start, end]) => sum + end - start, 0) });
    },
  ]);
  const median = (field) =>
    rounds
      .slice(1)
      .map((each) => each[field])
      .sort((a, b) => a - b)[2];
  report(
    `\`verify\`'s own time, one ${runner} test, 200 files`,
    median("own"),
    "the test runs it makes",
    median("runs"),
    0.2,
  );
}

// A small project with one boundary, for the tests of obligations, verify and check.
import { startAgent } from "./agents.js";
import { cli } from "./product.js";
import { git, makeRepo } from "./repo.js";

export const SOURCE = "src/fits.mjs";
export const TESTS = "tests/fits.test.mjs";
export const BEFORE = "export const fits = (n) => n < 10;\n";
export const AFTER = BEFORE.replace("<", "<=");

export const testsOf = (...statements) =>
  `import assert from "node:assert";\nimport { test } from "node:test";\nimport { fits } from "../${SOURCE}";\n` +
  `test("fits", () => {\n${statements.map((each) => `  ${each};\n`).join("")}});\n`;
export const FAR = testsOf("assert.equal(fits(1), true)");
export const AT_BOUNDARY = testsOf(
  "assert.equal(fits(1), true)",
  "assert.equal(fits(10), true)",
  "assert.equal(fits(11), false)",
);

/** An agent in a repository, with `change` to declare and write in one step. */
export async function agentIn(root, host = "opencode", session = undefined) {
  const agent = await startAgent(host, root, session);
  const change = async (kind, file, text, extra) => {
    await agent.declare(`edit_${kind}`, file, { test_files: [TESTS], ...extra });
    const verdict = await agent.write(file, text);
    if (verdict.outcome === "deny") throw new Error(verdict.message);
  };
  const run = (...args) => cli(args, { cwd: root });
  const states = () =>
    JSON.parse(run("status", "--json").stdout)
      .obligations.map(({ state }) => state)
      .join(" ");
  return { ...agent, root, change, run, states, flip: () => change("boundary_condition", SOURCE, AFTER) };
}

export const makeProject = (files) => makeRepo({ [SOURCE]: BEFORE, [TESTS]: FAR, ...files });
export const startProject = (files, host) => agentIn(makeProject(files), host);

/** On a branch off main, with the git hook installed. */
export async function startBranch(files) {
  const project = await startProject(files);
  project.run("install-git-hook");
  git(project.root, "checkout", "-qb", "work");
  const commit = () => {
    git(project.root, "add", "-A");
    git(project.root, "commit", "-qm", "Change");
  };
  return { ...project, commit };
}

// The little project, and the steps, that every host's story uses.
import { spawnSync } from "node:child_process";
import { expect } from "vitest";
import { loadKinds } from "../../../src/kinds/load.ts";
import { makeRepo, records } from "../../support/repo.js";

export const FILE = "src/shipping.js";
export const BEFORE = "export const shipsFree = (total) => total > 50;\n";
export const AFTER = BEFORE.replace("> 50", ">= 50");
export const PATCH = `*** Begin Patch\n*** Update File: ${FILE}\n@@\n-${BEFORE}+${AFTER}*** End Patch\n`;
export const SED = `sed -i 's/total > 50/total >= 50/' ${FILE}`;

export const makeShop = (files) => makeRepo({ [FILE]: BEFORE, ...files });
export const phases = (root) => records(root).map(({ phase }) => phase);
export const saying = (text) => ({ text: expect.stringContaining(text) });

export const declare = {
  tool: "edit_boundary_condition",
  input: {
    target_file: FILE,
    rationale: "An order of exactly 50 ships free",
    risk_level: "medium",
    test_files: ["tests/shipping.test.js"],
  },
};

export function metaEdit({ cli, home, cwd }, ...args) {
  const env = { PATH: process.env.PATH, HOME: home };
  return spawnSync(process.execPath, [cli, ...args], { cwd, env, encoding: "utf8" });
}

export async function expectAllDescriptions(tools) {
  const { kinds } = await loadKinds(undefined);
  expect(kinds).toHaveLength(20);
  for (const { name, description } of kinds) {
    expect(tools.find((tool) => tool.name.endsWith(name))?.description, name).toContain(description);
  }
}

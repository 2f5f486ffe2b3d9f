import { execFileSync, execSync } from "node:child_process";
import { beforeAll, describe } from "vitest";
import { scratchDir } from "../support/repo.js";
import { claude } from "./support/claude-cli.js";
import { testStory } from "./support/claude-story.js";
import { installPacked } from "./support/pack.js";

describe("install-hooks, from the packed package", () => {
  let installed;
  beforeAll(async () => {
    const home = scratchDir();
    const { cli } = installPacked();
    const options = { cwd: home, env: { PATH: process.env.PATH, HOME: home }, encoding: "utf8" };
    const printed = execFileSync(process.execPath, [cli, "install-hooks", "--scope", "user"], options);
    // A shell splits the printed command into words, as it would for the user.
    const words = execSync(`printf '%s\\n' ${printed.match(/claude (mcp add-json .*)/)[1]}`, options);
    await claude(words.trimEnd().split("\n"), { home });
    installed = { home, cli };
  });
  testStory(() => installed);
});

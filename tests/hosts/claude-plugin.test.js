import { execSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { read, scratchDir } from "../support/repo.js";
import { claude, converse } from "./support/claude-cli.js";
import { installPlugin } from "./support/claude-plugin.js";
import { bash, edit, TRUSTING, testStory } from "./support/claude-story.js";
import { snapshotRepo } from "./support/pack.js";
import { BEFORE, makeShop, metaEdit } from "./support/shop.js";

describe("the plugin, installed out of a git clone", () => {
  let installed;
  beforeAll(async () => {
    const home = scratchDir();
    const versions = await installPlugin(home);
    installed = { home, cli: join(versions, readdirSync(versions)[0], "dist", "cli.js") };
  });
  testStory(() => installed);

  test("doctor finds it sound", () => {
    const { status, stdout } = metaEdit({ ...installed, cwd: makeShop() }, "doctor");
    expect([status, stdout]).toEqual([0, expect.stringContaining("ok    Claude Code")]);
  });
});

test.each(["marketplace.json", "plugin.json"])("claude plugin validate passes %s", async (manifest) => {
  const path = join(snapshotRepo(), ".claude-plugin", manifest);
  expect(await claude(["plugin", "validate", "--strict", path], { home: scratchDir() })).toContain("Validation passed");
});

test("without its dependencies the plugin blocks edits, leaves the shell, and names the command that mends it", async () => {
  const root = makeShop();
  const session = () => ({ home: scratchDir(), cwd: root, args: ["--plugin-dir", plugin, ...TRUSTING] });
  const plugin = snapshotRepo();
  const broken = await converse(session(), [edit(root), bash("echo usable")]);
  expect(broken.results).toMatchObject([{ isError: true }, { isError: false, text: "usable" }]);
  expect(read(root, "src/shipping.js")).toBe(BEFORE);

  const events = broken.output.trim().split("\n").map(JSON.parse);
  const greeting = events.find(
    ({ subtype, hook_event }) => subtype === "hook_response" && hook_event === "SessionStart",
  );
  const [command] = JSON.parse(greeting.stdout).systemMessage.match(/npm ci .*$/);
  execSync(command, { cwd: root, stdio: "pipe", env: { ...process.env, npm_config_prefer_offline: "true" } });
  const mended = await converse(session(), [edit(root)]);
  expect(mended.results[0].text).toContain("meta-edit [undeclared]");
});

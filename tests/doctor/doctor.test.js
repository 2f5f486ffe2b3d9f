import { expect, test } from "vitest";
import { CLI, cli } from "../support/product.js";
import { makeRepo, read, scratchDir, write } from "../support/repo.js";

const replacing = (file, old, now) => (root) => write(root, file, read(root, file).replaceAll(old, now));
const adding = (file, text) => (root) => write(root, file, text);

test.each([
  ["hooks", () => {}, 0, /ok {4}Claude Code[\s\S]*ok {4}self-test/],
  [undefined, () => {}, 1, /no host runs meta-edit/],
  ["hooks", adding(".claude/settings.local.json", '{"disableAllHooks": true}'), 1, /remove it from .*local\.json/],
  ["hooks", adding(".mcp.json", "{}"), 1, /server is not registered/],
  ["hooks", replacing(".claude/settings.json", CLI, "/gone/meta-edit/cli.js"), 1, /cli\.js does not exist/],
  ["hooks", replacing(".claude/settings.json", "Edit|Write|", ""), 1, /no hook for PreToolUse on Edit/],
  ["hooks", adding(".claude/settings.local.json", read("examples", ".claude/settings.json")), 1, /installed twice/],
  ["hooks", adding(".claude/settings.json", "{"), 1, /settings\.json: not valid JSON/],
  ["hooks", replacing(".claude/settings.json", '"hooks": {', '"hooks": { // mine'), 1, /Claude Code ignores/],
  ["opencode", adding("opencode.json", '{"plugin": ["meta-edit/opencode"]}'), 1, /cannot load/],
  ["opencode", replacing("opencode.json", '"type"', '"enabled": false, "type"'), 1, /server is disabled/],
  ["codex", () => {}, 1, /project is untrusted[\s\S]*\/hooks/],
  ["opencode", adding(".meta-edit/config.json", '{"mode": "off"}'), 1, /mode is "off"/],
  ["opencode", adding(".meta-edit/config.json", '{"mdoe": 1}'), 1, /unknown setting/],
  ["opencode", adding(".meta-edit/state", ""), 1, /FAIL {2}state: .*not a folder/],
  ["opencode", adding(".meta-edit/state/edits.jsonl", "{\n"), 0, /warn {2}log: 1 damaged/],
])("doctor after install-%s (%#)", (host, damage, status, finding) => {
  const where = { cwd: makeRepo(), env: { HOME: scratchDir() } };
  if (host) cli([`install-${host}`, "--scope", "project"], where);
  damage(where.cwd);
  const run = cli(["doctor"], where);
  expect(run).toMatchObject({ status, stdout: expect.stringMatching(finding) });
  expect(run.stdout).not.toMatch(/^(FAIL|warn).*\n(?! +fix: \S)/m);
});

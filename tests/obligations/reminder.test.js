import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import plugin from "../../dist/opencode.mjs";
import { write } from "../support/repo.js";
import { AT_BOUNDARY, startProject, TESTS } from "../support/shipping.js";

const stopper =
  ({ send }) =>
  (more) =>
    send({ hook_event_name: "Stop", ...more });

test.each(["claude-code", "codex"])(
  "%s is sent back once, for its own work, with a command that needs no PATH",
  async (host) => {
    const project = await startProject({}, host);
    const stop = stopper(project);
    await project.flip();
    expect(stop({ session_id: "another" })).toBe("");
    expect(stop({ stop_hook_active: true })).toBe("");
    const { decision, reason } = JSON.parse(stop());
    expect([decision, reason]).toEqual([
      "block",
      expect.stringContaining(`src/fits.mjs: no new assertion in ${TESTS}`),
    ]);
    expect(stop()).toBe("");

    write(project.root, TESTS, AT_BOUNDARY);
    const { status, stdout } = spawnSync("/bin/sh", ["-c", reason.split("\n").at(-1)], {
      cwd: project.root,
      env: { PATH: "" },
      encoding: "utf8",
    });
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^proven/)]);
  },
);

test("not while a background subagent runs", async () => {
  const [claude, codex] = [await startProject({}, "claude-code"), await startProject({}, "codex")];
  await claude.flip();
  expect(stopper(claude)({ background_tasks: [{ type: "subagent", status: "running" }] })).toBe("");
  expect(stopper(claude)({ background_tasks: [{ type: "shell", status: "running" }] })).toContain("block");
  await codex.flip();
  codex.send({ hook_event_name: "SubagentStart", agent_id: "a" });
  expect(stopper(codex)()).toBe("");
  codex.send({ hook_event_name: "SubagentStop", agent_id: "a" });
  expect(stopper(codex)()).toContain("block");
});

test.each([
  ["the test is written", { file: TESTS, text: AT_BOUNDARY }],
  ["the reminder is off", { file: ".meta-edit/config.json", text: '{"stop_reminder": false}' }],
])("not when %s", async (_, { file, text }) => {
  const project = await startProject({}, "claude-code");
  await project.flip();
  write(project.root, file, text);
  expect(stopper(project)()).toBe("");
});

test("opencode is prompted when its session goes idle", async () => {
  const { root, flip } = await startProject();
  await flip();
  const prompts = [];
  const { event } = await plugin.server({
    directory: root,
    client: { session: { promptAsync: (each) => prompts.push(each) } },
  });
  const idle = (sessionID) => event({ event: { type: "session.idle", properties: { sessionID } } });
  await event({ event: { type: "session.created", properties: { info: { id: "child", parentID: "session-1" } } } });
  await idle("session-1");
  expect(prompts).toEqual([]);
  for (const session of ["child", "session-1", "session-1"]) await idle(session);
  expect(prompts).toMatchObject([
    { path: { id: "session-1" }, body: { parts: [{ text: expect.stringContaining("verify") }] } },
  ]);
});

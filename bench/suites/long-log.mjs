import { createHash } from "node:crypto";
import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CLI, connect, expectMatch, makeRepo, node, race, report, sourceOf, write } from "../harness.mjs";

const RECORDS = 1_000_000;
const LOG = ".meta-edit/state/edits.jsonl";
const FILES = 200;
const sources = Object.fromEntries(Array.from({ length: FILES }, (_, n) => [`src/${n}.ts`, sourceOf(100)]));
const [empty, long] = [makeRepo(sources), makeRepo(sources)];

// One real edit that owes tests is the model for all: a third of a million obligations, none of them settled.
const flip = async ({ declare, hook }, cwd) => {
  const [file_path, content] = [join(cwd, "a.ts"), `export const a = 1 < ${Math.random()};\n`];
  await declare("edit_boundary_condition", "a.ts");
  await hook("PreToolUse", "Write", { file_path, content }, content);
  write(cwd, "a.ts", content);
  await hook("PostToolUse", "Write", { file_path, content }, content);
};
// Both repositories get it, so that their conversations are alike and only the log differs.
for (const cwd of [long, empty]) await flip(await connect(cwd), cwd);
const model = readFileSync(join(long, LOG), "utf8");
const [{ edit_id, token, ts }, , { before_sha256, after_sha256 }] = model
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const hash = (n) => createHash("sha256").update(String(n)).digest("hex");
for (const cwd of [long, empty]) write(cwd, LOG, "");
for (let n = 0, batch = ""; n * 3 < RECORDS; n++) {
  const time = `${new Date(Date.UTC(2025, 0, 1) + n * 60_000).toISOString().slice(0, 19)}+00:00`;
  const day = time.slice(0, 10).replaceAll("-", "");
  const changes = [
    [edit_id, `edit_${day}_${n % 1440}`],
    [token, `met_${day}_${hash(-n).slice(0, 16)}`],
    [ts, time],
    ["a.ts", `src/${n % FILES}.ts`],
    [before_sha256, hash(n)],
    [after_sha256, hash(n + FILES)],
  ];
  batch += changes.reduce((text, [old, now]) => text.replaceAll(old, now), model);
  if (n % 1000 !== 333) continue;
  appendFileSync(join(long, LOG), batch);
  batch = "";
}

const BARE = `const lines = require("readline").createInterface({ input: require("fs").createReadStream("${LOG}") });
  (async () => { for await (const line of lines) JSON.parse(line); })();`;
const PEAK = "data:text/javascript,process.on('exit', () => console.log('peak', process.resourceUsage().maxRSS))";
let peak = 0;
const [summary, bare] = await race(3, [
  () => {
    const printed = node(long, ["--import", PEAK, CLI, "summary"]);
    expectMatch(printed, /declarations +333334/);
    peak = Math.max(peak, Number(/peak (\d+)/.exec(printed)[1]) / 1024);
  },
  () => node(long, ["-e", BARE]),
]);
report("`summary` of 1,000,000 records", summary, "readline and `JSON.parse`", bare, 1.5);
report("Its peak memory", peak, "the limit", 300, 1, "MB");

const start = performance.now();
node(long, [CLI, "status"]);
report(
  "The first `status` on a log that it has never read",
  performance.now() - start,
  "readline and `JSON.parse`",
  bare,
);

const servers = await Promise.all([long, empty].map(async (cwd) => ({ cwd, ...(await connect(cwd)) })));
for (const [what, rounds, run] of [
  ["`status`", 80, ({ cwd }) => node(cwd, [CLI, "status"])],
  ["Declaration", 200, ({ declare }) => declare("edit_docs_only", "a.md", { edit_count: 1 })],
  ["Gate", 200, ({ hook }) => hook("PreToolUse", "Write", { file_path: "a.md", content: "" })],
  ["End-of-turn check, nothing new", 1000, ({ hook }) => hook("Stop")],
  [
    "An edit, then the end-of-turn reminder",
    50,
    async (server) => {
      await flip(server, server.cwd);
      expectMatch(await server.hook("Stop"), /block/);
    },
  ],
]) {
  const [ours, theirs] = await race(
    rounds,
    servers.map((server) => () => run(server)),
  );
  report(`${what}, with that log`, ours, "with no log", theirs, 1.2);
}

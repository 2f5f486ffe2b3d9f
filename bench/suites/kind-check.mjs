import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import { connect, expectMatch, makeRepo, race, report, sourceOf } from "../harness.mjs";

// The same compiler tier as the server uses, so that both sides parse alike.
setFlagsFromString("--liftoff-only");
const require = createRequire(import.meta.url);
const { Language, Parser } = require("@vscode/tree-sitter-wasm");
await Parser.init();
const parser = new Parser().setLanguage(
  await Language.load(require.resolve("@vscode/tree-sitter-wasm/wasm/tree-sitter-typescript.wasm")),
);

const before = sourceOf(2000);
const { declare, hook } = await connect(makeRepo({ "a.ts": before }));
await declare("edit_refactor_only", "a.ts");
for (const [what, after, answer] of [
  ["one operator", (round) => before.replace(`total < ${round + 200} `, `total <= ${round + 200} `), /kind_mismatch/],
  ["a rename on 1,200 lines", (round) => before.replaceAll("total", `sum${round + 100}`), /^$/],
]) {
  const [ours, parsing] = await race(25, [
    async (round) =>
      expectMatch(await hook("PreToolUse", "Write", { file_path: "a.ts", content: after(round) }), answer),
    (round) => {
      for (const text of [before, after(round)]) parser.parse(text).delete();
    },
  ]);
  report(`Gate and kind check, 2,000 lines: ${what}`, ours, "parsing both versions", parsing, 1.5);
}

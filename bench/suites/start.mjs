import { createRequire } from "node:module";
import { connect, FILESYSTEM, inCheckout, makeRepo, race, report } from "../harness.mjs";

const cwd = makeRepo();
const list = async (args) => (await connect(cwd, args)).client.listTools();
const [ours, theirs] = await race(15, [() => list(), () => list([FILESYSTEM, cwd])]);
report("Server start to `tools/list`", ours, "server-filesystem", theirs, 1);

const tokenizer = createRequire(inCheckout("bench/peers/"))("js-tiktoken").getEncoding("o200k_base");
const tokensOf = ({ tools }) =>
  tokenizer.encode(
    JSON.stringify(tools.map(({ name, description, inputSchema }) => ({ name, description, inputSchema }))),
  ).length;
report(
  "Tool list as JSON, in `o200k_base`",
  tokensOf(await list()),
  "server-filesystem",
  tokensOf(await list([FILESYSTEM, cwd])),
  undefined,
  "tokens",
);

import {
  decodeText
} from "./chunk-ZL63C6BZ.js";
import {
  codeOf
} from "./chunk-CSYCUSH4.js";

// src/cli/hook.ts
import { readSync } from "node:fs";
var ADAPTERS = {
  "claude-code": () => import("./hook-YQLDN3N2.js"),
  codex: () => import("./hook-A57MJ65L.js")
};
var HOOK_HOSTS = Object.keys(ADAPTERS);
async function runHook(host) {
  const adapter = await ADAPTERS[host]?.();
  const answer = await adapter?.answerHook(decodeText(await readStdin()));
  if (answer) process.stdout.write(`${answer}
`);
}
async function readStdin() {
  const chunks = [];
  try {
    for (let count = 1; count > 0; ) {
      const chunk = Buffer.allocUnsafe(1 << 16);
      count = readSync(0, chunk);
      chunks.push(chunk.subarray(0, count));
    }
  } catch (error) {
    if (codeOf(error) === "EAGAIN") for await (const chunk of process.stdin) chunks.push(chunk);
    else if (codeOf(error) !== "EOF") throw error;
  }
  return Buffer.concat(chunks);
}

export {
  HOOK_HOSTS,
  runHook
};

import {
  decodeText
} from "./chunk-T7BTWTEQ.js";
import {
  codeOf
} from "./chunk-CSYCUSH4.js";

// src/cli/hook.ts
import { readSync } from "node:fs";
var ADAPTERS = {
  "claude-code": () => import("./hook-QZ6R5A3A.js"),
  codex: () => import("./hook-GFM5JB7A.js")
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

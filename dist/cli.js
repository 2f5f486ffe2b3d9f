#!/usr/bin/env node
"use strict";
var import_chunk_N7KUNW3G = require("./chunk-N7KUNW3G.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
async function main() {
  const [command, host = "", ...rest] = process.argv.slice(2);
  if (command === "hook" && import_chunk_N7KUNW3G.HOOK_HOSTS.includes(host) && rest.length === 0) await (0, import_chunk_N7KUNW3G.runHook)(host);
  else if (command === "serve" && host === "") await (await Promise.resolve().then(() => require("./server-LJFUXVKU.js"))).serve();
  else await (await Promise.resolve().then(() => require("./program-32VX3JRQ.js"))).runProgram();
}
main().catch(async (error) => {
  const { missingDependenciesAdvice } = await Promise.resolve().then(() => require("./install-NWCIMC7K.js"));
  const { printable } = await Promise.resolve().then(() => require("./text-7F6IHIGV.js"));
  const advice = (0, import_chunk_NSBRWCX7.codeOf)(error)?.endsWith("MODULE_NOT_FOUND") ? missingDependenciesAdvice() : void 0;
  console.error(advice ?? `meta-edit: ${(0, import_chunk_NSBRWCX7.messageOf)(error).split("\n").map(printable).join("\n")}`);
  process.exitCode = 2;
});

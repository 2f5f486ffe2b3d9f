#!/usr/bin/env node
"use strict";
var import_chunk_X7P3FUU4 = require("./chunk-X7P3FUU4.js");
var import_chunk_DT3YJ35W = require("./chunk-DT3YJ35W.js");
var import_chunk_SYYBVGMW = require("./chunk-SYYBVGMW.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
async function main() {
  const [command, host = "", ...rest] = process.argv.slice(2);
  if (command === "hook" && import_chunk_X7P3FUU4.HOOK_HOSTS.includes(host) && rest.length === 0) await (0, import_chunk_X7P3FUU4.runHook)(host);
  else if (command === "serve" && host === "") await (await Promise.resolve().then(() => require("./server-2NCSWQ4N.js"))).serve();
  else await (await Promise.resolve().then(() => require("./program-UN6ICVHF.js"))).runProgram();
}
main().catch(async (error) => {
  const { missingDependenciesAdvice } = await Promise.resolve().then(() => require("./install-NWCIMC7K.js"));
  const { printable } = await Promise.resolve().then(() => require("./text-7F6IHIGV.js"));
  const advice = (0, import_chunk_CSYCUSH4.codeOf)(error)?.endsWith("MODULE_NOT_FOUND") ? missingDependenciesAdvice() : void 0;
  console.error(advice ?? `meta-edit: ${(0, import_chunk_CSYCUSH4.messageOf)(error).split("\n").map(printable).join("\n")}`);
  process.exitCode = 2;
});

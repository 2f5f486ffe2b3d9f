#!/usr/bin/env node
"use strict";
var import_chunk_U26FALYG = require("./chunk-U26FALYG.js");
var import_chunk_AEP7DDBX = require("./chunk-AEP7DDBX.js");
var import_chunk_ZNBXP6LP = require("./chunk-ZNBXP6LP.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
async function main() {
  const [command, host = "", ...rest] = process.argv.slice(2);
  if (command === "hook" && import_chunk_U26FALYG.HOOK_HOSTS.includes(host) && rest.length === 0) await (0, import_chunk_U26FALYG.runHook)(host);
  else if (command === "serve" && host === "") await (await Promise.resolve().then(() => require("./server-B2VILNP7.js"))).serve();
  else await (await Promise.resolve().then(() => require("./program-5MFDV6UT.js"))).runProgram();
}
main().catch(async (error) => {
  const { missingDependenciesAdvice } = await Promise.resolve().then(() => require("./install-UFFX5JXA.js"));
  const { printable } = await Promise.resolve().then(() => require("./text-IVRFBHRD.js"));
  const advice = (0, import_chunk_CSYCUSH4.codeOf)(error)?.endsWith("MODULE_NOT_FOUND") ? missingDependenciesAdvice() : void 0;
  console.error(advice ?? `meta-edit: ${(0, import_chunk_CSYCUSH4.messageOf)(error).split("\n").map(printable).join("\n")}`);
  process.exitCode = 2;
});

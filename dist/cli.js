#!/usr/bin/env node
"use strict";
var import_chunk_T2MBT4LH = require("./chunk-T2MBT4LH.js");
var import_chunk_66JWUJXD = require("./chunk-66JWUJXD.js");
var import_chunk_DWDRBABU = require("./chunk-DWDRBABU.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_ED43SPZ6 = require("./chunk-ED43SPZ6.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
async function main() {
  const [command, host = "", ...rest] = process.argv.slice(2);
  if (command === "hook" && import_chunk_T2MBT4LH.HOOK_HOSTS.includes(host) && rest.length === 0) await (0, import_chunk_T2MBT4LH.runHook)(host);
  else if (command === "serve" && host === "") await (await Promise.resolve().then(() => require("./server-ISTLEPLA.js"))).serve();
  else await (await Promise.resolve().then(() => require("./program-ORVNQ4UQ.js"))).runProgram();
}
main().catch(async (error) => {
  const { missingDependenciesAdvice } = await Promise.resolve().then(() => require("./install-NWCIMC7K.js"));
  const { printable } = await Promise.resolve().then(() => require("./text-7F6IHIGV.js"));
  const advice = (0, import_chunk_ED43SPZ6.codeOf)(error)?.endsWith("MODULE_NOT_FOUND") ? missingDependenciesAdvice() : void 0;
  console.error(advice ?? `meta-edit: ${(0, import_chunk_ED43SPZ6.messageOf)(error).split("\n").map(printable).join("\n")}`);
  process.exitCode = 2;
});

import {
  PASS
} from "./chunk-PWJSMNQK.js";

// src/hosts/lazy-gate.ts
var commandGate = () => import("./command-EP5QRXAO.js").catch(() => void 0);
async function beforeShell(call, command, hasUnseenInput) {
  if (typeof command !== "string") return PASS;
  return (await commandGate())?.beforeCommand(call, command, hasUnseenInput) ?? PASS;
}
async function beforeForeign(call) {
  return (await commandGate())?.beforeForeignTool(call) ?? PASS;
}
async function after(call) {
  return (await import("./after-X4EBICDB.js")).afterCall(call);
}

export {
  beforeShell,
  beforeForeign,
  after
};

// The parts of the gate that fail open. Each loads on first use, and passes in a broken install: the shell stays
// usable, to repair it.
import { type Call, PASS, type Verdict } from "../gate/verdict.js";
import { isPlainlyReadOnly } from "../shell/plain.js";

const commandGate = (): Promise<typeof import("../gate/command.js") | undefined> =>
  import("../gate/command.js").catch(() => undefined);

export async function beforeShell(call: Call, command: unknown, hasUnseenInput?: boolean): Promise<Verdict> {
  if (typeof command !== "string" || isPlainlyReadOnly(command)) return PASS;
  return (await commandGate())?.beforeCommand(call, command, hasUnseenInput) ?? PASS;
}

export async function beforeForeign(call: Call): Promise<Verdict> {
  return (await commandGate())?.beforeForeignTool(call) ?? PASS;
}

export async function after(call: Call): Promise<Verdict> {
  return (await import("../gate/after.js")).afterCall(call);
}

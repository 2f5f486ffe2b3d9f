import {
  SERVER_ENTRY,
  serverNameIn
} from "./chunk-OIIUG26D.js";
import {
  patchWrites
} from "./chunk-4N6RGK2P.js";
import {
  after,
  beforeForeign,
  beforeShell
} from "./chunk-WG5FR7OO.js";
import {
  reminderFor
} from "./chunk-LUPCZLYN.js";
import {
  previewReplacement
} from "./chunk-NYNAVSYB.js";
import {
  beforeWrite
} from "./chunk-AAFHNEFH.js";
import {
  analyseCommand
} from "./chunk-7JCC4FZP.js";
import {
  PASS
} from "./chunk-PWJSMNQK.js";
import {
  isRecord,
  nonEmpty
} from "./chunk-T7BTWTEQ.js";
import {
  canonicalPath,
  rootOfFolder
} from "./chunk-KWYF3SWW.js";

// src/hosts/opencode/lanes.ts
var MAX_WAIT_MS = 1e4;
function dependsOn(later, earlier) {
  if (earlier.role === "declaration" && later.role !== "declaration" && earlier.session === later.session) return true;
  return later.files.some((file) => earlier.files.includes(file));
}
function makeLanes() {
  const running = /* @__PURE__ */ new Map();
  const waitFor = async (matters) => {
    await Promise.all([...running.values()].filter(matters).map(({ done }) => done));
  };
  return {
    async enter(id, activity) {
      const turn = waitFor((earlier) => dependsOn(activity, earlier));
      let timer;
      const entry = { ...activity, begun: false, done: Promise.resolve(), finish: () => {
      } };
      entry.done = new Promise((resolve2) => {
        entry.finish = () => {
          clearTimeout(timer);
          running.delete(id);
          resolve2();
        };
      });
      running.set(id, entry);
      await turn;
      entry.begun = true;
      if (running.has(id)) timer = setTimeout(entry.finish, MAX_WAIT_MS);
    },
    leave: (id) => running.get(id)?.finish(),
    writesLanded: () => waitFor(({ role, begun }) => role === "write" && begun === true)
  };
}

// src/hosts/opencode/tools.ts
import { resolve } from "node:path";
var HARMLESS = /^(read|glob|grep|list|lsp|task|skill|question|invalid|batch|todo\w+|web\w+|codesearch|plan_\w+)$/;
function writesOf(tool, args) {
  if (tool === "apply_patch" || tool === "patch") return patchWrites(args.patchText);
  if (!/^(write|edit|multiedit)$/.test(tool)) return void 0;
  const path = nonEmpty(args.filePath);
  const preview = (before) => tool === "write" && typeof args.content === "string" ? args.content : previewReplacement(before, args.oldString, args.newString, args.replaceAll);
  return path ? [{ path, preview }] : [];
}
function planCall(call, args, server2) {
  const { tool, host, cwd, session } = call;
  const writes = writesOf(tool, args);
  if (writes) {
    const files = writes.map(({ path }) => canonicalPath(path, cwd));
    return { role: "write", files, gate: () => beforeWrite(call, writes) };
  }
  if (tool === "bash") {
    const inDir = { ...call, cwd: resolve(cwd, nonEmpty(args.workdir) ?? ".") };
    const files = analyseCommand(nonEmpty(args.command) ?? "", inDir.cwd).writes.map(
      (path) => canonicalPath(path, cwd)
    );
    return { role: "command", files, gate: () => beforeShell(inDir, args.command) };
  }
  if (tool.startsWith(`${server2}_`)) {
    args._caller = { host, cwd, session };
    const files = [args.target_file, args.additional_files, args.files].flat().flatMap((item) => nonEmpty(isRecord(item) ? item.file : item) ?? []).map((path) => canonicalPath(path, rootOfFolder(cwd) ?? cwd));
    return { role: tool.startsWith(`${server2}_edit_`) ? "declaration" : "write", files, gate: async () => PASS };
  }
  return HARMLESS.test(tool) ? void 0 : { role: "command", files: [], gate: () => beforeForeign(call) };
}

// src/hosts/opencode/plugin.ts
async function server({ directory, client }) {
  const lanes = makeLanes();
  const started = /* @__PURE__ */ new Map();
  const parents = /* @__PURE__ */ new Map();
  const busy = /* @__PURE__ */ new Set();
  let serverName = "meta-edit";
  const conversationOf = (session) => {
    const parent = parents.get(session);
    return parent ? conversationOf(parent) : session;
  };
  const idOf = ({ sessionID, callID }) => `${sessionID} ${callID}`;
  const finish = async (id) => {
    const entry = started.get(id);
    if (!entry) return void 0;
    started.delete(id);
    try {
      if (entry.role === "command") await lanes.writesLanded();
      const notes = [entry.verdict, await after(entry.call)].flatMap((each) => "message" in each ? each.message : []);
      return notes.join("\n");
    } finally {
      lanes.leave(id);
    }
  };
  const remind = async (session, send) => {
    const isDelegating = [...busy].some((other) => other !== session && conversationOf(other) === session);
    if (!client || parents.has(session) || isDelegating) return;
    try {
      const text = await reminderFor({ session, project: directory, cwd: directory });
      const body = { noReply: send === "prompt", parts: [{ type: "text", text }] };
      if (text) await client.session[send]({ path: { id: session }, body });
    } catch {
    }
  };
  return {
    async config(config) {
      config.mcp ??= {};
      const name = serverNameIn(config.mcp);
      if (name) serverName = name.replace(/[^\w-]/g, "_");
      else config.mcp[serverName] = SERVER_ENTRY;
    },
    async "tool.execute.before"(input, { args }) {
      const [id, session] = [idOf(input), conversationOf(input.sessionID)];
      const call = { host: "opencode", tool: input.tool, id, session, cwd: directory, project: directory };
      const plan = planCall(call, isRecord(args) ? args : {}, serverName);
      if (!plan) return;
      await lanes.enter(id, { ...plan, session });
      const verdict = await plan.gate();
      if (verdict.outcome === "deny") {
        lanes.leave(id);
        throw new Error(verdict.message);
      }
      started.set(id, { call, role: plan.role, verdict });
    },
    async "tool.execute.after"(input, output) {
      const text = await finish(idOf(input));
      if (!text) return;
      if (Array.isArray(output.content)) output.content.push({ type: "text", text });
      else output.output = `${output.output ?? ""}

${text}`;
    },
    // `opencode run` exits as soon as the session is idle, so there the reminder follows a piece of text.
    async "experimental.text.complete"({ sessionID }) {
      if (process.argv.slice(2).includes("run")) await remind(sessionID, "prompt");
    },
    async event({ event: { type, properties: { info, part, sessionID = "" } = {} } }) {
      if (type === "session.created" && info?.parentID) {
        parents.set(info.id, info.parentID);
        busy.add(info.id);
      }
      if (type === "session.idle") {
        busy.delete(sessionID);
        await remind(sessionID, "promptAsync");
      }
      if (part?.type === "tool" && part.state?.status === "error") await finish(idOf(part));
    }
  };
}
var plugin_default = { id: "meta-edit", server };

export {
  plugin_default
};

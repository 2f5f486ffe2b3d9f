"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  plugin_default: () => plugin_default
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_4YLZ54BO = require("./chunk-4YLZ54BO.js");
var import_chunk_NYNAVSYB = require("./chunk-NYNAVSYB.js");
var import_chunk_4N6RGK2P = require("./chunk-4N6RGK2P.js");
var import_chunk_N7VBVTWN = require("./chunk-N7VBVTWN.js");
var import_chunk_HWBJK4NW = require("./chunk-HWBJK4NW.js");
var import_chunk_27SMPZLJ = require("./chunk-27SMPZLJ.js");
var import_chunk_3MAXSLBA = require("./chunk-3MAXSLBA.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_node_path = require("node:path");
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
var HARMLESS = /^(read|glob|grep|list|lsp|task|skill|question|invalid|batch|todo\w+|web\w+|codesearch|plan_\w+)$/;
function writesOf(tool, args) {
  if (tool === "apply_patch" || tool === "patch") return (0, import_chunk_4N6RGK2P.patchWrites)(args.patchText);
  if (!/^(write|edit|multiedit)$/.test(tool)) return void 0;
  const path = (0, import_chunk_B3JTIYPG.nonEmpty)(args.filePath);
  const preview = (before) => tool === "write" && typeof args.content === "string" ? args.content : (0, import_chunk_NYNAVSYB.previewReplacement)(before, args.oldString, args.newString, args.replaceAll);
  return path ? [{ path, preview }] : [];
}
function planCall(call, args, server2, parser) {
  const { tool, host, cwd, session } = call;
  const writes = writesOf(tool, args);
  if (writes) {
    const files = writes.map(({ path }) => (0, import_chunk_TFO2WNTZ.canonicalPath)(path, cwd));
    return { role: "write", files, gate: () => (0, import_chunk_27SMPZLJ.beforeWrite)(call, writes) };
  }
  if (tool === "bash") {
    const inDir = { ...call, cwd: (0, import_node_path.resolve)(cwd, (0, import_chunk_B3JTIYPG.nonEmpty)(args.workdir) ?? ".") };
    const files = (0, import_chunk_3MAXSLBA.analyseCommand)(parser, (0, import_chunk_B3JTIYPG.nonEmpty)(args.command) ?? "", inDir.cwd).writes.map(
      (path) => (0, import_chunk_TFO2WNTZ.canonicalPath)(path, cwd)
    );
    return { role: "command", files, gate: () => (0, import_chunk_N7VBVTWN.beforeShell)(inDir, args.command) };
  }
  if (tool.startsWith(`${server2}_`)) {
    args._caller = { host, cwd, session };
    const files = [args.target_file, args.additional_files, args.files].flat().flatMap((item) => (0, import_chunk_B3JTIYPG.nonEmpty)((0, import_chunk_B3JTIYPG.isRecord)(item) ? item.file : item) ?? []).map((path) => (0, import_chunk_TFO2WNTZ.canonicalPath)(path, (0, import_chunk_TFO2WNTZ.rootOfFolder)(cwd) ?? cwd));
    return { role: tool.startsWith(`${server2}_edit_`) ? "declaration" : "write", files, gate: async () => import_chunk_PWJSMNQK.PASS };
  }
  return HARMLESS.test(tool) ? void 0 : { role: "command", files: [], gate: () => (0, import_chunk_N7VBVTWN.beforeForeign)(call) };
}
async function server({ directory, client }) {
  const parser = await (0, import_chunk_3MAXSLBA.loadParser)();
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
      const notes = [entry.verdict, await (0, import_chunk_N7VBVTWN.after)(entry.call)].flatMap((each) => "message" in each ? each.message : []);
      return notes.join("\n");
    } finally {
      lanes.leave(id);
    }
  };
  const remind = async (session, send) => {
    const isDelegating = [...busy].some((other) => other !== session && conversationOf(other) === session);
    if (!client || parents.has(session) || isDelegating) return;
    try {
      const text = await (0, import_chunk_HWBJK4NW.reminderFor)({ session, project: directory, cwd: directory });
      const body = { noReply: send === "prompt", parts: [{ type: "text", text }] };
      if (text) await client.session[send]({ path: { id: session }, body });
    } catch {
    }
  };
  return {
    async config(config) {
      config.mcp ??= {};
      const name = (0, import_chunk_4YLZ54BO.serverNameIn)(config.mcp);
      if (name) serverName = name.replace(/[^\w-]/g, "_");
      else config.mcp[serverName] = import_chunk_4YLZ54BO.SERVER_ENTRY;
    },
    async "tool.execute.before"(input, { args }) {
      const [id, session] = [idOf(input), conversationOf(input.sessionID)];
      const call = { host: "opencode", tool: input.tool, id, session, cwd: directory, project: directory };
      const plan = planCall(call, (0, import_chunk_B3JTIYPG.isRecord)(args) ? args : {}, serverName, parser);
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
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  plugin_default
});

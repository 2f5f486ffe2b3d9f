"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  serve: () => serve
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_AGNOOBPW = require("./chunk-AGNOOBPW.js");
var import_chunk_GLLYIWG2 = require("./chunk-GLLYIWG2.js");
var import_chunk_XTK4GGQW = require("./chunk-XTK4GGQW.js");
var import_chunk_BGWMT3VK = require("./chunk-BGWMT3VK.js");
var import_chunk_PZZSWCZG = require("./chunk-PZZSWCZG.js");
var import_chunk_HHRPVFWX = require("./chunk-HHRPVFWX.js");
var import_chunk_OWHB6GA4 = require("./chunk-OWHB6GA4.js");
var import_chunk_N7VBVTWN = require("./chunk-N7VBVTWN.js");
var import_chunk_U2SV23AW = require("./chunk-U2SV23AW.js");
var import_chunk_LH5VWVY7 = require("./chunk-LH5VWVY7.js");
var import_chunk_DTKX7CM6 = require("./chunk-DTKX7CM6.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var import_chunk_ZOG3Z23J = require("./chunk-ZOG3Z23J.js");
var import_chunk_CQCX3MGN = require("./chunk-CQCX3MGN.js");
var import_chunk_IBBD2AGC = require("./chunk-IBBD2AGC.js");
var import_chunk_DAV3AVSD = require("./chunk-DAV3AVSD.js");
var import_chunk_CTIV5QQN = require("./chunk-CTIV5QQN.js");
var import_chunk_PQ6N5O7G = require("./chunk-PQ6N5O7G.js");
var import_chunk_F4I4TBLS = require("./chunk-F4I4TBLS.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_DDCFLKJ2 = require("./chunk-DDCFLKJ2.js");
var import_chunk_RB4GTGBP = require("./chunk-RB4GTGBP.js");
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_server = require("@modelcontextprotocol/sdk/server/index.js");
var import_types = require("@modelcontextprotocol/sdk/types.js");
var import_node_fs = require("node:fs");
var import_zod = require("zod");
var import_node_stream = require("node:stream");
var import_stdio = require("@modelcontextprotocol/sdk/server/stdio.js");
var INSTRUCTIONS = `Before changing a project file, call the edit_* tool that fits the change, then write with your usual tools; both calls can go in one message. Undeclared writes, shell ones too, are refused. Each tool says which tests the change owes.

Arguments: target_file is absolute or relative to the repository root, and need not exist. rationale says why. risk_level is the harm if the change is wrong. test_files says where the owed tests are or will be; writing them needs its own edit_test_only_change. additional_files, where offered, covers more files with one call. edit_count covers several writes to each file. A declaration writes nothing and expires after some minutes; you never pass its token anywhere.

When several kinds fit, the riskier and narrower wins: permission over boolean and boundary; retry and cache over boundary; side effect over error handling; data migration over schema; anything over computation, presentation and refactor. New code takes the kind of its riskiest behaviour. Declare unrelated changes separately. When no kind fits, stop and ask the user.

Ignored files and files outside the project need no declaration.`;
function nextEditId(root) {
  const day = (0, import_chunk_IBBD2AGC.timestamp)(/* @__PURE__ */ new Date()).slice(0, 10).replaceAll("-", "");
  const { stored, save } = (0, import_chunk_V2Z5ZUJL.openState)((0, import_chunk_V2Z5ZUJL.statePath)(root, "counter.json"));
  const sound = Number.isSafeInteger(stored?.last) && /^\d{8},\d{8}$/.test(`${stored?.day},${stored?.newest}`);
  let counter = sound && stored && stored.last > 0 ? stored : void 0;
  if (counter?.day !== day) {
    counter = counter && day > counter.newest ? { day, last: 0, newest: day } : recount(root, day);
    for (const sub of ["grants", "calls"]) (0, import_chunk_V2Z5ZUJL.sweepState)(root, sub, import_chunk_DDCFLKJ2.MAX_TTL_SECONDS * 1e3);
    (0, import_chunk_V2Z5ZUJL.sweepState)(root, "conversations", 30 * 864e5);
  }
  counter.last++;
  save(counter);
  return { editId: `edit_${day}_${String(counter.last).padStart(4, "0")}`, day };
}
function recount(root, today) {
  const counter = { day: today, last: 0, newest: today };
  let carried = "";
  for (const chunk of (0, import_chunk_TFO2WNTZ.readChunks)((0, import_chunk_IBBD2AGC.logPath)(root))) {
    const text = carried + chunk.toString("latin1");
    for (const [, day = "", number] of text.matchAll(/"edit_id":\s*"edit_(\d{8})_(\d{1,9})"/g)) {
      if (day === today) counter.last = Math.max(counter.last, Number(number));
      else if (day > counter.newest) counter.newest = day;
    }
    carried = text.slice(-64);
  }
  return counter;
}
var MAX_RATIONALE = 2e3;
var MAX_FILES = 64;
var MAX_EDIT_COUNT = 20;
function inputSchemaOf(kind) {
  const paths2 = { type: "array", items: { type: "string" } };
  return {
    type: "object",
    properties: {
      target_file: { type: "string" },
      rationale: { type: "string" },
      risk_level: { type: "string", enum: import_chunk_GLLYIWG2.RISK_LEVELS },
      test_files: paths2,
      ...kind.batch && { additional_files: { ...paths2, maxItems: MAX_FILES } },
      edit_count: { type: "integer", description: "Writes per file; default 1", maximum: MAX_EDIT_COUNT }
    },
    required: ["target_file", "rationale", "risk_level", ...kind.tests === "required" ? ["test_files"] : []]
  };
}
function asList(value) {
  let list = value ?? [];
  if (typeof list === "string") {
    try {
      if (/^\s*(\[\s*["{\]]|\{\s*"|"|null\s*$)/.test(list)) list = JSON.parse(list) ?? [];
    } catch {
    }
  }
  return list === "" ? [] : [list].flat().map((item) => (0, import_chunk_B3JTIYPG.isRecord)(item) ? item.file : item);
}
var path = import_zod.z.string("must be a path").max(4096, "must be at most 4,096 characters").refine((text) => text.trim() !== "" && !text.includes("\0"), "must be a path");
var paths = import_zod.z.array(path).max(MAX_FILES, `takes at most ${MAX_FILES} paths`);
var countError = `must be a whole number from 1 to ${MAX_EDIT_COUNT}`;
var REQUEST = import_zod.z.object({
  target_file: path,
  rationale: import_zod.z.string("must say why the change is made").trim().min(1, "must say why the change is made").refine((text) => [...text].length <= MAX_RATIONALE, "must be at most 2,000 characters"),
  risk_level: import_zod.z.enum(import_chunk_GLLYIWG2.RISK_LEVELS, `must be one of ${import_chunk_GLLYIWG2.RISK_LEVELS.join(", ")}`),
  test_files: paths,
  additional_files: paths,
  edit_count: import_zod.z.int(countError).min(1, countError).max(MAX_EDIT_COUNT, countError)
});
function readRequest(kind, args) {
  const { target_file, rationale, risk_level, edit_count } = args;
  const [test_files, additional_files] = [asList(args.test_files), asList(args.additional_files)];
  const parsed = REQUEST.safeParse({
    target_file,
    rationale,
    risk_level: typeof risk_level === "string" ? risk_level.trim().toLowerCase() : risk_level,
    test_files,
    additional_files,
    edit_count: typeof edit_count === "string" ? Number(edit_count) : edit_count ?? 1
  });
  const faults = new Set(parsed.error?.issues.map((issue2) => `${String(issue2.path[0])} ${issue2.message}`));
  if (kind.tests === "required" && test_files.length === 0) {
    faults.add("test_files must name where this edit's tests are or will be (the file need not exist yet)");
  }
  if (!kind.batch && additional_files.length > 0) {
    faults.add(`additional_files is for batch kinds only: call ${kind.name} once for each file`);
  }
  if (!parsed.success || faults.size > 0) throw new import_chunk_NSBRWCX7.UserError([...faults].join("; "));
  return parsed.data;
}
var tokenMaker = (0, import_chunk_3EGUWUX5.once)(
  async () => (await import("nanoid")).customAlphabet("0123456789abcdefghijklmnopqrstuvwxyz", 16)
);
async function declare(kind, args, caller, adopt2) {
  const home = (0, import_chunk_TFO2WNTZ.rootOfFolder)(caller.cwd) ?? (0, import_chunk_TFO2WNTZ.rootOfFolder)(caller.project);
  const base = home ?? caller.cwd;
  try {
    const request = readRequest(kind, args);
    const paths2 = new Set([request.target_file, ...request.additional_files].map((path2) => (0, import_chunk_TFO2WNTZ.canonicalPath)(path2, base)));
    const held = (0, import_chunk_ZOG3Z23J.place)([...paths2], caller.project).filter((each) => each.status !== "free");
    const [first] = held;
    if (!first) return { status: "unneeded" };
    for (const each of held) assertDeclarable(kind, each, first.root);
    const testFiles = request.test_files.map((path2) => (0, import_chunk_TFO2WNTZ.canonicalPath)(path2, base)).map((path2) => (0, import_chunk_TFO2WNTZ.isInside)(first.root, path2) ? (0, import_chunk_TFO2WNTZ.relativeFile)(first.root, path2) : path2);
    return await issue(kind, { ...request, test_files: [...new Set(testFiles)] }, first, held, caller, adopt2);
  } catch (error) {
    if (!(error instanceof import_chunk_NSBRWCX7.UserError)) throw error;
    if (home !== void 0) await logRejection(home, kind, args.target_file, error.message, caller);
    return { status: "rejected", reason: error.message };
  }
}
function assertDeclarable(kind, held, root) {
  const name = (0, import_chunk_CQVEZXDR.clip)(held.file, 200);
  if (held.status === "protected") throw new import_chunk_NSBRWCX7.UserError(`${name} is protected: no declaration allows writing it`);
  if (held.root !== root) throw new import_chunk_NSBRWCX7.UserError(`${name} is in another repository: declare it in a call of its own`);
  if ((0, import_chunk_TFO2WNTZ.fileSize)(held.path) === void 0 && (0, import_node_fs.existsSync)(held.path)) {
    throw new import_chunk_NSBRWCX7.UserError(`${name || "."} is a folder or a device: name the files to be written`);
  }
  if (held.status === "policy" && kind.name !== import_chunk_ZOG3Z23J.POLICY_KIND) {
    throw new import_chunk_NSBRWCX7.UserError(`${name} is a policy file: declare it with ${import_chunk_ZOG3Z23J.POLICY_KIND}`);
  }
}
async function issue(kind, request, { root, file: target }, held, { host, session }, adopt2) {
  const { config, problems } = await (0, import_chunk_DDCFLKJ2.loadConfig)(root);
  const randomPart = await tokenMaker();
  const files = held.map(({ file }) => file);
  return (0, import_chunk_DAV3AVSD.withStateLock)(root, () => {
    const binding = held.map(({ file, path: path2 }) => ({ file, before_sha256: (0, import_chunk_DTKX7CM6.contentOf)(path2).sha256 }));
    const { editId, day } = nextEditId(root);
    const token = `met_${day}_${randomPart()}`;
    const adopted = adopt2(root, files);
    const { rationale, risk_level, test_files, edit_count } = request;
    const owes_tests = kind.tests !== "none" && test_files.length > 0;
    (0, import_chunk_IBBD2AGC.appendRecords)(root, [
      {
        edit_id: editId,
        phase: "issued",
        kind: kind.name,
        target_file: target,
        rationale,
        risk_level,
        test_files,
        owes_tests,
        binding,
        token,
        edit_count,
        adopts: adopted.length > 0 ? adopted : void 0,
        host,
        session
      }
    ]);
    const expires_at = Date.now() + config.token_ttl_seconds * 1e3;
    const terms = {
      token,
      edit_id: editId,
      kind: kind.name,
      uses: edit_count,
      expires_at,
      checks: kind.checks,
      tests: owes_tests ? test_files : void 0,
      batch: files.length > 1 ? files : void 0
    };
    const grants = binding.map(({ file, before_sha256 }) => ({ ...terms, file, sha256: before_sha256 }));
    for (const grant of grants) (0, import_chunk_CTIV5QQN.addGrant)(root, grant);
    return { status: "issued", grant: grants[0], files, testFiles: test_files, adopted, problems };
  });
}
function logRejection(root, kind, target, reason, caller) {
  return (0, import_chunk_DAV3AVSD.withStateLock)(
    root,
    () => (0, import_chunk_IBBD2AGC.appendRecords)(root, [
      {
        edit_id: nextEditId(root).editId,
        phase: "rejected",
        kind: kind.name,
        target_file: typeof target === "string" ? (0, import_chunk_CQVEZXDR.clip)(target, 500) : void 0,
        audit_error: reason,
        host: caller.host,
        session: caller.session
      }
    ])
  );
}
function declarationTool(kind) {
  return {
    name: kind.name,
    description: kind.description,
    inputSchema: inputSchemaOf(kind),
    annotations: { destructiveHint: false, openWorldHint: false },
    run: async (args, call) => replyTo(kind, await declare(kind, args, call, import_chunk_OWHB6GA4.adopt))
  };
}
function replyTo(kind, declaration) {
  if (declaration.status === "unneeded") {
    return { text: "No token is needed there: the file is outside the project's repositories. Write it directly." };
  }
  if (declaration.status === "rejected") {
    return { isError: true, text: `meta-edit rejected this declaration: ${(0, import_chunk_CQVEZXDR.printable)(declaration.reason)}.` };
  }
  const { grant, files, testFiles, adopted, problems } = declaration;
  const where = testFiles.length > 0 ? ` (in ${(0, import_chunk_CQVEZXDR.listSome)(testFiles, 200)})` : "";
  const writes = `${grant.uses} write${grant.uses === 1 ? "" : "s"}${files.length > 1 ? " each" : ""}`;
  const lines = [
    `Declared ${grant.edit_id}, token ${grant.token}, expires ${(0, import_chunk_IBBD2AGC.timestamp)(new Date(grant.expires_at))}.`,
    `Tests owed${where}: ${kind.owed}`,
    ...adopted.length > 0 ? [`This adopts the earlier undeclared change to ${(0, import_chunk_CQVEZXDR.listSome)(adopted, 200)}.`] : [],
    `Next: edit ${(0, import_chunk_CQVEZXDR.listSome)(files, 200)} as usual (${writes}); the gate finds the token by itself.`,
    ...problems.slice(0, 3).map((problem) => `Tell the user: ${problem}`)
  ];
  return { text: lines.map(import_chunk_CQVEZXDR.printable).join("\n") };
}
var reader = (0, import_chunk_3EGUWUX5.once)(() => Promise.resolve().then(() => require("./read-UTXL22GR.js")));
var editor = (0, import_chunk_3EGUWUX5.once)(() => Promise.resolve().then(() => require("./apply-QQ6P2UWY.js")));
var STRING = { type: "string" };
var BOOLEAN = { type: "boolean" };
var INTEGER = { type: "integer" };
var FILE = { type: "string", description: "Absolute, or from the repository root" };
var EDIT = {
  type: "object",
  properties: {
    old: STRING,
    new: STRING,
    all: BOOLEAN,
    op: { type: "string", enum: ["replace", "insert_before", "insert_after", "delete"] },
    at: { type: "string", description: 'Anchor, such as "12:a3f"' },
    to: { type: "string", description: "Last anchor of a range" },
    text: { type: "string", description: "Whole lines, without anchors" }
  }
};
var ENTRY = {
  type: "object",
  properties: {
    file: FILE,
    version: { type: "string", description: "From read_anchored or the last apply_edits" },
    edits: { type: "array", items: EDIT },
    content: { type: "string", description: "Creates the file, or overwrites it given version" },
    delete: BOOLEAN,
    move_to: { type: "string", description: "New path; declare both paths" }
  },
  required: ["file"]
};
var EDITING_TOOLS = [
  {
    name: "read_anchored",
    description: "Read a project text file for apply_edits. Returns `version: <digest>`, then LINE:HASH|text rows: a window of lines, or the matches of a literal pattern with context. Refuses git-ignored files.",
    inputSchema: {
      type: "object",
      properties: {
        file: FILE,
        start_line: INTEGER,
        end_line: INTEGER,
        pattern: { type: "string", description: "Literal text within a line" },
        context: { type: "integer", description: "Lines around each match; default 2" }
      },
      required: ["file"]
    },
    annotations: { readOnlyHint: true, openWorldHint: false },
    run: async (args, call) => (await reader()).readAnchored(args, call)
  },
  {
    name: "apply_edits",
    description: "Edit, create, move or delete files in one all-or-nothing call, keeping encodings and line endings. Declare each file first with an edit_* tool; a call spends one use a file, however many edits it holds. An edit is either {old, new, all?}: exact text, unique unless all, applied in order; or {op, at, to?, text?}: anchors from read_anchored, which need its version, all refer to that version, and are applied first. Returns a short diff and the new version.",
    inputSchema: {
      type: "object",
      properties: {
        files: { type: "array", items: ENTRY },
        dry_run: { type: "boolean", description: "Show the diff, write nothing" },
        partial: { type: "boolean", description: "Apply what can be applied and list the rest" }
      },
      required: ["files"]
    },
    annotations: { destructiveHint: true, openWorldHint: false },
    run: async (args, call) => (await editor()).applyEdits(args, call)
  }
];
var MAX_MESSAGE_BYTES = 256 << 20;
var NEWLINE = 10;
function stdioTransport(callTool, isReady) {
  const rest = new import_node_stream.PassThrough();
  const transport = new import_stdio.StdioServerTransport(rest, process.stdout, { maxBufferSize: MAX_MESSAGE_BYTES + 1 });
  const running = /* @__PURE__ */ new Map();
  eachLine((line) => {
    const message = (0, import_chunk_B3JTIYPG.objectAt)((0, import_chunk_NSBRWCX7.attempt)(() => JSON.parse(line.toString())));
    if (isPlainCall(message) && isReady()) {
      const { id } = message;
      const call = { isCancelled: false };
      running.set(id, call);
      callTool(message.params).then((result) => {
        running.delete(id);
        if (!call.isCancelled) transport.send({ result, jsonrpc: "2.0", id });
      });
      return;
    }
    if (message.method === "notifications/cancelled" && (0, import_chunk_B3JTIYPG.isRecord)(message.params)) {
      const call = running.get(message.params.requestId);
      if (call) call.isCancelled = true;
    }
    rest.write(line);
  });
  process.stdout.on("error", leave);
  transport.onclose = leave;
  return transport;
}
function leave() {
  process.exit();
}
function eachLine(take) {
  let [pieces, size] = [[], 0];
  process.stdin.on("data", (chunk) => {
    for (let start = 0; start < chunk.length; ) {
      const piece = chunk.subarray(start, chunk.indexOf(NEWLINE, start) + 1 || chunk.length);
      start += piece.length;
      size += piece.length;
      if (size > MAX_MESSAGE_BYTES) leave();
      pieces.push(piece);
      if (piece[piece.length - 1] !== NEWLINE) return;
      take(pieces.length === 1 ? piece : Buffer.concat(pieces));
      [pieces, size] = [[], 0];
    }
  });
}
function isPlainCall(message) {
  const { jsonrpc, id, method, params } = message;
  if (jsonrpc !== "2.0" || method !== "tools/call" || !(0, import_chunk_B3JTIYPG.isRecord)(params)) return false;
  const { name, arguments: args = {}, _meta = {}, task } = params;
  const hasId = typeof id === "string" || Number.isSafeInteger(id);
  return hasId && typeof name === "string" && (0, import_chunk_B3JTIYPG.isRecord)(args) && (0, import_chunk_B3JTIYPG.isRecord)(_meta) && task === void 0;
}
var HOOK_TOOL = "claude_code_hook";
async function serve() {
  const project = process.env.CLAUDE_PROJECT_DIR || process.cwd();
  const root = (0, import_chunk_TFO2WNTZ.rootOfFolder)(project);
  const { kinds, problems } = await (0, import_chunk_HHRPVFWX.loadKinds)(root);
  const tools = [...kinds.map(declarationTool), ...EDITING_TOOLS];
  const server = new import_server.Server(
    { name: "meta-edit", version: import_chunk_R46RVB5H.version },
    { capabilities: { tools: {} }, instructions: INSTRUCTIONS }
  );
  server.setRequestHandler(import_types.ListToolsRequestSchema, () => ({
    tools: tools.map(({ run: _, ...listed }) => ({ ...listed, _meta: { "anthropic/alwaysLoad": true } }))
  }));
  let queue = Promise.resolve();
  const answer = async (name, { _caller, ...args }, meta = {}) => {
    if (name === HOOK_TOOL) return { text: await (0, import_chunk_XTK4GGQW.answerPayload)(unflatten(args)) };
    const tool = tools.find((each) => each.name === name);
    if (!tool) return { isError: true, text: `meta-edit has no tool named ${(0, import_chunk_CQVEZXDR.clip)((0, import_chunk_CQVEZXDR.printable)(name), 80)}.` };
    const given = (0, import_chunk_B3JTIYPG.isRecord)(_caller) ? _caller : {};
    const call = {
      host: (0, import_chunk_B3JTIYPG.nonEmpty)(given.host) ?? server.getClientVersion()?.name.replace(/-mcp-client$/, "") ?? "mcp",
      tool: name,
      id: name,
      session: (0, import_chunk_B3JTIYPG.nonEmpty)(given.session) ?? (0, import_chunk_B3JTIYPG.nonEmpty)(meta.sessionId),
      cwd: (0, import_chunk_B3JTIYPG.nonEmpty)(given.cwd) ?? project,
      project
    };
    const reply = queue.then(() => (0, import_chunk_3EGUWUX5.asOneCall)(() => tool.run(args, call)));
    queue = reply.catch(() => {
    });
    return reply;
  };
  const callTool = async (params) => {
    const { text, isError } = await answer(params.name, params.arguments ?? {}, params._meta).catch((error) => ({
      isError: true,
      text: `meta-edit [internal] The call failed: ${(0, import_chunk_CQVEZXDR.printable)((0, import_chunk_NSBRWCX7.messageOf)(error))}.`
    }));
    return { content: [{ type: "text", text }], isError };
  };
  server.setRequestHandler(import_types.CallToolRequestSchema, ({ params }) => callTool(params));
  (0, import_chunk_AGNOOBPW.exitOnSignals)();
  await server.connect(stdioTransport(callTool, () => server.getClientVersion() !== void 0));
  for (const problem of problems) console.error(`meta-edit: ${problem}`);
}
function unflatten(args) {
  const input = args.tool_input;
  return { ...args, tool_input: typeof input === "string" && input !== "" ? (0, import_chunk_PZZSWCZG.parsePayload)(input) : input };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  serve
});

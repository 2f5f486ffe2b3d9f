import { PassThrough } from "node:stream";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import type { CallToolRequest, CallToolResult } from "@modelcontextprotocol/sdk/types.js";
import { attempt } from "../workspace/errors.js";
import { isRecord, objectAt } from "../workspace/values.js";

/** A hook's payload holds the whole file that is to be written. */
const MAX_MESSAGE_BYTES = 256 << 20;
const NEWLINE = 0x0a;

/** Never rejects. */
export type CallTool = (params: CallToolRequest["params"]) => Promise<CallToolResult>;

/**
 * The SDK checks each request against schema after schema, which costs more than most of our tools do. So once `isReady`,
 * a plain, well-formed tool call goes straight to `callTool`. Every other message is the SDK's.
 */
export function stdioTransport(callTool: CallTool, isReady: () => boolean): StdioServerTransport {
  const rest = new PassThrough();
  const transport = new StdioServerTransport(rest, process.stdout, { maxBufferSize: MAX_MESSAGE_BYTES + 1 });
  const running = new Map<unknown, { isCancelled: boolean }>();
  eachLine((line) => {
    const message = objectAt(attempt(() => JSON.parse(line.toString())));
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
    if (message.method === "notifications/cancelled" && isRecord(message.params)) {
      const call = running.get(message.params.requestId);
      if (call) call.isCancelled = true;
    }
    rest.write(line);
  });
  process.stdout.on("error", leave);
  transport.onclose = leave;
  return transport;
}

/** The client has gone, or has sent more than the limit. */
function leave(): never {
  process.exit();
}

/** Each line of stdin, with its newline. A long one is copied once, however many chunks it came in. */
function eachLine(take: (line: Buffer) => void): void {
  let [pieces, size]: [Buffer[], number] = [[], 0];
  process.stdin.on("data", (chunk: Buffer) => {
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

type PlainCall = { id: string | number; method: "tools/call"; params: CallToolRequest["params"] };

function isPlainCall(message: Record<string, unknown>): message is PlainCall {
  const { jsonrpc, id, method, params } = message;
  if (jsonrpc !== "2.0" || method !== "tools/call" || !isRecord(params)) return false;
  const { name, arguments: args = {}, _meta = {}, task } = params;
  const hasId = typeof id === "string" || Number.isSafeInteger(id);
  return hasId && typeof name === "string" && isRecord(args) && isRecord(_meta) && task === undefined;
}

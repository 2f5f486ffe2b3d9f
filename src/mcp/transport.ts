import { Transform } from "node:stream";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";

/** A hook's payload holds the whole file that is to be written. */
const MAX_MESSAGE_BYTES = 256 << 20;

/** The SDK copies all that it has buffered at each chunk, so it is given whole lines. */
export function stdioTransport(): StdioServerTransport {
  let [pieces, size]: [Buffer[], number] = [[], 0];
  const lines = new Transform({
    transform(chunk: Buffer, _, done) {
      pieces.push(chunk);
      size += chunk.length;
      if (!chunk.includes("\n") && size <= MAX_MESSAGE_BYTES) return done();
      const whole = pieces.length === 1 ? chunk : Buffer.concat(pieces);
      [pieces, size] = [[], 0];
      done(null, whole);
    },
  });
  const transport = new StdioServerTransport(process.stdin.pipe(lines), process.stdout, {
    maxBufferSize: MAX_MESSAGE_BYTES,
  });
  // The client has gone, or has sent more than the limit.
  const leave = (): never => process.exit();
  process.stdout.on("error", leave);
  transport.onclose = leave;
  return transport;
}

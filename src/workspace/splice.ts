import { sharedEnds } from "./lines.js";

/** One text told by way of another: so many characters of its start, then `text`, then so many of its end. */
export type Splice = { head: number; tail: number; text: string };

export function spliceBetween(base: string, result: string): Splice {
  const { head, tail } = sharedEnds(base, result);
  // A copy, because a slice would keep the whole of `result` in memory.
  return { head, tail, text: Buffer.from(result.slice(head, result.length - tail), "utf16le").toString("utf16le") };
}

export function spliced(base: string, { head, tail, text }: Splice): string {
  return base.slice(0, head) + text + base.slice(base.length - tail);
}

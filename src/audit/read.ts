import { readChunks } from "../workspace/files.js";
import { encodingOf, isRecord } from "../workspace/text.js";

const MAX_LINE = 4 << 20;

/** A log may come from any version, so nothing but the phase is taken on trust. */
export type LoggedRecord = { phase: string; [field: string]: unknown };

/** Streams a log, or the bytes from `start` to `end` of it. A damaged line is reported by its number and skipped. */
export function* readLog(
  path: string,
  onDamage: (line: number) => void,
  start?: number,
  end?: number,
): Generator<LoggedRecord> {
  let number = 0;
  for (const line of readLines(path, start, end)) {
    number++;
    let record: unknown;
    try {
      record = JSON.parse(line.charCodeAt(0) === 0xfeff ? line.slice(1) : line);
    } catch {
      if (line.trim() === "") continue;
    }
    if (isRecord(record) && typeof record.phase === "string") yield record as LoggedRecord;
    else onDamage(number);
  }
}

function* readLines(path: string, start?: number, end?: number): Generator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let rest = "";
  for (const chunk of readChunks(path, start, end)) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    const lines = (rest + decoder.decode(chunk, { stream: true })).split("\n");
    rest = lines.pop() ?? "";
    if (rest.length > MAX_LINE) rest = "(too long)";
    yield* lines;
  }
  yield rest;
}

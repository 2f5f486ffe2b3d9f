import {
  encodingOf,
  isRecord
} from "./chunk-T7BTWTEQ.js";
import {
  readChunks
} from "./chunk-KWYF3SWW.js";

// src/audit/read.ts
var MAX_LINE = 4 << 20;
function* readLog(path, onDamage, start, end) {
  let number = 0;
  for (const line of readLines(path, start, end)) {
    number++;
    let record;
    try {
      record = JSON.parse(line.charCodeAt(0) === 65279 ? line.slice(1) : line);
    } catch {
      if (line.trim() === "") continue;
    }
    if (isRecord(record) && typeof record.phase === "string") yield record;
    else onDamage(number);
  }
}
function* readLines(path, start, end) {
  let decoder;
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

export {
  readLog
};

import type { LoggedRecord } from "../audit/read.js";

const KEPT = 1024;

/** A small number in place of the token, which only has to tell apart edits that share an id. */
function tagOf({ token }: LoggedRecord): number {
  let tag = 0;
  if (typeof token === "string")
    for (let at = 0; at < token.length; at++) tag = (tag * 31 + token.charCodeAt(at)) & 0x3fffffff;
  return tag;
}

/** Follows which declarations no write has used, holding only the latest of them whole. */
export function trackUnused(): {
  issue(record: LoggedRecord): void;
  use(record: LoggedRecord): void;
  result(): { count: number; latest: LoggedRecord[] };
} {
  const waiting = new Map<unknown, number | number[]>();
  let [count, latest] = [0, [] as LoggedRecord[]];
  const isUnused = (record: LoggedRecord): boolean => {
    const tags = waiting.get(record.edit_id);
    return tags !== undefined && [tags].flat().includes(tagOf(record));
  };
  return {
    issue(record) {
      const tags = waiting.get(record.edit_id);
      waiting.set(record.edit_id, tags === undefined ? tagOf(record) : [tags, tagOf(record)].flat());
      count++;
      if (latest.push(record) >= KEPT * 2) latest = latest.filter(isUnused).slice(-KEPT);
    },
    use(record) {
      const tags = waiting.get(record.edit_id);
      if (tags === undefined) return;
      const list = typeof tags === "number" ? [tags] : tags;
      const index = record.token ? list.lastIndexOf(tagOf(record)) : list.length - 1;
      if (index < 0) return;
      count--;
      if (list.length > 1) list.splice(index, 1);
      else waiting.delete(record.edit_id);
      if (latest.at(-1)?.edit_id === record.edit_id && !isUnused(latest.at(-1) as LoggedRecord)) latest.pop();
    },
    result: () => ({ count, latest: latest.filter(isUnused) }),
  };
}

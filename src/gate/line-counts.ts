const MAX_DIFF_STEPS = 500;

/** Lines added and removed. Past 500 differing lines, the whole changed stretch counts as replaced. */
export async function countLines(before: string, after: string): Promise<{ added: number; removed: number }> {
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  head = head === 0 ? 0 : before.lastIndexOf("\n", head - 1) + 1;
  let tail = 0;
  while (tail < shortest - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const lineEnd = before.indexOf("\n", before.length - tail);
  tail = lineEnd < 0 ? 0 : before.length - lineEnd - 1;

  const linesOf = (text: string): string[] => text.slice(head, text.length - tail).match(/[^\n]*\n|[^\n]+/g) ?? [];
  const [old, now] = [linesOf(before), linesOf(after)];
  const kept = new Set(old);
  let same = 0;
  if (now.some((line) => kept.has(line))) {
    const { diffArrays } = await import("diff");
    const parts = diffArrays(old, now, { maxEditLength: MAX_DIFF_STEPS }) ?? [];
    for (const part of parts) if (!part.added && !part.removed) same += part.count;
  }
  return { added: now.length - same, removed: old.length - same };
}

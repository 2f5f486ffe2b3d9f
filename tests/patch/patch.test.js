import { structuredPatch } from "diff";
import fc from "fast-check";
import { expect, test } from "vitest";
import { previewEntry } from "../../src/patch/preview.ts";
import { pathsOf, readPatch } from "../../src/patch/read.ts";

test.each([
  ["*** Begin Patch\n  *** Add File: a\n+x\n*** End Patch", "a"],
  ["*** Begin Patch\njunk\n*** Add File:a b\n+x\n*** Delete File: /c\n*** End Patch", "a b,/c"],
  ["cat <<'EOF'\r\n*** Begin Patch\r\n*** Update File: a\r\n*** Move to: b\r\n*** End Patch\r\nEOF", "a,b"],
  ["*** Begin Patch\n*** Add File: a\n+*** Delete File: b\n  *** Delete File: c\n*** End Patch", "a,c"],
  ["*** Begin Patch\n*** Update File: a\n@@\n *** Add File: quoted\n-x\n+y\n*** End Patch", "a"],
])("%j writes %s", (text, paths) => {
  expect(readPatch(text).flatMap(pathsOf).join()).toBe(paths);
});

test("the preview of a diff is its new text", () => {
  const lines = Array.from({ length: 30 }, (_, index) => `line ${index}\n`);
  const text = fc.subarray(lines, { minLength: 1 }).map((kept) => kept.join(""));
  const property = fc.property(text, text, (before, after) => {
    const body = structuredPatch("a", "a", before, after).hunks.flatMap((hunk) => ["@@", ...hunk.lines]);
    const [entry] = readPatch(["*** Begin Patch", "*** Update File: a", ...body, "*** End Patch"].join("\n"));
    expect(previewEntry(entry, before)).toBe(after);
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});

test("whatever is read, every unindented header is found and nothing throws", () => {
  const line = fc.oneof(
    fc.string(),
    fc.constantFrom(
      "*** Add File: a",
      "*** Update File: b",
      "*** Move to:",
      "@@",
      "@@ x",
      "-x",
      "+y",
      " x",
      "*** End of File",
    ),
  );
  const property = fc.property(fc.array(line), (lines) => {
    const entries = readPatch(lines.join("\n"));
    expect(entries).toHaveLength(lines.filter((each) => /^\*\*\* \w+ File: /.test(each)).length);
    for (const entry of entries) previewEntry(entry, "x\nx\n");
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});

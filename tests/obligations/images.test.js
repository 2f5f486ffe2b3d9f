import { appendFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { keepImages, pruneImages, readImage } from "../../src/obligations/images.ts";
import { contentOfBytes } from "../../src/workspace/content.ts";
import { scratchDir, write } from "../support/repo.js";

const IMAGES = ".meta-edit/state/images";
const content = (text) => contentOfBytes(Buffer.from(text));
const pathsIn = (root) => readdirSync(join(root, IMAGES)).map((name) => join(root, IMAGES, name));

test("each version that is kept reads back, whichever others are pruned or repeated", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "\n", "\r\n", '"', "😀", "😁"), minLength: 1, maxLength: 4 });
  const steps = fc.array(fc.tuple(text, fc.boolean(), fc.option(text)), { maxLength: 20 });
  const property = fc.property(steps, (edits) => {
    const [root, kept] = [scratchDir(), new Set()];
    let old = "start";
    for (const [now, drop, outside] of edits) {
      keepImages(root, content(old), content(now));
      kept.add(old).add(now);
      if (drop) {
        pruneImages(root, (hash) => hash !== content(old).sha256);
        kept.delete(old);
        expect(readImage(root, content(old).sha256)).toBeUndefined();
      }
      old = outside && outside.length < 3 ? outside : now;
    }
    for (const each of kept) expect(readImage(root, content(each).sha256)).toBe(each);
  });
  fc.assert(property, { seed: 12, numRuns: 100 });
});

test("250 small edits of a large file take the room of three copies", () => {
  const root = scratchDir();
  const version = (number) => content(`${"x".repeat(50_000)}${number}${"y".repeat(50_000)}`);
  for (let number = 0; number < 250; number++) keepImages(root, version(number), version(number + 1));
  const sizes = new Map(pathsIn(root).map((path) => [statSync(path).ino, statSync(path).size]));
  expect([...sizes.values()].reduce((sum, size) => sum + size)).toBeLessThan(400_000);
  for (const number of [0, 99, 100, 250]) expect(readImage(root, version(number).sha256)).toBe(version(number).text);
});

test("a line torn by a crash spoils no other version", () => {
  const [root, versions] = [scratchDir(), ["one", "two", "three"].map(content)];
  keepImages(root, versions[0], versions[1]);
  appendFileSync(pathsIn(root)[0], `\n{"sha256":"${versions[2].sha256}","te`);
  keepImages(root, versions[1], versions[2]);
  expect(versions.map(({ sha256 }) => readImage(root, sha256))).toEqual(["one", "two", "three"]);
});

test("an image that is a plain copy is read, followed and pruned too", () => {
  const [root, old, now] = [scratchDir(), content("\ufeffone\r\n"), content("two\r\n")];
  write(root, `${IMAGES}/${old.sha256}`, "\ufeffone\r\n");
  expect(readImage(root, old.sha256)).toBe("one\r\n");
  keepImages(root, old, now);
  pruneImages(root, (hash) => hash === now.sha256);
  expect([readImage(root, old.sha256), readImage(root, now.sha256)]).toEqual([undefined, "two\r\n"]);
});

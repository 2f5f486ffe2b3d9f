import { chmodSync, lstatSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { startEditor } from "../support/editor.js";

const { root, fresh, apply, bytes, anchors, grant } = await startEditor();
const edit = async (content, ...edits) => {
  const file = await fresh(content);
  const reply = await apply([{ file, edits }]);
  return { ...reply, bytes: bytes(file), now: bytes(file).toString() };
};

test.each([
  [
    "in order",
    "a b\n",
    [
      { old: "a", new: "c" },
      { old: "c b", new: "d" },
    ],
    "d\n",
    /-a b\n\+d/,
  ],
  ["all", "a a\na\n", [{ old: "a", new: "b", all: true }], "b b\nb\n", /replaced 3/],
  ["literally", "a\n", [{ old: "a", new: "$& $1 \\u00e9 \\n" }], "$& $1 \\u00e9 \\n\n", /version: \w{16}/],
  ["with mixed line ends", "a\r\nb\nc\r\nd", [{ old: "a\nb\nc", new: "A\nB\nC\nE" }], "A\r\nB\nC\r\nE\r\nd", /edited/],
  ["past trailing space", "a  \nb\n", [{ old: "a\nb", new: "a\nc" }], "a  \nc\n", /trailing space/],
  [
    "from spaces to tabs",
    "if x:\n\tif y:\n\t\tgo()\n",
    [{ old: "    if y:\n        go()", new: "    if z:\n        a()\n            b()" }],
    "if x:\n\tif z:\n\t\ta()\n\t\t\tb()\n",
    /re-indented/,
  ],
  [
    "at another depth",
    "def f():\n    if y:\n        go()\n",
    [{ old: "if y:\n    go()", new: "if y:\n    go()\nstop()" }],
    "def f():\n    if y:\n        go()\n    stop()\n",
    /re-indented/,
  ],
])("an edit applies %s", async (_, content, edits, now, said) => {
  expect(await edit(content, ...edits)).toMatchObject({ isError: false, now, text: expect.stringMatching(said) });
});

test.each([
  ["x\ny\nx\n", { old: "x", new: "z" }, /\[ambiguous\].*lines 1, 3/],
  ["  a\n  b\n\ta\n\tb\n", { old: "a\nb", new: "c" }, /\[ambiguous\]/],
  ["  a\n      b\n  c\n", { old: "a\nb\nc", new: "d" }, /\[no_match\]/],
  [
    "\tconst total = price * 2;\n",
    { old: "const total = price * 3;", new: "" },
    /\[no_match\].*line 1.*\n\tconst total = price \* 2;$/,
  ],
  ["something else\n", { old: "const total = price;", new: "" }, /nor anything like it/],
  ["a\n", { old: "", new: "b" }, /\[empty_edit\]/],
  ["a\n", { old: "a", new: "a" }, /\[no_change\]/],
  ["a\n", { old: "a" }, /\[bad_request\]/],
  [Buffer.from("a\0b\0c\0\n"), { old: "b", new: "x" }, /\[binary\]/],
  ["a\0b", { old: "a", new: "b" }, /\[binary\]/],
  [Buffer.from("caf\xe9 a", "latin1"), { old: " a", new: " 日" }, /\[unencodable\].*U\+65E5/],
  [Buffer.alloc((16 << 20) + 1, "a"), { old: "a", new: "b" }, /\[too_large\].*16 MiB/],
])("a faulty edit changes nothing (%#)", async (content, faulty, cause) => {
  const result = await edit(content, faulty);
  expect([result.isError, result.text]).toEqual([true, expect.stringMatching(cause)]);
  expect(result.bytes.equals(Buffer.from(content))).toBe(true);
});

const SAVINGS = [
  ...["utf8", "utf16le", "utf16be"].flatMap((name) => [
    [name, "", "größe"],
    [name, "\ufeff", "größe"],
  ]),
  ["latin1", "", "größe"],
  ["shift_jis", "", "表示する"],
];

test.each(SAVINGS.flatMap((each) => ["\n", "\r\n", "\r"].map((eol) => [...each, eol])))(
  "a file in %s with mark %j, the word %s and ends %j takes the same edit",
  async (encoding, mark, word, eol) => {
    const saved = (text) => iconv.encode(mark + text.replaceAll("\n", eol), encoding, { addBOM: false });
    const file = await fresh(saved(`one ${word}\ntwo\nlast ${word}`));
    const { version, at } = await anchors(file);
    const edits = [
      { op: "insert_after", at: at[3], text: "end" },
      { old: `${word}\ntwo`, new: `${word}\n2\n${word}` },
    ];
    await apply([{ file, version, edits }]);
    expect(bytes(file)).toEqual(saved(`one ${word}\n2\n${word}\nlast ${word}\nend`));
  },
);

test("the mode and a symlink are kept", async () => {
  const file = await fresh("a\n");
  chmodSync(join(root, file), 0o751);
  symlinkSync(file, join(root, "link"));
  await grant("link");
  await apply([{ file: "link", edits: [{ old: "a", new: "b" }] }]);
  expect([bytes(file).toString(), statSync(join(root, file)).mode & 0o777]).toEqual(["b\n", 0o751]);
  expect(lstatSync(join(root, "link")).isSymbolicLink()).toBe(true);
});

test("bytes outside the edit are identical, whatever they are", async () => {
  const filler = fc
    .array(fc.constantFrom(9, 10, 13, 32, 97, 0x81, 0x83, 0x5c, 0xa9, 0xc3, 0xe9, 0xfd), { maxLength: 30 })
    .map(Buffer.from);
  const property = fc.asyncProperty(filler, filler, async (head, tail) => {
    const around = (word) => Buffer.concat([head, Buffer.from(` ${word} `), tail]);
    expect((await edit(around("OLD"), { old: "OLD", new: "NEWER" })).bytes).toEqual(around("NEWER"));
  });
  await fc.assert(property, { seed: 7, numRuns: 150 });
});

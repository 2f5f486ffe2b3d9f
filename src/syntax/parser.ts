import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import type * as TreeSitter from "@vscode/tree-sitter-wasm";
import { sharedEnds } from "../workspace/lines.js";
import type { Language } from "./languages.js";

const PARSE_DEADLINE_MS = 3000;
const require = createRequire(import.meta.url);
const parsers = new Map<string, Promise<TreeSitter.Parser>>();
let runtime: Promise<typeof TreeSitter> | undefined;

async function startRuntime(): Promise<typeof TreeSitter> {
  // V8's optimising compiler spends seconds on a grammar's lexer, and the process cannot exit until it is done.
  if (!process.versions.bun) setFlagsFromString("--liftoff-only");
  const library: typeof TreeSitter = require("@vscode/tree-sitter-wasm");
  await library.Parser.init();
  return library;
}

async function loadParser(grammar: string): Promise<TreeSitter.Parser> {
  runtime ??= startRuntime();
  const library = await runtime;
  const path = require.resolve(`@vscode/tree-sitter-wasm/wasm/tree-sitter-${grammar}.wasm`);
  const language = await library.Language.load(path);
  return new library.Parser().setLanguage(language);
}

export function parserFor({ grammar }: Language): Promise<TreeSitter.Parser> {
  const parser = parsers.get(grammar) ?? loadParser(grammar);
  parsers.set(grammar, parser);
  return parser;
}

function pointAt(text: string, index: number): TreeSitter.Point {
  const lines = text.slice(0, index).split("\n");
  return { row: lines.length - 1, column: lines.at(-1)?.length ?? 0 };
}

/** The one span outside which the two texts are the same. */
function editBetween(before: string, after: string): TreeSitter.Edit {
  const { head: start, tail } = sharedEnds(before, after);
  return {
    startIndex: start,
    oldEndIndex: before.length - tail,
    newEndIndex: after.length - tail,
    startPosition: pointAt(before, start),
    oldEndPosition: pointAt(before, before.length - tail),
    newEndPosition: pointAt(after, after.length - tail),
  };
}

/** Parses both versions, the second from the first, and frees the trees once `use` returns. */
export async function withTrees<T>(
  language: Language,
  before: string,
  after: string,
  use: (before: TreeSitter.Node, after: TreeSitter.Node) => T,
): Promise<T> {
  const parser = await parserFor(language);
  const deadline = Date.now() + PARSE_DEADLINE_MS;
  const trees: TreeSitter.Tree[] = [];
  const parse = (text: string, base?: TreeSitter.Tree): TreeSitter.Tree => {
    parser.reset();
    const tree = parser.parse(text, base, { progressCallback: () => Date.now() > deadline });
    if (!tree) throw new Error("parsing took too long");
    trees.push(tree);
    return tree;
  };
  try {
    const old = parse(before);
    const base = old.copy();
    trees.push(base);
    base.edit(editBetween(before, after));
    const reparsed = parse(after, base);
    // Error recovery depends on what was reused, so a new error is confirmed from scratch.
    const next = reparsed.rootNode.hasError && !old.rootNode.hasError ? parse(after) : reparsed;
    return use(old.rootNode, next.rootNode);
  } finally {
    for (const tree of trees) tree.delete();
  }
}

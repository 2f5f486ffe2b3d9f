// The `*** Begin Patch` format of opencode and Codex. It takes whatever either host would apply.

/** `body` is the lines under the header, as written. */
export type PatchEntry = { action: "add" | "update" | "delete"; path: string; moveTo?: string; body: string[] };

const HEADER = /^(\s*)\*\*\* (Add File|Update File|Delete File|Move to):(.*)$/s;
const FRAME = /^\*\*\* (Begin|End) Patch\s*$/;

export function readPatch(text: string): PatchEntry[] {
  const entries: PatchEntry[] = [];
  let open: PatchEntry | undefined;
  for (const line of text.split(/\r?\n/)) {
    const [, indent = "", word, name = ""] = HEADER.exec(line) ?? [];
    const path = name.trim();
    // Inside a hunk, a leading space makes a line context, as in a patch to a page about patches.
    const isContext = indent.startsWith(" ") && open?.action === "update" && open.body.length > 0;
    if (FRAME.test(line)) open = undefined;
    else if (!word || isContext) open?.body.push(line);
    else if (path === "") open = undefined;
    else if (word !== "Move to") {
      open = { action: word === "Add File" ? "add" : word === "Update File" ? "update" : "delete", path, body: [] };
      entries.push(open);
    } else if (open?.action === "update") open.moveTo = path;
  }
  return entries;
}

export function pathsOf({ path, moveTo }: PatchEntry): string[] {
  return moveTo === undefined ? [path] : [path, moveTo];
}

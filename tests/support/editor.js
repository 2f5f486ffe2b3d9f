import { readFileSync } from "node:fs";
import { join } from "node:path";
import { startServer } from "./product.js";
import { makeRepo, write } from "./repo.js";

/** A server in a new repository, for a client that has no hooks. */
export async function startEditor(files) {
  const root = makeRepo(files);
  const server = await startServer(root);
  let count = 0;
  const grant = (file, extra) => server.declare("edit_dependency_config", file, { test_files: [], ...extra });
  return {
    ...server,
    root,
    grant,
    bytes: (file) => readFileSync(join(root, file)),
    apply: (entries, options) => server.call("apply_edits", { files: entries, ...options }),
    /** A new file with that content, declared. */
    async fresh(content, extra) {
      const file = `file-${++count}.txt`;
      write(root, file, content);
      await grant(file, extra);
      return file;
    },
    /** Its version, and the anchor of each line by number. */
    async anchors(file) {
      const [head, ...rows] = (await server.call("read_anchored", { file })).text.split("\n");
      return { version: head.slice("version: ".length), at: [undefined, ...rows.map((row) => row.split("|")[0])] };
    },
  };
}

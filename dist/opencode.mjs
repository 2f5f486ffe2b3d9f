import { createRequire } from "node:module";

export default createRequire(import.meta.url)("./opencode.js").default;

import { EditError } from "./errors.js";

export const MAX_FILES = 64;
export const MAX_EDITS = 200;
const MAX_MIB = 16;

export function checkSize(bytes: number): void {
  if (bytes > MAX_MIB << 20) throw new EditError("too_large", `the limit for a file is ${MAX_MIB} MiB`);
}

import { createRequire } from "node:module";

/** This very file, wherever it is installed. */
export const bundleFile: string = import.meta.filename;

/** Loads a package at the moment of first use, without making its caller asynchronous. */
export const requirePackage: NodeJS.Require = createRequire(bundleFile);

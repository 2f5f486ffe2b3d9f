import { defineConfig } from "vitest/config";

const project = (name, include, exclude, timeout) => ({
  test: { name, include, exclude: ["**/node_modules/**", ...exclude], testTimeout: timeout, hookTimeout: timeout },
});

export default defineConfig({
  test: {
    projects: [
      project("core", ["tests/**/*.test.js"], ["tests/hosts/**"], 120_000),
      project("hosts", ["tests/hosts/**/*.test.js"], [], 600_000),
    ],
  },
});

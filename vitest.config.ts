import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { entryPoints } from "./scripts/entry-points.mjs";

const alias = Object.entries(entryPoints()).map(([name, path]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(path, import.meta.url)),
}));

export default defineConfig({
  resolve: { alias },
  // TypeDoc would print the debugging attributes of development JSX into the page.
  oxc: { jsx: { development: false } },
  // Engines share nothing, so test files can share one module graph.
  test: { include: ["test/**/*.test.ts"], isolate: false, maxWorkers: "100%", testTimeout: 60_000 },
});

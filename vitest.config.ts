import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { entryPoints } from "./scripts/entry-points.mjs";

const alias = Object.entries(entryPoints()).map(([name, path]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(path, import.meta.url)),
}));

/** With `COMPILE_ALL=1`, each engine that a test makes compiles every block before its first run. */
const compileAll = {
  name: "compile-all",
  enforce: "pre" as const,
  transform(code: string, path: string): string | undefined {
    if (!path.endsWith("src/runtime/engine.ts")) return undefined;
    const eager = code.replace(/const HOT_RUNS = [\d_]+;/, "const HOT_RUNS = 0;");
    if (eager === code) throw new Error(`${path} no longer has HOT_RUNS`);
    return eager;
  },
};

export default defineConfig({
  plugins: process.env.COMPILE_ALL ? [compileAll] : [],
  resolve: { alias },
  // TypeDoc would print the debugging attributes of development JSX into the page.
  oxc: { jsx: { development: false } },
  // Engines share nothing, so test files can share one module graph.
  // No test may write to the cache of the user who runs it.
  test: {
    env: { SKRIPTKIT_CACHE: fileURLToPath(new URL("node_modules/.cache/skriptkit", import.meta.url)) },
    include: ["test/**/*.test.ts"],
    isolate: false,
    maxWorkers: "100%",
    testTimeout: 60_000,
  },
});

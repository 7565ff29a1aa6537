// Bundles the package into dist/. A first pass runs the bundled addons to learn their patterns, and the second ships
// those compiled, so that starting up runs no grammar.
import { chmodSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { entryPoints } from "./entry-points.mjs";

const entries = entryPoints();
const common = {
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  alias: entries,
  logLevel: "warning",
  // The small CommonJS libraries on the start-up path are bundled, as loading them one by one costs more than hello.
  external: ["better-sqlite3", "commander", "jiti", "markdown-it", "openai", "typedoc", "typescript", "yaml"],
};

async function compilePatterns() {
  const addons = Object.values(entries).filter((path) => path.startsWith("./patterns/"));
  const contents = `
    import { summarise } from "./src/pattern/summary.ts";
    ${addons.map((path, index) => `import addon${index} from "${path}";`).join("\n")}
    const syntax = [${addons.map((_, index) => `addon${index}`)}].flatMap((addon) => addon.syntax ?? []);
    export default [...new Set(syntax.flatMap(({ definition }) => definition.patterns))].map((p) => [p, summarise(p)]);`;
  const outfile = resolve("dist/patterns.mjs");
  await build({ ...common, stdin: { contents, resolveDir: "." }, outfile });
  const { default: table } = await import(pathToFileURL(outfile));
  rmSync(outfile);
  return table.map(([source, summary]) => [source, summary.with(-1, JSON.stringify(summary.at(-1)))]);
}

mkdirSync("dist", { recursive: true });
const table = JSON.stringify(JSON.stringify(await compilePatterns()));
for (const name of readdirSync("dist")) if (name !== "types") rmSync(`dist/${name}`, { recursive: true });

const precompiled = {
  name: "precompiled-patterns",
  setup: (bundler) =>
    bundler.onLoad({ filter: /pattern[\\/]precompiled\.ts$/ }, () => ({
      contents: `export const precompiled = new Map(JSON.parse(${table}));`,
    })),
};

await build({
  ...common,
  entryPoints: {
    skript: "src/cli/bin.ts",
    ...Object.fromEntries(
      Object.entries(entries).map(([name, path]) => [name.includes("/") ? basename(name) : "index", path]),
    ),
  },
  outdir: "dist",
  splitting: true,
  plugins: [precompiled],
});
chmodSync("dist/skript.js", 0o755);

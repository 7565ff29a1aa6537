// Bundles the package into dist/: the library as modules, and the command's image (see src/cli/image.ts). Both hold the
// bundled addons' patterns already compiled, so that starting up runs no grammar. The reference's playground
// takes as long again, so it is built only with `--playground`.
import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { entryPoints } from "./entry-points.mjs";
import { bundlePlayground } from "./playground.mjs";

const entries = entryPoints();
const common = {
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  alias: entries,
  logLevel: "warning",
  // The small CommonJS libraries on the start-up path are bundled, as loading them one by one costs more than hello.
  external: [
    "commander",
    "istanbul-*",
    "jiti",
    "libsql",
    "markdown-it",
    "openai",
    "pg",
    "typedoc",
    "typescript",
    "vscode-languageserver",
    "vscode-languageserver-textdocument",
    "yaml",
  ],
};

/** Builds and imports a scratch module. */
async function evaluate(contents) {
  const outfile = resolve("dist/scratch.mjs");
  await build({ ...common, stdin: { contents, resolveDir: "." }, outfile });
  const module = await import(pathToFileURL(outfile));
  rmSync(outfile);
  return module;
}

/** A plugin that puts generated code in the place of a source file. */
const replace = (path, contents) => ({
  name: path,
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.ts$/ }, (file) =>
      file.path === resolve(path) ? { contents, loader: "ts" } : undefined,
    ),
});

mkdirSync("dist", { recursive: true });
const addons = Object.keys(entries).filter((name) => entries[name].startsWith("./patterns/"));
const { summarise, pack, DEFAULT_ADDONS, bundled } = await evaluate(`
  export { summarise } from "./src/pattern/summary.ts";
  export { pack } from "./src/pattern/packing.ts";
  export { DEFAULT_ADDONS } from "./src/host/addons.ts";
  ${addons.map((name, index) => `import addon${index} from "${name}";`).join("\n")}
  export const bundled = [${addons.map((_, index) => `addon${index}`)}];`);

/** The code that adds an addon's compiled patterns to the table. A tree stays packed until its pattern is tried. */
function tableOf({ syntax = [] }) {
  const table = Array.from(new Set(syntax.flatMap(({ definition }) => definition.patterns)), (source) => {
    const summary = summarise(source);
    return [source, summary.with(-1, pack(summary.at(-1)))];
  });
  return `
    import { precompiled } from ${JSON.stringify(resolve("src/pattern/precompiled.ts"))};
    for (const entry of JSON.parse(${JSON.stringify(JSON.stringify(table))})) precompiled.set(entry[0], entry[1]);`;
}

const precompile = addons.map((name, index) =>
  replace(entries[name], readFileSync(entries[name], "utf8") + tableOf(bundled[index])),
);

for (const name of readdirSync("dist")) if (name !== "types") rmSync(`dist/${name}`, { recursive: true });
const links = DEFAULT_ADDONS.map((name) => `${name}: () => import("skriptkit/${name}")`);
await Promise.all([
  build({
    ...common,
    entryPoints: {
      main: "src/cli/main.ts",
      ...Object.fromEntries(
        Object.entries(entries).map(([name, path]) => [name.includes("/") ? basename(name) : "index", path]),
      ),
    },
    outdir: "dist",
    splitting: true,
    plugins: precompile,
  }),
  build({
    ...common,
    entryPoints: ["src/cli/quick.ts"],
    outfile: "dist/image.cjs",
    format: "cjs",
    minifyWhitespace: true,
    minifySyntax: true,
    external: common.external.filter((name) => name !== "commander"),
    supported: { "dynamic-import": false, "import-meta": false },
    logOverride: { "empty-import-meta": "silent" },
    plugins: [
      ...precompile,
      replace("src/host/bundled.ts", `export const importBundled = (name) => ({ ${links} })[name]();`),
    ],
  }),
  build({
    ...common,
    entryPoints: ["src/cli/bin.ts"],
    outfile: "dist/skript.cjs",
    format: "cjs",
    external: ["./main.js"],
  }),
  build({ ...common, entryPoints: ["src/cli/image.ts"], outfile: "dist/scratch.cjs", format: "cjs" }),
  process.argv.includes("--playground") && bundlePlayground(entries, precompile),
]);
chmodSync("dist/skript.cjs", 0o755);
// esbuild leaves regular expressions as they are, and one character past ASCII would double the size of the source.
const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
writeFileSync("dist/image.cjs", readFileSync("dist/image.cjs", "utf8").replace(/[\x80-\uffff]/g, escaped));

const warmUp = `
  const { loadImage, saveBytecode } = require("./dist/scratch.cjs");
  const { script, exports } = loadImage(path.resolve("dist/image.cjs"));
  exports.runQuickly(["run", "scripts/warm-up.sk"]).then((exitCode) => {
    saveBytecode("dist/image.cjs", script);
    process.exitCode = exitCode;
  });`;
execFileSync(process.execPath, ["-e", warmUp], { stdio: ["ignore", "ignore", "inherit"] });
rmSync("dist/scratch.cjs");

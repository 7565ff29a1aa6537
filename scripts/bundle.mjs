// Bundles the package into dist/: the library as modules, and the command's images (see src/cli/image.ts). Both hold the
// bundled addons' patterns already compiled, so that starting up runs no grammar. The reference's playground
// takes as long again, so it is built only with `--playground`.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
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
const { createSkript, classesOf, packDigest, DEFAULT_ADDONS, modules } = await evaluate(`
  export { createSkript } from "./src/loader/skript.ts";
  export { classesOf, packDigest } from "./src/registry/digest.ts";
  export { DEFAULT_ADDONS } from "./src/host/addons.ts";
  ${["skriptkit", ...addons].map((name, index) => `import * as module${index} from "${name}";`).join("\n")}
  export const modules = { ${["skriptkit", ...addons].map((name, index) => `"${name}": module${index}`)} };`);

/** Not an entry point: it is how an addon's image reaches the table of digests in the command's. */
const DIGESTS = "skriptkit:digests";
modules[DIGESTS] = { adoptDigest: true };
const digests = {
  name: DIGESTS,
  setup: (bundler) =>
    bundler.onResolve({ filter: new RegExp(`^${DIGESTS}$`) }, () => ({ path: resolve("src/registry/digest.ts") })),
};

/** An addon's entry point, followed by the code that hands over its compiled patterns. */
function withDigest(name) {
  const addon = modules[name].default;
  const registry = createSkript({ addons: [addon] }).registries.find(({ language }) => language === addon.language);
  const packed = packDigest(classesOf(addon).map((syntax) => registry.rulesOf(addon, syntax)));
  return `${readFileSync(entries[name], "utf8")}
    import { adoptDigest } from "${DIGESTS}";
    import thisAddon from "./index.ts";
    adoptDigest(thisAddon, ${packed.map((text) => JSON.stringify(text))});`;
}

const sources = readdirSync("src", { recursive: true }).filter((name) => name.endsWith(".ts"));
const buildId = sources.sort().reduce((hash, name) => hash.update(readFileSync(`src/${name}`)), createHash("sha256"));
const generated = [
  digests,
  ...addons.map((name) => replace(entries[name], withDigest(name))),
  replace("src/host/build-id.ts", `export const BUILD_ID = "${buildId.digest("hex")}";`),
];

const inCommand = ["skriptkit", DIGESTS, ...DEFAULT_ADDONS.map((name) => `skriptkit/${name}`)];
const apart = addons.filter((name) => !inCommand.includes(name));
const imageOf = (name) => `image-${basename(name)}`;

const linker = replace(
  "src/host/bundled.ts",
  `import { createLinker } from "../cli/image.ts";
  export const linkEntryPoint = createLinker({ ${inCommand.map((name) => `"${name}": () => require("${name}")`)} }, import.meta.url);
  export const importEntryPoint = async (path) => linkEntryPoint(path);`,
);

/** Leaves out what src/cli/bin.ts and quick.ts never use the image for: other commands, watching and PostgreSQL. */
const onlyQuickCommands = {
  name: "only-quick-commands",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\.\// }, ({ kind, path, importer }) => {
      const isOtherCommand = importer === resolve("src/cli/main.ts") && !/^\.\/(run|check|test)\.js$/.test(path);
      const isLeftOut = isOtherCommand || /^\.\/(watch|console|postgres\/postgres-store)\.js$/.test(path);
      return kind === "dynamic-import" && isLeftOut ? { path, external: true } : undefined;
    }),
};

/** In an addon's image, an import of this package gives what the command's image has. */
const linkToCommand = {
  name: "link-to-command",
  setup(bundler) {
    bundler.onResolve({ filter: /^skriptkit/ }, ({ path }) => ({ path, namespace: "linked" }));
    bundler.onLoad({ filter: /./, namespace: "linked" }, ({ path }) => {
      const names = Object.keys(modules[path]).filter((name) => name !== "default");
      return { contents: `const all = link("${path}"); export const { ${names} } = all; export default all.default;` };
    });
  },
};

const image = {
  ...common,
  format: "cjs",
  minifyWhitespace: true,
  minifySyntax: true,
  external: common.external.filter((name) => name !== "commander" && name !== "yaml"),
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "importMetaUrl" },
};

for (const name of readdirSync("dist"))
  if (name !== "types" && name !== "playground") rmSync(`dist/${name}`, { recursive: true });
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
    plugins: generated,
  }),
  build({
    ...image,
    stdin: {
      contents: `export * from "./src/cli/quick.ts"; export { linkEntryPoint } from "./src/host/bundled.ts";`,
      resolveDir: ".",
    },
    outfile: "dist/image.cjs",
    plugins: [...generated, linker, onlyQuickCommands],
  }),
  build({
    ...image,
    entryPoints: Object.fromEntries(apart.map((name) => [imageOf(name), entries[name]])),
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    plugins: [linkToCommand, ...generated],
  }),
  build({
    ...common,
    entryPoints: ["src/cli/bin.ts"],
    outfile: "dist/skript.cjs",
    format: "cjs",
    external: ["./main.js"],
  }),
  build({ ...common, entryPoints: ["src/cli/image.ts"], outfile: "dist/scratch.cjs", format: "cjs" }),
  process.argv.includes("--playground") && bundlePlayground(entries, generated),
]);
chmodSync("dist/skript.cjs", 0o755);

const images = ["image", ...apart.map(imageOf)].map((name) => resolve(`dist/${name}.cjs`));
// esbuild leaves regular expressions as they are, and one character past ASCII would double the size of the source.
const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
for (const file of images) writeFileSync(file, readFileSync(file, "utf8").replace(/[\x80-\uffff]/g, escaped));

// V8 takes bytecode only under the flags that it was made with, so the check must not set any.
const warmUp = `
  const { loadImage, saveBytecode } = require("./dist/scratch.cjs");
  require("node:v8").setFlagsFromString = () => {};
  const [command, ...addons] = ${JSON.stringify(images)};
  const { script, exports } = loadImage(command);
  exports.runQuickly(["run", "scripts/warm-up/run.sk"]).then(async (exitCode) => {
    saveBytecode(command, script);
    await exports.runQuickly(["check", "scripts/warm-up/check.sk", "--syntax", "scripts/warm-up/catalog.json"]);
    saveBytecode(command, script, "check");
    for (const file of addons) saveBytecode(file, loadImage(file, { link: exports.linkEntryPoint }).script);
    process.exitCode = exitCode;
  });`;
const env = { ...process.env, SKRIPTKIT_CACHE: "dist/scratch" };
execFileSync(process.execPath, ["-e", warmUp], { stdio: ["ignore", "ignore", "inherit"], env });
rmSync("dist/scratch", { recursive: true, force: true });
rmSync("dist/scratch.cjs");

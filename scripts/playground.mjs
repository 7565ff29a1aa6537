// Builds the two halves of the reference's playground into dist/playground, for `skript docs` to put in a site.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const FOLDER = "dist/playground";

/**
 * @param entries the source file of each import path
 * @param plugins those that add the compiled patterns to the addons
 */
export async function bundlePlayground(entries, plugins) {
  const names = Object.keys(entries).filter((name) => name === "skriptkit" || entries[name].startsWith("./patterns/"));
  const common = { bundle: true, target: "es2022", logLevel: "warning" };
  // An addon's code runs only once it is required, so one that needs Node does not keep the others from loading.
  const contents = `
    import { serve } from "./src/reference/playground/worker.ts";
    serve(self, { ${names.map((name) => `"${name}": () => require("${name}")`)} }, linkedModules);`;
  const [{ metafile }] = await Promise.all([
    build({
      ...common,
      stdin: { contents, resolveDir: "." },
      outfile: join(FOLDER, "worker.js"),
      alias: entries,
      external: ["node:*", "openai", "yaml"],
      // Messages name the classes of elements.
      minifyWhitespace: true,
      metafile: true,
      plugins,
    }),
    build({
      ...common,
      entryPoints: ["src/reference/playground/page/panel.ts"],
      outfile: join(FOLDER, "page.js"),
      minify: true,
      banner: { js: `/*! Contains CodeMirror.\n${readFileSync("node_modules/@codemirror/view/LICENSE", "utf8")}*/` },
    }),
  ]);

  /** What a browser lacks of all that an entry point imports as it loads. */
  function lackOf(name) {
    const reached = new Set([entries[name].slice("./".length)]);
    const lacking = [];
    for (const file of reached) {
      for (const { path, kind, external } of metafile.inputs[file]?.imports ?? []) {
        if (kind === "dynamic-import") continue;
        if (!external) reached.add(path);
        else if (/^(node:|openai$|yaml$)/.test(path)) lacking.push(path);
      }
    }
    return lacking.find((path) => path.startsWith("node:")) ?? lacking[0] ?? null;
  }
  writeFileSync(join(FOLDER, "lacks.json"), JSON.stringify(Object.fromEntries(names.map((n) => [n, lackOf(n)]))));
}

// Packs the extension, with the command that `npm run bundle` has built, into skriptkit.vsix at the root.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { root, stageServer } from "./stage.mjs";

const here = join(root, "editors/vscode");
const folder = join(here, "dist");
const manifestIn = (path) => JSON.parse(readFileSync(join(path, "package.json"), "utf8"));

rmSync(folder, { recursive: true, force: true });
stageServer(join(folder, "server"));
await build({
  entryPoints: [join(here, "src/extension.ts")],
  outfile: join(folder, "extension.cjs"),
  bundle: true,
  minify: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
});
for (const name of ["README.md", "language-configuration.json", "skript.tmLanguage.json"])
  cpSync(join(here, name), join(folder, name));
cpSync(join(root, "LICENSE"), join(folder, "LICENSE"));
cpSync(join(here, "node_modules/vscode-languageclient/License.txt"), join(folder, "vscode-languageclient.LICENSE.txt"));
// Its version is that of the server inside it.
const { dependencies, devDependencies, ...manifest } = { ...manifestIn(here), version: manifestIn(root).version };
writeFileSync(join(folder, "package.json"), JSON.stringify(manifest, null, 2));
writeFileSync(join(folder, ".vscodeignore"), "");

await createVSIX({
  cwd: folder,
  packagePath: join(root, "skriptkit.vsix"),
  dependencies: false,
  allowMissingRepository: true,
});

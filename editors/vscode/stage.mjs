// Lays out the `skript` command as a package of its own, with only what the extension has it do.
import { cpSync, existsSync, readFileSync, realpathSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** What `lsp`, `test` and `syntax add` import beside the bundle. Storage, coverage and the reference are left out. */
const PACKAGES = [
  "commander",
  "jiti",
  "openai",
  "typescript",
  "vscode-languageserver",
  "vscode-languageserver-textdocument",
  "yaml",
];

/** Of TypeScript, only the parser is used: it reads the doc comments that a hover shows. */
const UNUSED =
  /(\.map|\.d\.[cm]?ts|\.bytecode|(?<!licen[cs]e)\.md)$|^(dist\/(types|playground)|node_modules\/(openai\/src|typescript\/lib\/(?!typescript\.js$).+))$/i;

/** @param folder where to put it */
export function stageServer(folder) {
  const copy = (path) => {
    const from = realpathSync(join(root, path));
    const filter = (file) => !UNUSED.test(join(path, relative(from, file)).replaceAll("\\", "/"));
    cpSync(from, join(folder, path), { recursive: true, filter });
  };
  // The sources of the addons are there for their doc comments.
  for (const path of ["package.json", "dist", "patterns"]) copy(path);
  const needed = new Set(PACKAGES);
  for (const name of needed) {
    const path = join("node_modules", name);
    copy(path);
    const { dependencies = {} } = JSON.parse(readFileSync(join(root, path, "package.json"), "utf8"));
    // A dependency that npm did not hoist has been copied within its package.
    for (const other of Object.keys(dependencies))
      if (!existsSync(join(root, path, "node_modules", other))) needed.add(other);
  }
}

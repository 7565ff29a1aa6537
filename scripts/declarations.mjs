// Writes dist/types: the declarations that the entry points reach. Most files hold only elements, which no entry point
// exports and whose inferred types take most of a full `tsc`. `npm run typecheck` checks them all.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import ts from "typescript";
import { entryPoints } from "./entry-points.mjs";

const { fileNames, options } = ts.getParsedCommandLineOfConfigFile("tsconfig.json", { noCheck: true }, ts.sys);
const program = ts.createProgram(fileNames, options);
const entries = Object.values(entryPoints()).map((path) => resolve(path));

// An addon names its types for the compiler by `declare module "skriptkit"`, beside each type. A declaration file drops the
// imports that lead there, so each addon's entry point gets them back.
const augmenting = fileNames.filter((name) => /^declare module "/m.test(program.getSourceFile(name).text));
function importsFor(entry) {
  const paths = augmenting.map((name) => relative(dirname(entry), name).replaceAll("\\", "/"));
  const own = paths.filter((path) => !path.startsWith("..") && path !== "index.ts");
  return own.sort().map((path) => `import "./${path.replace(/\.ts$/, ".js")}";\n`);
}

rmSync(options.outDir, { recursive: true, force: true });
const reached = new Set(entries);
for (const source of reached) {
  const { diagnostics } = program.emit(program.getSourceFile(source), (target, emitted) => {
    const added = entries.includes(source) ? importsFor(source).filter((line) => !emitted.includes(line)) : [];
    const text = emitted + added.join("");
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      const found = fileName.startsWith(".") && ts.resolveModuleName(fileName, source, options, ts.sys).resolvedModule;
      if (found) reached.add(join(found.resolvedFileName));
    }
  });
  for (const { messageText } of diagnostics)
    throw new Error(`${source}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`);
}

// Compiles each nearley grammar (`name.ne`) to the `name.generated.ts` beside it.
import { execFileSync } from "node:child_process";
import { readdirSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const compiler = createRequire(import.meta.url).resolve("nearley/bin/nearleyc.js");
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

for (const folder of ["src", "patterns"]) {
  for (const name of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ne"))) {
    const grammar = join(folder, name);
    const target = grammar.replace(/\.ne$/, ".generated.ts");
    if (changedAt(target) > changedAt(grammar)) continue;
    writeFileSync(
      target,
      `// @ts-nocheck\n${execFileSync(process.execPath, [compiler, grammar], { encoding: "utf8" })}`,
    );
  }
}

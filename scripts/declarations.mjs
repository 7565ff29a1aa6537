// An addon names its types for the compiler by `declare module "skriptkit"`, beside each type. `tsc` drops the imports
// that lead there from a declaration file, so this puts them back into each addon's entry point.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

for (const addon of readdirSync("dist/types/patterns")) {
  const folder = join("dist/types/patterns", addon);
  const read = (name) => readFileSync(join(folder, name), "utf8");
  const entry = read("index.d.ts");
  const imports = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".d.ts") && name !== "index.d.ts" && /^declare module "/m.test(read(name)))
    .map((name) => `import "./${name.replaceAll("\\", "/").replace(/\.d\.ts$/, ".js")}";\n`)
    .filter((line) => !entry.includes(line));
  writeFileSync(join(folder, "index.d.ts"), entry + imports.sort().join(""));
}

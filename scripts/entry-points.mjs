import { readFileSync } from "node:fs";

/** The source file of each import path, such as `skriptkit/standard`, read from the package's `exports`. */
export function entryPoints() {
  const { name, exports } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  return Object.fromEntries(
    Object.entries(exports)
      .filter(([, target]) => target.types)
      .map(([path, { types }]) => [name + path.slice(1), types.replace("./dist/types/", "./").replace(".d.ts", ".ts")]),
  );
}

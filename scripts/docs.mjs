// Builds the syntax reference of all bundled addons into site/, and the API reference into site/api/.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { Application } from "typedoc";
import { entryPoints } from "./entry-points.mjs";

const entries = Object.entries(entryPoints());
const addons = entries.filter(([, path]) => path.startsWith("./patterns/")).map(([name]) => name.split("/")[1]);

rmSync("site", { recursive: true, force: true });
execFileSync(process.execPath, ["dist/skript.js", "docs", ...addons, "--strict", "--out", "site"], {
  stdio: "inherit",
});

const app = await Application.bootstrap({
  entryPoints: entries.map(([, path]) => path),
  readme: "none",
  excludeInternal: true,
  validation: { notExported: false },
});
const project = await app.convert();
if (project) await app.generateDocs(project, "site/api");
process.exitCode = project && !app.logger.hasErrors() ? 0 : 1;

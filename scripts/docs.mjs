// Builds the syntax reference of all bundled addons into site/, and the API reference into site/api/.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { Application } from "typedoc";
import { entryPoints } from "./entry-points.mjs";

const entries = Object.entries(entryPoints());
const addons = entries.filter(([, path]) => path.startsWith("./patterns/")).map(([name]) => name.split("/")[1]);

rmSync("site", { recursive: true, force: true });
const command = ["dist/skript.cjs", "docs", ...addons, "--strict", "--out", "site"];
if (spawnSync(process.execPath, command, { stdio: "inherit" }).status !== 0) process.exit(1);

const app = await Application.bootstrap({
  entryPoints: entries.map(([, path]) => path),
  readme: "none",
  disableSources: true,
  excludeInternal: true,
  validation: { notExported: false },
});
const project = await app.convert();
if (project) await app.generateDocs(project, "site/api");
process.exitCode = project && !app.logger.hasErrors() ? 0 : 1;

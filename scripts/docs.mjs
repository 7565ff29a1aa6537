// Builds the syntax reference of all bundled addons into site/, and the API reference into site/api/.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { relative } from "node:path";
import { Application, Comment, CommentTag, Converter, ReflectionKind } from "typedoc";
import { CATEGORIES, categoryOf } from "./api-categories.mjs";
import { entryPoints } from "./entry-points.mjs";

const entries = Object.entries(entryPoints());
const addons = entries.filter(([, path]) => path.startsWith("./patterns/")).map(([name]) => name.split("/")[1]);

rmSync("site", { recursive: true, force: true });
const command = ["dist/skript.cjs", "docs", ...addons, "--strict", "--out", "site"];
if (spawnSync(process.execPath, command, { stdio: "inherit" }).status !== 0) process.exit(1);

const categories = new Map();
const app = await Application.bootstrap({
  entryPoints: entries.map(([, path]) => path),
  readme: "none",
  disableSources: true,
  excludeInternal: true,
  validation: { notExported: false },
  categoryOrder: CATEGORIES,
  navigation: { includeCategories: true },
});
app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  if (!reflection.parent?.kindOf(ReflectionKind.Module) || reflection.comment?.getTag("@category")) return;
  const file = context.getSymbolFromReflection(reflection)?.declarations?.[0].getSourceFile().fileName;
  const text = file && categoryOf(reflection.name, relative(".", file).replaceAll("\\", "/"));
  if (text) categories.set(reflection, text);
});
// A function's comment moves to its signature after it is made, so the tags are added once all is read.
app.converter.on(
  Converter.EVENT_RESOLVE_BEGIN,
  () => {
    for (const [reflection, text] of categories) {
      reflection.comment ??= new Comment();
      reflection.comment.blockTags.push(new CommentTag("@category", [{ kind: "text", text }]));
    }
  },
  -1000,
);
const project = await app.convert();
if (project) await app.generateDocs(project, "site/api");
process.exitCode = project && !app.logger.hasErrors() ? 0 : 1;

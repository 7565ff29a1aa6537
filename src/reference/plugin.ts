import { resolve } from "node:path";
import {
  type Application,
  type Context,
  Converter,
  MinimalSourceFile,
  normalizePath,
  ParameterType,
  type ProjectReflection,
  ReflectionKind,
  TypeScript as ts,
} from "typedoc";
import { BUNDLED_ADDONS, DEFAULT_ADDONS, importModule, isAddon, packagePath } from "../host/addons.js";
import { type Diagnostic, isError, type Report } from "../source/diagnostic.js";
import { showExamplesAsSkript } from "./api-pages.js";
import { buildReference } from "./build.js";
import type { Located } from "./entries.js";
import { buildPlayground } from "./playground/assets.js";
import { writeSite } from "./site/write.js";

const OUTPUT = "skript";

/** The tags that the reference reads, and that TypeDoc does not know by itself. */
const TAGS = ["@title", "@note", "@caveat", "@accepts", "@keywords", "@requires"] as const;

/** Adds the output `skript`, and makes it the one that `out` writes. TypeDoc's own is still there as `html`. */
export function load(app: Application): void {
  install(app, (item) => log(app, item));
  showExamplesAsSkript(app);
}

/** @param report takes what is wrong with the comments and the examples */
export function install(app: Application, report: Report): void {
  app.options.addDeclaration({
    name: "skriptAddons",
    help: "[skriptkit] Addons that the examples use, besides the default ones: bundled names, packages or files.",
    type: ParameterType.Array,
  });
  app.options.addDeclaration({
    name: "skriptDefaults",
    help: "[skriptkit] Whether the examples can use the default addons.",
    type: ParameterType.Boolean,
    defaultValue: true,
  });
  app.options.addDeclaration({
    name: "skriptStrict",
    help: "[skriptkit] Fail if an entry has no description or no example.",
    type: ParameterType.Boolean,
  });
  app.options.addDeclaration({
    name: "skriptPlayground",
    help: "[skriptkit] Whether the examples can be tried in the browser, which puts the addon's code in the site.",
    type: ParameterType.Boolean,
    defaultValue: true,
  });
  app.on("bootstrapEnd", () => {
    app.options.setValue("blockTags", [...new Set([...app.options.getValue("blockTags"), ...TAGS])]);
  });

  const entryFiles = new WeakMap<ProjectReflection, string[]>();
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, (context) =>
    entryFiles.set(context.project, withDefaultExport(context)),
  );

  app.outputs.addOutput(OUTPUT, async (folder, project) => {
    const documented = await loadAddons(entryFiles.get(project) ?? []);
    if (documented.length === 0) throw new Error("no entry point has `export default defineAddon({ name, syntax })`");
    const hasOwnName = app.options.isSet("name") && project.name !== "";
    const { reference, diagnostics } = await buildReference(documented, {
      title: hasOwnName || documented.length > 1 ? project.name : documented[0].addon.name,
      version: project.packageVersion,
      context: [
        ...(app.options.getValue("skriptDefaults") ? DEFAULT_ADDONS : []),
        ...(app.options.getValue("skriptAddons") as string[]),
      ],
      isStrict: app.options.getValue("skriptStrict") as boolean,
    });
    for (const item of diagnostics) report(item);
    if (diagnostics.some(isError)) return;
    const playground = app.options.getValue("skriptPlayground") ? await buildPlayground(reference) : undefined;
    await writeSite(reference, folder, playground);
  });
  app.outputs.setDefaultOutputName(OUTPUT);
}

/** The entry points that can be addons. No other is run. */
function withDefaultExport(context: Context): string[] {
  const { project } = context;
  return [project, ...project.getChildrenByKind(ReflectionKind.Module)].flatMap((module) => {
    const symbol = context.getSymbolFromReflection(module);
    const file = symbol?.declarations?.find(ts.isSourceFile);
    const { Default, ExportEquals } = ts.InternalSymbolName;
    return file && (symbol?.exports?.has(Default) || symbol?.exports?.has(ExportEquals))
      ? [resolve(file.fileName)]
      : [];
  });
}

async function loadAddons(files: readonly string[]): Promise<Located[]> {
  const bundled = new Map(BUNDLED_ADDONS.map((name) => [packagePath("patterns", name, "index.ts"), name]));
  const located: Located[] = [];
  for (const file of files) {
    const { default: addon } = await importModule(bundled.get(file) ?? file);
    if (isAddon(addon)) located.push({ addon, file });
  }
  return located;
}

function log({ logger }: Application, item: Diagnostic): void {
  const text = ts.sys.readFile(item.file) ?? "";
  const lineStart = [{ index: -1, 0: "\n" }, ...text.matchAll(/\r\n?|\n/g)][item.line - 1];
  const position = lineStart ? lineStart.index + lineStart[0].length + item.column - 1 : 0;
  const message = item.hint ? `${item.message}\n  = ${item.hint}` : item.message;
  logger[isError(item) ? "error" : "warn"](message, position, new MinimalSourceFile(text, normalizePath(item.file)));
}

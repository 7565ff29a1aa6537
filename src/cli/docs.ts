import { readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { Application, Logger, LogLevel, TypeScript as ts } from "typedoc";
import { entryFileOf, loadAddon } from "../host/addons.js";
import { addonNamesOf } from "../host/project.js";
import { install } from "../reference/plugin.js";
import { type Diagnostic, isError } from "../source/diagnostic.js";
import { Printer } from "./output.js";
import { createEngine, type Flags, openProject } from "./project.js";
import { UsageError } from "./usage-error.js";

export default async function docs(
  names: readonly string[],
  flags: Flags & { readonly out: string; readonly strict?: boolean; readonly playground?: boolean },
): Promise<number> {
  const project = await openProject(flags);
  const addons = await Promise.all(names.map((name) => loadAddon(name)));
  // An addon that cannot be registered is bad usage here, as it is for every other command.
  await createEngine({ ...project, addons: [...project.addons, ...addons] }).close();

  const files = [...new Set(await Promise.all(names.map((name) => entryFileOf(name))))];
  const diagnostics: Diagnostic[] = [];
  const app = await Application.bootstrap(
    {
      name: addons.length > 3 ? "Skript" : addons.map(({ name }) => name).join(", "),
      out: resolve(flags.out),
      disableSources: true,
      readme: "none",
    },
    [],
  );
  install(app, (item) => diagnostics.push(item));
  const logger = new FirstError();
  app.logger = logger;
  app.options.setValue("skriptDefaults", false);
  app.options.setValue("skriptAddons", addonNamesOf(flags, project.config));
  app.options.setValue("skriptStrict", flags.strict === true);
  app.options.setValue("skriptPlayground", flags.playground !== false);
  // Types do not show in the reference, so the compiler need not read past the entry files. They are handed over
  // as they are, since the option `entryPoints` would take their paths for globs.
  const program = ts.createProgram(files, { noResolve: true, noLib: true, allowJs: true, types: [] });
  const converted = app.converter.convert(
    files.flatMap((file) => {
      const sourceFile = program.getSourceFile(file);
      return sourceFile ? [{ displayName: file, program, sourceFile }] : [];
    }),
  );
  await app.generateOutputs(converted);

  const faulty = new Set(diagnostics.map(({ file }) => file));
  const sources = Array.from(faulty, (file) => ({ name: relative(".", file), text: readFileSync(file) }));
  new Printer(process.stderr, sources).print(diagnostics.map((item) => ({ ...item, file: relative(".", item.file) })));
  if (logger.message) throw new UsageError(`the reference cannot be built: ${logger.message}`);
  if (diagnostics.some(isError)) return 1;
  process.stdout.write(`The reference is at ${resolve(flags.out, "index.html")}\n`);
  return 0;
}

/** TypeDoc's warnings are about the TypeScript API, which is not written here. */
class FirstError extends Logger {
  message: string | undefined = undefined;

  override log(message: string, level: LogLevel): void {
    super.log(message, level);
    if (level === LogLevel.Error) this.message ??= message;
  }
}

import { resolve } from "node:path";
import { Application, LogLevel } from "typedoc";
import { entryFileOf, loadAddon } from "../host/addons.js";
import { load } from "../reference/plugin.js";
import { createEngine, type Flags, openProject } from "./project.js";

export default async function docs(
  names: readonly string[],
  flags: Flags & { readonly out: string; readonly strict?: boolean },
): Promise<number> {
  const project = await openProject(flags);
  const addons = await Promise.all(names.map(loadAddon));
  // An addon that cannot be registered is bad usage here, as it is for every other command.
  await createEngine({ ...project, addons: [...project.addons, ...addons] }).close();

  const files = await Promise.all(names.map(entryFileOf));
  const app = await Application.bootstrapWithPlugins(
    {
      plugin: [load],
      name: addons.length > 3 ? "Skript" : addons.map(({ name }) => name).join(", "),
      entryPoints: files.map((file) => file.replaceAll("\\", "/").replace(/[*?()[\]{}!+@]/g, "\\$&")),
      out: resolve(flags.out),
      // Types do not show in the reference, so the compiler need not read past the entry files.
      compilerOptions: { noResolve: true, noLib: true, allowJs: true, types: [] },
      skipErrorChecking: true,
      disableSources: true,
      readme: "none",
      logLevel: "Error",
    },
    [],
  );
  app.options.setValue("skriptAddons", [...(project.config.addons ?? []), ...(flags.addon ?? [])]);
  app.options.setValue("skriptStrict", flags.strict === true);
  const converted = await app.convert();
  // TypeDoc's warnings about the TypeScript API are of no use here, and the reference's own are.
  app.logger.level = LogLevel.Warn;
  if (converted) await app.generateOutputs(converted);
  if (!converted || app.logger.hasErrors()) return 1;
  process.stdout.write(`The reference is at ${resolve(flags.out, "index.html")}\n`);
  return 0;
}

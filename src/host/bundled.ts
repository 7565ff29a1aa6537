import manifest from "../../package.json" with { type: "json" };

/** Imports a bundled addon by its name, as any program would. In the command's image, the build links them instead. */
export function importBundled(name: string): Promise<Readonly<Record<string, unknown>>> {
  return import(`${manifest.name}/${name}`);
}

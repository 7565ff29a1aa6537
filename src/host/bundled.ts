/**
 * Imports an entry point of this package, such as `skriptkit/standard`, as any program would. In the command's image, the
 * build links them instead.
 */
export function importEntryPoint(path: string): Promise<Readonly<Record<string, unknown>>> {
  return import(path);
}

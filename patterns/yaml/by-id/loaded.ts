import { type Context, defineState, type Expression, quote } from "skriptkit";
import type { YamlDocument } from "../document.js";
import type { OpenFile } from "../folder.js";

/** A file as it was when it was loaded, with the changes since. Only `save yaml` takes those to the disk. */
export interface Loaded {
  readonly file: OpenFile;
  isChanged: boolean;
}

/** By id. All scripts share them, and they outlast a reload of the script that loaded them. */
export const loadedFiles = defineState(() => new Map<string, Loaded>());

/** An id that nothing is loaded under is warned of at `ids`, and the trigger goes on, as on a server. */
export function loadedAs(context: Context, ids: Expression<string>, id = ids.getSingle(context)): Loaded | undefined {
  if (id === undefined) return undefined;
  const loaded = context.state(loadedFiles).get(id);
  if (!loaded) {
    context.warn(ids, {
      code: "yaml-not-loaded",
      message: `no YAML file is loaded as ${quote(id)}`,
      hint: 'load it first, with `load yaml "folder/file.yml" as "id"`',
    });
  }
  return loaded;
}

export const documentOf = (context: Context, id: Expression<string>): YamlDocument | undefined =>
  loadedAs(context, id)?.file.document;

/** @param edit says whether it changed anything */
export function changeLoaded(
  context: Context,
  id: Expression<string>,
  edit: (document: YamlDocument) => boolean,
): void {
  const loaded = loadedAs(context, id);
  if (loaded && edit(loaded.file.document)) loaded.isChanged = true;
}

import { readFileSync } from "node:fs";
import { OUTLINE_FORMAT, OUTLINE_KEY, type Outline } from "../catalog/outline/outline.js";
import { type Addon, withRequirements } from "../registry/addon.js";
import { messageOf } from "../source/diagnostic.js";
import { readJson } from "../source/json.js";
import { AddonError, BUNDLED_ADDONS, loadAddon } from "./addons.js";

/**
 * The outlines in those of some catalogs that `skript docs` wrote, by their paths.
 * @throws AddonError if one is of another format
 */
export function readOutlines(paths: readonly string[]): Map<string, Outline> {
  const outlines = new Map<string, Outline>();
  for (const path of paths) {
    const outline = readOutline(path);
    if (outline) outlines.set(path, outline);
  }
  return outlines;
}

function readOutline(path: string): Outline | undefined {
  let outline: Outline | undefined;
  try {
    const bytes = readFileSync(path);
    // Looking for the key takes a hundredth of the time that parsing another kind of catalog would.
    if (!bytes.includes(OUTLINE_KEY) && !bytes.includes(OUTLINE_KEY, 0, "utf16le")) return undefined;
    outline = (readJson(bytes, (fault) => new Error(fault)) as Record<string, Outline>)[OUTLINE_KEY];
  } catch {
    // The reader of catalogs says what is wrong with it.
    return undefined;
  }
  if (!outline || outline.format === OUTLINE_FORMAT) return outline;
  throw new AddonError(`${path} was written by another version of skriptkit: build it again with \`skript docs\``);
}

/** A project's addons, and after them what some outlines add. */
export async function withOutlines(given: readonly Addon[], outlines: ReadonlyMap<string, Outline>): Promise<Addon[]> {
  if (outlines.size === 0) return [...given];
  const { addonsOf } = await import("../catalog/outline/addons.js");
  let addons = withRequirements(given);
  for (const [path, outline] of outlines) {
    try {
      const stranger = outline.bundled.find((name) => !BUNDLED_ADDONS.includes(name));
      if (stranger !== undefined) throw new Error(`it needs the bundled addon ${stranger}, which this version lacks`);
      addons = withRequirements([...addons, ...(await Promise.all(outline.bundled.map((name) => loadAddon(name))))]);
      addons.push(...addonsOf(outline, addons));
    } catch (error) {
      throw new AddonError(`the "${OUTLINE_KEY}" part of ${path} cannot be used: ${messageOf(error)}`);
    }
  }
  return addons;
}

import { quote } from "../source/diagnostic.js";
import { listInWords } from "../types/names.js";
import type { Engine } from "./engine.js";

interface Kinds {
  string: string;
  number: number;
  boolean: boolean;
}

/**
 * An addon's settings, checked against the kind of each. Call it in `setup`, so that a slip shows before any script runs.
 * @throws TypeError for a key that is unknown or of the wrong kind. The message never holds a value, which may be secret.
 */
export function readSettings<const Shape extends Record<string, keyof Kinds>>(
  engine: Pick<Engine, "settings">,
  addon: string,
  shape: Shape,
): { readonly [Key in keyof Shape]?: Kinds[Shape[Key]] } {
  const given = engine.settings[addon] ?? {};
  if (typeof given !== "object" || Array.isArray(given))
    throw new TypeError(`the settings of ${quote(addon)} must be an object`);
  for (const [key, value] of Object.entries(given)) {
    if (!Object.hasOwn(shape, key))
      throw new TypeError(
        `${quote(addon)} has no setting ${quote(key)}; it has ${listInWords(Object.keys(shape).map(quote))}`,
      );
    if (value !== undefined && typeof value !== shape[key])
      throw new TypeError(`the setting ${quote(key)} of ${quote(addon)} must be a ${shape[key]}`);
  }
  return given;
}

import { type Problem, quote } from "../source/diagnostic.js";
import type { FunctionDefinition } from "./functions.js";

/** An element's class, or a function of an addon. */
export type Feature = (abstract new (...args: never[]) => object) | FunctionDefinition;

/** As much of an addon as it takes to say what it offers. */
export interface Vocabulary {
  readonly name?: string;
  readonly syntax?: readonly Feature[];
  readonly functions?: readonly FunctionDefinition[];
}

/** An addon, an element or a function: itself, or its name as in `"extras"`, `"EffWait"` and `"floor()"`. */
type Selector = string | Vocabulary | Feature;

export interface Permissions {
  /** The addons, elements and functions that scripts may use. The default is all. */
  readonly allow?: readonly Selector[];
  /** These are taken out of what is allowed. */
  readonly deny?: readonly Selector[];
}

export const forbidden = (what: string): Problem => ({
  code: "not-allowed",
  message: `the program that runs this script does not allow this ${what}`,
});

/** Bundlers put `_` before the name of a class that refers to itself. */
const nameOf = (feature: Feature): string =>
  typeof feature === "function" ? feature.name.replace(/^_/, "") : `${feature.name}()`;

const featuresOf = ({ syntax = [], functions = [] }: Vocabulary): Feature[] => [...syntax, ...functions];

/**
 * The elements and functions that scripts may not use.
 * @throws TypeError for a selector that fits nothing, since a misspelt `deny` would otherwise allow what it names
 */
export function forbiddenBy({ allow, deny = [] }: Permissions, addons: readonly Vocabulary[]): Set<Feature> {
  if (!allow && deny.length === 0) return new Set();
  const all = addons.flatMap(featuresOf);
  const select = (selector: Selector): Feature[] => {
    const addon = addons.find((other) => other === selector || other.name === selector);
    if (addon) return featuresOf(addon);
    const found = all.filter((feature) => feature === selector || nameOf(feature) === selector);
    if (found.length > 0) return found;
    const name = quote(typeof selector === "string" ? selector : String(selector?.name));
    throw new TypeError(
      `${name} is no addon, element or function of this engine; they are named as \`standard\`, \`EffWait\` and \`floor()\` are`,
    );
  };
  const allowed = new Set(allow?.flatMap(select) ?? all);
  return new Set([...all.filter((feature) => !allowed.has(feature)), ...deny.flatMap(select)]);
}

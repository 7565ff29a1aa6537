import type { PluginFacts } from "../registry/plugin-facts.js";
import { type Catalog, emptyCatalog, type ListedElement } from "./catalog.js";
import { typeWith } from "./entries.js";
import type { Vocabulary } from "./listing.js";

/** The type of all that belongs to a plugin which the server lacks. Only variables and the like convert to it. */
const FOREIGN = "foreignvalue";

export const FOREIGN_TYPES: Catalog = { ...emptyCatalog("other plugins"), types: [typeWith(FOREIGN, [], [], [])] };

const FEW_WORDS = "<[a-zA-Z][\\w:]*(?: [a-zA-Z\\d]+){0,3}>";

/** Whether a pattern has some letters that must be written. */
export function hasOwnWord(pattern: string): boolean {
  const rest = pattern.replace(/%[^%]*%|<[^>]+>|\[[^[\]]*\]/g, "");
  return rest === pattern ? /[a-z]{2}/i.test(rest) : hasOwnWord(rest);
}

/**
 * An element of SkriptHub's list, made to take the literals of its plugin's types, which that list seldom has.
 * @param isAbsent whether its plugin is off, so that the engine lacks those types
 */
export function withLooseSlots(
  element: ListedElement,
  { names, unreadable }: Vocabulary,
  { literals = {}, enums }: PluginFacts,
  isAbsent: boolean,
): ListedElement {
  const known: Record<string, string> = isAbsent ? Object.assign({}, ...Object.values(literals)) : {};
  const loosen = (pattern: string): string => {
    return pattern.replace(/\\.|<[^>]+>|%([-*~^=]*)([^%@]+)(?:@[^%]*)?%/gs, (slot, flags: string, spec?: string) => {
      if (spec === undefined) return slot;
      const types = spec.split("/");
      const isForeign = (type: string): boolean => isAbsent && names.namesOf(type).length === 0;
      const specs = types.map((type) => (isForeign(type) ? `${FOREIGN}s` : type));
      const forms = types.filter(unreadable).flatMap((type) => {
        const name = [type, type.replace(/s$/, "")].find((key) => Object.hasOwn(known, key));
        return name ? known[name] : hasOwnWord(pattern) && !element.regex && enums?.test(type) ? FEW_WORDS : [];
      });
      const own = `%${flags}${specs.join("/")}%`;
      return forms.length > 0 ? `(${[own, ...new Set(forms)].join("|")})` : own;
    });
  };
  return { ...element, patterns: element.patterns.map(loosen) };
}

import type { Addon } from "../../registry/addon.js";
import { defineEvent, type EventType } from "../../runtime/events.js";
import type { LiteralDefinition, TypeDefinition } from "../../types/definitions.js";
import { cannotRun } from "../listing.js";
import { Token } from "../literals.js";
import { classOf, ExprBlockValue } from "./elements.js";
import { type AddonOutline, eventsIn, type LiteralsOutline, type Outline, type TypeOutline } from "./outline.js";

const nothing = (): undefined => undefined;

/**
 * Addons that parse what the outlined ones do, and run nothing.
 * @param present the addons that are there already, the outline's bundled ones among them. These are not made again.
 */
export function addonsOf(outline: Outline, present: readonly Addon[]): Addon[] {
  const presentEvents = eventsIn(present);
  const events: EventType[] = [];
  for (const { name, isBundled, parents = [], isCancellable, values = [] } of outline.events) {
    const own = (): EventType =>
      defineEvent({
        name,
        isCancellable,
        parents: parents.map((index) => events[index]),
        values: values.map((value) => ({ ...value, get: nothing, change: nothing })),
      });
    const isShared = isBundled || outline.addons.some((addon) => present.some((other) => other.name === addon.name));
    events.push((isShared && presentEvents.find((event) => event.name === name)) || own());
  }
  const byName = new Map(present.map((addon) => [addon.name, addon]));
  return outline.addons
    .filter(({ name }) => !byName.has(name))
    .map((outlined) => {
      const addon = {
        ...addonOf(outlined, events),
        requires: outlined.requires.flatMap((name) => byName.get(name) ?? []),
      };
      byName.set(addon.name, addon);
      return addon;
    });
}

function addonOf(outline: AddonOutline, events: readonly EventType[]): Addon {
  const syntax = outline.elements.map((element) => classOf(element, events));
  return {
    name: outline.name,
    syntax: [...syntax, ExprBlockValue],
    fallbacks: [...syntax.filter((_, index) => outline.elements[index].isFallback), ExprBlockValue],
    types: outline.types.map(typeOf),
    literals: outline.literals.map(literalsOf),
    converters: outline.converters.map((converter) => ({ ...converter, convert: () => new Token(converter.to) })),
    comparators: outline.comparators.map((comparator) => ({ ...comparator, compare: () => 0 })),
    operators: outline.operators,
    operations: outline.operations.map((operation) => ({ ...operation, calculate: nothing })),
    functions: outline.functions.map((definition) => ({ ...definition, call: () => cannotRun(definition.name) })),
    properties: outline.properties.map((property) => ({ ...property, get: nothing, change: nothing })),
  };
}

function typeOf({ literals, changes, isEnumerable, readsInput, ...plain }: TypeOutline): TypeDefinition {
  return {
    ...plain,
    is: (value) => value instanceof Token && value.type === plain.name,
    ...(literals && { parse: literalsOf(literals).parse, spellings: () => literals.spellings }),
    ...(changes && { changer: { accepts: changes, change: nothing } }),
    ...(isEnumerable && { values: () => [] }),
    ...(readsInput && { parseInput: (text: string) => new Token(plain.name, text) }),
  };
}

function literalsOf({ type, spellings, forms }: LiteralsOutline): LiteralDefinition {
  const words = new Set(spellings.map((spelling) => spelling.toLowerCase()));
  const regexes = forms.map(({ source, flags }) => new RegExp(source, flags));
  const isLiteral = (text: string): boolean => words.has(text.toLowerCase()) || regexes.some((form) => form.test(text));
  return { type, parse: (text) => (isLiteral(text) ? new Token(type, text) : undefined) };
}

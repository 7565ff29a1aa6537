import type { Context } from "../../runtime/context.js";
import { quote } from "../../source/diagnostic.js";
import type { ChangeMode, Changes } from "../../types/definitions.js";
import { type ValueOf, withArticle } from "../../types/names.js";
import { defineState } from "../../types/state.js";
import type { Type } from "../../types/type.js";
import type { Patterns, SyntaxOptions } from "../definition.js";
import { declareSyntax, type SyntaxBase, type Verdict } from "../element.js";
import type { Matched } from "../matched.js";
import type { Parser } from "../parser.js";
import { PropertyExpression, propertyPatterns } from "../properties.js";
import type { Slots, SlotsOf } from "../slots.js";
import { convertAll } from "./variable-changes.js";

/** How one type has a property that many can have, such as `name`. */
export interface PropertyDefinition<Holder = unknown> {
  readonly property: string;
  readonly of: string;
  /** The type of the value. The plural says that `get` gives an array. */
  readonly returns: string;
  get(holder: Holder, context: Context): unknown;
  readonly changes?: Changes;
  change?(holder: Holder, delta: readonly unknown[], mode: ChangeMode, context: Context): void;
}

/** Gives a type its part in a `SharedProperty`. Two addons with their own `name of` would hide each other. */
export function defineProperty<const Of extends string>(
  definition: PropertyDefinition<ValueOf<Of>> & { readonly of: Of },
): PropertyDefinition {
  return definition;
}

/** All addons' definitions, by property. */
export const sharedProperties = defineState(() => new Map<string, PropertyDefinition[]>());

/** The definition of a property that applies to a value, and the value as that definition takes it. */
export function findProperty(
  context: Context,
  property: string,
  value: unknown,
): [PropertyDefinition, unknown] | undefined {
  const { types } = context;
  const definitions = context.state(sharedProperties).get(property) ?? [];
  for (const type of types.typeOf(value).lineage) {
    for (const definition of definitions) if (definition.of === type.name) return [definition, value];
  }
  for (const definition of definitions) {
    const converted = types.convert(value, definition.of);
    if (converted !== undefined) return [definition, converted];
  }
  return undefined;
}

/** A property that any addon can give its types with `defineProperty`. The holder's type picks the definition. */
export abstract class SharedProperty<T = unknown, S extends Slots = Slots> extends PropertyExpression<T, S> {
  static override of<const Returns extends string, const P extends Patterns>(
    returns: Returns,
    phrases: P,
    options?: SyntaxOptions,
  ): SyntaxBase<SharedProperty<ValueOf<Returns>, SlotsOf<P>> & Matched<P>> {
    const patterns = [phrases].flat().flatMap(propertyPatterns);
    return declareSyntax(this, patterns, { priority: "property", ...options, kind: "expression", returns, forms: 2 });
  }

  /** The name that definitions give as their `property`. */
  protected abstract readonly property: string;
  /** The definitions that the holders can have. */
  protected definitions: readonly PropertyDefinition[] = [];

  override init(parser: Parser): Verdict {
    const { types, holders } = this;
    const all = parser.state(sharedProperties).get(this.property) ?? [];
    const fitting = (fits: (holder: Type, of: Type) => boolean): PropertyDefinition[] =>
      all.filter(({ of }) => holders.possibleTypes.some((holder) => fits(holder, types.get(of))));
    this.definitions = fitting((holder, of) => holder.extends(of) || of.extends(holder));
    if (this.definitions.length === 0)
      this.definitions = fitting((holder, of) => types.conversions.mayConvert(holder, of));
    const message = `${quote(String(holders))} is ${withArticle(holders.returnType.noun)}, which has no ${this.property}`;
    return this.definitions.length > 0 || { code: "wrong-type", message };
  }

  protected read(value: unknown, context: Context): T | undefined {
    const found = findProperty(context, this.property, value);
    return found?.[0].get(found[1], context) as T | undefined;
  }

  override get possibleTypes(): readonly Type[] {
    return [...new Set(this.definitions.flatMap(({ returns }) => this.types.allNamed(returns).types))];
  }

  override get isSingle(): boolean {
    return this.holders.isSingle && this.definitions.some(({ returns }) => !this.types.allNamed(returns).isPlural);
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return (
      [...new Set(this.definitions.flatMap(({ changes }) => changes?.[mode]?.split("/") ?? []))].join("/") || undefined
    );
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    this.changeHolders(context, (value) => {
      const [definition, holder] = findProperty(context, this.property, value) ?? [];
      const accepted = definition?.changes?.[mode];
      if (accepted === undefined) return;
      const values = delta.length > 0 ? convertAll(context.types, delta, accepted) : delta;
      if (values.length > 0 || delta.length === 0) definition?.change?.(holder, values, mode, context);
    });
  }
}

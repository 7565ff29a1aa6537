import type { Context } from "../runtime/context.js";
import type { ValueOf } from "../types/names.js";
import type { Patterns, SyntaxOptions } from "./definition.js";
import { declareSyntax, type SyntaxBase } from "./element.js";
import { type Expression, isPresent, SimpleExpression } from "./expression.js";
import type { Matched } from "./matched.js";
import type { Slots, SlotsOf } from "./slots.js";
import { Condition } from "./statement.js";

/** The type of the values in the first slot. */
type Holder<S extends Slots> = NonNullable<S[0]> extends Expression<infer T> ? T : never;

const asList = (patterns: Patterns): readonly string[] => (typeof patterns === "string" ? [patterns] : patterns);

/** Both ways to write `name of %holders%`, or `name [of %holders%]` where the holder has a default. `in` can stand for `of`. */
export function propertyPatterns(phrase: string): string[] {
  const [, name, optional, word, slot] = /^(.+?) (\[?)(of|in) (%[^%]+%)\]?$/.exec(phrase) ?? [];
  if (!name) throw new Error(`a property is written \`name of %holders%\`, and this is not: ${phrase}`);
  return [optional ? `[the] ${name} [${word} ${slot}]` : `[the] ${name} ${word} ${slot}`, `${slot}'[s] ${name}`];
}

/** A value that each holder has. `"length of %strings%"` also gives `[the] …` and `%strings%'[s] length`. */
export abstract class PropertyExpression<T = unknown, S extends Slots = Slots> extends SimpleExpression<T, S> {
  static override of<const Returns extends string, const P extends Patterns>(
    returns: Returns,
    phrases: P,
    options?: SyntaxOptions,
  ): SyntaxBase<PropertyExpression<ValueOf<Returns>, SlotsOf<P>> & Matched<P>> {
    const patterns = asList(phrases).flatMap(propertyPatterns);
    return declareSyntax(this, patterns, { priority: "property", ...options, kind: "expression", returns, forms: 2 });
  }

  /** The property of one holder. A plural property gives an array. */
  protected abstract read(holder: Holder<S>, context: Context): T | readonly T[] | undefined;

  protected get holders(): Expression<Holder<S>> {
    return this.slots[0] as Expression<Holder<S>>;
  }

  protected get(context: Context): T[] {
    // V8's `flatMap` would take several times as long.
    const values: T[] = [];
    for (const holder of this.holders.getAll(context)) {
      const value = this.read(holder, context);
      if (Array.isArray(value)) for (const each of value) values.push(each);
      else if (isPresent(value)) values.push(value as T);
    }
    return values;
  }

  override getSingle(context: Context): T | undefined {
    const holder = this.holders.getSingle(context);
    const value = holder === undefined ? undefined : this.read(holder, context);
    return Array.isArray(value) ? value[0] : isPresent(value) ? (value as T) : undefined;
  }

  override get isAnd(): boolean {
    return this.holders.isAnd;
  }

  /** For use in `change`: lets `change` alter each holder, and stores the result where the holder came from. */
  protected changeHolders(context: Context, change: (holder: Holder<S>) => void): void {
    this.holders.changeInPlace(context, change);
  }
}

const VERBS: Readonly<Record<string, readonly [holds: string, negated: string]>> = {
  are: ["(is|are)", "(isn't|is not|aren't|are not)"],
  can: ["can", "(can't|cannot|can not)"],
  have: ["(has|have)", "(doesn't|does not|do not|don't) have"],
  will: ["will", "(will (not|neither)|won't)"],
};

/** A test of each holder. `"%players% are online"` gives `is`, `are` and their negations; so do `can`, `have` and `will`. */
export abstract class PropertyCondition<S extends Slots = Slots> extends Condition<S> {
  static override of<const P extends Patterns>(
    phrases: P,
    options?: SyntaxOptions,
  ): SyntaxBase<PropertyCondition<SlotsOf<P>> & Matched<P>> {
    const patterns = asList(phrases).flatMap((phrase) => {
      const [, slot, verb, rest] = /^(%[^%]+%) (are|can|have|will) (.+)$/.exec(phrase) ?? [];
      if (!slot)
        throw new Error(`a property is written \`%holders% are …\` (or can, have, will), and this is not: ${phrase}`);
      return VERBS[verb].map((form) => `${slot} ${form} ${rest}`);
    });
    return declareSyntax(this, patterns, { ...options, kind: "condition", forms: 2 });
  }

  protected abstract test(holder: Holder<S>, context: Context): boolean;

  protected get isNegated(): boolean {
    return this.patternIndex % 2 === 1;
  }

  check(context: Context): boolean {
    const holders = this.slots[0] as Expression<Holder<S>>;
    return holders.check(context, (holder) => this.test(holder, context), this.isNegated);
  }
}

import {
  type Context,
  type Entry,
  Expression,
  type Parser,
  PropertyExpression,
  quote,
  SimpleExpression,
  type Type,
  type Verdict,
} from "skriptkit";

/**
 * The values of one type among others, or the value in a variable as opposed to the variable: deleting `the entity
 * within {_e}` removes the entity. It also tells the parser what type a variable has.
 * @example
 * set {_words::*} to the texts within {_mixed::*}
 */
export class ExprValueWithin extends Expression.of("object", "[the] (%-*classinfo%|value[:s]) (within|in) %~objects%", {
  priority: "property",
  order: 2,
}) {
  private values: Expression = this.slots[1];

  override init(parser: Parser): Verdict {
    const [noun, holder] = this.slots;
    const isPlural = noun ? this.types.byNoun(String(noun))?.isPlural === true : this.hasTag("s");
    if (isPlural ? !holder.mayBeSeveral : !holder.isSingle)
      return `${quote(String(holder))} ${isPlural ? "has one value at most, so use the singular" : "can have several values, so use the plural"}`;
    const type = noun?.getSingle(parser.createContext());
    const values = type ? parser.convert(holder, type.plural) : holder;
    if (values) this.values = values;
    return values !== undefined;
  }

  getAll(context: Context): unknown[] {
    return this.values.getAll(context);
  }

  override entries(context: Context): Iterable<Entry> {
    return this.values.entries(context);
  }

  override get isKeyed(): boolean {
    return this.values.isKeyed;
  }

  override get keepsKeys(): boolean {
    return this.values.keepsKeys;
  }

  override changeInPlace(context: Context, alter: (value: unknown) => void): void {
    this.values.changeInPlace(context, alter);
  }

  override get possibleTypes(): readonly Type[] {
    return this.values.possibleTypes;
  }

  override get isAnd(): boolean {
    return this.values.isAnd;
  }

  override getEntries(context: Context): Entry[] {
    return this.values.isLoopOf("index") ? [...this.entries(context)] : super.getEntries(context);
  }

  override setTime(...request: Parameters<Expression["setTime"]>): boolean {
    return this.values.setTime(...request);
  }

  override isLoopOf(name: string): boolean {
    return this.values.isLoopOf(name);
  }
}

/**
 * All the values of a type that has a fixed number of them.
 * @example
 * set {_palette::*} to all colors
 */
export class ExprSets extends SimpleExpression.of(
  "objects",
  ["[all [[of] the]|the] <[a-z][a-z ]{0,40}s>", "every <[a-z][a-z ]{0,40}>"],
  { priority: "matches-everything", order: 5 },
) {
  declare private type: Type;

  override init(): Verdict {
    const found = this.types.byNoun(this.regexes[0].text);
    if (!found?.type.definition.values || (this.patternIndex === 0 && !found.isPlural)) return false;
    this.type = found.type;
  }

  protected get({ types }: Context): readonly unknown[] {
    return this.type.definition.values?.(types.environment) ?? [];
  }

  override get possibleTypes(): readonly Type[] {
    return this.type.alone;
  }
}

/**
 * Each value as text, with the name of its type after it.
 * @example
 * set {_shown} to the debug info of 5 # 5 (long)
 */
export class ExprDebugInfo extends PropertyExpression.of("string", "debug info[rmation] of %objects%") {
  protected read(value: unknown, { types }: Context): string {
    // These are Skript's names for the two kinds of number.
    const name = typeof value === "number" ? (Number.isInteger(value) ? "long" : "double") : types.typeOf(value).name;
    return `${typeof value === "string" ? `"${value}"` : types.toText(value)} (${name})`;
  }
}

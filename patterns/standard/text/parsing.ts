import {
  type Context,
  defineState,
  type Entry,
  type Environment,
  Literal,
  type Parser,
  PatternError,
  quote,
  SimpleExpression,
  TextPattern,
  type Type,
  type Verdict,
  withArticle,
} from "skriptkit";

interface Wanted {
  readonly type: Type;
  readonly isPlural: boolean;
}

const lastParse = defineState((): { error?: string } => ({}));

const LIST_SEPARATOR = /\s*,\s*(?:(?:and|n?or)\s+)?|\s+(?:and|n?or)\s+/i;

/** A number is exact to 64 bits, as in a script. One too large for its type is none. */
function readValue(words: string, type: Type, environment: Environment): unknown {
  const { types } = environment;
  const value = types.parseInput(words, type, environment);
  if (typeof value !== "number" || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  const exact = types.parseInput(words, types.get("long"), environment);
  return exact ?? (type === types.number && Number.isFinite(value) ? value : undefined);
}

/** The values that some words spell: one, or for a plural type a list such as `1, 2 and 3`. */
function readValues(words: string, { type, isPlural }: Wanted, environment: Environment): unknown[] | undefined {
  const readAll = (parts: string[]): unknown[] | undefined => {
    const values = parts.map((part) => readValue(part, type, environment));
    return values.includes(undefined) ? undefined : values;
  };
  return (isPlural ? readAll(words.split(LIST_SEPARATOR)) : undefined) ?? readAll([words]);
}

/** A script's pattern has no tags, so its colons are plain text. */
const withoutTags = (pattern: string): string =>
  pattern.replace(/\\.|<[^>]*>|[:¦]/g, (token) => (token.length === 1 ? `\\${token}` : token));

/**
 * Reads a text as a value of a type, or picks values out of it with a pattern. There is no value if the text does not
 * fit, and `parse error` then says so. In a list variable, the values of a plural type such as `%numbers%` become a list
 * of their own: `{_parts::1::*}`.
 * @example
 * set {_amount} to "12" parsed as integer
 * set {_order::*} to "buy 3 pears" parsed as "buy %integer% %text%"
 */
export class ExprParse extends SimpleExpression.of("object", '%string% parsed as (<"(?:[^"]|"")*">|%-*classinfo%)', {
  priority: "matches-everything",
}) {
  private pattern: TextPattern | undefined;
  private readonly wanted: Wanted[] = [];

  override init(parser: Parser): Verdict {
    const [, literal] = this.slots;
    if (!literal) return this.readPattern(parser) ?? this.checkTypes();
    const { source } = literal;
    if (!(source instanceof Literal)) return "a text is parsed as one type at a time";
    if (source.value === this.types.string) return "this is a text already, so there is nothing to parse";
    this.wanted.push({ type: source.value, isPlural: false });
    return this.checkTypes();
  }

  protected get(context: Context): unknown[] {
    return this.parse(context).flatMap(({ values }) => values);
  }

  override *entries(context: Context): Iterable<Entry> {
    for (const [index, { values, isPlural }] of this.parse(context).entries()) {
      yield* values.map((value, position) => ({ key: `${index + 1}${isPlural ? `::${position + 1}` : ""}`, value }));
    }
  }

  override get keepsKeys(): boolean {
    return this.wanted.some(({ isPlural }) => isPlural);
  }

  override get isSingle(): boolean {
    return this.wanted.length < 2 && !this.keepsKeys;
  }

  override get possibleTypes(): readonly Type[] {
    const types = new Set(this.wanted.map(({ type }) => type));
    if ([...types].some((type) => type.extends(this.types.number))) types.add(this.types.get("long"));
    return types.size > 0 ? [...types] : this.types.object.alone;
  }

  /** The values of each slot that the text fills. */
  private parse(context: Context): { values: unknown[]; isPlural: boolean }[] {
    const text = this.slots[0].getSingle(context);
    if (text === undefined) return [];
    const { pattern, wanted } = this;
    if (pattern || wanted[0].isPlural) context.reserveList(text.length);
    const environment = { ...context.types.environment, script: context.script };
    const read = (slot: number, words: string): unknown[] | undefined => readValues(words, wanted[slot], environment);
    const whole = pattern ? undefined : read(0, text);
    const found = pattern ? pattern.match(text, read) : whole && [whole];
    context.state(lastParse).error = found
      ? undefined
      : `${text} could not be parsed as ${pattern ? this.regexes[0].text : withArticle(wanted[0].type.noun)}`;
    return found?.flatMap((values, slot) => (values ? [{ values, isPlural: wanted[slot].isPlural }] : [])) ?? [];
  }

  private readPattern({ types }: Parser): Verdict {
    const [where] = this.regexes;
    try {
      this.pattern = new TextPattern(withoutTags(where.text.slice(1, -1).replaceAll('""', '"')));
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      return { code: "bad-pattern", message: `this is not a pattern: ${error.problem}`, where };
    }
    for (const slot of this.pattern.slots) {
      const named = types.byNoun(slot);
      if (!named) return { code: "bad-pattern", message: `no type is called ${quote(slot)}`, where };
      this.wanted.push(named);
    }
  }

  private checkTypes(): Verdict {
    const unreadable = this.wanted.find(({ type }) => !this.types.canParseInput(type));
    return !unreadable || `${withArticle(unreadable.type.noun)} cannot be read from a text`;
  }
}

/**
 * Why the last `parsed as` gave nothing. It is not set after one that worked.
 * @example
 * set {_age} to "old" parsed as integer
 * if parse error is set:
 *   set {_complaint} to parse error
 */
export class ExprParseError extends SimpleExpression.of("string", "[the] [last] [parse] error") {
  protected get(context: Context): (string | undefined)[] {
    return [context.state(lastParse).error];
  }
}

import type { Time } from "../pattern/slot-spec.js";
import type { Line } from "../source/line.js";
import { EventValueExpression } from "../syntax/built-in/event-value.js";
import { Literal } from "../syntax/built-in/literal.js";
import type { Verdict } from "../syntax/element.js";
import { Expression } from "../syntax/expression.js";
import type { Output } from "../syntax/input.js";
import type { Parser } from "../syntax/parser.js";
import type { ChangeMode } from "../types/definitions.js";
import { ANY_OUTPUT, readBody } from "./bodies.js";
import { cannotRun, listingOf, verdictOn } from "./listing.js";
import { Token } from "./literals.js";

function acceptedChange(expression: Expression, mode: ChangeMode): string | undefined {
  const { element, vocabulary } = listingOf(expression);
  const guess = (): string | undefined => vocabulary.guessChanges(expression.returnType.name)[mode];
  if (!element.changes || element.changes[mode]?.length === 0) return guess();
  return (
    (element.changes[mode] && vocabulary.names.specOf(element.changes[mode].join("/"))) ??
    expression.returnType.inherited("changer")?.accepts[mode]
  );
}

/** An expression of a catalog. What the catalog does not say of it, it allows. */
export class ListedExpression extends Expression {
  declare output: Output;

  override init(parser: Parser): Verdict {
    return verdictOn(this, parser);
  }

  override load(parser: Parser, line: Line): void {
    this.output = ANY_OUTPUT;
    readBody(this, parser, line);
  }

  getAll(): unknown[] {
    return cannotRun(this);
  }

  override get isSingle(): boolean {
    const { count } = listingOf(this).element;
    return count === "as its slots" ? this.slots.every((slot) => slot?.isSingle ?? true) : count !== "several";
  }

  override get mayBeSeveral(): boolean {
    const { count } = listingOf(this).element;
    return count === "as its slots" ? this.slots.some((slot) => slot?.mayBeSeveral) : count !== "one";
  }

  override get isKeyed(): boolean {
    return this.slots.some((slot) => slot?.isKeyed);
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return acceptedChange(this, mode);
  }

  override setTime(): boolean {
    return true;
  }

  /** Its code may take any name. One of its pattern's words is likely, and so is a type that its values may have. */
  override isLoopOf(name: string): boolean {
    const { types } = this;
    const named = types.byNoun(name)?.type;
    if (named && this.possibleTypes.some((type) => types.conversions.mayConvert(type, named))) return true;
    const words = listingOf(this).patterns[this.patternIndex].replace(/%[^%]*%|[[\]]/g, "");
    return words.includes(name) && this.origin.text.toLowerCase().includes(name);
  }

  override simplify(): Expression {
    const { returnType: type } = this;
    return listingOf(this).element.role === "literal" ? new Literal(this.origin, new Token(type.name), type) : this;
  }
}

/** An expression of a catalog that is the event's value of its type. */
export class ListedEventValue extends EventValueExpression {
  override init(parser: Parser): Verdict {
    return verdictOn(this, parser) ?? super.init(parser);
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return acceptedChange(this, mode) ?? super.acceptChange(mode);
  }

  override setTime(time: Time, parser: Parser): boolean {
    super.setTime(time, parser);
    return true;
  }
}

import type { Time } from "../pattern/slot-spec.js";
import type { ElementFacts } from "../registry/catalog-facts.js";
import type { Line } from "../source/line.js";
import { EventValueExpression } from "../syntax/built-in/event-value.js";
import { Literal } from "../syntax/built-in/literal.js";
import type { Constraint } from "../syntax/constraint.js";
import { stated, takenBy } from "../syntax/constraint-checks.js";
import type { Verdict } from "../syntax/element.js";
import { Expression } from "../syntax/expression.js";
import type { Output } from "../syntax/input.js";
import type { Parser } from "../syntax/parser.js";
import type { ChangeMode } from "../types/definitions.js";
import type { Type } from "../types/type.js";
import { outputOf, readBody } from "./bodies.js";
import { cannotRun, listingOf, verdictOn } from "./listing.js";
import { Token } from "./literals.js";

/** By its constraints, else by its catalog, else by a guess. */
function acceptedChange(expression: Expression, mode: ChangeMode): string | undefined {
  const { element, vocabulary } = listingOf(expression);
  const ofItsType = (): string | undefined => expression.returnType.inherited("changer")?.accepts[mode];
  const changes = stated(expression, "changes");
  // Older catalogs do not tell an expression's type.
  if (changes === "of its type" && expression.returnType.name !== "object") return ofItsType();
  if (typeof changes === "object") {
    const taken = takenBy(changes, mode);
    return taken && vocabulary.names.knownSpecOf(taken);
  }
  if (!element.changes || element.changes[mode]?.length === 0)
    return vocabulary.guessChanges(expression.returnType.name)[mode];
  return (element.changes[mode] && vocabulary.names.specOf(element.changes[mode].join("/"))) ?? ofItsType();
}

const statedType = (expression: Expression): string | undefined => {
  const returns = stated(expression, "returns");
  return returns && listingOf(expression).vocabulary.names.knownSpecOf(returns);
};

function hasState(expression: Expression, time: Time): boolean | undefined {
  const states = stated(expression, "states");
  return states && (states === "both" || states === (time < 0 ? "past" : "future"));
}

/** An expression of a catalog. What neither the catalog nor a constraint says of it, it allows. */
export class ListedExpression extends Expression {
  declare output: Output | undefined;
  private count: Constraint["count"] | ElementFacts["count"] = undefined;
  private returns: string | undefined = undefined;

  override init(parser: Parser): Verdict {
    this.count = stated(this, "count") ?? (stated(this, "changes") ? "as its slots" : listingOf(this).element.count);
    this.returns = statedType(this);
    return verdictOn(this, parser);
  }

  override load(parser: Parser, line: Line): void {
    this.output = outputOf(this);
    readBody(this, parser, line);
  }

  getAll(): unknown[] {
    return cannotRun(this);
  }

  override get possibleTypes(): readonly Type[] {
    return this.returns ? this.types.allNamed(this.returns).types : super.possibleTypes;
  }

  override get isSingle(): boolean {
    const { count } = this;
    return count === "as its slots" ? this.slots.every((slot) => slot?.isSingle ?? true) : count !== "several";
  }

  override get mayBeSeveral(): boolean {
    const { count } = this;
    return count === "as its slots" ? this.slots.some((slot) => slot?.mayBeSeveral) : count !== "one";
  }

  override get isKeyed(): boolean {
    return this.slots.some((slot) => slot?.isKeyed);
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return acceptedChange(this, mode);
  }

  override setTime(time: Time, parser: Parser): boolean {
    return parser.isLenient || (hasState(this, time) ?? !stated(this, "changes"));
  }

  /** Its code may take any name. One of its pattern's words is likely, and so is a type that its values may have. */
  override isLoopOf(name: string): boolean {
    const { types } = this;
    const named = types.byNoun(name)?.type;
    const isKnown = stated(this, "changes") && this.returnType !== types.object;
    if (named && !isKnown && this.possibleTypes.some((type) => types.conversions.mayConvert(type, named))) return true;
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
    const type = statedType(this);
    return verdictOn(this, parser) ?? (type ? this.select(parser, type) : super.init(parser));
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return acceptedChange(this, mode) ?? super.acceptChange(mode);
  }

  override setTime(time: Time, parser: Parser): boolean {
    const isKnown = stated(this, "changes") !== undefined;
    return super.setTime(time, parser) || (hasState(this, time) ?? !isKnown);
  }
}

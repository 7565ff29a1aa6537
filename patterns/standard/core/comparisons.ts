import {
  type Code,
  type Compiler,
  Condition,
  type Context,
  defineComparator,
  type Expression,
  ExpressionList,
  ListVariable,
  Literal,
  type Parser,
  quote,
  type Type,
  type TypeSystem,
  Variable,
  type Verdict,
  withArticle,
} from "skriptkit";
import { compareNumbers, EPSILON } from "../math/arithmetic.js";

/** A bit for each order that two values may be in. */
enum Relation {
  Between = 0,
  Less = 1,
  Equal = 2,
  Greater = 4,
}

/** @param order below, at or above zero, or `NaN` for values that have none */
function fits(order: number, relation: Relation): boolean {
  const found = order < 0 ? Relation.Less : order > 0 ? Relation.Greater : order === 0 ? Relation.Equal : 0;
  return (relation & found) !== 0;
}

/** Whether the order that `compareNumbers` gives `fits`. */
function fitsToJavaScript({ js }: Compiler, left: Code, right: Code, relation: Relation): Code {
  const tests = [
    [Relation.Less, js`${left} - ${right} <= ${-EPSILON}`],
    [Relation.Greater, js`${left} - ${right} >= ${EPSILON}`],
    [Relation.Equal, js`${left} === ${right} || Math.abs(${left} - ${right}) < ${EPSILON}`],
  ] as const;
  return js`(${tests.flatMap(([bit, test]) => (relation & bit ? js`${test} || ` : []))} false)`;
}

const PHRASES: readonly (readonly [Relation, words: string, sign?: string])[] = [
  [Relation.Greater, "((greater|more|higher|bigger|larger) than|above)", "\\>"],
  [
    Relation.Greater | Relation.Equal,
    "(greater|more|higher|bigger|larger|above) [than] or (equal to|the same as)",
    "\\>=",
  ],
  [Relation.Less, "((less|smaller|lower) than|below)", "\\<"],
  [Relation.Less | Relation.Equal, "(less|smaller|lower|below) [than] or (equal to|the same as)", "\\<="],
  [Relation.Between, "between %objects% and"],
  [Relation.Equal, "[equal to|the same as]", "not:!= [equal to]|= [equal to|the same as]"],
];

const TENSES = [
  ["", "not:((is|are) (not|nor:neither)|isn't|aren't)|is|are"],
  ["@-1", "not:((was|were) (not|nor:neither)|wasn't|weren't)|was|were"],
  [
    "@1",
    "not:(will (not|nor:neither) be|won't be|(isn't|aren't|is not|are not) (turning|changing) [in]to)|will be|(is|are) (turning|changing) [in]to",
  ],
] as const;

const PATTERNS = TENSES.flatMap(([time, verb]) =>
  PHRASES.map(
    ([, words, sign]) => `[:neither] %objects${time}% ((${verb}) ${words}${sign && !time ? `|${sign}` : ""}) %objects%`,
  ),
);

const UNORDERED = new Set(["string", "boolean", "vector", "quaternion", "color", "uuid", "timeperiod", "queue"]);

const hasNoOrder = ({ possibleTypes }: Expression): boolean => possibleTypes.every(({ name }) => UNORDERED.has(name));

/**
 * Compares values. Texts are equal or not, without regard to case, and a value can be compared with a type. With an "and"
 * list every value must pass, and with an "or" list one. Two "and" lists are equal when they are so value by value.
 * @example
 * if {_age} is between 13 and 19:
 *   {_name} is not "admin" or "root"
 */
export class CondCompare extends Condition.of(PATTERNS, { priority: "matches-everything", order: 10 }) {
  private readonly relation = PHRASES[this.patternIndex % PHRASES.length][0];
  private readonly isNegated = this.hasTag("not") !== this.hasTag("neither");
  private left = this.slots[0] as Expression;
  private right = this.slots[1] as Expression;
  private readonly upper = this.slots[2];
  private isPlain = false;

  override init(parser: Parser): Verdict {
    if (!this.areComparable(this.left, this.right)) {
      const right = this.reread(parser, this.right, this.left);
      const left = right ? this.left : this.reread(parser, this.left, this.right);
      if (!left) {
        const describe = (side: Expression): string => `${quote(String(side))} (${withArticle(side.returnType.noun)})`;
        return {
          code: "cannot-compare",
          message: `${describe(this.left)} cannot be compared with ${describe(this.right)}`,
        };
      }
      [this.left, this.right] = [left, right ?? this.right];
    }
    const unordered = this.relation !== Relation.Equal && [this.left, this.right].every(hasNoOrder);
    if (unordered) {
      return {
        code: "cannot-compare",
        message: `${withArticle(this.left.returnType.noun)} is never greater or less than another`,
        hint: "it can be compared with `is` and `is not`",
      };
    }
    this.isPlain = !this.upper && [this.left, this.right].every((side) => side.isSingle && side.isAnd);
  }

  check(context: Context): boolean {
    if (!this.isPlain) return this.checkLists(context);
    const left = this.left.getSingle(context);
    const right = left === undefined ? undefined : this.right.getSingle(context);
    return (right !== undefined && this.holds(context.types, left, right)) !== this.isNegated;
  }

  override toJavaScript(compiler: Compiler): Code | undefined {
    if (!this.isPlain) return undefined;
    const [left, right] = [compiler.temporary(), compiler.temporary()];
    return compiler.js`(
      (${left} = ${compiler.value(this.left)}) !== undefined &&
      (${right} = ${compiler.value(this.right)}) !== undefined &&
      (typeof ${left} === "number" && typeof ${right} === "number"
        ? ${fitsToJavaScript(compiler, left, right, this.relation)}
        : ${this}.holds(${this.types}, ${left}, ${right}))
    ) !== ${this.isNegated}`;
  }

  private checkLists(context: Context): boolean {
    const { left, right, upper, isNegated } = this;
    const { types } = context;
    // `neither a nor b` denies each, so it is the negation of `a or b`.
    const over = (side: Expression, isDenied: boolean, test: (value: unknown) => boolean): boolean =>
      isDenied ? side.getAll(context).some(test) : side.check(context, test);
    const [deniesLeft, deniesRight] = [this.hasTag("neither"), this.hasTag("nor")];
    if (
      this.relation === Relation.Equal &&
      !deniesLeft &&
      !deniesRight &&
      [left, right].every((side) => side.isAnd && !side.isSingle)
    ) {
      const [first, second] = [left.getArray(context), right.getArray(context)];
      return (
        (first.length === second.length && first.every((value, index) => types.areEqual(value, second[index]))) !==
        isNegated
      );
    }
    const test = (value: unknown): boolean =>
      over(right, deniesRight, (other) =>
        upper
          ? upper.check(context, (bound) => isBetween(types, value, other, bound))
          : this.holds(types, value, other),
      );
    return deniesLeft ? over(left, true, test) !== isNegated : left.check(context, test, isNegated);
  }

  private holds(types: TypeSystem, left: unknown, right: unknown): boolean {
    const areNumbers = typeof left === "number" && typeof right === "number";
    if (!areNumbers && this.relation === Relation.Equal) return types.areEqual(left, right);
    return fits(areNumbers ? compareNumbers(left, right) : types.compare(left, right), this.relation);
  }

  private areComparable(left: Expression, right: Expression): boolean {
    const { comparisons } = this.types;
    const isType = ({ name }: Type): boolean => name === "classinfo";
    return left.possibleTypes.some((first) =>
      right.possibleTypes.some((second) => isType(second) || comparisons.mayCompare(first, second)),
    );
  }

  /** A literal can be of several types. This finds the one that the other side can be compared with. */
  private reread(parser: Parser, literal: Expression, other: Expression): Expression | undefined {
    if (!(literal instanceof Literal || literal instanceof ExpressionList)) return undefined;
    for (const { type } of this.types.literalReaders) {
      if (!other.possibleTypes.some((known) => this.types.comparisons.mayCompare(known, type))) continue;
      const reading = parser.convert(literal, `*${type.plural}`);
      if (reading) return reading;
    }
    // Anything can be asked for its type, and `a string` names an item too.
    return literal === this.right ? parser.convert(literal, "*classinfos") : undefined;
  }
}

function isBetween(types: TypeSystem, value: unknown, one: unknown, other: unknown): boolean {
  const [first, second] = [types.compare(value, one), types.compare(value, other)];
  if (typeof value === "object" && types.typeOf(value).inherited("isCyclic") && types.compare(one, other) > 0)
    return first >= 0 || second <= 0;
  return (first >= 0 && second <= 0) || (first <= 0 && second >= 0);
}

export const textComparator = defineComparator(
  "string",
  "string",
  (left, right) => left === right || left.toLowerCase() === right.toLowerCase(),
);

/**
 * Whether something has a value.
 * @example
 * if {_name} is not set:
 *   set {_name} to "nobody"
 */
export class CondIsSet extends Condition.of([
  "%~objects% (exist[s]|(is|are) set)",
  "%~objects% (do[es](n't| not) exist|(is|are)(n't| not) set)",
]) {
  check(context: Context): boolean {
    return this.passes(this.slots[0], context);
  }

  override toJavaScript(compiler: Compiler): Code | undefined {
    const [subject] = this.slots;
    if (!(subject instanceof Variable && subject.isSingle)) return undefined;
    return compiler.js`(${compiler.value(subject)} !== undefined) === ${this.patternIndex === 0}`;
  }

  private passes(subject: Expression, context: Context): boolean {
    if (subject instanceof ExpressionList)
      return subject.items[subject.isAnd ? "every" : "some"]((item) => this.passes(item, context));
    const count = subject instanceof ListVariable ? subject.list(context)?.size : subject.getAll(context).length;
    return Boolean(count) === (this.patternIndex === 0);
  }
}

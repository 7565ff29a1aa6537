import { Condition, type Context } from "skriptkit";

const RELATIONS: readonly (readonly [words: string, sign: string, holds: (order: number) => boolean])[] = [
  ["(greater|more) than or equal to", "\\>=", (order) => order >= 0],
  ["(less|smaller) than or equal to", "\\<=", (order) => order <= 0],
  ["(greater|more) than", "\\>", (order) => order > 0],
  ["(less|smaller) than", "\\<", (order) => order < 0],
  ["[equal to]", "=", (order) => order === 0],
];

const VERB = "(is|are|not:(isn't|is not|aren't|are not))";

/**
 * Compares two lists pair by pair: the first with the first, the second with the second. All pairs must hold, or any if
 * the left list has `or`. Lists of different lengths never do.
 * @example
 * if 1, 5 and 9 are less than 2, 6 and 10 respectively:
 *   set {_behind} to true
 */
export class CondRespectively extends Condition.of(
  RELATIONS.map(([words, sign]) => `%objects% (${VERB} ${words}|${sign}) %objects% respectively`),
) {
  check(context: Context): boolean {
    const [left, right] = this.slots.map((slot) => slot?.getAll(context) ?? []);
    const holds = (value: unknown, index: number): boolean =>
      RELATIONS[this.patternIndex][2](context.types.compare(value, right[index]));
    const isPaired = left.length > 0 && left.length === right.length;
    return (isPaired && (this.slots[0]?.isAnd ? left.every(holds) : left.some(holds))) !== this.hasTag("not");
  }
}

/**
 * Compares each value on the left with each on the right. Without `each`, two lists are equal if they match in order.
 * @example
 * if 1, 2 and 3 are each less than 4 and 5:
 *   set {_lower} to true
 */
export class CondEach extends Condition.of(
  RELATIONS.flatMap(([words, sign]) => [
    `%objects% ${VERB} each ${words} %objects%`,
    `%objects% (${VERB} ${words}|${sign}) %objects% each`,
  ]),
) {
  check(context: Context): boolean {
    const [left, right] = this.slots;
    const holds = RELATIONS[this.patternIndex >> 1][2];
    const test = (value: unknown): boolean =>
      right?.check(context, (other) => holds(context.types.compare(value, other))) === true;
    return left?.check(context, test, this.hasTag("not")) === true;
  }
}

/**
 * Whether each value lies between each of one list and each of another.
 * @example
 * if 3 is between (1 and 2) and (4 and 5) each:
 *   set {_inside} to true
 */
export class CondEachBetween extends Condition.of(`%objects% ${VERB} between %objects% and %objects% each`) {
  check(context: Context): boolean {
    const [values, ones, others] = this.slots;
    const { types } = context;
    const isBetween = (value: unknown): boolean =>
      ones.check(context, (one) =>
        others.check(context, (other) => Math.sign(types.compare(value, one)) * types.compare(value, other) <= 0),
      );
    return values.check(context, isBetween, this.hasTag("not"));
  }
}

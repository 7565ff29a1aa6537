import type { Operation, Operator } from "./definitions.js";
import { PairCache, type Type } from "./type.js";
import type { TypeSystem } from "./type-system.js";

type Calculate = (left: unknown, right: unknown) => unknown;

interface Entry {
  readonly left: Type;
  readonly right: Type;
  readonly results: readonly Type[];
  readonly calculate: Calculate;
}

/** All that one operator can do. */
export class Arithmetic {
  readonly sign: string;
  readonly precedence: number;
  /** The operation on two numbers, which most calculations are, ready to be called with no look-up. */
  readonly onNumbers: Calculate;
  /** Whether `onNumbers` is an operation that `isNative`. */
  readonly isNative: boolean;
  private readonly entries: readonly Entry[];
  private readonly found = new PairCache((left, right) => this.search(left, right));
  private readonly results = new PairCache((left, right) => this.possibleResults(left, right));

  constructor(
    private readonly types: TypeSystem,
    { sign, precedence }: Operator,
    operations: readonly Operation[],
  ) {
    this.sign = sign;
    this.precedence = precedence;
    this.entries = operations.map(({ left, right, result, calculate }) => ({
      left: types.get(left),
      right: types.get(right),
      results: result.split("/").map((name) => types.get(name)),
      calculate,
    }));
    this.onNumbers = this.search(types.number, types.number) ?? (() => undefined);
    this.isNative = operations.some(({ isNative, calculate }) => isNative && calculate === this.onNumbers);
  }

  /** Nothing comes of values that this operator is not defined for. One missing value counts as its type's zero. */
  calculate(left: unknown, right: unknown): unknown {
    if (typeof left === "number" && typeof right === "number") return this.onNumbers(left, right);
    const { types } = this;
    if (left !== undefined && right !== undefined) {
      return this.found.get(types.typeOf(left), types.typeOf(right))?.(left, right);
    }
    if (left === right) return undefined;
    const known = types.typeOf(left ?? right);
    const [missing, present] = left === undefined ? (["left", "right"] as const) : (["right", "left"] as const);
    const entries = this.entries.filter((entry) => known.extends(entry[present]));
    const zero = (entries.find((entry) => known.extends(entry[missing])) ?? entries[0])?.[missing].inherited("zero");
    return zero === undefined ? undefined : this.calculate(left ?? zero, right ?? zero);
  }

  /** The types that can come of operands of these types. There are none if they do not go together. */
  resultsOf(left: Type, right: Type): readonly Type[] {
    return this.results.get(left, right);
  }

  private possibleResults(left: Type, right: Type): Type[] {
    const fits = (type: Type, operand: Type): boolean => type.extends(operand) || operand.extends(type);
    const direct = this.entries.filter((entry) => fits(left, entry.left) && fits(right, entry.right));
    const entries = direct.length > 0 ? direct : this.afterConversion(left, right).slice(0, 1);
    return [...new Set(entries.flatMap((entry) => entry.results))];
  }

  private afterConversion(left: Type, right: Type): Entry[] {
    const reaches = (from: Type, to: Type): boolean =>
      from.extends(to) || from === this.types.object || this.types.conversions.hasRoute(from, to);
    return this.entries.filter((entry) => reaches(left, entry.left) && reaches(right, entry.right));
  }

  private search(left: Type, right: Type): Calculate | undefined {
    const direct = this.entries.find((entry) => left.extends(entry.left) && right.extends(entry.right));
    if (direct) return direct.calculate;
    const [entry] = this.afterConversion(left, right);
    if (!entry) return undefined;
    const { conversions } = this.types;
    return (a, b) => {
      const [first, second] = [conversions.convert(a, entry.left), conversions.convert(b, entry.right)];
      return first === undefined || second === undefined ? undefined : entry.calculate(first, second);
    };
  }
}

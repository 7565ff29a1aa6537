import { Condition, type Context, findProperty } from "skriptkit";

type Test = (value: unknown) => boolean;

/**
 * Whether a list has some values, a text has a piece, or anything else with contents holds something. With several
 * texts, `contains` looks among them, and `contain` or `contents of` within each.
 * @example
 * if {_message} contains "help":
 *   {_admins::*} doesn't contain {_name}
 */
export class CondContains extends Condition.of([
  "[each:contents of] %objects% (contains|each:contain) %objects%",
  "[each:contents of] %objects% (doesn't|does not|each:(do not|don't)) contain %objects%",
]) {
  check(context: Context): boolean {
    const [holders, wanted] = this.slots;
    const isNegated = this.patternIndex === 1;
    const values = holders.getAll(context);
    // Something whose count is unknown until it runs is a list if it turns out to have several values.
    const isList = !holders.isSingle || (holders.isAnd && values.length > 1);
    const looksInTexts = !isList || this.hasTag("each");
    const isAmong = among(context, values);
    const tests: Test[] = [];
    for (const holder of values) {
      const test = this.testOf(context, holder, looksInTexts);
      if (!test) return wanted.check(context, isAmong) !== isNegated;
      tests.push(test);
    }
    if (tests.length === 0) return isNegated;
    const passes = (test: Test): boolean =>
      wanted.check(context, (value) => test(value) || (!looksInTexts && isAmong(value)));
    return (holders.isAnd ? tests.every(passes) : tests.some(passes)) !== isNegated;
  }

  /** How to look within a value, if it holds anything. */
  private testOf(context: Context, holder: unknown, looksInTexts: boolean): Test | undefined {
    // What stands for a text, as a line of lore does, is one of the list just as a text is.
    if (!looksInTexts && context.types.convert(holder, "string") !== undefined) return undefined;
    if (typeof holder === "string") {
      return (value) => {
        const piece = typeof value === "string" ? value : context.types.convert(value, "string");
        context.reserveText(holder.length);
        return typeof piece === "string" && holder.toLowerCase().includes(piece.toLowerCase());
      };
    }
    // The property gives values or, where holding is more than being among them, a test: two apples in a chest.
    const [definition, container] = findProperty(context, "contents", holder) ?? [];
    const contents = definition?.get(container, context) as unknown[] | Test | undefined;
    return Array.isArray(contents) ? among(context, contents) : contents;
  }
}

function among({ engine, types }: Context, values: readonly unknown[]): Test {
  return (value) => {
    engine.work(values.length);
    return values.some((other) => types.areEqual(other, value));
  };
}

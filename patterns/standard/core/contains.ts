import { Condition, type Context, findProperty } from "skriptkit";
import { areEqual } from "./comparisons.js";

/**
 * Whether a list has some values, a text has a piece, or anything else with contents holds something.
 * @example
 * if {_message} contains "help":
 *   {_admins::*} doesn't contain {_name}
 */
export class CondContains extends Condition.of([
  "[:contents of] %objects% contain[s] %objects%",
  "[:contents of] %objects% (doesn't|does not|do not|don't) contain %objects%",
]) {
  check(context: Context): boolean {
    const [holders, wanted] = this.slots;
    const { types } = context;
    const has = (values: readonly unknown[], value: unknown): boolean =>
      values.some((other) => areEqual(types, other, value));
    const holds = (holder: unknown, value: unknown): boolean => {
      if (typeof holder === "string" && typeof value === "string")
        return holder.toLowerCase().includes(value.toLowerCase());
      const contents = contentsOf(context, holder) ?? [holder];
      return typeof contents === "function" ? contents(value) : has(contents, value);
    };
    const isNegated = this.patternIndex === 1;
    if (holders.isSingle || this.hasTag("contents of")) {
      return holders.check(context, (holder) => wanted.check(context, (value) => holds(holder, value)), isNegated);
    }
    const values = holders.getAll(context);
    const eachHolds = (value: unknown): boolean =>
      values.length > 0 && values.every((holder) => contentsOf(context, holder) && holds(holder, value));
    return wanted.check(context, (value) => has(values, value) || eachHolds(value), isNegated);
  }
}

/** The property `contents` gives values or, where holding is more than being among them, a test: two apples in a chest. */
function contentsOf(context: Context, holder: unknown): unknown[] | ((value: unknown) => boolean) | undefined {
  const [definition, container] = findProperty(context, "contents", holder) ?? [];
  return definition?.get(container, context) as ReturnType<typeof contentsOf>;
}

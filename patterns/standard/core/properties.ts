import {
  type ChangeMode,
  type Context,
  defineProperty,
  findProperty,
  ListVariable,
  type Parser,
  PropertyCondition,
  SharedProperty,
  type Type,
  type Verdict,
} from "skriptkit";

/**
 * The name of anything that has one, such as a script, a function, a player or an item. Some names can be changed.
 * @example
 * set {_file} to the name of the current script
 */
export class ExprName extends SharedProperty.of("string", "name[s] of %objects%") {
  protected readonly property = "name";
}

/**
 * How many values a list has. Of one value, such as a queue or an item, it is that value's own size or amount, and
 * `sizes` or `amounts` gives that for each value of a list.
 * @example
 * set {_count} to the size of {_names::*}
 */
export class ExprSize extends SharedProperty.of("number", "(size|amount|number)[:s] of %objects%") {
  protected readonly property = "amount";
  private readonly isCount = !this.hasTag("s") && this.holders.mayBeSeveral;

  override init(parser: Parser): Verdict {
    return this.isCount || super.init(parser);
  }

  protected override get(context: Context): number[] {
    return this.isCount ? [this.count(context)] : super.get(context);
  }

  override getSingle(context: Context): number | undefined {
    return this.isCount ? this.count(context) : super.getSingle(context);
  }

  override get possibleTypes(): readonly Type[] {
    return this.isCount ? this.types.get("integer").alone : super.possibleTypes;
  }

  override get isSingle(): boolean {
    return this.isCount || super.isSingle;
  }

  override get isAnd(): boolean {
    return this.isCount || super.isAnd;
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return this.isCount ? undefined : super.acceptChange(mode);
  }

  private count(context: Context): number {
    const { holders } = this;
    return holders instanceof ListVariable ? (holders.list(context)?.size ?? 0) : holders.getArray(context).length;
  }
}

/**
 * Whether a text has no characters, or a queue, an inventory or anything else that holds things has none. For a list
 * variable, use `is not set`.
 * @example
 * if {_answer} is empty:
 *   set {_answer} to "nothing"
 */
export class CondIsEmpty extends PropertyCondition.of("%objects% are empty", { priority: "property" }) {
  protected test(value: unknown, context: Context): boolean {
    const [definition, holder] = findProperty(context, "empty", value) ?? [];
    return definition?.get(holder, context) === true;
  }
}

export const emptyText = defineProperty({ property: "empty", of: "string", returns: "boolean", get: (text) => !text });

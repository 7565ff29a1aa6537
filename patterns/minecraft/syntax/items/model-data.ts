import { type ChangeMode, type Context, type Json, PropertyExpression, SimpleExpression } from "skriptkit";
import { Color } from "skriptkit/standard";
import type { Item } from "../../model/values/item.js";
import { colorFromJson, colorToJson } from "../builders/conversions.js";
import { MAX_INTEGER, numberEditor } from "../builders/editors.js";
import type { Field } from "../builders/fields.js";
import { editable, flagCondition } from "../builders/properties.js";

type Datum = number | boolean | string | Color;

/** The game's four lists, in its order, with the type of each. */
const LISTS = { floats: "numbers", flags: "booleans", strings: "strings", colors: "colors" } as const;
const ANY = Object.values(LISTS).join("/");
const WHICH = "(:floats|:flags|:strings|colors:colo[u]rs)";

const listOf = (datum: Datum): keyof typeof LISTS =>
  datum instanceof Color
    ? "colors"
    : typeof datum === "number"
      ? "floats"
      : typeof datum === "string"
        ? "strings"
        : "flags";

/** The first number is kept apart from the rest, since most items have that alone. */
function dataOf({ meta }: Item): Datum[] {
  const rest = (meta.moreModelData as readonly Json[] | undefined) ?? [];
  const others = rest.map((json) => (Array.isArray(json) ? colorFromJson(json) : (json as Datum)));
  return typeof meta.modelData === "number" ? [meta.modelData, ...others] : others;
}

function setData(item: Item, data: readonly Datum[]): Item {
  const sorted = Object.keys(LISTS).flatMap((name) => data.filter((datum) => listOf(datum) === name));
  const finite = sorted.filter((datum) => typeof datum !== "number" || Number.isFinite(datum));
  const modelData = typeof finite[0] === "number" ? (finite.shift() as number) : undefined;
  return item.update({ modelData, moreModelData: finite.map((it) => (it instanceof Color ? colorToJson(it) : it)) });
}

/** One of the lists, or without a name all four. */
function listField(name: string | undefined): Required<Field<Item, readonly Datum[]>> {
  const isIn = (datum: Datum): boolean => name === undefined || listOf(datum) === name;
  return {
    get: (item) => dataOf(item).filter(isIn),
    set: (item, data = []) => setData(item, [...dataOf(item).filter((datum) => !isIn(datum)), ...data.filter(isIn)]),
  };
}

/**
 * The number that a resource pack picks an item's model by. It is 0 if there is none.
 * @example
 * set the custom model data of {_ruby} to 7
 */
export class ExprCustomModelData extends PropertyExpression.of("number", "[custom] model data of %itemtypes%") {
  override readonly changes = { set: "number", add: "number", remove: "number", delete: "object", reset: "object" };

  protected read({ meta }: Item): number {
    return Math.trunc(Number(meta.modelData ?? 0));
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const editor = numberEditor({ isWhole: true, min: -MAX_INTEGER - 1, max: MAX_INTEGER });
    this.changeHolders(context, (item) => {
      const number = editor.apply(this.read(item), delta, mode, context);
      setData(item, number === undefined ? [] : [number]);
    });
  }
}

/**
 * The numbers, flags, texts or colours that a resource pack picks an item's model by, or all of them in that order.
 * @example
 * add "flaming" to the custom model data strings of {_sword}
 * set the full custom model data of {_sword} to 10, true and red
 */
export class ExprModelDataLists extends editable<Item, readonly Datum[]>(
  ANY,
  [`[custom] model data ${WHICH} of %itemtype%`, "(complete|full) [custom] model data of %itemtype%"],
  ({ tags }) => listField(tags[0]),
  {
    accepts: (mode) => (mode === "remove all" ? undefined : ANY),
    apply(old = [], delta, mode, { types }) {
      const given = delta as readonly Datum[];
      if (mode !== "remove") return mode === "add" ? [...old, ...given] : given;
      return old.filter((own) => !given.some((it) => listOf(it) === listOf(own) && types.compare(own, it) === 0));
    },
  },
) {}

/**
 * An item with values that a resource pack can give a model for.
 * @example
 * set {_ruby} to an emerald with custom model data 7
 */
export class ExprItemWithCustomModelData extends SimpleExpression.of(
  "itemtype",
  "%itemtype% with [custom] model data %numbers/booleans/strings/colors%",
  { isSingle: true },
) {
  protected get(context: Context): Item[] {
    return this.slots[0].getArray(context).map((item) => setData(item.copy(), this.slots[1].getArray(context)));
  }
}

/**
 * Whether items have anything for a resource pack to pick their model by, or anything in one of the lists.
 * @example
 * {_ruby} has custom model data
 */
export class CondHasCustomModelData extends flagCondition(
  `%itemtypes% have [custom] model data [${WHICH}]`,
  (item, { tags }) => Boolean(listField(tags[0]).get(item)?.length),
) {}

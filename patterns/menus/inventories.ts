import { type Context, SimpleExpression, type Type } from "skriptkit";
import { type Constant, Holder, Inventory, packText, serverOf, type TextComponent } from "skriptkit/minecraft";
import { chestSize } from "./gui.js";

/** @param kind a type of inventory, or its name */
function createMenu(context: Context, kind: Constant | string, rows = 3, title?: TextComponent): Inventory {
  const { types } = context;
  const type =
    typeof kind === "string" ? (types.parseInput(`${kind} inventory`, types.get("inventorytype")) as Constant) : kind;
  const inventory = new Inventory(
    new Holder(serverOf(context)),
    type,
    type.id === "chest" ? chestSize(rows) : undefined,
  );
  return Object.assign(inventory, { title: title && packText(title) });
}

const VIRTUAL =
  "[a] virtual ((workbench:(crafting [table]|workbench)|:chest|:anvil|:hopper|:dropper|:dispenser|:furnace) [inventory]|%-inventorytype%)";
const SIZE = "with (size %-number%|%-number% row[s])";
const NAME = "(named|with (name|title)) %-textcomponent%";

/**
 * A new inventory that belongs to nothing. The size of a chest is its rows or, from 9 up, its slots.
 * @example
 * open a virtual chest inventory with size 3 named "&8Shop" to {_player}
 */
export class ExprVirtualInventory extends SimpleExpression.of("inventory", [
  `${VIRTUAL} [${SIZE}] [${NAME}]`,
  `${VIRTUAL} ${NAME} ${SIZE}`,
] as readonly string[]) {
  protected get(context: Context): Inventory[] {
    const [given = this.tags[0], ...rest] = this.slots.map((slot) => slot?.getSingle(context));
    const [title] = rest.splice(this.patternIndex === 0 ? 2 : 0, 1) as [TextComponent?];
    const [rows] = rest.filter((value) => typeof value === "number");
    return given ? [createMenu(context, given as Constant | string, rows, title)] : [];
  }
}

/**
 * A new chest menu, as SkQuery writes it.
 * @example
 * open a chest with 3 rows named "Shop" to {_player}
 */
export class ExprChestWithRows extends SimpleExpression.of(
  "inventory",
  "[a] chest with %number% row[s] [named %-textcomponent%]",
) {
  protected get(context: Context): Inventory[] {
    return [createMenu(context, "chest", this.slots[0].getSingle(context), this.slots[1]?.getSingle(context))];
  }
}

/**
 * The values of a list that stand on some pages, when each page has so many.
 * @example
 * set {_shown::*} to page 2 of {warps::*} with 45 lines
 */
export class ExprPage extends SimpleExpression.of("objects", "page[s] %numbers% of %objects% with %number% lines") {
  protected get(context: Context): unknown[] {
    const [values, lines] = [this.slots[1].getArray(context), Math.trunc(this.slots[2].getSingle(context) ?? 0)];
    const pages = this.slots[0].getArray(context).map(Math.trunc);
    return pages.flatMap((page) => (page < 1 || lines < 1 ? [] : values.slice((page - 1) * lines, page * lines)));
  }

  override get possibleTypes(): readonly Type[] {
    return this.slots[1].possibleTypes;
  }
}

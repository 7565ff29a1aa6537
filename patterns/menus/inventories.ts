import { type Context, type Expression, SimpleExpression, type Type } from "skriptkit";
import { type Constant, Holder, Inventory, packText, serverOf, type TextComponent } from "skriptkit/minecraft";
import { chestSize } from "./gui.js";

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
    const [given, ...rest] = this.slots;
    const type = given
      ? given.getSingle(context)
      : context.types.parseInput(`${this.tags[0]} inventory`, this.types.get("inventorytype"));
    if (!type) return [];
    const name = rest.splice(this.patternIndex === 0 ? 2 : 0, 1)[0] as Expression<TextComponent> | undefined;
    const [title, rows] = [name?.getSingle(context), (rest[0] ?? rest[1])?.getSingle(context)];
    const size = (type as Constant).id === "chest" ? chestSize(Number(rows ?? 3)) : undefined;
    const inventory = new Inventory(new Holder(serverOf(context)), type as Constant, size);
    return [Object.assign(inventory, { title: title && packText(title) })];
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

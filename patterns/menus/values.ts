import {
  type Context,
  defineType,
  instanceOf,
  type Parser,
  SimpleExpression,
  type Type,
  type Verdict,
} from "skriptkit";
import { events, type Inventory, type Player, type Slot, traits, unpackText } from "skriptkit/minecraft";
import { type Click, guiClickEvent } from "./buttons.js";
import { guiIn, viewersOf } from "./gui.js";

class SlotType {
  constructor(readonly name: string) {}
}

const SLOT_TYPES = ["armor", "container", "crafting", "fuel", "quickbar", "result"].map((name) => new SlotType(name));
const slotTypeNamed = (name: string): SlotType | undefined => SLOT_TYPES.find((type) => type.name === name);

/**
 * What a slot is for: `armor`, `container`, `crafting`, `fuel`, `quickbar` or `result`.
 * @example
 * on inventory click:
 *   the gui slot type is quickbar
 */
export const slotTypeType = defineType({
  name: "slottype",
  nouns: ["slot type"],
  literalOrder: 100,
  is: instanceOf(SlotType),
  parse: (text) => slotTypeNamed(text.toLowerCase()),
  values: () => SLOT_TYPES,
  toText: ({ name }: SlotType) => name,
});

function slotTypeOf({ inventory: { type }, slot: { index = 0 } }: Click): string {
  if (type.id === "player") return index < 9 || index === 40 ? "quickbar" : index < 36 ? "container" : "armor";
  if (/furnace|smoker/.test(type.id)) return ["crafting", "fuel", "result"][index];
  if (type.id === "anvil") return index === 2 ? "result" : "crafting";
  if (type.id === "workbench") return index === 0 ? "result" : "crafting";
  return "container";
}

type Visit = { readonly player: Player; readonly inventory: Inventory };

/** The menu itself, also where the click was in the player's own inventory. */
const menuOf = ({ player, inventory }: Visit): Inventory =>
  inventory.type.id === "player" ? (traits.openInventory.get(player) ?? inventory) : inventory;

/** What opening and closing have too, each with its type. */
const OF_ANY: Readonly<Record<string, readonly [string, (visit: Visit) => unknown]>> = {
  inventory: ["inventory", menuOf],
  name: ["textcomponent", (visit) => unpackText(menuOf(visit).title ?? "")],
  player: ["player", ({ player }) => player],
  viewers: ["players", (visit) => viewersOf(menuOf(visit))],
  gui: ["guiinventory", (visit) => guiIn(menuOf(visit))],
};

const OF_CLICKS: Readonly<Record<string, readonly [string, (click: Click) => unknown]>> = {
  slot: ["integer", ({ slot }) => slot.index],
  raw: ["integer", ({ slot }) => slot.rawIndex],
  hotbar: ["integer", ({ button }) => button],
  action: ["inventoryaction", ({ action }) => action],
  click: ["clicktype", ({ click }) => click],
  cursor: ["slot", ({ player }) => player.cursor],
  item: ["slot", ({ slot }) => slot],
  type: ["slottype", (click) => slotTypeNamed(slotTypeOf(click))],
  id: ["string", ({ inventory, slot }) => guiIn(inventory)?.keys[slot.index ?? -1]?.toString()],
};

const WORDS =
  `slot:slot|raw:raw slot|hotbar:hotbar slot|inventory:inventory|action:inventory action|name:inventory name|\
click:click (type|action)|cursor:cursor[ item]|item:[(clicked|current) ]item|type:slot type|player:player|\
viewers:(viewer|player)s|id:slot id`.replaceAll(" ", "( |-)");

/**
 * The item in the slot that was clicked, as TuSKe and Skellett write it.
 * @example
 * on inventory click:
 *   the name of the clicked item is "Close"
 *   close the player's inventory
 */
export class ExprClickedItem extends SimpleExpression.of("slot", "[the] clicked item", {
  events: [events.inventoryClick, guiClickEvent],
}) {
  protected get({ event }: Context): Slot[] {
    return event ? [(event.data as Click).slot] : [];
  }
}

/**
 * What was clicked in a menu, how and by whom. TuSKe writes these with hyphens, as in `gui-click-type`.
 * @example
 * create a gui with virtual hopper inventory:
 *   make gui slot 0 with a diamond:
 *     send "%gui player% used %gui click type% on slot %gui slot%" to player
 */
export class ExprGuiValue extends SimpleExpression.of(
  "object",
  [`[the] gui( |-)(${WORDS})`, "[the] (:gui)"] as readonly string[],
  {
    events: [events.inventory, guiClickEvent],
  },
) {
  private readonly value = OF_ANY[this.tags[0]] ?? OF_CLICKS[this.tags[0]];

  override init(parser: Parser): Verdict {
    const hasClick = parser.isLenient || parser.isIn(events.inventoryClick) || parser.isIn(guiClickEvent);
    return hasClick || this.tags[0] in OF_ANY || { code: "not-in-this-event", message: "only a click has this" };
  }

  protected get({ event }: Context): unknown[] {
    return event ? [this.value[1](event.data as Click)].flat() : [];
  }

  override get possibleTypes(): readonly Type[] {
    return this.types.allNamed(this.value[0]).types;
  }

  override get isSingle(): boolean {
    return !this.hasTag("viewers");
  }
}

import { type ChangeMode, type Context, type Expression, SimpleExpression } from "skriptkit";
import {
  type Block,
  type Constant,
  type Entity,
  Holder,
  Inventory,
  type Item,
  Player,
  packText,
  serverOf,
  TextComponent,
  Trait,
  traits,
  unpackText,
} from "skriptkit/minecraft";
import { type Access, property } from "../builders/properties.js";
import { backLines } from "../nbt/holders.js";
import { speciesNameOf } from "../vanilla.js";
import { itemNameOf } from "./tooltips.js";
import { componentOf, packedText, RichText, richOf } from "./values.js";

const ofTrait = <H extends Holder>(trait: Trait<string, H> | Trait<string | undefined, H>): Access<H> =>
  packedText(
    (holder) => trait.get(holder),
    (holder, packed) => trait.set(holder, packed),
  );

/**
 * An item's `item name`, which an anvil cannot change, or its custom name.
 * @example
 * set the component item name of {_key} to mini message from "<gold>Crate key"
 */
export class ExprItemName extends property(
  "textcomp",
  "component (:item|custom|display) name of %itemtypes%",
  (element) =>
    packedText(
      (item) => (element.hasTag("item") ? packText(itemNameOf(item)) : item.meta.name),
      (item, packed) => item.update({ [element.hasTag("item") ? "itemName" : "name"]: packed }),
    ),
) {}

/**
 * An item's lore, as components.
 * @example
 * add mini message from "<gray>Soulbound" to the component lore of {_sword}
 */
export class ExprItemLore extends property("textcomps", "component [item] lore of %itemtypes%", {
  changes: { set: "textcomps/textcomponents/strings", add: "textcomps/textcomponents/strings", delete: "object" },
  get: ({ meta }) => meta.lore?.map(richOf),
  change(item, delta, mode, context) {
    const lines = delta.map((value) => packText(componentOf(value, context)));
    item.update({ lore: [...((mode === "add" && item.meta.lore) || []), ...lines] });
  },
}) {}

/** The game takes no more lines of lore. */
const MAX_LINES = 256;

/**
 * One line of an item's lore, or one page of a book, from 1. Several components become one.
 * @example
 * set line 2 of the component lore of {_sword} to mini message from "<aqua>Level 5"
 */
export class ExprItemLine extends SimpleExpression.of(
  "textcomp",
  ["line %number% of [the] component [item] lore of %itemtype%", "page %number% of [book] %itemtype%"],
  { order: 1 },
) {
  override readonly changes = { set: "textcomps", delete: "object" };
  private readonly key = this.patternIndex === 0 ? "lore" : "pages";

  protected get(context: Context): (RichText | undefined)[] {
    return this.slots[1].getArray(context).map((item) => richOf(this.linesOf(item)[this.index(context)]));
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const index = this.index(context);
    const line = packText(TextComponent.join(delta.map((value) => componentOf(value, context))));
    if (!(index >= 0 && index < MAX_LINES)) return;
    this.slots[1].changeInPlace(context, (item) => {
      const lines = [...this.linesOf(item)];
      while (mode === "set" && lines.length < index) lines.push("");
      item.update({ [this.key]: lines.toSpliced(index, 1, ...(mode === "set" ? [line] : [])) });
    });
  }

  private linesOf({ meta }: Item): readonly string[] {
    return (meta[this.key] as readonly string[] | undefined) ?? [];
  }

  private index(context: Context): number {
    return Math.trunc(this.slots[0].getSingle(context) ?? 0) - 1;
  }
}

export function entityNameOf(entity: Entity): TextComponent {
  const packed = traits.customName.get(entity);
  if (entity instanceof Player) return new TextComponent(entity.name);
  return packed === undefined ? speciesNameOf(entity) : unpackText(packed);
}

/**
 * An entity's name, which cannot be set, or its custom name. Setting the `display` name also has it always shown.
 * @example
 * set the component entity display name of {_boss} to mini message from "<red>Ogre"
 */
export class ExprEntityName extends property(
  "textcomp",
  "component entity [:custom|:display] name of %entities%",
  (element) => {
    if (element.tags.length === 0) return { changes: {}, get: (entity) => new RichText(entityNameOf(entity)) };
    return packedText(
      (entity) => (entity instanceof Player ? traits.displayName : traits.customName).get(entity as Player),
      (entity, packed) => {
        (entity instanceof Player ? traits.displayName : traits.customName).set(entity as Player, packed);
        if (element.hasTag("display")) traits.showsName.set(entity, packed !== undefined);
      },
    );
  },
) {}

const isNameable = ({ inventory, id }: Block): boolean =>
  inventory !== undefined || /_(head|skull|banner)$|^(beacon|enchanting_table)$/.test(id);

/**
 * The custom name of a container, a head or a banner.
 * @example
 * set the component block name of {_chest} to mini message from "<gold>Loot"
 */
export class ExprBlockName extends property(
  "textcomp",
  "component [custom] block name of %blocks%",
  packedText(
    (block) => traits.customName.get(block),
    (block: Block, packed) => isNameable(block) && traits.customName.set(block, packed),
  ),
) {}

/**
 * An inventory's title.
 * @example
 * set the component inventory name of {_player}'s current inventory to mini message from "Page 2"
 */
export class ExprInventoryName extends property(
  "textcomp",
  "component inventory (name|title) of %inventories%",
  packedText(
    ({ title }) => title,
    (inventory: Inventory, title) => Object.assign(inventory, { title }),
  ),
) {}

/**
 * A player's name in the list of players, or the text above or below that list.
 * @example
 * set the component tab list header of all players to mini message from "<rainbow>Welcome"
 */
export class ExprTabList extends property(
  "textcomp",
  "component (player|tab)[ ]list (name|:header|:footer) of %players%",
  (element) =>
    ofTrait(element.hasTag("header") ? traits.tabHeader : element.hasTag("footer") ? traits.tabFooter : traits.tabName),
) {}

/** A text that only one species has. */
const ofSpecies = (id: string, trait: Trait<string, Entity> | Trait<string | undefined, Entity>): Access<Entity> =>
  packedText(
    (entity) => (entity.is(id) ? trait.get(entity) : undefined),
    (entity, packed) => entity.is(id) && trait.set(entity, packed),
  );

/**
 * What a text display says.
 * @example
 * set the display text component of {_hologram} to mini message from "<gold>Top players"
 */
export class ExprDisplayText extends property(
  "textcomp",
  "display ([text] component|text) of %displays%",
  ofSpecies("text_display", traits.displayText),
) {}

/**
 * The line under a mannequin's name.
 * @example
 * set the component mannequin description of {_guide} to mini message from "Click me"
 */
export class ExprMannequinDescription extends property(
  "textcomp",
  "component mannequin description of %entities%",
  ofSpecies("mannequin", new Trait<string | undefined, Entity>("skbee description", undefined)),
) {}

/**
 * A line on the front of a sign or on its back, from 1 to 4. An empty one has no value.
 * @example
 * set back sign line 1 of {_sign} to mini message from "<red>No entry"
 */
export class ExprSignLine extends SimpleExpression.of(
  "textcomp",
  "[the] [front|:back] sign line %number% of %blocks%",
) {
  override readonly changes = { set: "textcomp", delete: "object" };
  private readonly side = this.hasTag("back") ? backLines : traits.signLines;

  protected get(context: Context): (RichText | undefined)[] {
    return this.places(context).map(([sign, index]) => richOf(this.side.get(sign)[index] || undefined));
  }

  override change(context: Context, [text = ""]: readonly unknown[]): void {
    for (const [sign, index] of this.places(context))
      this.side.set(sign, this.side.get(sign).with(index, packText(componentOf(text, context))));
  }

  private places(context: Context): [Block, number][] {
    const number = Math.trunc(this.slots[0].getSingle(context) ?? 0);
    if (number >= 1 && number <= 4)
      return this.slots[1]
        .getArray(context)
        .flatMap((block) => (block.id.endsWith("_sign") ? [[block, number - 1]] : []));
    context.error(this, `there is no line ${number}: a sign has the lines 1 to 4`);
    return [];
  }
}

/**
 * A menu whose title is a component.
 * @example
 * open a chest inventory with component name {_title} with 3 rows to {_player}
 */
export class ExprComponentChest extends SimpleExpression.of("inventory", [
  "[a [new]] chest inventory with component name %textcomp% [with %-number% row[s]]",
  "[a [new]] chest inventory with %number% row[s] with component name %textcomp%",
]) {
  protected get(context: Context): Inventory[] {
    const slots = this.patternIndex === 0 ? this.slots : this.slots.toReversed();
    const [title, rows] = slots as [Expression<RichText>, Expression<number> | undefined];
    const chest = context.types.parseInput("chest inventory", this.types.get("inventorytype")) as Constant;
    const size = 9 * Math.max(1, Math.min(6, Math.trunc(rows?.getSingle(context) ?? 3) || 3));
    const inventory = new Inventory(new Holder(serverOf(context)), chest, size);
    return [Object.assign(inventory, { title: packText(componentOf(title.getSingle(context) ?? "", context)) })];
  }
}

import {
  type Context,
  Effect,
  type Expression,
  SimpleExpression,
  type SyntaxElement,
  type Types,
  type Verdict,
} from "skriptkit";
import { BlockData, type Entity, EntityData, Item, summon, traits } from "skriptkit/minecraft";
import { placesIn } from "../builders/places.js";
import { fieldsOf, type Nbt } from "./compound.js";
import { nbtOfHolder } from "./holders.js";
import { stackFrom } from "./items.js";
import { type Fields, NO_FIELDS } from "./tags.js";
import { viewOf } from "./views.js";

/** The tags in a slot. With none, the thing is made all the same. */
function fieldsIn(slot: Expression<Nbt | string>, context: Context, element: SyntaxElement): Fields {
  const given = slot.getSingle(context);
  return (given === undefined ? undefined : fieldsOf(given, context, element)) ?? NO_FIELDS;
}

function withNbt(element: SyntaxElement, context: Context): Item[] {
  const [items, tags] = element.slots as [Expression<Item>, Expression<Nbt | string>];
  const [item, given] = [items.getSingle(context)?.copy(), tags.getSingle(context)];
  const fields = given === undefined ? undefined : fieldsOf(given, context, element);
  if (item && fields)
    viewOf(item, context, element, { isCustom: element.hasTag("custom") })?.merge(fields, typeof given === "string");
  return item ? [item] : [];
}

/**
 * An item with NBT merged into its components, or with `custom` into its custom data. A text in the place of the
 * compound is read as items were laid out before Minecraft 1.20.5.
 * @example
 * give {_player} a stick with custom nbt from "{wand:1b}"
 * give {_player} a bow with nbt "{Unbreakable:1b}"
 */
export class ExprItemWithNbt extends SimpleExpression.of("itemtype", [
  "%itemtype% with [:custom] [item( |-)]nbt %nbtcompound/string%",
  "%itemtype% with [:custom] %nbtcompound%",
]) {
  /** A variable after a bare `with` could be anything, such as the message of an assertion. */
  override init(): Verdict {
    return this.patternIndex === 0 || this.slots[1].source.returnType.name === "nbtcompound";
  }

  protected get(context: Context): Item[] {
    return withNbt(this, context);
  }
}

/**
 * An item with the NBT in a variable, where the line can mean nothing else.
 * @example
 * give {_player} a stick with {_nbt}
 */
export class ExprItemWithVariableNbt extends SimpleExpression.of(
  "itemtype",
  "%itemtype% with [:custom] %^nbtcompound%",
) {
  protected get(context: Context): Item[] {
    return withNbt(this, context);
  }
}

/**
 * The items that compounds describe, with an id, a count and components.
 * @example
 * set {_copy} to item from nbt (full nbt of {_sword})
 */
export class ExprItemFromNbt extends SimpleExpression.of("itemtype", [
  "item[s] (from|of) nbt[s] %nbtcompounds%",
  "nbt item[s] (from|of) %nbtcompounds%",
  "item[s] from %nbtcompounds%",
]) {
  override init(): Verdict {
    return this.patternIndex < 2 || this.slots[0].source.returnType.name === "nbtcompound";
  }

  protected get(context: Context): (Item | undefined)[] {
    return this.slots[0].getArray(context).map(({ fields }) => stackFrom(fields));
  }
}

/**
 * Spawns entities with NBT.
 * @example
 * spawn an armor stand at {_spot} with nbt from "{Invisible:1b,NoGravity:1b}"
 */
export class EffSpawnWithNbt extends Effect.of(
  [
    "(spawn|summon) %entitytypes% [%directions% %locations%] with [nbt] %nbtcompound/string%",
    "(spawn|summon) falling %blockdata% [%directions% %locations%] with [nbt] %nbtcompound/string%",
  ],
  { order: -1 },
) {
  execute(context: Context): void {
    const fields = fieldsIn(this.slots[3], context, this);
    const kinds = (this.slots[0] as Expression<Types["entitytype"] | BlockData>).getArray(context);
    for (const location of placesIn(context, this.slots[1], this.slots[2])) {
      for (const kind of kinds) {
        const { data, amount } =
          kind instanceof BlockData ? { data: new EntityData("falling_block", "falling block"), amount: 1 } : kind;
        const prepare = (entity: Entity): void => {
          if (kind instanceof BlockData) traits.shownBlock.set(entity, kind);
          nbtOfHolder(entity).merge(fields);
        };
        for (let count = 0; count < amount; count++, context.engine.step()) summon(context, data, location, prepare);
      }
    }
  }
}

/**
 * Sets blocks, and gives them NBT.
 * @example
 * set nbt-block at {_spot} to a chest with nbt from "{CustomName:""Loot""}"
 */
export class EffSetBlockWithNbt extends Effect.of(
  "set (nbt[-| ]block|tile[-| ]entity) %directions% %locations% to %itemtype/blockdata% with [nbt] %nbtcompound/string%",
  { order: -1 },
) {
  execute(context: Context): void {
    const [kind, fields] = [this.slots[2].getSingle(context), fieldsIn(this.slots[3], context, this)];
    const data = kind instanceof Item ? kind.toBlockData() : kind;
    for (const { block } of placesIn(context, this.slots[0], this.slots[1])) {
      if (!block || !data) continue;
      block.data = data;
      nbtOfHolder(block).merge(fields);
    }
  }
}

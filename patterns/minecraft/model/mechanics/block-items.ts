import { inventoryTypes } from "../data/constants.js";
import { isMaterial } from "../data/game.js";
import { bannerLayers, hasGlowingText, skullOwner } from "../traits/blocks.js";
import { Item, type ItemMeta } from "../values/item.js";
import { customName } from "../world/entity.js";
import { Holder, type Trait } from "../world/holder.js";
import { Inventory, Slot } from "../world/inventory.js";
import type { Server } from "../world/server.js";
import { type Block, inventoryTypeOf } from "../world/world.js";

// What a block keeps while it is an item: a chest's contents and name, a banner's patterns, a head's owner.

type Contents = Readonly<Record<string, { readonly id: string; readonly count: number; readonly meta: ItemMeta }>>;

/** A slot of a container that is an item. It is kept in that item's meta. */
class PackedSlot extends Slot {
  constructor(
    private readonly container: Item,
    inventory: Inventory,
    index: number,
  ) {
    super(inventory.owner, `slot ${index}`, inventory, index);
  }

  private get contents(): Contents {
    return (this.container.meta.contents as Contents | undefined) ?? {};
  }

  protected override read(): Item | undefined {
    const stack = this.contents[String(this.index)];
    return stack && Item.of(stack.id, stack.count, stack.meta);
  }

  protected override write(stack: Item | undefined): void {
    const { [String(this.index)]: _, ...others } = this.contents;
    const own = stack && { [String(this.index)]: { id: stack.id, count: stack.amount, meta: stack.meta } };
    this.container.update({ contents: { ...others, ...own } } as ItemMeta);
  }
}

/** The inventory of a shulker box or another container that is an item. Changes to it reach the item. */
export function inventoryOfItem(item: Item, server: Server): Inventory | undefined {
  const type = inventoryTypeOf(item.id);
  if (type === undefined) return undefined;
  const inventory = new Inventory(new Holder(server), inventoryTypes.get(type));
  return Object.assign(inventory, { slot: (index: number) => new PackedSlot(item, inventory, index) });
}

/** By their keys in an item's meta. */
const CARRIED = { name: customName, patterns: bannerLayers, owner: skullOwner, glowingText: hasGlowingText };
const carried = (): [string, Trait<unknown>][] => Object.entries(CARRIED) as [string, Trait<unknown>][];

function copySlots(from: Inventory | undefined, to: Inventory | undefined): void {
  if (from && to) for (const [index, { item }] of from.slots.entries()) to.slot(index).item = item;
}

/** A block as an item, with all that it holds. */
export function exactItemOf(block: Block): Item {
  const standing = block.id.replace("wall_", "");
  const meta = Object.fromEntries(carried().map(([key, trait]) => [key, trait.get(block) || undefined]));
  const item = Item.of(isMaterial(standing) ? standing : block.id, 1).update(meta as ItemMeta);
  copySlots(block.inventory, inventoryOfItem(item, block.server));
  return item;
}

/** Gives a block what the item that it was made from carried. */
export function unpackInto(block: Block, item: Item): void {
  for (const [key, trait] of carried()) if (item.meta[key] !== undefined) trait.set(block, item.meta[key]);
  if (item.meta.contents) copySlots(inventoryOfItem(item, block.server), block.inventory);
}

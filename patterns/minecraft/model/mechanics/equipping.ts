import { slotWornIn } from "../data/groups.js";
import type { Item } from "../values/item.js";

/** The id of the equipment slot that `equip` puts an item in. */
export const slotFor = (item: Item): string =>
  (item.meta.equippable as { slot?: string } | undefined)?.slot ?? slotWornIn(item.id) ?? "head";

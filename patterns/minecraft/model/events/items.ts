import { legacyOfPacked, unpackText } from "../text/packing.js";
import type { Item } from "../values/item.js";
import { Slot } from "../world/inventory.js";
import { spawnEvent } from "./entities.js";
import type { OfEntity } from "./parents.js";
import { entityEvent, playerEvent } from "./parents.js";
import { event, notice } from "./schema.js";

const ofPlayersItem = { parents: [playerEvent], fields: { item: "itemstack" }, values: { itemstack: "item" } } as const;
export const consumeEvent = event("consume", {
  parents: [playerEvent],
  changeable: { item: "itemstack" },
  values: { itemstack: "item" },
});
export const itemDamageEvent = event("item damage", {
  ...ofPlayersItem,
  changeable: { uses: "number" },
  usual: { uses: 1 },
});
export const mendEvent = event("item mend", {
  parents: [playerEvent],
  fields: { item: "itemstack", orb: "entity" },
  changeable: { amount: "number" },
  values: { itemstack: "item", entity: "orb" },
  usual: { orb: "experience_orb", amount: 2 },
});
export const riptideEvent = notice("riptide", { ...ofPlayersItem, usual: { item: "trident" } });
export const stopUsingEvent = notice("stop using item", {
  parents: [playerEvent],
  fields: { item: "itemstack", duration: "timespan" },
  values: { itemstack: "item", timespan: "duration" },
});
export const elytraBoostEvent = event("elytra boost", {
  parents: [playerEvent],
  fields: { item: "itemstack", firework: "entity" },
  changeable: { isConsumed: "boolean" },
  values: { itemstack: "item", entity: "firework" },
  usual: { item: "firework_rocket", firework: "firework_rocket", isConsumed: true },
});
export const toolBreakEvent = notice("tool break", ofPlayersItem);

const handover = {
  parents: [playerEvent],
  fields: { item: "itemstack", dropped: "itementity" },
  values: { itemstack: "item", itementity: "dropped" },
  usual: { dropped: ({ item }: { readonly item: Item }) => item },
} as const;
export const dropEvent = event("drop", handover);
export const pickUpEvent = event("pick up", handover);
export const entityDropEvent = event("entity drop", { ...handover, parents: [entityEvent] });
export const entityPickUpEvent = event("entity pick up", { ...handover, parents: [entityEvent] });
export const arrowPickUpEvent = event("arrow pickup", {
  parents: [playerEvent],
  fields: { arrow: "projectile", item: "itemstack" },
  values: { projectile: "arrow", itemstack: "item" },
  usual: { item: "arrow" },
});

export const toolChangeEvent = event("tool change", {
  parents: [playerEvent],
  fields: { from: "slot", to: "slot" },
  values: { slot: "to", "past slot": "from" },
  usual: { from: ({ player }) => player.hand, to: 1 },
});
export const swapHandsEvent = event("hand item swap", { parents: [playerEvent] });
const pagesOf = ({ meta }: Item): readonly string[] => (meta.pages as readonly string[] | undefined) ?? [];
export const bookEvent = event("book edit", {
  parents: [playerEvent],
  fields: { before: "itemstack", item: "itemstack" },
  values: {
    itemstack: "item",
    "past itemstack": "before",
    strings: (it) => pagesOf(it.item).map(legacyOfPacked),
    "past strings": (it) => pagesOf(it.before).map(legacyOfPacked),
    textcomponents: (it) => pagesOf(it.item).map(unpackText),
    "past textcomponents": (it) => pagesOf(it.before).map(unpackText),
  },
  usual: { before: "writable_book" },
});

/** Whichever of the entity and its stack a test gives, the other follows. */
const lying = {
  entity: ({ item }: { readonly item?: Item }) => item ?? "item",
  item: ({ entity }: OfEntity) => new Slot(entity, "item").item,
};
export const itemSpawnEvent = event("item spawn", {
  parents: [spawnEvent],
  fields: { entity: "itementity", item: "itemstack" },
  values: { itemstack: "item", itementity: "entity" },
  usual: lying,
});
export const despawnEvent = event("item despawn", {
  parents: [entityEvent],
  fields: { entity: "itementity", item: "itemstack" },
  values: { itemstack: "item", itementity: "entity" },
  usual: lying,
});
export const mergeEvent = event("item merge", {
  parents: [entityEvent],
  fields: { entity: "itementity", item: "itemstack", target: "itementity" },
  values: { itemstack: "item", itementity: "entity", "future itementity": "target" },
  usual: { ...lying, target: ({ item }) => item },
});

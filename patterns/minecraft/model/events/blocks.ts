import { unpackText } from "../text/packing.js";
import { BlockData } from "../values/block-data.js";
import { Slot } from "../world/inventory.js";
import { type Block, BlockState } from "../world/world.js";
import type { OfPlayer } from "./parents.js";
import { blockEvent, entityEvent, playerEvent } from "./parents.js";
import { type DataOf, event, notice } from "./schema.js";

const nextOf = ({ block, next }: { block: Block; next: BlockData }): Block => new BlockState(block, next);

export const breakEvent = event("break", {
  parents: [blockEvent, playerEvent],
  changeable: { drops: "itemstack[]", experience: "number" },
  values: { "past block": "block", "future block": (it) => new BlockState(it.block, new BlockData("air")) },
  usual: { block: "stone", drops: ({ block, player }) => block.drops(player.hand.item) },
});
export type Break = DataOf<typeof breakEvent>;

export const placeEvent = event("place", {
  parents: [blockEvent, playerEvent],
  fields: { item: "itemstack", replaced: "blockdata", face: "direction" },
  values: {
    itemstack: "item",
    "past itemstack": "item",
    "future itemstack": ({ item, player }) => item.copy({ count: item.amount - (player.isCreative ? 0 : 1) }),
    "past block": (it) => new BlockState(it.block, it.replaced),
    direction: "face",
  },
  usual: { block: "stone", item: ({ block }) => block.id },
});
/** Its `block` is the place, as it still is. */
export const canBuildEvent = event("can build check", {
  parents: [blockEvent],
  fields: { player: "player?", next: "blockdata" },
  values: { block: nextOf, "past block": "block", player: "player" },
  usual: { next: "stone" },
});
/** The block has gone by now, and its items lie there. Those that are taken off the list vanish. */
export const blockDropEvent = event("block drop", {
  parents: [blockEvent, playerEvent],
  fields: { broken: "blockdata" },
  changeable: { dropped: "itementity[]" },
  values: {
    "past block": (it) => new BlockState(it.block, it.broken),
    entities: "dropped",
    itemstacks: (it) => it.dropped.map((entity) => new Slot(entity, "item").item),
  },
  usual: { broken: "stone" },
});
export const harvestEvent = event("harvest", {
  parents: [blockEvent, playerEvent],
  fields: { hand: "equipmentslot" },
  changeable: { drops: "itemstack[]" },
  values: { itemstacks: "drops", equipmentslot: "hand", slot: (it) => it.player.equipment(it.hand.id) },
  usual: { block: "sweet_berry_bush", drops: "sweet_berries" },
});
export const hangingPlaceEvent = event("hanging place", {
  parents: [entityEvent, playerEvent],
  usual: { entity: "painting" },
});
export const hangingBreakEvent = event("hanging break", {
  parents: [entityEvent],
  fields: { remover: "entity?" },
  values: { player: ({ remover }) => (remover?.is("player") ? remover : undefined) },
  usual: { entity: "painting" },
});
export const blockDamageEvent = event("block damage", { parents: [blockEvent, playerEvent] });
/** Its `item` is the bucket before it is used. */
export const bucketEvent = notice("bucket", {
  parents: [blockEvent, playerEvent],
  fields: { item: "itemstack" },
  values: { itemstack: "item", "past block": "block" },
});
export const bucketFillEvent = event("bucket fill", {
  parents: [bucketEvent],
  values: { "future block": (it) => new BlockState(it.block, new BlockData("air")) },
  usual: { block: "water", item: "bucket" },
});
export const bucketEmptyEvent = event("bucket empty", {
  parents: [bucketEvent],
  fields: { next: "blockdata" },
  values: { block: nextOf },
  usual: { item: "water_bucket", next: ({ item }) => (item.id === "lava_bucket" ? "lava" : "water") },
});
export const bedEnterEvent = event("bed enter", { parents: [blockEvent, playerEvent], usual: { block: "red_bed" } });
export const bedLeaveEvent = event("bed leave", { parents: [blockEvent, playerEvent], usual: { block: "red_bed" } });
const underFoot = { itemstack: ({ player }: OfPlayer) => player.hand.item };
export const pressurePlateEvent = event("pressure plate", {
  parents: [blockEvent, playerEvent],
  values: underFoot,
  usual: { block: "stone_pressure_plate" },
});
export const tripwireEvent = event("tripwire", {
  parents: [blockEvent, playerEvent],
  values: underFoot,
  usual: { block: "tripwire" },
});
export const signChangeEvent = event("sign change", {
  parents: [blockEvent, playerEvent],
  changeable: { lines: "packed[]" },
  values: { textcomponents: (it) => it.lines.map(unpackText) },
  usual: { block: "oak_sign", lines: () => ["", "", "", ""] },
});
export const decayEvent = event("leaves decay", { parents: [blockEvent], usual: { block: "oak_leaves" } });
export const burnEvent = event("burn", { parents: [blockEvent] });
export const growEvent = event("grow", {
  parents: [blockEvent],
  fields: { next: "blockdata" },
  values: { "past block": "block", "future block": nextOf },
  usual: { block: "wheat", next: ({ block: { data } }) => data.with("age", String(Number(data.state("age")) + 1)) },
});
/** Its `block` is the sapling. */
export const treeGrowEvent = event("tree grow", {
  parents: [blockEvent],
  fields: { tree: "structuretype", blocks: "block[]" },
  values: { blocks: "blocks", "future blocks": "blocks", "past block": "block", structuretype: "tree" },
  usual: { block: "oak_sapling" },
});
export const flowEvent = event("flow", {
  parents: [blockEvent],
  fields: { to: "block" },
  values: { "future block": "to" },
  usual: { block: "water" },
});
export const igniteEvent = event("ignition", {
  parents: [blockEvent],
  fields: { player: "player?" },
  values: { player: "player" },
});

export const fadeEvent = event("fade", {
  parents: [blockEvent],
  fields: { next: "blockdata" },
  values: { "past block": "block", "future block": nextOf },
});
export const formEvent = event("form", {
  parents: [blockEvent],
  fields: { next: "blockdata" },
  values: { block: nextOf, "past block": "block" },
});
export const spreadEvent = event("spread", {
  parents: [blockEvent],
  fields: { next: "blockdata", source: "block" },
  values: { block: nextOf, "past block": "block" },
});
export const pistonEvent = event("piston", {
  parents: [blockEvent],
  fields: { moved: "block[]", isExtending: "boolean" },
  usual: { block: "piston" },
});

export const physicsEvent = event("physics", { parents: [blockEvent] });
export const redstoneEvent = notice("redstone", { parents: [blockEvent] });
export const fertilizeEvent = event("block fertilize", {
  parents: [blockEvent],
  fields: { player: "player?", blocks: "block[]" },
  values: { player: "player", blocks: "blocks" },
  usual: { block: "wheat", blocks: ({ block }) => block },
});
export const spongeEvent = event("sponge absorb", {
  parents: [blockEvent],
  fields: { blocks: "block[]" },
  usual: { block: "sponge" },
});
export const bellRingEvent = event("bell ring", {
  parents: [blockEvent],
  fields: { entity: "entity?", direction: "direction" },
  values: { entity: "entity", direction: "direction" },
  usual: { block: "bell" },
});
export const bellResonateEvent = notice("bell resonate", {
  parents: [blockEvent],
  fields: { entities: "entity[]" },
  values: { entities: "entities" },
  usual: { block: "bell" },
});

export const entityChangeBlockEvent = event("entity change block", {
  parents: [entityEvent],
  fields: { block: "block", next: "blockdata" },
  values: { block: "block", "past block": "block", blockdata: "next", "future blockdata": "next" },
});
export const breakDoorEvent = event("zombie break door", {
  parents: [entityChangeBlockEvent],
  usual: { entity: "zombie", block: "oak_door" },
});

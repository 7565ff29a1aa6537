import { BlockData } from "../values/block-data.js";
import { type Block, BlockState } from "../world/world.js";
import { blockEvent, playerEvent } from "./parents.js";
import { type DataOf, event } from "./schema.js";

export const breakEvent = event("break", {
  parents: [blockEvent, playerEvent],
  changeable: { drops: "itemstack[]", experience: "number" },
  values: { "past block": "block", "future block": (it) => new BlockState(it.block, new BlockData("air")) },
});
export type Break = DataOf<typeof breakEvent>;

export const placeEvent = event("place", {
  parents: [blockEvent, playerEvent],
  fields: { item: "itemstack", replaced: "blockdata" },
  values: { itemstack: "item", "past block": (it) => new BlockState(it.block, it.replaced) },
});
export const blockDamageEvent = event("block damage", { parents: [blockEvent, playerEvent] });
export const bucketEvent = event("bucket", {
  parents: [blockEvent, playerEvent],
  fields: { item: "itemstack" },
  values: { itemstack: "item" },
});
export const bedEnterEvent = event("bed enter", { parents: [blockEvent, playerEvent] });
export const bedLeaveEvent = event("bed leave", { parents: [blockEvent, playerEvent] });
export const pressurePlateEvent = event("pressure plate", { parents: [blockEvent, playerEvent] });
export const portalEvent = event("portal", { parents: [blockEvent, playerEvent] });
export const signChangeEvent = event("sign change", {
  parents: [blockEvent, playerEvent],
  changeable: { lines: "string[]" },
});
export const decayEvent = event("leaves decay", { parents: [blockEvent] });
export const burnEvent = event("burn", { parents: [blockEvent] });
export const growEvent = event("grow", { parents: [blockEvent] });
export const flowEvent = event("flow", {
  parents: [blockEvent],
  fields: { to: "block" },
  values: { "future block": "to" },
});
export const igniteEvent = event("ignition", {
  parents: [blockEvent],
  fields: { player: "player?" },
  values: { player: "player" },
});

const nextOf = ({ block, next }: { block: Block; next: BlockData }): Block => new BlockState(block, next);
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
});

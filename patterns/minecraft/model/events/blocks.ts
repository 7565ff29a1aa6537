import { BlockData } from "../values/block-data.js";
import type { Item } from "../values/item.js";
import type { Player } from "../world/entity.js";
import { type Block, BlockState } from "../world/world.js";
import { blockEvent, playerEvent } from "./parents.js";
import { event, type OfPlayer, type WithBlock, type WithItem } from "./schema.js";
export const blockDamageEvent = event<OfPlayer<{ readonly block: Block }>>("block damage", [blockEvent, playerEvent]);
export const flowEvent = event<{ readonly block: Block; readonly to: Block }>("flow", [blockEvent], {
  "future block": "to",
});

export const igniteEvent = event<{ readonly block: Block; readonly player?: Player }>("ignition", [blockEvent], {
  player: "player",
});
type Change = { readonly block: Block; readonly next: BlockData };
const nextOf = ({ block, next }: Change): Block => new BlockState(block, next);
export const fadeEvent = event<Change>("fade", [blockEvent], { "past block": "block", "future block": nextOf });
export const formEvent = event<Change>("form", [blockEvent], { block: nextOf, "past block": "block" });
export const spreadEvent = event<Change & { readonly source: Block }>("spread", [blockEvent], {
  block: nextOf,
  "past block": "block",
});
export const pistonEvent = event<{
  readonly block: Block;
  readonly moved: readonly Block[];
  readonly isExtending: boolean;
}>("piston", [blockEvent]);
export const bedLeaveEvent = event<OfPlayer<{ readonly block: Block }>>("bed leave", [blockEvent, playerEvent]);

export type Break = OfPlayer<WithBlock & { drops: readonly Item[]; experience: number }>;
export const breakEvent = event<Break>("break", [blockEvent, playerEvent], {
  "past block": "block",
  "future block": (it) => new BlockState(it.block, new BlockData("air")),
});
export const placeEvent = event<OfPlayer<WithBlock & WithItem & { readonly replaced: BlockData }>>(
  "place",
  [blockEvent, playerEvent],
  {
    itemstack: "item",
    "past block": (it) => new BlockState(it.block, it.replaced),
  },
);
export const bucketEvent = event<OfPlayer<WithBlock & WithItem>>("bucket", [blockEvent, playerEvent], {
  itemstack: "item",
});
export const bedEnterEvent = event<OfPlayer<WithBlock>>("bed enter", [blockEvent, playerEvent]);
export const pressurePlateEvent = event<OfPlayer<WithBlock>>("pressure plate", [blockEvent, playerEvent]);
export const portalEvent = event<OfPlayer<WithBlock>>("portal", [blockEvent, playerEvent]);
export const decayEvent = event<WithBlock>("leaves decay", [blockEvent]);
export const burnEvent = event<WithBlock>("burn", [blockEvent]);
export const growEvent = event<WithBlock>("grow", [blockEvent]);
export const signChangeEvent = event<OfPlayer<WithBlock & { lines: string[] }>>("sign change", [
  blockEvent,
  playerEvent,
]);

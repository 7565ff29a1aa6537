import { defineComparator } from "skriptkit";
import {
  bellResonateEvent,
  bellRingEvent,
  burnEvent,
  decayEvent,
  fadeEvent,
  fertilizeEvent,
  flowEvent,
  formEvent,
  growEvent,
  igniteEvent,
  physicsEvent,
  pistonEvent,
  redstoneEvent,
  spongeEvent,
  spreadEvent,
  treeGrowEvent,
} from "../../model/events/blocks.js";
import { eventProperty } from "../builders/event-fields.js";
import { by, listener } from "../builders/listener.js";

/**
 * Leaves are about to decay.
 * @example
 * on leaves decay:
 *   cancel the event
 */
export class EvtDecay extends listener(decayEvent, "leaves decay[ing]") {}

/**
 * Fire is about to destroy a block.
 * @example
 * on burn of any planks:
 *   cancel the event
 */
export class EvtBurn extends listener(burnEvent, "[block] burn[ing] [[of] %-*itemtypes/blockdatas%]", by("block")) {}

/**
 * A block is about to catch fire, from a player's flint and steel or from another fire.
 * @example
 * on ignite:
 *   cancel the event
 */
export class EvtIgnite extends listener(igniteEvent, "[block] ignit(e|ion)") {}

/**
 * A block is about to melt, dry out or die. `future event-block` is what it will be.
 * @example
 * on fade of ice:
 *   cancel the event
 */
export class EvtFade extends listener(fadeEvent, "[block] fad(e|ing) [[of] %-*itemtypes/blockdatas%]", by("block")) {}

/**
 * A block is about to come about by itself. `event-block` is the new one.
 * @example
 * on form of cobblestone:
 *   chance of 10%
 *   cancel the event
 *   set event-block to iron ore
 */
export class EvtForm extends listener(formEvent, "[block] form[ing] [[of] %-*itemtypes/blockdatas%]", by("next")) {}

/**
 * Fire, grass or the like is about to take over a block.
 * @example
 * on spread:
 *   cancel the event
 */
export class EvtSpread extends listener(spreadEvent, "spread[ing]") {}

/**
 * The block that spreads.
 * @example
 * on spread:
 *   the source block is fire
 *   cancel the event
 */
export class ExprSourceBlock extends eventProperty("block", "[the] source block", [spreadEvent], "source") {}

/**
 * Water or lava is about to spread, to `future event-block`.
 * @example
 * on flow:
 *   event-block is lava
 *   cancel the event
 */
export class EvtFlow extends listener(flowEvent, "([block] flow[ing]|block mov(e|ing))") {}

/**
 * A crop is about to grow by one stage.
 * @example
 * on crop growth of wheat:
 *   cancel the event
 */
export class EvtPlantGrowth extends listener(
  growEvent,
  "(plant|crop|block) grow[th|ing] [[of] %-*itemtypes/blockdatas%]",
  by("block"),
) {}

const GROWN = "%-*itemtypes/blockdatas/structuretypes%";

/**
 * A crop is about to grow by one stage, or a sapling into a tree. With `of`, it may be what grows or what comes of it.
 * @example
 * on grow from a sapling into tree:
 *   cancel the event
 */
export class EvtGrow extends listener(
  [growEvent, treeGrowEvent],
  [`grow[th|ing] [[of] ${GROWN}]`, `grow[th] [from %-*itemtypes/blockdatas%] [[in]to ${GROWN}]`],
  ({ slots, patternIndex }) =>
    patternIndex === 0 ? { "block|next|tree": slots[0] } : { block: slots[0], "next|tree": slots[1] },
) {}

/** A kind of tree is also each more general kind, whose name ends its own: a small jungle tree is a jungle tree. */
export const treeComparator = defineComparator("structuretype", "structuretype", (a, b) =>
  a.id.endsWith(b.id.replace(/^any_huge_/, "")),
);

/**
 * Bone meal is about to work on a block.
 * @example
 * on block fertilize:
 *   cancel the event
 */
export class EvtFertilize extends listener(fertilizeEvent, "[block] fertilize") {}

/**
 * The blocks that bone meal is about to change.
 * @example
 * on block fertilize:
 *   the fertilized blocks contain wheat
 *   cancel the event
 */
export class ExprFertilizedBlocks extends eventProperty(
  "blocks",
  "[all] [the] fertilized blocks",
  [fertilizeEvent],
  "blocks",
) {}

/**
 * A piston is about to push, or to draw back.
 * @example
 * on piston extend:
 *   cancel the event
 */
export class EvtPiston extends listener(pistonEvent, "piston (:extend|retract)[ing]", (element) => ({
  isExtending: element.hasTag("extend"),
})) {}

/**
 * The blocks that a piston is about to move.
 * @example
 * on piston extend:
 *   the moved blocks contain a hay block
 *   cancel the event
 */
export class ExprPushedBlocks extends eventProperty("blocks", "[the] moved blocks", [pistonEvent], "moved") {}

/**
 * A block is about to react to a change beside it, as sand does by falling.
 * @example
 * on block physics:
 *   event-block is sand
 *   cancel the event
 */
export class EvtPhysics extends listener(physicsEvent, "[block] physics") {}

/**
 * The power of a block is changing.
 * @example
 * on redstone change:
 *   add 1 to {pulses}
 */
export class EvtRedstone extends listener(redstoneEvent, "redstone [current] [chang(e|ing)]") {}

/**
 * A bell is about to ring.
 * @example
 * on bell ring:
 *   broadcast "%event-entity% rang the bell."
 */
export class EvtBellRing extends listener(bellRingEvent, "bell ring[ing]") {}

/**
 * A bell is about to show up the raiders around it, which are `event-entities`.
 * @example
 * on bell resonate:
 *   kill event-entities
 */
export class EvtBellResonate extends listener(bellResonateEvent, "bell resonat(e|ing)") {}

/**
 * A sponge is about to soak up water.
 * @example
 * on sponge absorb:
 *   cancel the event
 */
export class EvtSpongeAbsorb extends listener(spongeEvent, "sponge absorb") {}

/**
 * The water that a sponge is about to soak up.
 * @example
 * on sponge absorb:
 *   broadcast "%size of the absorbed blocks% blocks are dry."
 */
export class ExprAbsorbedBlocks extends eventProperty("blocks", "[the] absorbed blocks", [spongeEvent], "blocks") {}

import { type Context, Effect } from "skriptkit";
import { bellResonateEvent, bellRingEvent } from "../../model/events/blocks.js";
import { lastRing } from "../../model/traits/blocks.js";
import { Direction, FACES } from "../../model/world/direction.js";
import type { Block } from "../../model/world/world.js";
import { ofBlocks } from "../builders/fields.js";
import { durationProperty, flagCondition } from "../builders/properties.js";

const TICK = 50;
const RAIDERS_WITHIN = 32;

/** The ticks after a ring in which a bell rings, and in which it resonates if raiders are near. */
const PHASES = { ringing: [0, 50], resonating: [5, 45] } as const;

/** The milliseconds that a bell has been in a phase. Nothing, if it is not in it. */
function timeIn(bell: Block, phase: string): number | undefined {
  const ring = lastRing.get(bell);
  if (!ring || (phase === "resonating" && !ring.resonates)) return undefined;
  const [from, to] = PHASES[phase as keyof typeof PHASES];
  const ticks = Math.floor((bell.server.now() - ring.at) / TICK);
  return ticks >= from && ticks < to ? (ticks - from) * TICK : undefined;
}

/**
 * Rings bells. Five ticks later one resonates, if a raider is within 32 blocks.
 * @example
 * make {_player} ring {_bell}
 */
export class EffRing extends Effect.of("[(make|let) %-entity%] ring %blocks% [from [the]] [%-direction%]") {
  execute(context: Context): void {
    const [entity, from] = [this.slots[0]?.getSingle(context), this.slots[2]?.getSingle(context)];
    for (const block of this.slots[1].getArray(context).filter(({ id }) => id === "bell")) {
      const { server, location } = block;
      const direction = from ?? new Direction(FACES[block.data.state("facing") ?? "north"]);
      if (!server.allows(bellRingEvent, { block, entity, direction })) continue;
      const entities = server
        .entities()
        .filter((it) => it.is("raider") && it.location.distanceTo(location) <= RAIDERS_WITHIN);
      lastRing.set(block, { at: server.now(), resonates: entities.length > 0 });
      const resonate = (): void => void server.allows(bellResonateEvent, { block, entities });
      if (entities.length > 0) context.engine.schedule(context.script, PHASES.resonating[0] * TICK, resonate);
    }
  }
}

/**
 * Whether bells are ringing, as they do for 50 ticks, or resonating.
 * @example
 * {_bell} is ringing
 */
export class CondIsRinging extends flagCondition(
  "%blocks% are (:ringing|:resonating)",
  (bell, { tags }) => timeIn(bell, tags[0]) !== undefined,
) {}

/**
 * How long a bell has been ringing or resonating. A silent bell has no such time.
 * @example
 * the ringing time of {_bell} is less than 1 second
 */
export class ExprRingingTime extends durationProperty(
  "(ringing:ring[ing]|resonating:resonat(e|ing)) time of %block%",
  ({ tags }) => ofBlocks(/^bell$/, { get: (bell) => timeIn(bell, tags[0]) || undefined }),
) {}

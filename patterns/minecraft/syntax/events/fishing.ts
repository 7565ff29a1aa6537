import { Timespan } from "skriptkit/standard";
import { fishingEvent, NEW_HOOK } from "../../model/events/fishing.js";
import type { Entity } from "../../model/world/entity.js";
import { velocity } from "../../model/world/entity.js";
import { between, scaled, sum } from "../../model/world/location.js";
import { blocksWithin } from "../../model/world/shapes.js";
import { numberEditor, valueEditor } from "../builders/editors.js";
import { eventCondition, eventEffect, eventProperty, resettingTo, timespanEditor } from "../builders/event-fields.js";
import { listener } from "../builders/listener.js";
import { flagCondition } from "../builders/properties.js";

/** The words for each stage of a cast, by its id. */
const STAGES: Readonly<Record<string, string>> = {
  fishing: "[fishing] (line|rod) cast",
  caught_fish: "fish (caught|catch)",
  caught_entity: "entity (hook[ed]|caught|catch)",
  in_ground: "(bobber|hook) (in|hit) ground",
  failed_attempt: "fish (escape|get away)",
  reel_in: "[fishing] (rod|line) reel in",
  bite: "fish bit(e|ing)",
  lured: "(fish approach[ing]|(bobber|hook) lure[d])",
};

/**
 * A cast of a fishing rod reaches one of its stages or, with `fishing state change`, any.
 * @example
 * on fish caught:
 *   add 1 to {catches::%player%}
 */
export class EvtFish extends listener(
  fishingEvent,
  [...Object.values(STAGES), "fishing state change[d]"],
  ({ patternIndex }) => ({ state: Object.keys(STAGES)[patternIndex] }),
) {}

/**
 * The bobber at the end of the line.
 * @example
 * on fishing line cast:
 *   set the name of the fishing hook to "%player%'s"
 */
export class ExprFishingHook extends eventProperty("entity", "[the] fish[ing] (hook|bobber)", [fishingEvent], "hook") {}

/**
 * The entity that is on the hook.
 * @example
 * on entity hooked:
 *   the hooked entity is a player
 *   delete the hooked entity
 */
export class ExprFishingHookEntity extends eventProperty(
  "entity",
  "[the] hook[ed] entity",
  [fishingEvent],
  "caught",
  valueEditor<Entity>("entity"),
) {}

/**
 * The least or the most time that passes before a fish comes.
 * @example
 * on fishing line cast:
 *   set maximum fishing wait time to 10 seconds
 */
export class ExprFishingWaitTime extends eventProperty(
  "timespan",
  "(min:min[imum]|max[imum]) fish[ing] wait[ing] time",
  [fishingEvent],
  (element) => (element.hasTag("min") ? "minWait" : "maxWait"),
  (key) => resettingTo(new Timespan(NEW_HOOK[key]), timespanEditor),
) {}

/**
 * The time until the fish that is coming bites.
 * @example
 * on fish approach:
 *   set fishing bite time to 1 second
 */
export class ExprFishingBiteTime extends eventProperty(
  "timespan",
  "fish[ing] bit(e|ing) [wait] time",
  [fishingEvent],
  "biteTime",
  timespanEditor,
) {}

/**
 * The least or the greatest angle from which a fish comes, from 0 to 360 degrees.
 * @example
 * on fishing line cast:
 *   set maximum fishing approach angle to 90
 */
export class ExprFishingApproachAngle extends eventProperty(
  "number",
  "(min:min[imum]|max[imum]) fish[ing] approach[ing] angle",
  [fishingEvent],
  (element) => (element.hasTag("min") ? "minAngle" : "maxAngle"),
  (key) => resettingTo<number>(NEW_HOOK[key], numberEditor({ max: 360 })),
) {}

/**
 * Says whether the rod's lure enchantment shortens the wait.
 * @example
 * on fishing line cast:
 *   remove the lure enchantment bonus
 */
export class EffFishingLure extends eventEffect(
  "(apply|not:remove) [the] lure enchantment bonus",
  fishingEvent,
  "appliesLure",
) {}

/**
 * Whether the rod's lure enchantment shortens the wait.
 * @example
 * on fishing line cast:
 *   lure enchantment bonus is applied
 *   send "Good bait."
 */
export class CondFishingLure extends eventCondition(
  "lure enchantment bonus is[not:(n't| not)] (applied|active)",
  fishingEvent,
  "appliesLure",
) {}

/**
 * Gives the entity on the hook a push towards the angler.
 * @example
 * on entity hooked:
 *   reel in the hooked entity
 */
export class EffPullHookedEntity extends eventEffect(
  "(reel|pull) in [the] hook[ed] entity",
  fishingEvent,
  ({ player, caught }) => {
    if (caught) velocity.set(caught, sum(velocity.get(caught), scaled(between(caught.location, player.location), 0.1)));
  },
) {}

/**
 * Whether a bobber has only water within two blocks beside and one below it, and only air for two above that.
 * @example
 * on fish caught:
 *   the fishing hook is in open water
 *   set the dropped experience to 10
 */
export class CondIsInOpenWater extends flagCondition("%entities% are in open water[s]", (hook) => {
  const { location } = hook;
  const around = [...blocksWithin(location.plus({ x: -2, y: -1, z: -2 }), location.plus({ x: 2, y: 2, z: 2 }))];
  return (
    hook.is("fishing_bobber") &&
    around.every(({ y, id, data }) => (y > location.y ? data.isAir || id === "lily_pad" : id === "water"))
  );
}) {}

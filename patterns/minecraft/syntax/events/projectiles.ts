import {
  collideEvent,
  eggEvent,
  projectileHitEvent,
  readyArrowEvent,
  shootBowEvent,
  shootEvent,
} from "../../model/events/combat.js";
import { arrowPickUpEvent } from "../../model/events/items.js";
import { dataOfSpecies } from "../../model/names/entities.js";
import { numberEditor, valueEditor } from "../builders/editors.js";
import { eventCondition, eventEffect, eventProperty, resettingTo } from "../builders/event-fields.js";
import { by, listener } from "../builders/listener.js";

/**
 * A projectile is shot.
 * @example
 * on shoot:
 *   set metadata "origin" of the projectile to location of the shooter
 */
export class EvtShoot extends listener(shootEvent, "[projectile] (shoot|launch)") {}

/**
 * An entity is about to let an arrow fly.
 * @example
 * on player shoot bow:
 *   set metadata "bow" of the projectile to event-item
 */
export class EvtShootBow extends listener(shootBowEvent, "%*entitydatas% shoot[ing] (bow|projectile)", by("entity")) {}

/**
 * How far the bow was drawn, from 0 to 1.
 * @example
 * on player shoot bow:
 *   the projectile force < 0.5
 *   cancel the event
 */
export class ExprProjectileForce extends eventProperty("number", "[the] projectile force", [shootBowEvent], "force") {}

/**
 * A player's bow has chosen the arrow that it will shoot.
 * @example
 * on player ready arrow:
 *   the selected arrow is a spectral arrow
 *   cancel the event
 */
export class EvtReadyArrow extends listener(
  readyArrowEvent,
  "[player] ((ready|choose|draw|load) arrow|arrow (choose|draw|load))",
) {}

/**
 * The bow that a player draws, or the arrow that it has chosen.
 * @example
 * on ready arrow:
 *   send action bar "%the readied arrow%"
 */
export class ExprReadiedArrow extends eventProperty(
  "itemstack",
  "[the] (readied|selected|drawn) (:arrow|:bow)",
  [readyArrowEvent],
  ({ tags }) => tags[0] as "arrow" | "bow",
) {}

/**
 * A projectile hits a block or an entity.
 * @example
 * on projectile hit:
 *   strike lightning at the projectile
 */
export class EvtProjectileHit extends listener(projectileHitEvent, "projectile hit") {}

/**
 * A projectile meets an entity. If that is cancelled, it flies on.
 * @example
 * on projectile collide:
 *   event-entity is a villager
 *   cancel the event
 */
export class EvtProjectileCollide extends listener(collideEvent, "projectile collide") {}

/**
 * A player picks up an arrow that was shot.
 * @example
 * on arrow pickup:
 *   cancel the event
 */
export class EvtArrowPickUp extends listener(
  arrowPickUpEvent,
  "[player] (pick[ing| ]up [an] arrow|arrow pick[ing| ]up)",
) {}

/**
 * An egg that a player threw has hit something.
 * @example
 * on egg throw:
 *   make the egg not hatch
 */
export class EvtEggThrow extends listener(eggEvent, ["throw[ing] [of] [an] egg", "[player] egg throw"]) {}

/**
 * The egg that has been thrown.
 * @example
 * on egg throw:
 *   strike lightning at the thrown egg
 */
export class ExprEgg extends eventProperty("projectile", "([the] thrown|the) egg", [eggEvent], "egg") {}

/**
 * Says whether something hatches from a thrown egg.
 * @example
 * on egg throw:
 *   make the egg hatch
 */
export class EffMakeEggHatch extends eventEffect("make [the] egg [:not] hatch", eggEvent, (egg, element) => {
  egg.hatches = !element.hasTag("not");
  if (egg.hatches) egg.number ||= 1;
}) {}

/**
 * Whether something will hatch from a thrown egg.
 * @example
 * on egg throw:
 *   the egg will hatch
 *   send "A chick!"
 */
export class CondWillHatch extends eventCondition("[the] egg (will|not:(will not|won't)) hatch", eggEvent, "hatches") {}

/**
 * How many entities come out of a thrown egg, if it hatches.
 * @example
 * on egg throw:
 *   set the hatching number to 4
 */
export class ExprHatchingNumber extends eventProperty(
  "integer",
  "[the] hatching number",
  [eggEvent],
  "number",
  numberEditor({ isWhole: true, max: 127 }),
) {}

/**
 * What comes out of a thrown egg, if it hatches.
 * @example
 * on egg throw:
 *   set the hatching entity type to a parrot
 */
export class ExprHatchingType extends eventProperty(
  "entitydata",
  "[the] hatching entity [type]",
  [eggEvent],
  "hatchling",
  () => resettingTo(dataOfSpecies("chicken"), valueEditor("entitydata")),
) {}

import { Condition, type Context } from "skriptkit";
import * as entityTraits from "../../model/traits/entities.js";
import { isBlocking, isGliding, isSwimming } from "../../model/traits/entities.js";
import * as mobTraits from "../../model/traits/mobs.js";
import { type Entity, Player } from "../../model/world/entity.js";
import { ofSpecies } from "../builders/fields.js";
import {
  durationProperty,
  flagCondition,
  flagEffect,
  HAS,
  listProperty,
  numberProperty,
  pairCondition,
  valueProperty,
} from "../builders/properties.js";

const isLeftHanded = ofSpecies("mob player", mobTraits.isLeftHanded);
const isIncendiary = ofSpecies("explosive", entityTraits.isIncendiary);

/**
 * Whether a mob acts by itself.
 * @example
 * set the ai of {_shopkeeper} to false
 */
export class ExprAI extends valueProperty(
  "boolean",
  "(ai|artificial intelligence) of %livingentities%",
  entityTraits.hasAi,
) {}

/**
 * Whether mobs act by themselves.
 * @example
 * {_zombie} has ai
 */
export class CondAI extends flagCondition("%livingentities% have (ai|artificial intelligence)", entityTraits.hasAi) {}

/**
 * Whether an entity falls.
 * @example
 * set the gravity of {_stand} to false
 */
export class ExprGravity extends valueProperty("boolean", "gravity of %entities%", entityTraits.hasGravity) {}

/**
 * Whether an entity has a shining outline.
 * @example
 * set the glowing of {_boss} to true
 */
export class ExprGlowing extends valueProperty("boolean", "glowing of %entities%", entityTraits.isGlowing) {}

/**
 * Whether an entity glides with an elytra.
 * @example
 * set the gliding state of {_player} to true
 */
export class ExprGlidingState extends valueProperty(
  "boolean",
  "(gliding|glider) [state] of %livingentities%",
  isGliding,
) {}

/**
 * Whether entities glide with an elytra.
 * @example
 * {_player} is gliding
 */
export class CondIsGliding extends flagCondition("%livingentities% are gliding", isGliding) {}

/**
 * Whether entities are swimming.
 * @example
 * {_player} is swimming
 */
export class CondIsSwimming extends flagCondition("%livingentities% are swimming", isSwimming) {}

/**
 * Whether players hold up a shield.
 * @example
 * {_player} is blocking
 */
export class CondIsBlocking extends flagCondition("%players% are (blocking|defending) [with [a] shield]", isBlocking) {}

/**
 * Whether entities stand in something that they can climb, such as a ladder or vines.
 * @example
 * {_player} is climbing
 */
export class CondIsClimbing extends flagCondition("%livingentities% are climbing", ({ location }) =>
  /^(ladder|scaffolding|vine)$|_vines/.test(location.block?.id ?? ""),
) {}

/**
 * Stops entities from making sounds, or lets them again.
 * @example
 * silence {_shopkeeper}
 */
export class EffSilence extends flagEffect(
  ["(silence|not:unsilence) %entities%", "make %entities% [:not] silent"],
  entityTraits.isSilent,
) {}

/**
 * Whether entities make no sounds.
 * @example
 * {_shopkeeper} is silent
 */
export class CondIsSilent extends flagCondition("%entities% are silent", entityTraits.isSilent) {}

/**
 * Makes entities invisible, or visible.
 * @example
 * make {_stand} invisible
 */
export class EffInvisible extends flagEffect(
  "make %livingentities% (invisible|not visible|not:(visible|not invisible))",
  entityTraits.isInvisible,
) {}

/**
 * Whether entities have been made invisible.
 * @example
 * {_stand} is invisible
 */
export class CondIsInvisible extends flagCondition(
  "%livingentities% are (invisible|not:visible)",
  entityTraits.isInvisible,
) {}

/**
 * Shows an entity's name all the time, or only to those who look at it.
 * @example
 * show the custom name of {_stand}
 */
export class EffCustomName extends flagEffect(
  [
    "(show|not:hide) [the] (custom|display)[ ]name of %entities%",
    "(show|not:hide) %entities%'[s] (custom|display)[ ]name",
  ],
  entityTraits.showsName,
) {}

/**
 * Whether entities' names are shown all the time.
 * @example
 * {_stand}'s custom name is visible
 */
export class CondIsCustomNameVisible extends Condition.of([
  "%entities%'[s] custom name[s] (is|are)[not:(n't| not)] visible",
  "custom name of %entities% (is|are)[not:(n't| not)] visible",
]) {
  check(context: Context): boolean {
    return this.slots[0].check(context, (entity) => entityTraits.showsName.get(entity), this.hasTag("not"));
  }
}

/**
 * Chooses the hand in which mobs hold their weapon.
 * @example
 * make {_skeleton} left handed
 */
export class EffHandedness extends flagEffect("make %livingentities% (left|not:right)( |-)handed", isLeftHanded) {}

/**
 * In which hand entities hold their weapon.
 * @example
 * {_skeleton} is left handed
 */
export class CondIsLeftHanded extends flagCondition("%livingentities% are (left|not:right)( |-)handed", isLeftHanded) {}

/**
 * Lets mobs pick up items, or stops them.
 * @example
 * forbid {_zombie} from picking up items
 */
export class EffToggleCanPickUpItems extends flagEffect(
  [
    "allow %livingentities% to pick([ ]up items| items up)",
    "not:(forbid|disallow) %livingentities% (from|to) pick[ing]([ ]up items| items up)",
  ],
  mobTraits.picksUpItems,
) {}

/**
 * Whether mobs pick up items.
 * @example
 * {_zombie} can pick up items
 */
export class CondCanPickUpItems extends flagCondition(
  "%livingentities% can pick([ ]up items| items up)",
  mobTraits.picksUpItems,
) {}

/**
 * Has the explosion of TNT or of a fireball start fires, or not.
 * @example
 * make {_tnt}'s explosion fiery
 */
export class EffIncendiary extends flagEffect(
  ["make %entities% [:not] incendiary", "make %entities%'[s] explosion [:not] (incendiary|fiery)"],
  isIncendiary,
) {}

/**
 * Whether the explosion of TNT or of a fireball starts fires.
 * @example
 * {_tnt} is incendiary
 */
export class CondIsIncendiary extends Condition.of(
  "%entities% ((is|are)[not:(n't| not)] incendiary|[not:(does not|do not|doesn't|don't)] cause[s] a[n] (incendiary|fiery) explosion)",
) {
  check(context: Context): boolean {
    return this.slots[0].check(context, (entity) => isIncendiary.get(entity) === true, this.hasTag("not"));
  }
}

/**
 * The words that an entity is tagged with, for commands and scripts to find it by.
 * @example
 * add "boss" to the scoreboard tags of {_zombie}
 */
export class ExprScoreboardTags extends listProperty(
  "strings",
  "[all [[of] the]] scoreboard tags of %entities%",
  entityTraits.scoreboardTags,
) {}

/**
 * Whether entities are tagged with some words.
 * @example
 * {_zombie} has the scoreboard tag "boss"
 */
export class CondHasScoreboardTag extends pairCondition(
  `%entities% ${HAS} [the] score[ ]board tag[s] %strings%`,
  (entity, tag) => entityTraits.scoreboardTags.get(entity).includes(tag),
) {}

/**
 * How far an entity has fallen so far.
 * @example
 * set the fall distance of {_player} to 0
 */
export class ExprFallDistance extends numberProperty(
  "fall[en] (distance|height) of %entities%",
  entityTraits.fallDistance,
) {}

/**
 * How long until a dropped item can be picked up.
 * @example
 * set the pickup delay of {_prize} to 5 seconds
 */
export class ExprPickupDelay extends durationProperty(
  "pick[ ]up delay of %entities%",
  ofSpecies("item", entityTraits.pickupDelay),
) {}

/**
 * How long until an entity can use a portal again. Resetting it gives the time that the game does after a portal.
 * @example
 * set the portal cooldown of {_player} to 10 seconds
 */
export class ExprPortalCooldown extends durationProperty(
  "portal cooldown of %entities%",
  {
    get: (entity) => entityTraits.portalCooldown.get(entity),
    set: (entity, time = !(entity instanceof Player) ? 15_000 : entity.isCreative ? 0 : 500) =>
      entityTraits.portalCooldown.set(entity, time),
  },
  { deleted: 0 },
) {}

/**
 * How many arrows stick in an entity.
 * @example
 * clear the arrows stuck in {_player}
 */
export class ExprArrowsStuck extends numberProperty(
  "[number of] arrow[s] stuck in %livingentities%",
  entityTraits.arrowsStuck,
  { isWhole: true },
) {}

/**
 * How fast a minecart can go, in blocks a tick.
 * @example
 * set the max minecart speed of {_cart} to 1
 */
export class ExprMaxMinecartSpeed extends numberProperty(
  "max[imum] minecart (speed|velocity) of %entities%",
  ofSpecies("any_minecart", entityTraits.minecartSpeed),
) {}

/**
 * Whether an arrow does extra damage.
 * @example
 * set the projectile critical state of {_arrow} to true
 */
export class ExprProjectileCriticalState extends valueProperty(
  "boolean",
  "(projectile|arrow) critical (state|ability|mode) of %projectiles%",
  ofSpecies("any_arrow", entityTraits.isCritical),
) {}

/**
 * Whether entities are in a loaded world, where time passes for them.
 * @example
 * {_zombie} is ticking
 */
export class CondIsTicking extends flagCondition(
  "%entities% are ticking",
  ({ isAlive, location }) => isAlive && location.world?.isLoaded,
) {}

/**
 * Whether entities came out of a spawner block.
 * @example
 * {_zombie} is from a mob spawner
 */
export class CondFromMobSpawner extends Condition.of(
  "%entities% ((is|are)[not:(n't| not)] from|(was|were)[not:(n't| not)] spawned (from|by)) a [mob] spawner",
) {
  check(context: Context): boolean {
    const isFromSpawner = (entity: Entity): boolean => entityTraits.spawnReason.get(entity)?.id === "spawner";
    return this.slots[0].check(context, isFromSpawner, this.hasTag("not"));
  }
}

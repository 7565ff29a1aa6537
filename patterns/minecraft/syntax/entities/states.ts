import { Condition, type Context } from "skriptkit";
import { isBlocking, isGliding, isSwimming } from "../../model/traits/players.js";
import type { Entity } from "../../model/world/entity.js";
import { Countdown, flag, Trait } from "../../model/world/holder.js";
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

const hasAi = flag<Entity>("ai", true);
const isSilent = flag<Entity>("silent");
const isInvisible = flag<Entity>("invisible");
const showsName = flag<Entity>("name visible");
const isLeftHanded = ofSpecies("mob player", flag("left handed"));
const picksUp = flag<Entity>("picks up items");
const isIncendiary = ofSpecies("explosive", flag("incendiary"));
const scoreboardTags = new Trait<readonly string[], Entity>("scoreboard tags", []);

/**
 * Whether a mob acts by itself.
 * @example
 * set the ai of {_shopkeeper} to false
 */
export class ExprAi extends valueProperty("boolean", "(ai|artificial intelligence) of %livingentities%", hasAi) {}

/**
 * Whether mobs act by themselves.
 * @example
 * {_zombie} has ai
 */
export class CondHasAi extends flagCondition("%livingentities% have (ai|artificial intelligence)", hasAi) {}

/**
 * Whether an entity falls.
 * @example
 * set the gravity of {_stand} to false
 */
export class ExprGravity extends valueProperty("boolean", "gravity of %entities%", flag("gravity", true)) {}

/**
 * Whether an entity has a shining outline.
 * @example
 * set the glowing of {_boss} to true
 */
export class ExprGlowing extends valueProperty("boolean", "glowing of %entities%", flag("glowing")) {}

/**
 * Whether an entity glides with an elytra.
 * @example
 * set the gliding state of {_player} to true
 */
export class ExprGliding extends valueProperty("boolean", "(gliding|glider) [state] of %livingentities%", isGliding) {}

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
  isSilent,
) {}

/**
 * Whether entities make no sounds.
 * @example
 * {_shopkeeper} is silent
 */
export class CondIsSilent extends flagCondition("%entities% are silent", isSilent) {}

/**
 * Makes entities invisible, or visible.
 * @example
 * make {_stand} invisible
 */
export class EffInvisible extends flagEffect(
  "make %livingentities% (invisible|not visible|not:(visible|not invisible))",
  isInvisible,
) {}

/**
 * Whether entities have been made invisible.
 * @example
 * {_stand} is invisible
 */
export class CondIsInvisible extends flagCondition("%livingentities% are (invisible|not:visible)", isInvisible) {}

/**
 * Shows an entity's name all the time, or only to those who look at it.
 * @example
 * show the custom name of {_stand}
 */
export class EffShowName extends flagEffect(
  [
    "(show|not:hide) [the] (custom|display)[ ]name of %entities%",
    "(show|not:hide) %entities%'[s] (custom|display)[ ]name",
  ],
  showsName,
) {}

/**
 * Whether entities' names are shown all the time.
 * @example
 * {_stand}'s custom name is visible
 */
export class CondShowsName extends Condition.of([
  "%entities%'[s] custom name[s] (is|are)[not:(n't| not)] visible",
  "custom name of %entities% (is|are)[not:(n't| not)] visible",
]) {
  check(context: Context): boolean {
    return this.slots[0].check(context, (entity) => showsName.get(entity), this.hasTag("not"));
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
export class CondHandedness extends flagCondition("%livingentities% are (left|not:right)( |-)handed", isLeftHanded) {}

/**
 * Lets mobs pick up items, or stops them.
 * @example
 * forbid {_zombie} from picking up items
 */
export class EffPickingUp extends flagEffect(
  [
    "allow %livingentities% to pick([ ]up items| items up)",
    "not:(forbid|disallow) %livingentities% (from|to) pick[ing]([ ]up items| items up)",
  ],
  picksUp,
) {}

/**
 * Whether mobs pick up items.
 * @example
 * {_zombie} can pick up items
 */
export class CondPicksUp extends flagCondition("%livingentities% can pick([ ]up items| items up)", picksUp) {}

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
  scoreboardTags,
) {}

/**
 * Whether entities are tagged with some words.
 * @example
 * {_zombie} has the scoreboard tag "boss"
 */
export class CondHasScoreboardTag extends pairCondition(
  `%entities% ${HAS} [the] score[ ]board tag[s] %strings%`,
  (entity, tag) => scoreboardTags.get(entity).includes(tag),
) {}

/**
 * How far an entity has fallen so far.
 * @example
 * set the fall distance of {_player} to 0
 */
export class ExprFallDistance extends numberProperty(
  "fall[en] (distance|height) of %entities%",
  new Trait("fall distance", 0),
) {}

/**
 * How long until a dropped item can be picked up.
 * @example
 * set the pickup delay of {_prize} to 5 seconds
 */
export class ExprPickupDelay extends durationProperty(
  "pick[ ]up delay of %entities%",
  ofSpecies("item", new Countdown("pickup delay")),
) {}

/**
 * How long until an entity can use a portal again.
 * @example
 * set the portal cooldown of {_player} to 10 seconds
 */
export class ExprPortalCooldown extends durationProperty(
  "portal cooldown of %entities%",
  new Countdown("portal cooldown"),
) {}

/**
 * How many arrows stick in an entity.
 * @example
 * clear the arrows stuck in {_player}
 */
export class ExprArrowsStuck extends numberProperty(
  "[number of] arrow[s] stuck in %livingentities%",
  new Trait("arrows stuck", 0),
  { isWhole: true },
) {}

/**
 * How fast a minecart can go, in blocks a tick.
 * @example
 * set the max minecart speed of {_cart} to 1
 */
export class ExprMinecartSpeed extends numberProperty(
  "max[imum] minecart (speed|velocity) of %entities%",
  ofSpecies("any_minecart", new Trait("max speed", 0.4)),
) {}

/**
 * Whether an arrow does extra damage.
 * @example
 * set the projectile critical state of {_arrow} to true
 */
export class ExprCritical extends valueProperty(
  "boolean",
  "(projectile|arrow) critical (state|ability|mode) of %projectiles%",
  ofSpecies("any_arrow", flag("critical")),
) {}

import type { Context } from "skriptkit";
import { SimpleExpression } from "skriptkit";
import { breakDoorEvent } from "../../model/events/blocks.js";
import {
  barterEvent,
  batSleepEvent,
  breedEvent,
  bucketCatchEvent,
  careerEvent,
  creeperPowerEvent,
  enrageEvent,
  entityJumpEvent,
  horseJumpEvent,
  leashEvent,
  loveModeEvent,
  pigZapEvent,
  regrowWoolEvent,
  slimeSplitEvent,
  tameEvent,
  targetEvent,
  tradeEvent,
  unleashEvent,
} from "../../model/events/mobs.js";
import type { Entity } from "../../model/world/entity.js";
import { listEditor } from "../builders/editors.js";
import { eventCondition, eventEffect, eventProperty } from "../builders/event-fields.js";
import { by, listener } from "../builders/listener.js";

/**
 * A mob is about to go after an entity, or to give that up.
 * @example
 * on target:
 *   cancel the event
 */
export class EvtTarget extends listener(targetEvent, "[entity] (target|lost:un[-]target)", (element) => ({
  target: !element.hasTag("lost"),
})) {}

/**
 * A player tames an animal.
 * @example
 * on tame:
 *   set the name of the entity to "%player%'s pet"
 */
export class EvtTame extends listener(tameEvent, "[entity] tam(e|ing)") {}

/**
 * The player who tames an animal.
 * @example
 * on tame:
 *   send "It is yours." to the tamer
 */
export class ExprTamer extends eventProperty("player", "[the] tamer", [tameEvent], "player") {}

/**
 * Two animals are about to have young.
 * @example
 * on breeding of cows:
 *   set the dropped experience to 10
 */
export class EvtBreed extends listener(breedEvent, "[entity] breed[ing] [of %-*entitydatas%]", by("entity")) {}

/**
 * The parents, their young, or the player who fed them.
 * @example
 * on breed:
 *   send "It is a %the offspring%!" to the breeder
 */
export class ExprBreedingFamily extends SimpleExpression.of(
  "livingentity",
  "[the] (breeding (:mother|:father)|entity:([bred] (offspring|child))|:breeder)",
  { events: [breedEvent] },
) {
  protected get(context: Context): (Entity | undefined)[] {
    return [context.eventData(breedEvent)?.[this.tags[0] as "mother" | "father" | "entity" | "breeder"]];
  }
}

/**
 * An animal has been fed, and is about to look for a mate.
 * @example
 * on love mode enter:
 *   cancel the event
 */
export class EvtLoveMode extends listener(loveModeEvent, [
  "[entity] enter[s] love mode",
  "[entity] love mode [enter]",
]) {}

/**
 * A player is about to put a lead on a mob, or a lead is about to come off.
 * @example
 * on player leash of a sheep:
 *   cancel the event
 */
export class EvtLeash extends listener(
  { un: unleashEvent, otherwise: leashEvent },
  "[:player] [:un]leash[ing] [of %-*entitydatas%]",
  (element) => ({ entity: element.slots[0], player: element.hasTag("player") || undefined }),
) {}

/**
 * Says whether the lead that comes off a mob falls to the ground.
 * @example
 * on unleash:
 *   prevent the lead from dropping
 */
export class EffDropLeash extends eventEffect(
  [
    "(force|allow) [the] (lead|leash) [item] to drop",
    "not:(block|disallow|prevent) [the] (lead|leash) [item] from dropping",
  ],
  unleashEvent,
  "dropsLead",
) {}

/**
 * Whether the lead that comes off a mob will fall to the ground.
 * @example
 * on unleash:
 *   the lead will drop
 *   broadcast "A lead lies at %event-location%."
 */
export class CondLeashWillDrop extends eventCondition(
  "[the] (lead|leash) [item] (will|not:(won't|will not)) (drop|be dropped)",
  unleashEvent,
  "dropsLead",
) {}

/**
 * A player scoops up a fish or the like. `future event-item` is the bucket with it inside.
 * @example
 * on bucket catch of a pufferfish:
 *   poison the player
 */
export class EvtBucketEntity extends listener(
  bucketCatchEvent,
  "bucket (catch[ing]|captur(e|ing)) [[of] %-*entitydatas%]",
  by("entity"),
) {}

/**
 * Lightning is about to charge a creeper.
 * @example
 * on creeper power:
 *   cancel the event
 */
export class EvtCreeperPower extends listener(creeperPowerEvent, "creeper power") {}

/**
 * Lightning is about to make a zombified piglin of a pig.
 * @example
 * on pig zap:
 *   cancel the event
 */
export class EvtPigZap extends listener(pigZapEvent, "pig[ ]zap") {}

/**
 * A big slime has died, and is about to leave smaller ones.
 * @example
 * on slime split:
 *   cancel the event
 */
export class EvtSlimeSplit extends listener(slimeSplitEvent, "slime split[ting]") {}

/**
 * A sheared sheep is about to get its wool back.
 * @example
 * on sheep regrow wool:
 *   set the color of the sheep to pink
 */
export class EvtRegrowWool extends listener(regrowWoolEvent, "sheep [re]grow[ing] wool") {}

/**
 * A bat is about to hang itself up, or to wake.
 * @example
 * on bat toggle sleep:
 *   cancel the event
 */
export class EvtBatSleep extends listener(batSleepEvent, "bat toggle sleep") {}

/**
 * A ridden horse jumps.
 * @example
 * on horse jump:
 *   push the horse upwards
 */
export class EvtHorseJump extends listener(horseJumpEvent, "horse jump") {}

/**
 * A mob jumps.
 * @example
 * on entity jump:
 *   cancel the event
 */
export class EvtEntityJump extends listener(entityJumpEvent, "entity jump[ing]") {}

/**
 * An enderman is about to take offence at the look of a player.
 * @example
 * on enderman enrage:
 *   player is op
 *   cancel the event
 */
export class EvtEndermanEnrage extends listener(enrageEvent, "enderman (enrage|anger)") {}

/**
 * A zombie is about to break down a door.
 * @example
 * on zombie breaking a door:
 *   cancel the event
 */
export class EvtBreakDoor extends listener(breakDoorEvent, "zombie break[ing] [a] [wood[en]] door") {}

/**
 * A villager is about to take up a profession, or to lose it. `event-villager profession` can be set.
 * @example
 * on villager career change:
 *   set event-villager profession to librarian
 */
export class EvtCareerChange extends listener(careerEvent, "villager career chang(e[d]|ing)") {}

/**
 * A player trades with a villager or a wandering trader.
 * @example
 * on player trade:
 *   add 1 to {trades::%player%}
 */
export class EvtPlayerTrade extends listener(tradeEvent, "player trad(e|ing)") {}

/**
 * A piglin is about to give something for the gold that it has taken.
 * @example
 * on piglin barter:
 *   add a diamond to the barter drops
 */
export class EvtPiglinBarter extends listener(barterEvent, "piglin (barter[ing]|trad(e|ing))") {}

/**
 * What a bartering piglin has taken.
 * @example
 * on piglin barter:
 *   broadcast "A piglin took %the barter input%."
 */
export class ExprBarterInput extends eventProperty(
  "itemtype",
  "[the] [piglin] barter[ing] input",
  [barterEvent],
  "input",
) {}

/**
 * What a bartering piglin is about to give.
 * @example
 * on piglin barter:
 *   set the barter drops to 2 emeralds
 */
export class ExprBarterDrops extends eventProperty(
  "itemtypes",
  "[the] [piglin] barter[ing] drops",
  [barterEvent],
  "drops",
  listEditor("itemtypes", false),
) {}

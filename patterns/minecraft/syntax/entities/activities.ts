import { type Context, Effect } from "skriptkit";
import { activities, horns, jukebox, mainGene, mobTarget } from "../../model/traits/mobs.js";
import { bed, sleepsIn } from "../../model/traits/players.js";
import { weather } from "../../model/traits/worlds.js";
import { type Entity, Player } from "../../model/world/entity.js";
import { type Field, ofSpecies } from "../builders/fields.js";
import { flagCondition, flagEffect, holderEffect, valueProperty } from "../builders/properties.js";

/** What only some species do: the trait's name, and those species. */
const DOINGS: Readonly<Record<string, string>> = {
  eating: "panda any_horse",
  rolling: "panda",
  sneezing: "panda",
  shivering: "strider",
  screaming: "goat enderman",
  dancing: "allay piglin",
  "playing dead": "axolotl",
  "on its back": "panda",
  sleeping: "fox villager bat player",
  dashing: "camel camel_husk",
  jumping: "mob",
  riptiding: "living",
  charging: "ghast",
  "stared at": "enderman",
};

const activity = (name: string): Field<Entity, boolean> => ofSpecies(DOINGS[name], activities[name]);
/** The activity that an element's tag names. */
export const doing = ({ tags }: { readonly tags: readonly string[] }): Field<Entity, boolean> =>
  activity(tags.find((tag) => tag in DOINGS) ?? "");

const ACTIVITY = ":eating|:rolling|:sneezing|:shivering|:screaming|:playing dead";
const ACT = `((start|not:stop) (${ACTIVITY})|[:not] (rolling:roll|sneezing:sneeze|screaming:scream|playing dead:play dead)|on its back:(get (on|not:off) (its|their) back[s]))`;

/**
 * Makes mobs start or stop something that their species does, such as a panda's rolling or a goat's screaming.
 * @example
 * make {_panda} start rolling
 */
export class EffActivity extends flagEffect(
  [`make %livingentities% ${ACT}`, `force %livingentities% to ${ACT}`],
  doing,
) {}

/**
 * Whether mobs are doing something that their species does. Those that no script can cause, a test can simulate.
 * @example
 * {_panda} is rolling
 */
export class CondActivity extends flagCondition(
  [
    `%livingentities% are (${ACTIVITY}|:dancing|:sleeping|:dashing|:riptiding|:charging [a] fireball|on its back:on (its|their) back[s])`,
    "%livingentities% have been (:stared at)",
  ],
  (mob, element) => doing(element).get(mob),
) {}

/**
 * Whether mobs are in the middle of a jump.
 * @example
 * {_rabbit} is jumping
 */
export class CondIsJumping extends flagCondition("%livingentities% are jumping", activity("jumping")) {}

const PLACE = "[%-direction% %-location%]";
const SLEEP = `((start sleeping|[go to] sleep) ${PLACE} [with force]|not:(stop sleeping|wake up|not [go to] sleep) [keep:without spawn [location] update])`;

/**
 * Makes foxes, bats, villagers or players sleep, or wakes them. A player who wakes in a bed will respawn there.
 * @example
 * make {_villager} go to sleep at {_bed}
 * make {_player} wake up without spawn location update
 */
export class EffWakeupSleep extends Effect.of([
  `make %livingentities% ${SLEEP}`,
  `force %livingentities% to ${SLEEP}`,
]) {
  execute(context: Context): void {
    const [mobs, direction, place] = this.slots;
    const given = place?.getSingle(context);
    const location = given && direction?.getSingle(context)?.from(given);
    for (const mob of mobs.getArray(context)) {
      activity("sleeping").set?.(mob, !this.hasTag("not"));
      if (location && activity("sleeping").get(mob)) mob.server.teleport(mob, location);
      if (!(mob instanceof Player)) continue;
      const left = this.hasTag("not") && !this.hasTag("keep") ? sleepsIn.get(mob) : undefined;
      if (left) bed.set(mob, left.location);
      sleepsIn.set(mob, location?.block?.id.endsWith("_bed") ? location.block : undefined);
    }
  }
}

const DANCE = `((start dancing|dance) ${PLACE} [for %-timespan%]|not:(stop dancing|not dance))`;

/**
 * Makes allays or piglins dance, or stop. An allay can be given a jukebox to dance to, and a piglin a time.
 * @example
 * make {_piglin} dance for 10 seconds
 */
export class EffDancing extends Effect.of([`make %livingentities% ${DANCE}`, `force %livingentities% to ${DANCE}`]) {
  execute(context: Context): void {
    const [mobs, direction, place, time] = this.slots;
    const given = place?.getSingle(context);
    const block = given && direction?.getSingle(context)?.from(given).block;
    const duration = time?.getSingle(context)?.milliseconds ?? Number.POSITIVE_INFINITY;
    for (const mob of mobs.getArray(context)) {
      activity("dancing").set?.(mob, !this.hasTag("not"));
      if (mob.is("allay")) jukebox.set(mob, block?.id === "jukebox" ? block.location : undefined);
      else if (Number.isFinite(duration))
        context.engine.schedule(context.script, duration, () => activity("dancing").set?.(mob, false));
    }
  }
}

/**
 * Where the jukebox is that an allay dances to.
 * @example
 * set {_music} to the target jukebox of {_allay}
 */
export class ExprAllayJukebox extends valueProperty("location", "target jukebox [of %livingentities%]", {
  get: (allay) => jukebox.get(allay)?.copy(),
}) {}

/**
 * Whether pandas are scared, as worried ones are in a thunderstorm.
 * @example
 * {_panda} is scared
 */
export class CondPandaIsScared extends flagCondition("%livingentities% are scared", (panda) => {
  const { world } = panda.location;
  return panda.is("panda") && mainGene.get(panda) === "worried" && world && weather.get(world).id === "thunder";
}) {}

/**
 * Makes goats pick an entity to ram. In the simulation it becomes their target, and they do not run.
 * @example
 * make {_goat} ram {_player}
 */
export class EffGoatRam extends Effect.of([
  "make %livingentities% ram %livingentity%",
  "force %livingentities% to ram %livingentity%",
]) {
  execute(context: Context): void {
    const target = this.slots[1].getSingle(context);
    for (const goat of this.slots[0].getArray(context)) if (target && goat.is("goat")) mobTarget.set(goat, target);
  }
}

const hornsOf = (element: { hasTag(tag: string): boolean }): Field<Entity, boolean>[] =>
  ["left", "right"]
    .filter((side) => !element.hasTag(side === "left" ? "right" : "left"))
    .map((side) => ofSpecies("goat", horns[side]));

/**
 * Takes a goat's horns, or gives them back.
 * @example
 * remove the left horn of {_goat}
 */
export class EffGoatHorns extends holderEffect(
  [
    "(not:remove|regrow|replace) [the] ((:left|:right) horn[s]|both horns) of %livingentities%",
    "(not:remove|regrow|replace) %livingentities%'[s] ((:left|:right) horn[s]|horns)",
  ],
  (goat, element) => {
    for (const horn of hornsOf(element)) horn.set?.(goat, !element.hasTag("not"));
  },
) {}

/**
 * Whether goats have their horns.
 * @example
 * {_goat} has both horns
 */
export class CondGoatHasHorns extends flagCondition(
  "%livingentities% have (any:(any|a) horn|[a] (:left|:right) horn[s]|both horns)",
  (goat, element) => hornsOf(element)[element.hasTag("any") ? "some" : "every"]((horn) => horn.get(goat)),
) {}

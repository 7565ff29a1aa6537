import { type Context, Effect } from "skriptkit";
import { activities, horns } from "../../model/traits/mobs.js";
import type { Entity } from "../../model/world/entity.js";
import { type Field, ofSpecies } from "../builders/fields.js";
import { flagCondition, holderEffect } from "../builders/properties.js";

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
};
const doing = ({ tags }: { readonly tags: readonly string[] }): Field<Entity, boolean> => {
  const name = tags.find((tag) => tag in DOINGS) ?? "";
  return ofSpecies(DOINGS[name], activities[name]);
};
const ACTIVITY = "(:eating|:rolling|:sneezing|:shivering|:screaming|:dancing|:playing dead|:sleeping)";
const ACT = `((start|not:stop) ${ACTIVITY}|[:not] (rolling:roll|sneezing:sneeze|screaming:scream|dancing:dance|playing dead:play dead|sleeping:[go to] sleep)|not:(sleeping:wake up)|on its back:(get (on|not:off) (its|their) back[s]))`;

/**
 * Makes mobs start or stop something that their species does, such as a panda's rolling or a fox's sleep.
 * @example
 * make {_panda} start rolling
 * make {_villager} go to sleep at {_bed}
 */
export class EffActivity extends Effect.of([
  `make %livingentities% ${ACT} [%-direction% %-location%]`,
  `force %livingentities% to ${ACT} [%-direction% %-location%]`,
]) {
  execute(context: Context): void {
    const [mobs, direction, place] = this.slots;
    const [way, location] = [direction?.getSingle(context), place?.getSingle(context)];
    for (const mob of mobs.getArray(context)) {
      doing(this).set?.(mob, !this.hasTag("not"));
      if (way && location && this.hasTag("sleeping") && doing(this).get(mob))
        mob.server.teleport(mob, way.from(location));
    }
  }
}

/**
 * Whether mobs are doing something that their species does.
 * @example
 * {_panda} is rolling
 */
export class CondActivity extends flagCondition(
  `%livingentities% are (${ACTIVITY}|on its back:on (its|their) back[s])`,
  (mob, element) => doing(element).get(mob),
) {}

const hornsOf = (element: { hasTag(tag: string): boolean }): Field<Entity, boolean>[] =>
  ["left", "right"]
    .filter((side) => !element.hasTag(side === "left" ? "right" : "left"))
    .map((side) => ofSpecies("goat", horns[side]));

/**
 * Takes a goat's horns, or gives them back.
 * @example
 * remove the left horn of {_goat}
 */
export class EffHorns extends holderEffect(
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
export class CondHasHorns extends flagCondition(
  "%livingentities% have (any:(any|a) horn|[a] (:left|:right) horn[s]|both horns)",
  (goat, element) => hornsOf(element)[element.hasTag("any") ? "some" : "every"]((horn) => horn.get(goat)),
) {}

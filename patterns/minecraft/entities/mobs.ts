import { type Context, Effect, SharedProperty } from "skriptkit";
import { genes } from "../data/constants.js";
import { professions, villagerTypes } from "../data/registries.js";
import { type Field, mapped, ofSpecies } from "../elements/fields.js";
import { share } from "../elements/names.js";
import {
  durationProperty,
  flagCondition,
  flagEffect,
  holderEffect,
  MAX_INTEGER,
  numberProperty,
  valueProperty,
} from "../elements/properties.js";
import type { Entity, Player } from "../server/entity.js";
import { Countdown, flag, optional, Trait } from "../server/holder.js";
import type { BlockData } from "../values/block-data.js";
import type { Constant, ConstantSet } from "../values/constant.js";

const isBaby = ofSpecies("ageable", flag("baby"));
const ages = ofSpecies("breedable", flag("ages", true));
const breeds = ofSpecies("breedable", new Trait<boolean, Entity>("breeds", (entity) => !isBaby.get(entity)));
const love = new Countdown<Entity>("love");
const isTamed = ofSpecies("tameable", flag("tamed"));
const owner = ofSpecies("tameable", optional<Player>("owner"));
const isPowered = ofSpecies("creeper wither_skull", flag("powered"));
const isSheared = ofSpecies("sheep snow_golem bogged", flag("sheared"));

/** A state that descriptions name by its id, as in `lazy panda`. */
const described = (name: string, set: ConstantSet): Field<Entity, Constant> =>
  mapped(
    new Trait<string, Entity>(name, () => set.all[0].id),
    (id) => set.find(id),
    ({ id }) => id,
  );

/**
 * Makes mobs young or grown.
 * @example
 * make {_cow} a baby
 */
export class EffAge extends flagEffect(
  [
    "make %livingentities% [a[n]] (not:adult|baby|child)",
    "force %livingentities% to be[come] a[n] (not:adult|baby|child)",
  ],
  isBaby,
) {}

/**
 * Whether mobs are young or grown.
 * @example
 * {_cow} is an adult
 */
export class CondIsBaby extends flagCondition("%livingentities% are (a (child|baby)|not:[an] adult)", isBaby) {}

/**
 * Keeps animals at their age, or lets them grow.
 * @example
 * lock the age of {_calf}
 */
export class EffAging extends flagEffect(
  [
    "(not:lock|unlock) [the] age of %livingentities%",
    "(not:prevent|allow) aging of %livingentities%",
    "(not:prevent) %livingentities% from aging",
    "allow %livingentities% to age",
  ],
  ages,
) {}

/**
 * Whether animals grow.
 * @example
 * {_calf} can age
 */
export class CondCanAge extends flagCondition("%livingentities% can (age|grow (up|old[er]))", ages) {}

/**
 * Lets animals breed, or stops them.
 * @example
 * sterilize {_cow}
 */
export class EffBreedable extends flagEffect(
  ["make %livingentities% [not:(not |non(-| )|un)]breedable", "(unsterilize|not:sterilize) %livingentities%"],
  breeds,
) {}

/**
 * Whether animals can breed.
 * @example
 * {_cow} can breed
 */
export class CondCanBreed extends flagCondition("%livingentities% can (breed|be bred)", breeds) {}

/**
 * How long an animal will go on looking for a mate.
 * @example
 * set the love time of {_cow} to 30 seconds
 */
export class ExprLoveTime extends durationProperty("love[d] time of %livingentities%", {
  get: (entity) => love.get(entity),
  set: ofSpecies("animal", love).set,
}) {}

/**
 * Whether animals are looking for a mate.
 * @example
 * {_cow} is in love
 */
export class CondIsInLove extends flagCondition(
  "%livingentities% are in lov(e|ing) [state|mode]",
  (entity) => love.get(entity) > 0,
) {}

/**
 * Tames animals, or makes them wild.
 * @example
 * tame {_wolf}
 */
export class EffTame extends flagEffect("(tame|domesticate|not:(untame|undomesticate)) %entities%", isTamed) {}

/**
 * Whether animals are tamed.
 * @example
 * {_wolf} is tamed
 */
export class CondIsTamed extends flagCondition("%entities% are (tamed|domesticated)", isTamed) {}

/**
 * Whether animals are of a species that can be tamed.
 * @example
 * {_wolf} is tameable
 */
export class CondIsTameable extends flagCondition("%livingentities% are tameable", (entity) => entity.is("tameable")) {}

/**
 * The player whom a tamed animal belongs to. Setting it tames the animal.
 * @example
 * set the owner of {_wolf} to {_player}
 */
export class ExprOwner extends SharedProperty.of("object", "(owner|tamer) of %objects%") {
  protected readonly property = "owner";
}

export const ownerProperty = share("owner", "livingentity", "offlineplayer", {
  get: owner.get,
  set(entity, player) {
    owner.set?.(entity, player);
    isTamed.set?.(entity, player !== undefined);
  },
});

/**
 * How close a horse is to being tamed, or how far it has to go.
 * @example
 * add 10 to the domestication level of {_horse}
 */
export class ExprDomestication extends numberProperty(
  "[max:max[imum]] domestication level of %livingentities%",
  (element) =>
    ofSpecies("any_horse", element.hasTag("max") ? new Trait("max domestication", 100) : new Trait("domestication", 1)),
  { isWhole: true, min: 1, max: MAX_INTEGER },
) {}

/**
 * Whether animals wear a saddle.
 * @example
 * {_horse} is saddled
 */
export class CondIsSaddled extends flagCondition(
  "%livingentities% are [properly] saddled",
  (entity) => entity.equipment("saddle")?.item.isEmpty === false || entity.server.read(entity, "saddled") === true,
) {}

/**
 * Charges creepers or wither skulls, or takes their charge.
 * @example
 * make {_creeper} charged
 */
export class EffCharge extends flagEffect(
  ["make %entities% [not:(un|not |non[-| ])](charged|powered)", "(charge|power|not:(uncharge|unpower)) %entities%"],
  isPowered,
) {}

/**
 * Whether creepers or wither skulls are charged.
 * @example
 * {_creeper} is charged
 */
export class CondIsCharged extends flagCondition("%entities% are (charged|powered)", isPowered) {}

/**
 * Shears sheep, or gives them their wool back.
 * @example
 * shear {_sheep}
 */
export class EffShear extends flagEffect("([force] shear|not:un[-]shear) %livingentities%", isSheared) {}

/**
 * Whether sheep are shorn.
 * @example
 * {_sheep} is sheared
 */
export class CondIsSheared extends flagCondition("%livingentities% are (sheared|shorn)", isSheared) {}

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
  return ofSpecies(DOINGS[name], flag(name));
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
    .map((side) => ofSpecies("goat", flag(`${side} horn`, true)));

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

/**
 * The gene that shows in a panda, or the one that it only passes on.
 * @example
 * set the main gene of {_panda} to lazy
 */
export class ExprGene extends valueProperty("gene", "(main|:hidden) gene[s] of %livingentities%", (element) =>
  ofSpecies("panda", described(element.hasTag("hidden") ? "hidden gene" : "gene", genes)),
) {}

const size = new Trait<number, Entity>("size", 0);

/**
 * How large a slime, a magma cube or a phantom is, from 0.
 * @example
 * set the entity size of {_slime} to 3
 */
export class ExprEntitySize extends numberProperty(
  "entity size of %livingentities%",
  ofSpecies("slime phantom", {
    get: (mob) => size.get(mob),
    set: (mob, value) => size.set(mob, value && Math.min(value, mob.is("phantom") ? 64 : 126)),
  }),
  { isWhole: true },
) {}

/**
 * A villager's trade.
 * @example
 * set the villager profession of {_villager} to librarian
 */
export class ExprProfession extends valueProperty(
  "villagerprofession",
  "villager profession of %livingentities%",
  ofSpecies("villager zombie_villager", described("profession", professions)),
) {}

/**
 * The biome whose clothes a villager wears.
 * @example
 * set the villager type of {_villager} to desert
 */
export class ExprVillagerType extends valueProperty(
  "villagertype",
  "villager type of %livingentities%",
  ofSpecies("villager zombie_villager", described("villager type", villagerTypes)),
) {}

/**
 * A villager's rank in its trade, from 1 to 5.
 * @example
 * add 1 to the villager level of {_villager}
 */
export class ExprVillagerLevel extends numberProperty(
  "villager level of %livingentities%",
  ofSpecies("villager", new Trait("villager level", 1)),
  { isWhole: true, min: 1, max: 5 },
) {}

/**
 * The experience that a villager has from trading.
 * @example
 * add 10 to the villager experience of {_villager}
 */
export class ExprVillagerExperience extends numberProperty(
  "villager experience of %livingentities%",
  ofSpecies("villager", new Trait("villager experience", 0)),
  { isWhole: true, max: MAX_INTEGER },
) {}

export const duplicates = ofSpecies("allay", flag("duplicates", true));
export const duplicationCooldown = ofSpecies("allay", new Countdown("duplication cooldown"));

/**
 * Lets allays make copies of themselves, or stops them.
 * @example
 * prevent {_allay} from duplicating
 */
export class EffDuplicating extends flagEffect(
  ["allow %livingentities% to (duplicate|clone)", "(not:prevent) %livingentities% from (duplicating|cloning)"],
  duplicates,
) {}

/**
 * Whether allays can make copies of themselves.
 * @example
 * {_allay} can duplicate
 */
export class CondCanDuplicate extends flagCondition("%livingentities% can (duplicate|clone)", duplicates) {}

/**
 * How long until an allay can make another copy of itself.
 * @example
 * set the duplication cooldown of {_allay} to 1 minute
 */
export class ExprDuplicationCooldown extends durationProperty(
  "(duplicat(e|ing|ion)|clon(e|ing)) cool[ ]down [time] [of %livingentities%]",
  duplicationCooldown,
) {}

/**
 * The block that an enderman holds.
 * @example
 * set the carried block of {_enderman} to grass_block[]
 */
export class ExprCarriedBlock extends valueProperty(
  "blockdata",
  "carr(ied|ying) block[[ ]data] of %livingentities%",
  ofSpecies("enderman", optional<BlockData>("block")),
) {}

import { SharedProperty } from "skriptkit";
import * as mobTraits from "../../model/traits/mobs.js";
import { MAX_INTEGER } from "../builders/editors.js";
import { ofSpecies } from "../builders/fields.js";
import {
  durationProperty,
  flagCondition,
  flagEffect,
  numberProperty,
  share,
  valueProperty,
} from "../builders/properties.js";

const isBaby = ofSpecies("ageable", mobTraits.isBaby);
const ages = ofSpecies("breedable", mobTraits.ages);
const breeds = ofSpecies("breedable", mobTraits.breeds);
const isTamed = ofSpecies("tameable", mobTraits.isTamed);
const owner = ofSpecies("tameable", mobTraits.owner);
const isPowered = ofSpecies("creeper wither_skull", mobTraits.isPowered);
const isSheared = ofSpecies("sheep snow_golem bogged", mobTraits.isSheared);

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
  get: (entity) => mobTraits.loveTime.get(entity),
  set: ofSpecies("animal", mobTraits.loveTime).set,
}) {}

/**
 * Whether animals are looking for a mate.
 * @example
 * {_cow} is in love
 */
export class CondIsInLove extends flagCondition(
  "%livingentities% are in lov(e|ing) [state|mode]",
  (entity) => mobTraits.loveTime.get(entity) > 0,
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
  (element) => ofSpecies("any_horse", element.hasTag("max") ? mobTraits.maxDomestication : mobTraits.domestication),
  { isWhole: true, min: 1, max: MAX_INTEGER },
) {}

/**
 * Whether animals wear a saddle.
 * @example
 * {_horse} is saddled
 */
export class CondIsSaddled extends flagCondition(
  "%livingentities% are [properly] saddled",
  (entity) => entity.equipment("saddle")?.item.isEmpty === false || mobTraits.isSpawnedSaddled.get(entity),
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

export const duplicates = ofSpecies("allay", mobTraits.duplicates);
export const duplicationCooldown = ofSpecies("allay", mobTraits.duplicationCooldown);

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
  ofSpecies("enderman", mobTraits.carriedBlock),
) {}

import { SharedProperty } from "skriptkit";
import { toId } from "../../model/data/spellings.js";
import { dropItem } from "../../model/mechanics/drops.js";
import * as mobTraits from "../../model/traits/mobs.js";
import { BlockData } from "../../model/values/block-data.js";
import { Item } from "../../model/values/item.js";
import { type Entity, health } from "../../model/world/entity.js";
import { Block } from "../../model/world/world.js";
import { convertingEditor, MAX_INTEGER } from "../builders/editors.js";
import { type Field, ofSpecies } from "../builders/fields.js";
import {
  durationProperty,
  editable,
  flagCondition,
  flagEffect,
  holderEffect,
  numberProperty,
  share,
} from "../builders/properties.js";
import { transform } from "./transforming.js";

const isBaby = ofSpecies("ageable", mobTraits.isBaby);
const ages = ofSpecies("breedable", mobTraits.ages);
const breeds = ofSpecies("breedable", mobTraits.breeds);
const isTamed = ofSpecies("tameable", mobTraits.isTamed);
const owner = ofSpecies("tameable", mobTraits.owner);
const isPowered = ofSpecies("creeper wither_skull", mobTraits.isPowered);
const isSheared = ofSpecies("sheep snow_golem bogged cow", mobTraits.isSheared);

/**
 * Makes mobs young or grown.
 * @example
 * make {_cow} a baby
 */
export class EffMakeAdultOrBaby extends flagEffect(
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
export class EffAllowAging extends flagEffect(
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
export class EffTame extends holderEffect("[:un](tame|domesticate) %entities%", (animal, element) => {
  isTamed.set?.(animal, !element.hasTag("un"));
  if (element.hasTag("un")) owner.set?.(animal, undefined);
}) {}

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
export class ExprEntityOwner extends SharedProperty.of("object", "(owner|tamer) of %objects%") {
  protected readonly property = "owner";
}

export const ownerProperty = share("owner", "livingentity", "offlineplayer", {
  get: owner.get,
  set(entity, player) {
    owner.set?.(entity, player);
    isTamed.set?.(entity, player !== undefined);
  },
});

/** A horse's level never passes its maximum, whichever of them changes. */
const tameness = (trait: Field<Entity, number>): Field<Entity, number> =>
  ofSpecies("any_horse", {
    get: (horse) => trait.get(horse),
    set(horse, level) {
      const { domestication, maxDomestication } = mobTraits;
      trait.set?.(horse, level);
      domestication.set(horse, Math.min(domestication.get(horse), maxDomestication.get(horse)));
    },
  });

/**
 * How close a horse is to being tamed, or how far it has to go.
 * @example
 * add 10 to the domestication level of {_horse}
 */
export class ExprDomestication extends numberProperty(
  "[max:max[imum]] domestication level of %livingentities%",
  (element) => tameness(element.hasTag("max") ? mobTraits.maxDomestication : mobTraits.domestication),
  { isWhole: true, min: 1, max: MAX_INTEGER, takesInfinity: true, reset: 1 },
) {}

/**
 * Whether animals have something in their saddle slot. With `properly`, it must be a saddle.
 * @example
 * {_horse} is saddled
 */
export class CondIsSaddled extends flagCondition("%livingentities% are [:properly] saddled", (entity, element) => {
  const item = entity.equipment("saddle")?.item;
  if (!item || item.isEmpty) return false;
  return item.id === "saddle" || !element.hasTag("properly");
}) {}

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
 * Whether creepers or wither skulls are charged. A wither is from half its health down.
 * @example
 * {_creeper} is charged
 */
export class CondIsCharged extends flagCondition("%entities% are (charged|powered)", (entity) =>
  entity.is("wither") ? health.get(entity) <= entity.maxHealth / 2 : isPowered.get(entity),
) {}

/** What falls when an entity is shorn. */
function fleeceOf(mob: Entity): Item {
  const mushroom = `${mob.data.states.variant ?? "red"}_mushroom`;
  if (mob.is("sheep"))
    return Item.of(`${toId(mobTraits.dyeColor.get(mob))}_wool`, 1 + Math.floor(mob.server.random() * 3));
  return mob.is("snow_golem") ? Item.of("carved_pumpkin", 1) : Item.of(mushroom, mob.is("bogged") ? 2 : 5);
}

/**
 * Shears sheep, snow golems, bogged or mooshrooms, with their drops, or undoes that. A mooshroom becomes a cow for good.
 * Only `force` shears what is young or already shorn.
 * @example
 * shear {_sheep}
 */
export class EffShear extends holderEffect(
  "([:force] shear|not:un[-]shear) %livingentities%",
  (mob, element, context) => {
    if (!mob.is("sheep", "snow_golem", "bogged", "mooshroom")) return;
    if (element.hasTag("not")) isSheared.set?.(mob, false);
    else if (element.hasTag("force") || !(isSheared.get(mob) || isBaby.get(mob))) {
      dropItem(mob.server, fleeceOf(mob), mob.location);
      mobTraits.isSheared.set(mob, true);
      if (mob.is("mooshroom")) transform(context, mob, "cow", "mooshroom_shearing");
    }
  },
) {}

/**
 * Whether sheep are shorn.
 * @example
 * {_sheep} is sheared
 */
export class CondIsSheared extends flagCondition("%livingentities% are (sheared|shorn)", isSheared) {}

export const DUPLICATION_COOLDOWN = 300_000;
const duplicates = ofSpecies("allay", mobTraits.duplicates);
export const duplicationCooldown = ofSpecies("allay", mobTraits.duplicationCooldown);

/**
 * Lets allays make copies of themselves, or stops them.
 * @example
 * prevent {_allay} from duplicating
 */
export class EffAllayCanDuplicate extends flagEffect(
  ["allow %livingentities% to (duplicate|clone)", "(not:prevent) %livingentities% from (duplicating|cloning)"],
  duplicates,
) {}

/**
 * Whether allays can make copies of themselves.
 * @example
 * {_allay} can duplicate
 */
export class CondAllayCanDuplicate extends flagCondition("%livingentities% can (duplicate|clone)", duplicates) {}

/**
 * How long until an allay can make another copy of itself.
 * @example
 * set the duplication cooldown of {_allay} to 1 minute
 */
export class ExprDuplicateCooldown extends durationProperty(
  "(duplicat(e|ing|ion)|clon(e|ing)) cool[ ]down [time] [of %livingentities%]",
  duplicationCooldown,
  { reset: DUPLICATION_COOLDOWN },
) {}

/**
 * The block that an enderman holds.
 * @example
 * set the carried block of {_enderman} to an oak log
 */
export class ExprCarryingBlockData extends editable(
  "blockdata",
  "carr(ied|ying) block[[ ]data] of %livingentities%",
  ofSpecies("enderman", mobTraits.carriedBlock),
  convertingEditor("blockdata/block/itemtype", (given: BlockData | Block | Item) =>
    given instanceof Block ? given.data : given instanceof BlockData ? given : given.toBlockData(),
  ),
) {}

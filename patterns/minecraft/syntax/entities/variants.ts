import type { Constant, ConstantSet } from "../../model/data/constant-set.js";
import { genes } from "../../model/data/constants.js";
import { professions, villagerTypes } from "../../model/data/registries.js";
import {
  hiddenGene,
  mainGene,
  mobSize,
  profession,
  villagerExperience,
  villagerLevel,
  villagerType,
} from "../../model/traits/mobs.js";
import type { Entity } from "../../model/world/entity.js";
import type { Trait } from "../../model/world/holder.js";
import { MAX_INTEGER } from "../builders/editors.js";
import { type Field, mapped, ofSpecies } from "../builders/fields.js";
import { numberProperty, valueProperty } from "../builders/properties.js";

/** A state that descriptions name by its id, as in `lazy panda`. */
const described = (trait: Trait<string, Entity>, set: ConstantSet): Field<Entity, Constant> =>
  mapped(
    trait,
    (id) => set.find(id),
    ({ id }) => id,
  );

/**
 * The gene that shows in a panda, or the one that it only passes on.
 * @example
 * set the main gene of {_panda} to lazy
 */
export class ExprPandaGene extends valueProperty("gene", "(main|:hidden) gene[s] of %livingentities%", (element) =>
  ofSpecies("panda", described(element.hasTag("hidden") ? hiddenGene : mainGene, genes)),
) {}

/**
 * How large a slime, a magma cube or a phantom is, from 0.
 * @example
 * set the entity size of {_slime} to 3
 */
export class ExprEntitySize extends numberProperty(
  "entity size of %livingentities%",
  ofSpecies("slime phantom", {
    get: (mob) => mobSize.get(mob),
    set: (mob, value) => mobSize.set(mob, value && Math.min(value, mob.is("phantom") ? 64 : 126)),
  }),
  { isWhole: true },
) {}

/**
 * A villager's trade.
 * @example
 * set the villager profession of {_villager} to librarian
 */
export class ExprVillagerProfession extends valueProperty(
  "villagerprofession",
  "villager profession of %livingentities%",
  ofSpecies("villager zombie_villager", described(profession, professions)),
) {}

/**
 * The biome whose clothes a villager wears.
 * @example
 * set the villager type of {_villager} to desert
 */
export class ExprVillagerType extends valueProperty(
  "villagertype",
  "villager type of %livingentities%",
  ofSpecies("villager zombie_villager", described(villagerType, villagerTypes)),
) {}

/**
 * A villager's rank in its trade, from 1 to 5.
 * @example
 * add 1 to the villager level of {_villager}
 */
export class ExprVillagerLevel extends numberProperty(
  "villager level of %livingentities%",
  ofSpecies("villager", villagerLevel),
  { isWhole: true, min: 1, max: 5 },
) {}

/**
 * The experience that a villager has from trading.
 * @example
 * add 10 to the villager experience of {_villager}
 */
export class ExprVillagerExperience extends numberProperty(
  "villager experience of %livingentities%",
  ofSpecies("villager", villagerExperience),
  { isWhole: true, max: MAX_INTEGER },
) {}

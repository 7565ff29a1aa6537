import { defineComparator } from "skriptkit";
import type { Constant } from "../../model/data/constant-set.js";
import { potionCategories } from "../../model/data/constants.js";
import { effectRows } from "../../model/data/game.js";
import type { PotionEffect, PotionSettings } from "../../model/values/potion-effect.js";
import type { Field } from "../builders/fields.js";
import {
  durationProperty,
  flagCondition,
  flagEffect,
  holderEffect,
  numberProperty,
  share,
  valueProperty,
} from "../builders/properties.js";

const setting = <Key extends keyof PotionSettings>(
  key: Key,
): Field<PotionEffect, NonNullable<PotionSettings[Key]>> => ({
  get: (effect) => effect.settings[key] as NonNullable<PotionSettings[Key]>,
  set: (effect, value) => effect.update({ [key]: value }),
});

/**
 * How long a status effect lasts.
 * @example
 * set the duration of {_effect} to 1 minute
 */
export class ExprPotionDuration extends durationProperty(
  "([potion] duration|potion length)[s] [of %potioneffects%]",
  setting("milliseconds"),
  { max: Number.POSITIVE_INFINITY },
) {}

/**
 * How strong a status effect is, from 1.
 * @example
 * add 1 to the amplifier of {_effect}
 */
export class ExprPotionAmplifier extends numberProperty(
  "([potion] amplifier|potion tier|potion level)[s] [of %potioneffects%]",
  setting("tier"),
  { isWhole: true, min: 1, max: 256 },
) {}

/**
 * Makes status effects last for ever, or for the usual time.
 * @example
 * make {_effect} infinite
 */
export class EffPotionInfinite extends holderEffect(
  "make %potioneffects% [:not] (infinite|permanent)",
  (effect, element) => {
    if (!element.hasTag("not")) effect.update({ milliseconds: Number.POSITIVE_INFINITY });
    else if (!Number.isFinite(effect.settings.milliseconds)) effect.update({ milliseconds: undefined });
  },
) {}

/**
 * Makes the particles of status effects faint, as a beacon's are.
 * @example
 * make {_effect} ambient
 */
export class EffPotionAmbient extends flagEffect("make %potioneffects% [:not] ambient", setting("isAmbient")) {}

/**
 * Whether status effects are faint, as a beacon's are.
 * @example
 * {_effect} is ambient
 */
export class CondIsPotionAmbient extends flagCondition("%potioneffects% are ambient", setting("isAmbient")) {}

/**
 * Shows or hides the particles or the icon of status effects.
 * @example
 * hide the particles of {_effect}
 */
export class EffPotionLooks extends flagEffect(
  [
    "(show|not:hide) [the] [potion] (icon:icon[s]|particles) [(of|for) %potioneffects%]",
    "(show|not:hide) %potioneffects%'[s] (icon:icon[s]|particles)",
  ],
  (element) => setting(element.hasTag("icon") ? "hasIcon" : "hasParticles"),
) {}

/**
 * Whether status effects show particles or an icon.
 * @example
 * {_effect} has particles
 */
export class CondPotionLooks extends flagCondition(
  "%potioneffects% have (icon:([an] icon|icons)|particles)",
  ({ settings }, element) => (element.hasTag("icon") ? settings.hasIcon : settings.hasParticles),
) {}

/**
 * Whether kinds of effect do their work at once.
 * @example
 * instant health is instant
 */
export class CondIsPotionInstant extends flagCondition(
  "%potioneffecttypes% are instant",
  ({ id }) => id.startsWith("instant_") || id === "saturation",
) {}

const categoryOf = ({ id }: Constant): Constant =>
  potionCategories.get(
    /glowing|omen/.test(id) ? "neutral" : effectRows().get(id)?.[0] === "good" ? "beneficial" : "harmful",
  );

/**
 * Whether a kind of effect helps, harms or does neither.
 * @example
 * the potion category of poison is harmful
 */
export class ExprPotionEffectTypeCategory extends valueProperty(
  "potioneffecttypecategory",
  "potion [effect [type]] category of %potioneffecttypes%",
  { get: categoryOf },
) {}

export const potionProperties = [
  share("infinite", "potioneffect", "boolean", { get: ({ settings }) => !Number.isFinite(settings.milliseconds) }),
];

export const potionComparators = [
  defineComparator("potioneffecttype", "potioneffecttypecategory", (type, category) => categoryOf(type) === category),
];

import {
  type ChangeMode,
  Condition,
  type Context,
  Effect,
  type Expression,
  SimpleExpression,
  type Verdict,
} from "skriptkit";
import { Timespan } from "skriptkit/standard";
import type { Constant } from "../../model/data/constant-set.js";
import { potionCategories } from "../../model/data/constants.js";
import { effectRows } from "../../model/data/game.js";
import { potionEffectTypes } from "../../model/data/registries.js";
import { applyEffect, changeEffects, effectsOf } from "../../model/mechanics/effects.js";
import { PotionEffect, type PotionSettings } from "../../model/values/potion-effect.js";
import type { Entity } from "../../model/world/entity.js";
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

const TIER = "[[of tier] %-number%] [without [any] (particles:particles|icon:[the] icon)]";

/**
 * A status effect with a tier and a duration. It lasts 30 seconds unless it says otherwise.
 * @example
 * apply a potion effect of haste of tier 2 for 1 minute to {_player}
 */
export class ExprPotionEffect extends SimpleExpression.of(
  "potioneffect",
  [
    `[a[n]] [infinite:(infinite|permanent)] [:ambient] potion [effect] of %potioneffecttype% ${TIER} [for %-timespan%]`,
    `[a[n]] (infinite:(infinite|permanent) [:ambient]|:ambient) %potioneffecttype% ${TIER} [potion [effect]]`,
    "%*potioneffecttype% (of tier %number%|[%-number%] particles:without [any] particles)",
  ],
  { priority: "matches-everything" },
) {
  override init(): Verdict {
    // That is an item.
    return !/^(an? )?potion of [a-z ]+$/i.test(String(this));
  }

  protected get(context: Context): (PotionEffect | undefined)[] {
    const [types, tiers, third] = this.slots as unknown as [
      Expression<Constant>,
      Expression<number> | undefined,
      Expression | undefined,
    ];
    const other = third?.getSingle(context);
    const tier = tiers?.getSingle(context) ?? (typeof other === "number" ? other : undefined);
    const type = types.getSingle(context);
    return [
      type &&
        new PotionEffect(type).update({
          tier: tier === undefined ? undefined : Math.trunc(tier),
          milliseconds: this.hasTag("infinite")
            ? Number.POSITIVE_INFINITY
            : other instanceof Timespan
              ? other.milliseconds
              : undefined,
          isAmbient: this.hasTag("ambient") || undefined,
          hasParticles: this.hasTag("particles") ? false : undefined,
          hasIcon: this.hasTag("icon") ? false : undefined,
        }),
    ];
  }
}

/**
 * Gives entities status effects.
 * @example
 * apply speed 2 to {_player} for 10 seconds
 */
export class EffApply extends Effect.of(
  [
    "(apply|grant) %potioneffects% to %livingentities% [for %-timespan%] [replacing [the] existing effect]",
    "(affect|afflict) %livingentities% with %potioneffects% [for %-timespan%]",
  ],
  { order: 2 },
) {
  execute(context: Context): void {
    const milliseconds = this.slots[2]?.getSingle(context)?.milliseconds;
    for (const effect of (this.slots[this.patternIndex] as Expression<PotionEffect>).getArray(context)) {
      const timed = milliseconds === undefined ? effect : effect.copy().update({ milliseconds });
      for (const entity of (this.slots[1 - this.patternIndex] as Expression<Entity>).getArray(context))
        applyEffect(entity, timed);
    }
  }
}

const poison = (): PotionEffect => new PotionEffect(potionEffectTypes.get("poison"));

/**
 * Poisons entities, for 15 seconds if no time is given, or cures them.
 * @example
 * poison {_player} for 5 seconds
 */
export class EffPoison extends Effect.of([
  "poison %livingentities% [for %-timespan%]",
  "(cure|unpoison) %livingentities% [(from|of) poison]",
]) {
  execute(context: Context): void {
    const effect =
      this.patternIndex === 0
        ? poison().update({ milliseconds: this.slots[1]?.getSingle(context)?.milliseconds ?? 15_000 })
        : poison();
    for (const entity of this.slots[0].getArray(context))
      changeEffects(entity, [effect], this.patternIndex === 0 ? "add" : "remove");
  }
}

/**
 * Whether entities are poisoned.
 * @example
 * {_player} is poisoned
 */
export class CondIsPoisoned extends flagCondition("%livingentities% are poisoned", (entity) =>
  effectsOf(entity).some((effect) => effect.matches(poison())),
) {}

/**
 * Whether entities have any status effect, or certain ones.
 * @example
 * {_player} has speed 2
 */
export class CondHasEffect extends Condition.of(
  "%livingentities% (has|have|not:(doesn't|does not|do not|don't) have) ([any|a[n]] [active] potion effect[s]|[potion [effect[s]]] %-potioneffects%) [active]",
  { order: 4 },
) {
  check(context: Context): boolean {
    const [entities, wanted] = this.slots;
    const has = (own: PotionEffect[]): boolean =>
      wanted?.check(context, (effect) => own.some((one) => one.matches(effect))) ?? own.length > 0;
    return entities.check(context, (entity) => has(effectsOf(entity)), this.hasTag("not"));
  }
}

/**
 * The status effects that entities have, or those of some types.
 * @example
 * clear the potion effects of {_player}
 * add 10 seconds to the duration of the speed effect of {_player}
 */
export class ExprEffectsOf extends SimpleExpression.of(
  "potioneffect",
  [
    "[the] [active] (potion effects|%-potioneffecttypes% [potion] effect[s]) of %livingentities%",
    "%livingentities%'[s] [active] (potion effects|%-potioneffecttypes% [potion] effect[s])",
  ],
  { priority: "property" },
) {
  override readonly changes = {
    set: "potioneffects",
    add: "potioneffects",
    remove: "potioneffects",
    "remove all": "potioneffects",
    delete: "object",
    reset: "object",
  };
  private readonly kinds = this.slots[this.patternIndex] as Expression<Constant> | undefined;
  private readonly entities = this.slots[1 - this.patternIndex] as Expression<Entity>;

  protected get(context: Context): PotionEffect[] {
    const kinds = this.kinds?.getArray(context);
    return this.entities
      .getArray(context)
      .flatMap(effectsOf)
      .filter(({ type }) => kinds?.includes(type) ?? true);
  }

  override get isSingle(): boolean {
    return this.kinds?.isSingle === true && this.entities.isSingle;
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const own = delta.length === 0 ? this.kinds?.getArray(context).map((type) => new PotionEffect(type)) : undefined;
    for (const entity of this.entities.getArray(context)) changeEffects(entity, own ?? delta, own ? "remove" : mode);
  }

  /** Its values write themselves back. */
  override changeInPlace(context: Context, alter: (effect: PotionEffect) => void): void {
    this.get(context).forEach(alter);
  }
}

/**
 * How long a status effect lasts.
 * @example
 * set the duration of {_effect} to 1 minute
 */
export class ExprPotionDuration extends durationProperty(
  "([potion] duration|potion length)[s] of %potioneffects%",
  setting("milliseconds"),
  { max: Number.POSITIVE_INFINITY },
) {}

/**
 * How strong a status effect is, from 1.
 * @example
 * add 1 to the amplifier of {_effect}
 */
export class ExprPotionTier extends numberProperty(
  "([potion] amplifier|potion tier|potion level)[s] of %potioneffects%",
  setting("tier"),
  { isWhole: true, min: 1, max: 256 },
) {}

/**
 * Makes status effects last for ever, or for the usual time.
 * @example
 * make {_effect} infinite
 */
export class EffInfinite extends holderEffect("make %potioneffects% [:not] (infinite|permanent)", (effect, element) =>
  effect.update({ milliseconds: element.hasTag("not") ? undefined : Number.POSITIVE_INFINITY }),
) {}

/**
 * Makes the particles of status effects faint, as a beacon's are.
 * @example
 * make {_effect} ambient
 */
export class EffAmbient extends flagEffect("make %potioneffects% [:not] ambient", setting("isAmbient")) {}

/**
 * Whether status effects are faint, as a beacon's are.
 * @example
 * {_effect} is ambient
 */
export class CondIsAmbient extends flagCondition("%potioneffects% are ambient", setting("isAmbient")) {}

/**
 * Shows or hides the particles or the icon of status effects.
 * @example
 * hide the particles of {_effect}
 */
export class EffPotionLooks extends flagEffect(
  [
    "(show|not:hide) [the] [potion] (icon:icon[s]|particles) (of|for) %potioneffects%",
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
export class CondIsInstant extends flagCondition(
  "%potioneffecttypes% are instant",
  ({ id }) => id.startsWith("instant_") || id === "saturation",
) {}

/**
 * Whether a kind of effect helps, harms or does neither.
 * @example
 * the potion category of poison is harmful
 */
export class ExprPotionCategory extends valueProperty(
  "potioneffecttypecategory",
  "potion [effect [type]] category of %potioneffecttypes%",
  {
    get: ({ id }) =>
      potionCategories.get(
        /glowing|omen/.test(id) ? "neutral" : effectRows().get(id)?.[0] === "good" ? "beneficial" : "harmful",
      ),
  },
) {}

export const potionProperties = [
  share("infinite", "potioneffect", "boolean", { get: ({ settings }) => !Number.isFinite(settings.milliseconds) }),
];

import {
  type Block,
  type ChangeMode,
  Condition,
  type Context,
  defineEvent,
  Effect,
  type Expression,
  type Line,
  type Parser,
  SimpleExpression,
  type Verdict,
} from "skriptkit";
import { Timespan } from "skriptkit/standard";
import type { Constant } from "../../model/data/constant-set.js";
import { potionEffectTypes } from "../../model/data/registries.js";
import { addedEffectsOf, effectsOfItem, setAddedEffects } from "../../model/mechanics/brews.js";
import { applyEffect, effectsOf, type Layer, removeEffects } from "../../model/mechanics/effects.js";
import type { Item } from "../../model/values/item.js";
import { PotionEffect } from "../../model/values/potion-effect.js";
import { Entity } from "../../model/world/entity.js";
import { flagCondition } from "../builders/properties.js";
import { runSection } from "../builders/sections.js";

const brewingEvent = defineEvent<PotionEffect>({
  name: "potion effect section",
  values: [{ type: "potioneffect", get: (effect) => effect }],
});

const TIER = "[[of tier] %-number%] [without [any] (particles:particles|icon:[the] icon)]";

/**
 * A status effect with a tier and a duration, or one like another. It lasts 30 seconds unless it says otherwise. Lines
 * under it can set it up.
 * @example
 * apply a potion effect of haste of tier 2 for 1 minute to {_player}
 * set {_quiet} to a potion effect of slowness based on {_effect}:
 *   hide the particles
 */
export class ExprSecPotionEffect extends SimpleExpression.of(
  "potioneffect",
  [
    `[a[n]] [infinite:(infinite|permanent)] [:ambient] potion [effect] of %potioneffecttype% ${TIER} [for %-timespan%]`,
    `[a[n]] (infinite:(infinite|permanent) [:ambient]|:ambient) %potioneffecttype% ${TIER} [potion [effect]]`,
    "%*potioneffecttype% (of tier %number%|[%-number%] particles:without [any] particles)",
    "[a] potion effect [of %-potioneffecttype%] (from|using|based on) %potioneffect%",
  ],
  { priority: "matches-everything", body: "optional" },
) {
  private body: Block | undefined;

  override init(): Verdict {
    // That is an item.
    return !/^(an? )?potion of [a-z ]+$/i.test(String(this));
  }

  override load(parser: Parser, line: Line): void {
    if (line.children) this.body = parser.block(line, { owner: this, events: [brewingEvent] });
  }

  protected get(context: Context): PotionEffect[] {
    const [kind, ...rest] = (this.slots as readonly (Expression | undefined)[]).map((slot) => slot?.getSingle(context));
    const model = rest.find((value) => value instanceof PotionEffect);
    const type = (this.slots[0] ? kind : model?.type) as Constant | undefined;
    if (!type || (this.patternIndex === 3 && !model)) return [];
    const tier = rest.find((value) => typeof value === "number");
    const duration = rest.find((value) => value instanceof Timespan)?.milliseconds;
    const effect = model
      ? new PotionEffect(type, model.given)
      : new PotionEffect(type).update({
          tier: tier === undefined ? undefined : Math.trunc(tier),
          milliseconds: this.hasTag("infinite") ? Number.POSITIVE_INFINITY : duration,
          isAmbient: this.hasTag("ambient") || undefined,
          hasParticles: this.hasTag("particles") ? false : undefined,
          hasIcon: this.hasTag("icon") ? false : undefined,
        });
    runSection(this, this.body, context.withEvent(brewingEvent, effect));
    return [effect];
  }
}

/**
 * The status effect that a block of lines is setting up.
 * @example
 * set {_boost} to a potion effect of speed:
 *   make the potion effect ambient
 */
export class ExprSkriptPotionEffect extends SimpleExpression.of("potioneffect", "[the] [created] [potion] effect", {
  events: [brewingEvent],
}) {
  protected get(context: Context): (PotionEffect | undefined)[] {
    return [context.eventData(brewingEvent)];
  }
}

/**
 * Gives entities status effects. A weaker one that lasts longer stays hidden until the stronger one ends. Lines
 * under it can set each effect up.
 * @example
 * apply speed 2 to {_player} for 10 seconds
 */
export class EffApplyPotionEffect extends Effect.of(
  [
    "(apply|grant) %potioneffects% to %livingentities% [for %-timespan%] [replacing [the] existing effect]",
    "(affect|afflict) %livingentities% with %potioneffects% [for %-timespan%]",
  ],
  { order: 2, body: "optional" },
) {
  private body: Block | undefined;

  override load(parser: Parser, line: Line): void {
    if (line.children) this.body = parser.block(line, { owner: this, events: [brewingEvent] });
  }

  execute(context: Context): void {
    const milliseconds = this.slots[2]?.getSingle(context)?.milliseconds;
    for (const effect of (this.slots[this.patternIndex] as Expression<PotionEffect>).getArray(context)) {
      const timed = effect.copy();
      runSection(this, this.body, context.withEvent(brewingEvent, timed));
      if (milliseconds !== undefined) timed.update({ milliseconds });
      for (const entity of (this.slots[1 - this.patternIndex] as Expression<Entity>).getArray(context))
        applyEffect(entity, timed);
    }
  }
}

const poison = (): PotionEffect => new PotionEffect(potionEffectTypes.get("poison"));
const poisonOf = (entity: Entity): PotionEffect | undefined => effectsOf(entity).find((own) => own.matches(poison()));

/**
 * Poisons entities, for 15 seconds if no time is given, or cures them. The time is added to that of a poison they have.
 * @example
 * poison {_player} for 5 seconds
 */
export class EffPoison extends Effect.of([
  "poison %livingentities% [for %-timespan%]",
  "(cure|unpoison) %livingentities% [(from|of) poison]",
]) {
  execute(context: Context): void {
    const time = this.slots[1]?.getSingle(context)?.milliseconds ?? 15_000;
    for (const entity of this.slots[0].getArray(context)) {
      if (this.patternIndex === 1) removeEffects(entity, [poison()]);
      else
        applyEffect(entity, poison().update({ milliseconds: time + (poisonOf(entity)?.settings.milliseconds ?? 0) }));
    }
  }
}

/**
 * Whether entities are poisoned.
 * @example
 * {_player} is poisoned
 */
export class CondIsPoisoned extends flagCondition(
  "%livingentities% are poisoned",
  (entity) => poisonOf(entity) !== undefined,
) {}

/**
 * Whether entities have any status effect, or certain ones.
 * @example
 * {_player} has speed 2
 */
export class CondHasPotion extends Condition.of(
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

const LAYER = "[:active|:hidden|both:(active and hidden|hidden and active)]";
/** Or else `amplifier of X's speed effect` would be read as the effect of some number of X. */
const AFTER_SETTINGS = { priority: "property", order: 1 } as const;
const HOLDERS = "%livingentities/itemtypes%";

/** Unless it names a layer, an expression gives the active effects, and a removal reaches the hidden ones too. */
const layerOf = ({ tags }: { readonly tags: readonly string[] }): Layer | undefined => tags[0] as Layer | undefined;

const heldBy = (holder: Entity | Item, layer: Layer | undefined): PotionEffect[] =>
  holder instanceof Entity ? effectsOf(holder, layer) : layer === "hidden" ? [] : effectsOfItem(holder);

function takeFrom(
  holder: Entity | Item,
  unwanted: readonly PotionEffect[] | undefined,
  layer: Layer | undefined,
): void {
  if (holder instanceof Entity) removeEffects(holder, unwanted, layer);
  else if (layer !== "hidden")
    setAddedEffects(
      holder,
      addedEffectsOf(holder).filter((own) => unwanted?.every((effect) => !own.matches(effect))),
    );
}

/**
 * The status effects that entities have, or that potions give. Those of a potion's own kind cannot be taken out.
 * @example
 * clear the hidden potion effects of {_player}
 * add strength 2 to the potion effects of {_potion}
 */
export class ExprPotionEffects extends SimpleExpression.of(
  "potioneffects",
  [`[all [[of] the]|the] ${LAYER} potion effects of ${HOLDERS}`, `${HOLDERS}'[s] ${LAYER} potion effects`],
  AFTER_SETTINGS,
) {
  override acceptChange(): string {
    return "potioneffects";
  }

  protected get(context: Context): PotionEffect[] {
    return this.slots[0].getArray(context).flatMap((holder) => heldBy(holder, layerOf(this)));
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const given = delta as readonly PotionEffect[];
    const isRemoving = mode === "remove" || mode === "remove all";
    this.slots[0].changeInPlace(context, (holder) => {
      if (mode !== "add") takeFrom(holder, isRemoving ? given : undefined, layerOf(this));
      if (isRemoving) return;
      if (holder instanceof Entity) for (const effect of given) applyEffect(holder, effect);
      else setAddedEffects(holder, [...addedEffectsOf(holder), ...given]);
    });
  }

  override changeInPlace(context: Context, alter: (effect: PotionEffect) => void): void {
    this.slots[0].changeInPlace(context, (holder) => heldBy(holder, layerOf(this)).forEach(alter));
  }
}

/**
 * The status effects of some types that entities have, or that potions give. Time can be added to them, or removed.
 * @example
 * add 10 seconds to the speed effect of {_player}
 * set the amplifier of {_player}'s speed effect to 3
 */
export class ExprPotionEffect extends SimpleExpression.of(
  "potioneffect",
  [
    `[the] ${LAYER} %potioneffecttypes% [potion] effect[s] of ${HOLDERS}`,
    `${HOLDERS}'[s] ${LAYER} %potioneffecttypes% [potion] effect[s]`,
  ],
  AFTER_SETTINGS,
) {
  override readonly changes = { add: "timespan", remove: "timespan/potioneffects", delete: "object", reset: "object" };
  private readonly kinds = this.slots[this.patternIndex] as Expression<Constant>;
  private readonly holders = this.slots[1 - this.patternIndex] as Expression<Entity | Item>;

  protected get(context: Context): PotionEffect[] {
    return this.holders.getArray(context).flatMap((holder) => this.read(holder, context));
  }

  override get isSingle(): boolean {
    return this.kinds.isSingle && this.holders.isSingle && (layerOf(this) ?? "active") === "active";
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const [time] = delta;
    if (time instanceof Timespan) {
      this.changeInPlace(context, (effect) => {
        const left = effect.settings.milliseconds + (mode === "add" ? 1 : -1) * time.milliseconds;
        effect.update({ milliseconds: Math.max(0, left) || 0 });
      });
      return;
    }
    const kinds = this.kinds.getArray(context);
    const unwanted =
      mode === "remove"
        ? (delta as readonly PotionEffect[]).filter(({ type }) => kinds.includes(type))
        : kinds.map((type) => new PotionEffect(type));
    this.holders.changeInPlace(context, (holder) => takeFrom(holder, unwanted, layerOf(this)));
  }

  override changeInPlace(context: Context, alter: (effect: PotionEffect) => void): void {
    this.holders.changeInPlace(context, (holder) => this.read(holder, context).forEach(alter));
  }

  private read(holder: Entity | Item, context: Context): PotionEffect[] {
    const all = heldBy(holder, layerOf(this));
    return this.kinds.getArray(context).flatMap((kind) => all.filter(({ type }) => type === kind));
  }
}

import { Condition, type Context, defineType, Effect } from "skriptkit";
import { damageTypes } from "../../model/data/registries.js";
import { DamageSource } from "../../model/world/damage-source.js";
import type { Field } from "../builders/fields.js";
import { valueProperty } from "../builders/properties.js";
import { maker } from "../builders/sections.js";

declare module "skriptkit" {
  interface Types {
    damagesource: DamageSource;
  }
}

/**
 * What kind of damage is done, by whom and from where.
 * @example
 * set {_source} to a custom damage source with the damage type arrow
 */
export const damageSourceType = defineType({
  name: "damagesource",
  nouns: ["damage source"],
  is: (value) => value instanceof DamageSource,
  default: "event-damage source",
});

export const damageSourceTypes = [damageSourceType];

/**
 * Makes a damage source. Lines under it can set it up.
 * @example
 * set {_source} to a custom damage source:
 *   set the damage type to magic
 *   set the causing entity to {_witch}
 */
export class ExprNewDamageSource extends maker(
  "damagesource",
  "[a] custom damage source [(with|using) [the|a] [damage type [of]] %-damagetype%]",
  ([type], context) => [new DamageSource(type?.getSingle(context) ?? damageTypes.get("generic"))],
) {}

const part = <Key extends "type" | "causing" | "direct" | "location">(
  key: Key,
): Field<DamageSource, NonNullable<DamageSource[Key]>> => ({
  get: (source) => source[key] ?? undefined,
  set: (source, value) =>
    Object.assign(source, { [key]: value ?? (key === "type" ? damageTypes.get("generic") : undefined) }),
});

/**
 * The kind of damage of a damage source.
 * @example
 * the damage type of {_source} is arrow
 */
export class ExprDamageType extends valueProperty("damagetype", "damage type [of %damagesources%]", part("type")) {}

/**
 * The entity that is to blame for damage, or the one that touched the victim, such as its arrow.
 * @example
 * set the direct entity of {_source} to {_arrow}
 */
export class ExprDamagingEntity extends valueProperty(
  "entity",
  "((causing|responsible)|:direct) entity [of %damagesources%]",
  (element) => part(element.hasTag("direct") ? "direct" : "causing"),
) {}

/**
 * Where damage comes from. The source location falls back on that of the direct entity.
 * @example
 * set the damage location of {_source} to {_trap}
 */
export class ExprDamageLocation extends valueProperty(
  "location",
  "(damage|:source) location [of %damagesources%]",
  (element) =>
    element.hasTag("source") ? { get: ({ location, direct }) => location ?? direct?.location } : part("location"),
) {}

/**
 * Whether the entity that is to blame for damage touched the victim itself.
 * @example
 * {_source} was indirectly caused
 */
export class CondWasDirect extends Condition.of(
  "%damagesources% (was|were)[not:(n't| not)] ([:in]directly caused|caused [:in]directly)",
) {
  check(context: Context): boolean {
    return this.slots[0].check(
      context,
      ({ causing, direct }) => (causing !== direct) === this.hasTag("in"),
      this.hasTag("not"),
    );
  }
}

/**
 * Hurts entities with a damage source, whose causing entity is the attacker.
 * @example
 * damage {_player} by 3 hearts using {_source}
 */
export class EffDamageBySource extends Effect.of(
  "damage %livingentities% by %number% [heart[s]] (using|with) %damagesource% [as the source]",
) {
  execute(context: Context): void {
    const [hearts, source] = [this.slots[1].getSingle(context), this.slots[2].getSingle(context)];
    if (!source || hearts === undefined || !Number.isFinite(hearts)) return;
    const harm = {
      hearts,
      source,
      cause: source.cause,
      attacker: source.causing,
      projectile: source.direct?.is("projectile") ? source.direct : undefined,
    };
    for (const victim of this.slots[0].getArray(context)) victim.server.damage(victim, harm);
  }
}

import {
  type Block,
  Condition,
  type Context,
  defineEvent,
  defineType,
  Effect,
  instanceOf,
  type Line,
  type Parser,
  SimpleExpression,
} from "skriptkit";
import { damageTypes } from "../../model/data/registries.js";
import { DamageSource } from "../../model/world/damage-source.js";
import type { Field } from "../builders/fields.js";
import { numberProperty, valueProperty } from "../builders/properties.js";
import { runSection } from "../builders/sections.js";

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
  is: instanceOf(DamageSource),
  default: "event-damage source",
});

export const damageSourceTypes = [damageSourceType];

const describingEvent = defineEvent<DamageSource>({
  name: "damage source section",
  values: [{ type: "damagesource", get: (source) => source }],
});

/**
 * Makes a damage source. Lines under it can set it up. One with a causing entity needs a direct entity too.
 * @example
 * set {_source} to a custom damage source:
 *   set the damage type to magic
 *   set the causing entity to {_witch}
 *   set the direct entity to {_witch}
 */
export class ExprSecDamageSource extends SimpleExpression.of(
  "damagesource",
  "[a] custom damage source [(with|using) [the|a] [damage type [of]] %-damagetype%]",
  { body: "optional" },
) {
  private body: Block | undefined;

  override load(parser: Parser, line: Line): void {
    if (line.children) this.body = parser.block(line, { owner: this, events: [describingEvent] });
  }

  protected get(context: Context): DamageSource[] {
    const source = new DamageSource(this.slots[0]?.getSingle(context) ?? damageTypes.get("generic"));
    runSection(this, this.body, context.withEvent(describingEvent, source));
    if (!source.causing || source.direct) return [source];
    context.error(this, "a damage source with a causing entity needs a direct entity too");
    return [];
  }
}

/**
 * The damage source that a block of lines is setting up.
 * @example
 * set {_source} to a custom damage source:
 *   set the damage type of the created damage source to magic
 */
export class ExprCreatedDamageSource extends SimpleExpression.of("damagesource", "[the] created damage source", {
  events: [describingEvent],
}) {
  protected get(context: Context): (DamageSource | undefined)[] {
    return [context.eventData(describingEvent)];
  }
}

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
 * the direct entity of {_source} is an arrow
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
export class CondWasIndirect extends Condition.of(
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

/** The kinds of damage that tire nobody. The game's data gives each of the others 0.1. */
const UNTIRING =
  /^(cramming|dragon_breath|drown|ender_pearl|fall|fly_into_wall|freeze|generic\w*|in_wall|\w*magic|on_fire|out_of_world|outside_border|sonic_boom|stalagmite|starve|wither)$/;

/**
 * How much a damage source tires the player whom it hurts.
 * @example
 * the food exhaustion of {_source} is 0.1
 */
export class ExprFoodExhaustion extends numberProperty("food exhaustion [of %damagesources%]", {
  get: ({ type }) => (UNTIRING.test(type.id) ? 0 : 0.1),
}) {}

const scales = ({ type, causing }: DamageSource): boolean =>
  /explosion|sonic_boom|bad_respawn_point/.test(type.id) || (causing?.is("living") === true && !causing.is("player"));

/**
 * Whether damage is greater on a harder difficulty, as that of explosions and of mobs is.
 * @example
 * {_source} scales damage with difficulty
 */
export class CondScalesWithDifficulty extends Condition.of([
  "%damagesources% ((does|do) scale|scales|not:do[es](n't| not) scale) damage with difficulty",
  "%damagesources%'[s] damage ((does|do) scale|scales|not:do[es](n't| not) scale) with difficulty",
]) {
  check(context: Context): boolean {
    return this.slots[0].check(context, scales, this.hasTag("not"));
  }
}

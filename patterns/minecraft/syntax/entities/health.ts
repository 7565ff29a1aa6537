import { type ChangeMode, type Context, Effect, type Expression, SimpleExpression } from "skriptkit";
import type { Constant } from "../../model/data/constant-set.js";
import { damageCauses } from "../../model/data/constants.js";
import { tierOf } from "../../model/mechanics/effects.js";
import { strengthOf } from "../../model/mechanics/strength.js";
import { isInvulnerable, lastHarm } from "../../model/traits/entities.js";
import type { Item } from "../../model/values/item.js";
import { attributeValues, Entity, health } from "../../model/world/entity.js";
import type { Harm } from "../../model/world/server.js";
import { numberEditor } from "../builders/editors.js";
import { flagCondition, flagEffect, holderEffect, numberProperty, valueProperty } from "../builders/properties.js";

function setAttribute(entity: Entity, id: string, value: number | undefined): void {
  // Health that was never written follows the maximum, and must not rise with it.
  const hearts = health.get(entity);
  attributeValues.put(entity, id, value);
  health.set(entity, Math.min(hearts, entity.maxHealth));
}

/**
 * How many hearts an entity has left. At 0 it dies.
 * @example
 * remove 2 from the health of {_zombie}
 */
export class ExprHealth extends numberProperty(
  "health of %livingentities%",
  {
    get: (entity) => health.get(entity),
    set: (entity, hearts = entity.maxHealth) => entity.server.setHealth(entity, hearts),
  },
  { deleted: 0 },
) {}

/**
 * How many hearts an entity can have.
 * @example
 * set the max health of {_boss} to 100
 */
export class ExprMaxHealth extends numberProperty(
  "max[imum] health of %livingentities%",
  {
    get: (entity) => entity.maxHealth,
    set: (entity, hearts) => setAttribute(entity, "max_health", hearts && hearts * 2),
  },
  { min: 0.5 },
) {}

function finalAttribute(entity: Entity, id: string): number {
  if (id === "attack_damage") return strengthOf(entity) * 2;
  const pace = (1 + 0.2 * tierOf(entity, "speed")) * Math.max(0, 1 - 0.15 * tierOf(entity, "slowness"));
  return entity.attribute(id) * (id === "movement_speed" ? pace : 1);
}

/**
 * The base value of an entity's attribute. The `final` attack damage and movement speed count its weapon and its status
 * effects too. The simulation acts on the attributes for health, attack damage and knockback resistance.
 * @example
 * set the movement speed attribute of {_zombie} to 0.5
 */
export class ExprEntityAttribute extends SimpleExpression.of("number", [
  "[the] %attributetype% [final:(total|final|modified)] attribute [value] of %entities%",
  "%entities%'[s] %attributetype% [final:(total|final|modified)] attribute [value]",
]) {
  override readonly changes = { set: "number", add: "number", remove: "number", delete: "object", reset: "object" };
  private readonly attribute = this.slots[this.patternIndex] as Expression<Constant>;
  private readonly entities = this.slots[1 - this.patternIndex] as Expression<Entity>;

  protected get(context: Context): number[] {
    const id = this.attribute.getSingle(context)?.id;
    const living = this.entities.getArray(context).filter((entity) => entity.is("living"));
    return id ? living.map((entity) => (this.hasTag("final") ? finalAttribute(entity, id) : entity.attribute(id))) : [];
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const id = this.attribute.getSingle(context)?.id;
    const editor = numberEditor({ min: Number.NEGATIVE_INFINITY, deleted: 0 });
    if (id)
      for (const entity of this.entities.getArray(context))
        setAttribute(entity, id, editor.apply(entity.attribute(id), delta, mode, context));
  }
}

/**
 * Hurts entities by some hearts, which fires the damage event, or wears out items by some uses.
 * @example
 * damage {_player} by 2 hearts
 * damage {_player}'s tool by 10
 */
export class EffDamage extends Effect.of(
  "damage %livingentities/itemtypes% by %number% [heart[s]] [with [fake] [damage] cause %-damagecause%]",
) {
  execute(context: Context): void {
    const [amount, cause] = [
      this.slots[1].getSingle(context),
      this.slots[2]?.getSingle(context) ?? damageCauses.get("custom"),
    ];
    if (amount === undefined || !Number.isFinite(amount)) return;
    this.slots[0].changeInPlace(context, (target) => {
      if (target instanceof Entity) target.server.damage(target, { hearts: amount, cause });
      else wear(target, amount);
    });
  }
}

function wear(item: Item, uses: number): void {
  if (item.maxDurability > 0) item.update({ damage: Math.max(0, Math.trunc((item.meta.damage ?? 0) + uses)) });
}

/**
 * Heals entities or repairs items, wholly or by an amount.
 * @example
 * heal {_player}
 * repair {_player}'s tool by 100
 */
export class EffHeal extends Effect.of([
  "heal %livingentities% [by %-number% [heart[s]]]",
  "repair %itemtypes% [by %-number%]",
]) {
  execute(context: Context): void {
    const amount = this.slots[1] ? this.slots[1].getSingle(context) : Number.POSITIVE_INFINITY;
    if (amount === undefined || Number.isNaN(amount)) return;
    (this.slots[0] as Expression<Entity | Item>).changeInPlace(context, (target) => {
      if (target instanceof Entity) target.server.setHealth(target, health.get(target) + amount);
      else wear(target, -amount);
    });
  }
}

/**
 * Kills entities. What has no health is removed.
 * @example
 * kill all zombies
 */
export class EffKill extends holderEffect("kill %entities%", (entity) =>
  entity.is("living") ? entity.server.setHealth(entity, 0) : entity.server.remove(entity),
) {}

/**
 * Makes entities hit others, with their own strength or for some hearts.
 * @example
 * make {_zombie} attack {_player}
 */
export class EffForceAttack extends Effect.of([
  "make %livingentities% (attack %-entities%|damage %-entities% by %-number% [heart[s]])",
  "force %livingentities% to (attack %-entities%|damage %-entities% by %-number% [heart[s]])",
]) {
  execute(context: Context): void {
    const [attackers, attacked, damaged, amount] = this.slots;
    const given = amount?.getSingle(context);
    if (amount && !Number.isFinite(given)) return;
    if (given !== undefined && given <= 0) {
      context.error(this, "an attack must take more than 0 hearts; to give some back, use `heal`");
      return;
    }
    for (const attacker of attackers.getArray(context)) {
      const harm = { hearts: given ?? strengthOf(attacker), cause: damageCauses.get("entity_attack"), attacker };
      for (const victim of (attacked ?? damaged)?.getArray(context) ?? []) attacker.server.damage(victim, harm);
    }
  }
}

function amendLastHarm(entity: Entity, changes: Partial<Harm>): void {
  lastHarm.set(entity, { hearts: 0, cause: damageCauses.get("custom"), ...lastHarm.get(entity), ...changes });
}

/**
 * How many hearts an entity lost when it was last hurt. Changing it changes only the record.
 * @example
 * the last damage of {_zombie} is greater than 5
 */
export class ExprLastDamage extends numberProperty("last damage of %livingentities%", {
  get: (entity) => lastHarm.get(entity)?.hearts ?? 0,
  set: (entity, hearts = 0) => amendLastHarm(entity, { hearts }),
}) {}

/**
 * What last hurt an entity.
 * @example
 * the last damage cause of {_player} is fall
 */
export class ExprLastDamageCause extends valueProperty(
  "damagecause",
  "last damage (cause|reason|type) of %livingentities%",
  {
    get: (entity) => lastHarm.get(entity)?.cause,
    set: (entity, cause) => amendLastHarm(entity, { cause: cause ?? damageCauses.get("custom") }),
  },
) {}

/**
 * The entity that last hurt an entity.
 * @example
 * set {_killer} to the last attacker of {_player}
 */
export class ExprLastAttacker extends valueProperty("entity", "last attacker of %entities%", {
  get: (entity) => lastHarm.get(entity)?.attacker,
}) {}

/**
 * Whether entities are alive or dead. One is valid for as long as it is in a world.
 * @example
 * {_boss} is alive
 */
export class CondIsAlive extends flagCondition("%entities% are (alive|valid|not:dead)", (entity) => entity.isAlive) {}

/**
 * Makes entities take no damage, or take it again.
 * @example
 * make {_shopkeeper} invulnerable
 */
export class EffInvulnerability extends flagEffect(
  "make %entities% (invulnerable|invincible|not:(not (invulnerable|invincible)|vulnerable|vincible))",
  isInvulnerable,
) {}

/**
 * Whether entities, or the players in a game mode, take no damage.
 * @example
 * {_shopkeeper} is invulnerable
 */
export class CondIsInvulnerable extends flagCondition("%entities/gamemodes% are (invulnerable|invincible)", (holder) =>
  holder instanceof Entity ? isInvulnerable.get(holder) : /creative|spectator/.test(holder.id),
) {}

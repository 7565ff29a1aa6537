import type { Constant } from "../data/constant-set.js";
import { damageCauses } from "../data/constants.js";
import { damageTypes } from "../data/registries.js";
import type { Entity } from "./entity.js";
import type { Location } from "./location.js";
import type { Harm } from "./server.js";

/** The type of damage for each cause whose name is another. */
const TYPES_OF_CAUSES: Readonly<Record<string, string>> = {
  entity_attack: "mob_attack",
  entity_sweep_attack: "player_attack",
  projectile: "arrow",
  fire: "in_fire",
  fire_tick: "on_fire",
  contact: "cactus",
  starvation: "starve",
  block_explosion: "explosion",
  entity_explosion: "explosion",
  poison: "magic",
  kill: "generic_kill",
  world_border: "outside_border",
};

/** What does damage, in more detail than its cause. */
export class DamageSource {
  causing?: Entity;
  direct?: Entity;
  location?: Location;

  constructor(public type: Constant) {}

  /** The nearest of the causes that the damage event knows. */
  get cause(): Constant {
    const { id } = this.type;
    const kind = /attack|sting/.test(id)
      ? "entity_attack"
      : /arrow|trident|thrown|projectile/.test(id)
        ? "projectile"
        : id;
    return damageCauses.find(kind) ?? damageCauses.parse(kind.replace(/^(in|on)_/, "")) ?? damageCauses.get("custom");
  }

  toString(): string {
    return `damage source of ${this.type}`;
  }
}

/** The source that the game would name for a harm that was given none. */
export function sourceOf({ cause: { id }, attacker, projectile }: Omit<Harm, "hearts">): DamageSource {
  const name = id === "entity_attack" && attacker?.is("player") ? "player_attack" : (TYPES_OF_CAUSES[id] ?? id);
  const type = damageTypes.parse(name) ?? damageTypes.get("generic");
  return Object.assign(new DamageSource(type), { causing: attacker, direct: projectile ?? attacker });
}

import type { Uuid } from "skriptkit/standard";
import type { Constant } from "../data/constant-set.js";
import type { PotionEffect } from "../values/potion-effect.js";
import type { Entity, Player } from "../world/entity.js";
import { type ByTag, Countdown, flag, optional, Table, Trait } from "../world/holder.js";
import type { Point } from "../world/location.js";
import type { Harm } from "../world/server.js";

export const isInvulnerable = flag<Entity>("invulnerable");
export const burning = new Countdown<Entity>("burning");
export const lastHarm = optional<Harm, Entity>("last harm");
export const spawnedAt = new Trait<number, Entity>("spawned at", ({ server }) => server.now());
/** Under `attack` and `use`. */
export const lastClicks = new Table<{ readonly player: Player; readonly at: number }, Entity>("last clicks");
export const lastBlow = new Trait<number, Entity>("last blow", Number.NEGATIVE_INFINITY);
export const shooter = optional<Entity, Entity>("shooter");
export const experiencePoints = new Trait<number, Entity>("experience", 0);
export const isSneaking = flag<Entity>("sneaking");
export const isSprinting = flag<Entity>("sprinting");
export const isSwimming = flag<Entity>("swimming");
export const isGliding = flag<Entity>("gliding");
export const isBlocking = flag<Entity>("blocking");
export const isFlying = flag<Entity>("flying");

export interface AppliedEffect {
  readonly effect: PotionEffect;
  /** The moment at which it ends. */
  readonly end: number;
}

/** By the id of their type. The first that has not run out is active, and hides the weaker, longer ones after it. */
export const appliedEffects = new Table<readonly AppliedEffect[], Entity>("potion effects");
export const despawns = flag<Entity>("despawns", true);
export const staysLoaded = flag<Entity>("persistent", true);
export const explosionPower = new Trait<number, Entity>("explosion power", (entity) =>
  entity.is("creeper") ? 3 : entity.is("tnt", "tnt_minecart") ? 4 : 1,
);
export const isIgnited = flag<Entity>("ignited");
export const remainingAir = new Trait<number, Entity>("air", 15_000);
export const freezeTime = new Trait<number, Entity>("freeze time", 0);
export const noDamageTime = new Countdown<Entity>("no damage time");
export const leashHolder = optional<Entity, Entity>("leash holder");
export const knockback = new Trait<number, Entity>("knockback", 0);
export const hasAi = flag<Entity>("ai", true);
export const isSilent = flag<Entity>("silent");
export const isInvisible = flag<Entity>("invisible");
export const showsName = flag<Entity>("name visible");
export const isIncendiary = flag<Entity>("incendiary");
export const scoreboardTags = new Trait<readonly string[], Entity>("scoreboard tags", []);
export const hasGravity = flag<Entity>("gravity", true);
export const isGlowing = flag<Entity>("glowing");
export const fallDistance = new Trait<number, Entity>("fall distance", 0);
export const pickupDelay = new Countdown<Entity>("pickup delay");
export const portalCooldown = new Countdown<Entity>("portal cooldown");
export const arrowsStuck = new Trait<number, Entity>("arrows stuck", 0);
export const minecartSpeed = new Trait<number, Entity>("max speed", 0.4);
export const spawnReason = optional<Constant, Entity>("spawn reason");
/** The equipment slot whose item an entity is using, and since when. */
export const itemInUse = optional<{ readonly hand: string; readonly since: number }, Entity>("item in use");
export const isCritical = flag<Entity>("critical");

/** Who may pick up a dropped item, and who threw it. */
export const itemHandlers: ByTag<Uuid | undefined, Entity> = {
  owner: optional("item owner"),
  thrower: optional("item thrower"),
};
/** The share of its velocity that a minecart keeps. */
export const minecartDrag: ByTag<Point, Entity> = {
  derailed: new Trait("derailed velocity", { x: 0.5, y: 0.5, z: 0.5 }),
  flying: new Trait("flying velocity", { x: 0.95, y: 0.95, z: 0.95 }),
};

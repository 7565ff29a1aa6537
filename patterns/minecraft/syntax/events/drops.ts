import { type ChangeMode, type Context, Effect, SimpleExpression } from "skriptkit";
import { type Break, breakEvent } from "../../model/events/blocks.js";
import { type Death, deathEvent, explodeEvent } from "../../model/events/combat.js";
import { breedEvent, experienceSpawnEvent } from "../../model/events/entities.js";
import { Experience } from "../../model/values/amounts.js";
import { listEditor, numberEditor } from "../builders/editors.js";
import { eventProperty } from "../builders/properties.js";

/**
 * The items that a death or a broken block leaves behind.
 * @example
 * on death of zombie:
 *   add a gold nugget to the drops
 */
export class ExprDrops extends eventProperty<Pick<Death, "drops">, "drops">(
  "itemtypes",
  "[the] drops",
  [deathEvent, breakEvent],
  "drops",
  listEditor("itemtypes", false),
) {}

/**
 * The blocks that an explosion is about to destroy.
 * @example
 * on explode:
 *   clear the exploded blocks
 */
export class ExprExplodedBlocks extends eventProperty(
  "blocks",
  "[the] exploded blocks",
  [explodeEvent],
  "blocks",
  listEditor("blocks"),
) {}

const YIELDING = { events: [deathEvent, breakEvent] };
const yieldIn = (context: Context): Death | Break | undefined =>
  context.eventData(deathEvent) ?? context.eventData(breakEvent);

const REWARDING = [...YIELDING.events, breedEvent, experienceSpawnEvent];
const rewardIn = ({ event }: Context): { experience: number } | undefined =>
  event?.data as { experience: number } | undefined;

/**
 * The experience that a death, a broken block or a birth leaves behind, or that is in a new orb.
 * @example
 * on break of coal ore:
 *   set the dropped experience to 10
 */
export class ExprDroppedExperience extends SimpleExpression.of(
  "experience",
  "[the] (spawned|dropped) [e]xp[erience] [orb[s]]",
  { events: REWARDING },
) {
  override readonly changes = { set: "number", add: "number", remove: "number", delete: "number" };

  protected get(context: Context): Experience[] {
    return [new Experience(rewardIn(context)?.experience ?? 0)];
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const data = rewardIn(context);
    if (data) data.experience = numberEditor({ isWhole: true }).apply(data.experience, delta, mode, context) ?? 0;
  }
}

/**
 * Stops a death or a broken block from leaving items, experience or either behind.
 * @example
 * on break of spawner:
 *   cancel the drops
 */
export class EffCancelDrops extends Effect.of(
  "(cancel|clear|delete) [the] (drops [of (:items|xp:[e]xp[erience][s])]|(items:item|xp:[e]xp[erience]) drops)",
  YIELDING,
) {
  execute(context: Context): void {
    const data = yieldIn(context);
    if (data && !this.hasTag("xp")) data.drops = [];
    if (data && !this.hasTag("items")) data.experience = 0;
  }
}

const [ITEMS, POINTS] = ["(items:(inventory|items))", "(xp:[e]xp[erience][s] [point[s]])"];

/**
 * Lets a dying player keep their items, their experience or both.
 * @example
 * on death of player:
 *   keep the inventory and experience
 */
export class EffKeepInventory extends Effect.of(`keep [the] (${ITEMS} [and ${POINTS}]|${POINTS} [and ${ITEMS}])`, {
  events: [deathEvent],
}) {
  execute(context: Context): void {
    const death = context.eventData(deathEvent);
    if (!death?.entity.is("player")) return;
    if (this.hasTag("items")) Object.assign(death, { keepsItems: true, drops: [] });
    if (this.hasTag("xp")) death.keepsLevel = true;
  }
}

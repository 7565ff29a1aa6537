import { type Context, Effect } from "skriptkit";
import { blockDropEvent, breakEvent, harvestEvent } from "../../model/events/blocks.js";
import { deathEvent, explodeEvent } from "../../model/events/combat.js";
import { experienceSpawnEvent } from "../../model/events/entities.js";
import { fishingEvent } from "../../model/events/fishing.js";
import { breedEvent } from "../../model/events/mobs.js";
import { experienceEvent } from "../../model/events/players.js";
import { Experience } from "../../model/values/amounts.js";
import { listEditor, numberEditor } from "../builders/editors.js";
import { eventProperty } from "../builders/event-fields.js";

/**
 * The items that a death, a broken block or a harvest leaves behind.
 * @example
 * on death of zombie:
 *   add a gold nugget to the drops
 */
export class ExprDrops extends eventProperty(
  "itemtypes",
  "[the] drops",
  [deathEvent, breakEvent, harvestEvent],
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

/**
 * The experience that a death, a broken block, a catch or a birth leaves behind, that is in a new orb, or that a player
 * is about to gain.
 * @example
 * on break of coal ore:
 *   set the dropped experience to 10
 */
export class ExprExperience extends eventProperty(
  "experience",
  "[the] [spawned|dropped] [e]xp[erience] [orb[s]]",
  [deathEvent, breakEvent, breedEvent, experienceSpawnEvent, experienceEvent, fishingEvent],
  "experience",
  numberEditor({ isWhole: true }),
  (points) => new Experience(points),
) {}

/**
 * Stops a death or a broken block from leaving items, experience or either behind.
 * @example
 * on break of spawner:
 *   cancel the drops
 */
export class EffCancelDrops extends Effect.of(
  "(cancel|clear|delete) [the] (drops [of (:items|xp:[e]xp[erience][s])]|(items:item|xp:[e]xp[erience]) drops)",
  { events: [deathEvent, breakEvent, harvestEvent, blockDropEvent] },
) {
  execute(context: Context): void {
    const data = context.event?.data as object;
    const nothing = {
      ...(!this.hasTag("xp") && { drops: [], dropped: [] }),
      ...(!this.hasTag("items") && { experience: 0 }),
    };
    Object.assign(data, Object.fromEntries(Object.entries(nothing).filter(([key]) => key in data)));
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

import { type ChangeMode, type Context, type Expression, SimpleExpression } from "skriptkit";
import { BlockData, EntityData, Item, type Player, Trait } from "skriptkit/minecraft";
import { defineEnum, type Named, wordsOf } from "../builders/enums.js";
import { changedNumber, NUMBER_CHANGES } from "../builders/properties.js";
import { Criteria } from "./boards.js";

declare module "skriptkit" {
  interface Types {
    statistic: Named;
  }
}

/** The statistics that are counted for each kind of something. */
const SUBJECTS: Readonly<Record<string, "block" | "item" | "entity">> = {
  mine_block: "block",
  break_item: "item",
  craft_item: "item",
  drop: "item",
  pickup: "item",
  use_item: "item",
  kill_entity: "entity",
  entity_killed_by: "entity",
};

const WAYS = `aviate boat climb crouch fall fly happy_ghast horse minecart nautilus pig sprint strider swim walk
  walk_on_water walk_under_water`;
const STATIONS =
  "anvil blast_furnace campfire cartography_table grindstone lectern loom smithing_table smoker stonecutter";
const OTHERS = `animals_bred armor_cleaned banner_cleaned beacon_interaction bell_ring brewingstand_interaction
  cake_slices_eaten cauldron_filled cauldron_used chest_opened clean_shulker_box crafting_table_interaction damage_absorbed
  damage_blocked_by_shield damage_dealt damage_dealt_absorbed damage_dealt_resisted damage_resisted damage_taken deaths
  dispenser_inspected drop_count dropper_inspected enderchest_opened fish_caught flower_potted furnace_interaction
  hopper_inspected item_enchanted jump leave_game mob_kills noteblock_played noteblock_tuned open_barrel play_one_minute
  player_kills raid_trigger raid_win record_played shulker_box_opened sleep_in_bed sneak_time talked_to_villager target_hit
  time_since_death time_since_rest total_world_time traded_with_villager trapped_chest_triggered`;

/**
 * Something that the game counts for each player, such as `deaths`, `mob kills` or `mine block`.
 * @example
 * set {_deaths} to deaths stat of {_player}
 */
export const statisticType = defineEnum({ name: "statistic", nouns: ["statistic"] }, () => [
  ...Object.keys(SUBJECTS),
  ...wordsOf(WAYS).map((way) => `${way}_one_cm`),
  ...wordsOf(STATIONS).map((station) => `interact_with_${station}`),
  ...wordsOf(OTHERS),
]);

/** A statistic with what it is counted for, as in `mine_block:stone`. There is none if the two do not go together. */
function keyOf({ id }: Named, subject: unknown): string | undefined {
  const material = subject instanceof Item || subject instanceof BlockData ? subject.material : undefined;
  const kinds = {
    block: material?.isBlock ? material.id : undefined,
    item: material?.isItem ? material.id : undefined,
    entity: subject instanceof EntityData ? subject.kind : undefined,
  };
  if (!(id in SUBJECTS)) return subject === undefined ? id : undefined;
  return kinds[SUBJECTS[id]] && `${id}:${kinds[SUBJECTS[id]]}`;
}

function keyIn(context: Context, statistics: Expression<Named>, subjects: Expression | undefined): string | undefined {
  const statistic = statistics.getSingle(context);
  if (!statistic) return undefined;
  const subject = subjects?.getSingle(context);
  // `chicken` is read as an item first.
  const isForEntity = SUBJECTS[statistic.id] === "entity" && subject instanceof Item;
  return keyOf(
    statistic,
    isForEntity ? context.types.parseInput(String(subjects), context.types.get("entitydata")) : subject,
  );
}

const counts = new Trait<ReadonlyMap<string, number>, Player>("skbee statistics", new Map());

export function countUp(player: Player, key: string): void {
  counts.set(player, new Map(counts.get(player)).set(key, (counts.get(player).get(key) ?? 0) + 1));
}

/**
 * One of a player's statistics. The simulation counts `deaths`, `mob kills`, `player kills`, `kill entity`, `mine block`
 * and `leave game`. The others change only when a script changes them.
 * @example
 * set {_mined} to mine block stat using stone of {_player}
 */
export class ExprStatistic extends SimpleExpression.of(
  "integer",
  "[the] %statistic% stat[istic] [using %-itemtype/entitydata%] (of|for) %offlineplayers%",
) {
  override readonly changes = NUMBER_CHANGES;

  protected get(context: Context): number[] {
    const key = keyIn(context, this.slots[0], this.slots[1]);
    return key === undefined ? [] : this.slots[2].getArray(context).map((player) => counts.get(player).get(key) ?? 0);
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const key = keyIn(context, this.slots[0], this.slots[1]);
    for (const player of key === undefined ? [] : this.slots[2].getArray(context)) {
      const count = Math.max(0, Math.trunc(changedNumber(counts.get(player).get(key as string), delta, mode) ?? 0));
      counts.set(player, new Map(counts.get(player)).set(key as string, count));
    }
  }
}

/**
 * The criteria that counts a statistic. There is none if the statistic needs a block, an item or an entity and is not
 * given one, or needs none and is.
 * @example
 * set {_criteria} to criteria from mine block using diamond ore
 */
export class ExprStatisticCriteria extends SimpleExpression.of(
  "criteria",
  "criteria from [statistic] %statistic% [(using|with) %-itemtype/blockdata/entitydata%]",
) {
  protected get(context: Context): Criteria[] {
    const key = keyIn(context, ...this.slots);
    return key === undefined ? [] : [new Criteria(key)];
  }
}

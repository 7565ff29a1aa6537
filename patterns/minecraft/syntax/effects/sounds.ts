import { type Context, PropertyExpression, SimpleExpression } from "skriptkit";
import { blockSound, entitySound } from "../../model/data/sounds.js";
import type { BlockData } from "../../model/values/block-data.js";
import type { Item } from "../../model/values/item.js";
import type { Entity } from "../../model/world/entity.js";
import { Block } from "../../model/world/world.js";
import { toBlockData } from "../types/places.js";

/**
 * The sound of a block being broken, fallen on, hit, placed or stepped on.
 * @example
 * play sound (break sound of {_block}) at {_block}
 */
export class ExprBlockSound extends PropertyExpression.of(
  "string",
  "(:break|:fall|:hit|:place|:step) sound[s] of %blocks/blockdatas/itemtypes%",
) {
  protected read(holder: Block | BlockData | Item): string | undefined {
    const data = holder instanceof Block ? holder.data : toBlockData(holder);
    return data && blockSound(data.id, this.tags[0]);
  }
}

const HEIGHT = "[from [[a] height [of]] %-number%]";
const FALL = "[big:(tall|high)|low|normal] fall";
const SIMPLE = "(hurt:(damage|hurt)|:death|swim:swim[ming]|splash:[fast:(fast|speedy)] splash|:ambient)";
const MEAL = "(eat:eat[ing]|drink:drink[ing])";

/**
 * The sound that an entity makes when it is hurt, dies, falls, swims, splashes, eats or drinks, or just stands there.
 * @example
 * play sound (hurt sound of {_zombie}) at {_zombie}
 */
export class ExprEntitySound extends SimpleExpression.of("string", [
  `[the] (${SIMPLE}|${MEAL}) sound[s] of %livingentities%`,
  `%livingentities%'[s] (${SIMPLE}|${MEAL}) sound[s]`,
  `[the] ${MEAL} sound[s] of %livingentities% (with|using|[while] (eating|drinking) [a]) %itemtype%`,
  `%livingentities%'[s] ${FALL} [damage] sound[s] ${HEIGHT}`,
  `[the] ${FALL} damage sound[s] ${HEIGHT} of %livingentities%`,
]) {
  protected get(context: Context): (string | undefined)[] {
    const [first, second] = this.slots.map((slot): unknown[] => slot?.getArray(context) ?? []);
    const [entities, [detail] = []] = this.patternIndex === 4 ? [second, first] : [first, second];
    return (entities as Entity[]).map(({ species }) => {
      if (this.patternIndex > 2) return entitySound(species, this.isHigh(detail) ? "big_fall" : "small_fall");
      if (this.tags.includes("eat") || this.tags.includes("drink")) return this.mealSound(detail as Item | undefined);
      return entitySound(species, this.tags.includes("fast") ? "splash.high_speed" : this.tags[0]);
    });
  }

  private isHigh(height: unknown): boolean {
    return height === undefined ? this.tags.includes("big") : Number(height) > 4;
  }

  private mealSound(item: Item | undefined): string {
    return item?.id === "honey_bottle" ? "item.honey_bottle.drink" : `entity.generic.${this.tags[0]}`;
  }
}

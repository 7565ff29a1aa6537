import { type Context, SimpleExpression } from "skriptkit";
import type { Constant } from "../../model/data/constant-set.js";
import { biomeRows } from "../../model/data/game.js";
import { ruleTable } from "../../model/data/rule-table.js";
import { biome } from "../../model/traits/blocks.js";
import type { Block } from "../../model/world/world.js";
import { numberProperty } from "../builders/properties.js";
import { placesNear } from "./locations.js";

/**
 * The biome at a location.
 * @example
 * the biome at {_player} is desert
 */
export class ExprBiome extends SimpleExpression.of(
  "biome",
  ["[the] biome [(of|%direction%) %locations%]", "%locations%'[s] biome"],
  { priority: "property" },
) {
  override readonly changes = { set: "biome" };

  protected get(context: Context): Constant[] {
    return this.blocks(context).map((block) => biome.get(block));
  }

  override change(context: Context, [value]: readonly unknown[]): void {
    for (const block of this.blocks(context)) biome.set(block, value as Constant);
  }

  private blocks(context: Context): Block[] {
    return placesNear(context, this.slots).flatMap(({ block }) => block ?? []);
  }
}

/**
 * How warm the biome at a block is.
 * @example
 * the temperature of {_block} is less than 0.15
 */
export class ExprTemperature extends numberProperty("temperature[s] of %blocks%", {
  get: (block) => Number(biomeRows().get(biome.get(block).id)?.[0]),
}) {}

const downfallOf = ruleTable(`0: desert savanna badlands nether_wastes crimson warped soul_sand basalt;
  1: mushroom; 0.3: windswept stony snowy_beach; 0.4: ^(sunflower_)?plains ^beach snowy_taiga dripstone deep_dark; 0.6: birch;
  0.8: sparse_jungle forest taiga meadow grove pale_garden; 0.9: jungle swamp peaks slopes`);

/**
 * How wet the biome at a block is, from 0 to 1.
 * @example
 * the humidity of {_block} is greater than 0.85
 */
export class ExprHumidity extends numberProperty("humidit(y|ies) of %blocks%", {
  get: (block) => Number(downfallOf(biome.get(block).id) ?? 0.5),
}) {}

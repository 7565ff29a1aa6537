import { Condition, type Context, Effect, SimpleExpression, type Type } from "skriptkit";
import { type Item, type Player, serverOf, Trait } from "skriptkit/minecraft";
import { isCraftedBy, type Recipe, recipeKey, recipes } from "./book.js";

const allOf = (context: Context): Recipe[] => [...recipes.get(serverOf(context).settings).values()];

/**
 * The ids of the recipes that scripts have added, or of those among them that make some items.
 * @example
 * discover recipes (all custom recipes) for {_player}
 */
export class ExprRecipes extends SimpleExpression.of(
  "strings",
  "(all [[of] the]|the) [custom] recipes [(for|of) %-itemtypes%]",
) {
  protected get(context: Context): string[] {
    const wanted = this.slots[0]?.getArray(context);
    return allOf(context).flatMap(({ id, result }) =>
      (wanted?.some((item) => result.isLike(item)) ?? true) ? [id] : [],
    );
  }
}

const PARTS: Readonly<Record<string, readonly [type: string, read: (recipe: Recipe) => unknown]>> = {
  result: ["itemtype", ({ result }) => result.copy()],
  ingredients: ["itemtype", ({ ingredients }) => ingredients.map((item) => item?.copy())],
  time: ["timespan", ({ cookTime }) => cookTime],
  experience: ["number", ({ experience }) => experience],
};

/**
 * What a recipe makes and what it takes.
 * @example
 * set {_needed::*} to the ingredients of recipe "shop:saddle"
 */
export class ExprRecipePart extends SimpleExpression.of(
  "object",
  "[all [[of] the]|the] (result:result[s]|:ingredients|time:cook[ ]time|experience:(experience|[e]xp)) (of|for) recipe[s] [with id[s]] %strings%",
) {
  protected get(context: Context): unknown[] {
    const ids = this.slots[0].getArray(context).map(recipeKey);
    return allOf(context).flatMap((recipe) => (ids.includes(recipe.id) ? PARTS[this.tags[0]][1](recipe) : []));
  }

  override get isSingle(): boolean {
    return !this.hasTag("ingredients") && this.slots[0].isSingle;
  }

  override get possibleTypes(): readonly Type[] {
    return [this.types.get(PARTS[this.tags[0]][0])];
  }
}

/**
 * What a script's recipe makes of a crafting grid, or that recipe's id. The grid has 4 or 9 items, row by row.
 * @example
 * set {_made} to the crafting result of lime dye, snowball, air and air
 */
export class ExprCraftingResult extends SimpleExpression.of(
  "itemtype/string",
  "[the] crafting result [item|:id] (of|from) [items] %itemtypes%",
  { isSingle: true },
) {
  protected get(context: Context): (Item | string | undefined)[] {
    const items = this.slots[0].getArray(context);
    const recipe = allOf(context).find((each) => isCraftedBy(each, items));
    return [this.hasTag("id") ? recipe?.id : recipe?.result.copy()];
  }

  override get possibleTypes(): readonly Type[] {
    return [this.types.get(this.hasTag("id") ? "string" : "itemtype")];
  }
}

/**
 * Takes away recipes that scripts have added. The game's own are not simulated, so there are none of those to take.
 * @example
 * remove recipe "shop:saddle"
 */
export class EffRemoveRecipes extends Effect.of(
  "remove ([custom|mc|minecraft] recipe[s] %-strings%|all [own:(mc|minecraft)] recipes)",
  { order: -1 },
) {
  execute(context: Context): void {
    const ids = this.slots[0]?.getArray(context).map(recipeKey);
    const kept = allOf(context).filter(({ id }) => (ids ? !ids.includes(id) : this.hasTag("own")));
    recipes.set(serverOf(context).settings, new Map(kept.map((recipe) => [recipe.id, recipe])));
  }
}

const discovered = new Trait<readonly string[], Player>("skbee discovered recipes", []);

/**
 * Puts recipes in players' recipe books, or takes them out.
 * @example
 * discover recipe "shop:saddle" for {_player}
 */
export class EffDiscover extends Effect.of(
  "(discover|unlock|un:(undiscover|lock)) [custom|mc|minecraft] recipe[s] [with id[s]] %strings% for %players%",
) {
  execute(context: Context): void {
    const ids = this.slots[0].getArray(context).map(recipeKey);
    for (const player of this.slots[1].getArray(context))
      discovered.set(player, [
        ...discovered.get(player).filter((id) => !ids.includes(id)),
        ...(this.hasTag("un") ? [] : ids),
      ]);
  }
}

/**
 * Whether recipes are in players' recipe books.
 * @example
 * {_player} has discovered recipe "shop:saddle"
 */
export class CondDiscovered extends Condition.of("%players% (has|have) [:not] discovered recipe[s] %strings%", {
  order: -1,
}) {
  check(context: Context): boolean {
    const knows = (player: Player): boolean =>
      this.slots[1].check(context, (id) => discovered.get(player).includes(recipeKey(id)));
    return this.slots[0].check(context, knows, this.hasTag("not"));
  }
}

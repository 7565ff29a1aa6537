import { type Block, type Cell, type Context, Effect, type Line, type Parser, Section, type Verdict } from "skriptkit";
import { type Item, serverOf } from "skriptkit/minecraft";
import { type EntryValues, readValues } from "../builders/entries.js";
import { addRecipe, type Recipe } from "./book.js";

const STATIONS =
  "(:shaped|:shapeless|:furnace|blasting:(blast furnace|blasting)|smoking:smok(er|ing)|:campfire|stonecutting:stone[ ]cutt(ing|er)|smithing:smithing [transform]|:brewing)";

const ENTRIES = {
  id: "string",
  result: "itemtype",
  shape: "strings",
  input: "itemtypes",
  ingredient: "itemtype",
  template: "itemtype",
  base: "itemtype",
  addition: "itemtype",
  cooktime: "timespan",
  experience: "number",
  group: "string",
  category: "string",
} as const;

/**
 * Adds a recipe from the entries under it. All have an `id` and a `result`. A shaped one has a `shape`, a crafted one
 * `ingredients`, a cooked one an `input`, a `cooktime` and `experience`, a brewed one an `input` and an `ingredient`,
 * and smithing a `template`, a `base` and an `addition`. `group` and `category` only arrange a recipe book, which the
 * simulation does not show.
 * @example
 * on load:
 *   register a shaped recipe:
 *     id: "shop:saddle"
 *     result: a saddle
 *     shape: "lll" and "l l"
 *     ingredients:
 *       set ingredient of "l" to leather
 */
export class SecRegisterRecipe extends Section.of(`register [a] [new] ${STATIONS} recipe`) {
  /** The ingredients so far, each with its letter if it has one. */
  declare ingredients: Cell<[string | undefined, Item][]>;
  declare private values: EntryValues<typeof ENTRIES>;
  private listing: Block | undefined;

  override load(parser: Parser, line: Line): void {
    const station = this.tags[0];
    const needed = {
      shaped: ["shape"],
      shapeless: [],
      smithing: ["base", "addition"],
      brewing: ["input", "ingredient"],
    }[station] ?? ["input"];
    const block = station.startsWith("shape") ? "ingredients" : undefined;
    this.ingredients = parser.cell();
    this.values = readValues(parser, line, ENTRIES, ["id", "result", ...needed] as (keyof typeof ENTRIES)[], block);
    const entry = line.children?.find(({ text }) => text.toLowerCase() === block);
    this.listing = entry && parser.block(entry, { owner: this });
  }

  execute(context: Context): void {
    const { id, result, shape, input, ingredient, template, base, addition, cooktime, experience } =
      this.values(context);
    const listed: [string | undefined, Item][] = [];
    this.ingredients.set(context, listed);
    this.listing?.run(context);
    const width = Math.max(0, ...shape.map((row) => row.length));
    const letters = shape.flatMap((row) => [...row.padEnd(width)]);
    const crafted = this.hasTag("shaped")
      ? letters.map((letter) => listed.findLast(([key]) => key === letter)?.[1])
      : listed.map(([, item]) => item);
    const ingredients = [...crafted, ...input, ...ingredient, ...template, ...base, ...addition];
    if (id.length === 0 || result.length === 0 || !ingredients.some(Boolean) || width > 3 || ingredients.length > 9) {
      context.error(this, {
        code: "bad-recipe",
        message: "a recipe needs an id, a result and ingredients that fit in 3 by 3",
      });
      return;
    }
    const station = this.tags[0] as Recipe["station"];
    addRecipe(serverOf(context), {
      id: id[0],
      station,
      result: result[0],
      ingredients,
      width,
      cookTime: cooktime[0],
      experience: experience[0],
    });
  }
}

/**
 * Says what a letter of a recipe's shape stands for, or adds an ingredient to a shapeless recipe.
 * @example
 * on load:
 *   register a shapeless recipe:
 *     id: "shop:slime"
 *     result: a slime ball
 *     ingredients:
 *       add lime dye to ingredients
 *       add a snowball to ingredients
 */
export class EffIngredient extends Effect.of(
  ["set ingredient (of|for) %string% to %itemtype%", "add %itemtypes% to ingredients"],
  { order: -1 },
) {
  private recipe: SecRegisterRecipe | undefined;

  override init({ enclosing, isLenient }: Parser): Verdict {
    this.recipe = enclosing.findLast((element) => element instanceof SecRegisterRecipe);
    const station = this.patternIndex === 0 ? "shaped" : "shapeless";
    const message = `this belongs under the \`ingredients\` of a ${station} recipe`;
    return this.recipe?.tags[0] === station || isLenient || { code: "not-in-this-section", message };
  }

  execute(context: Context): void {
    const { index, slots } = this.byPattern();
    const [letter, items] = index === 0 ? [slots[0].getSingle(context), slots[1]] : [undefined, slots[0]];
    for (const item of items.getArray(context)) this.recipe?.ingredients.get(context)?.push([letter, item]);
  }
}

/**
 * Adds a recipe in one line. A shaped one has 4 or 9 ingredients, with air for an empty place.
 * @example
 * register a furnace recipe for leather using rotten flesh with id "shop:leather" with cook time 5 seconds
 */
export class EffRegisterRecipe extends Effect.of(
  `register [a] [new] ${STATIONS} recipe for %itemtype% (using|with ingredient[s]) %itemtypes% with id %string% [[and] with exp[erience] %-number%] [[and] with cook[ ]time %-timespan%] [in group %-string%]`,
) {
  execute(context: Context): void {
    const [results, items, ids, experience, cookTime] = this.slots;
    const [result, id, ingredients] = [results.getSingle(context), ids.getSingle(context), items.getAll(context)];
    if (!result || id === undefined || ingredients.length === 0) return;
    addRecipe(serverOf(context), {
      id,
      station: this.tags[0] as Recipe["station"],
      result,
      ingredients,
      width: ingredients.length <= 4 ? 2 : 3,
      cookTime: cookTime?.getSingle(context),
      experience: experience?.getSingle(context),
    });
  }
}

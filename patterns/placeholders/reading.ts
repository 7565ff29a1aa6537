import { type Context, SimpleExpression, type Verdict } from "skriptkit";
import type { Player } from "skriptkit/minecraft";
import { placeholdersOf } from "./registry.js";

const WITH_SIGNS = /^(%[^%]+%|\{[^{}]+\})$/;
const WITHOUT_SIGNS = /^[^\s_%{}]+(_[^%]*)?$/;

/**
 * The value of a placeholder, which is always a text. Give its name alone, its `{name}` in the MVdW style, or a whole
 * text with placeholders between percent signs, which a script writes as `%%`. A relational placeholder starts with
 * `rel_`, and is read for two players at once.
 * @note An unknown placeholder has no value, and inside a longer text it stays as it is written.
 * @note Placeholders in a value are not filled in, so a player's nickname cannot call one up.
 * @example
 * set {_coins} to the value of the placeholder "shop_balance" for player
 * send placeholders in "You have %%shop_balance%% coins." for player
 * set {_far} to the relational placeholder "rel_map_distance" for {_alex} and {_sam}
 */
export class ExprPlaceholderValue extends SimpleExpression.of("string", [
  "[the] [value of [the]] [:relational] placeholder[s] [:in] %strings% [(for|from|of) %-players/offlineplayers%]",
  "[:relational] placeholder[s] %strings%'[s] value [(for|from|of) %-players/offlineplayers%]",
]) {
  /** Scripts answer for their own placeholders. */
  override readonly hasEffects = true;
  private readonly isRelational = this.hasTag("relational");

  override init(): Verdict {
    if (!this.isRelational || this.slots[1]?.mayBeSeveral) return true;
    return {
      code: "wrong-count",
      message: "a relational placeholder needs two players",
      hint: "write `for {_first} and {_second}`",
    };
  }

  protected get(context: Context): (string | undefined)[] {
    const [texts, players = []] = [this.slots[0].getArray(context), this.slots[1]?.getArray(context)];
    if (this.isRelational)
      return players.length === 2 ? texts.map((text) => this.read(text, players[0], players[1])) : [];
    if (players.length === 0) return texts.map((text) => this.read(text));
    return players.flatMap((player) => texts.map((text) => this.read(text, player)));
  }

  override get isSingle(): boolean {
    return this.isRelational ? this.slots[0].isSingle : super.isSingle;
  }

  private read(text: string, player?: Player, other?: Player): string | undefined {
    const placeholders = placeholdersOf(this.engine);
    if (WITH_SIGNS.test(text)) return placeholders.resolve(text, player, other);
    if (!WITHOUT_SIGNS.test(text)) return placeholders.expand(text, player, other);
    // After `in`, a word that names no placeholder is just a short text.
    const value = placeholders.resolve(text, player, other);
    return value ?? (this.hasTag("in") ? placeholders.expand(text, player, other) : undefined);
  }
}

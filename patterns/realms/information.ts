import { type Addon, type ChangeMode, Condition, type Context, SimpleExpression, type Type } from "skriptkit";
import type { Limits } from "./model.js";
import { attempt, realmOf } from "./provider.js";
import { styled } from "./styled.js";

/**
 * The realm's name, with its colours applied or, `as string`, as it was set.
 * @caveat A name can have 32 characters, and whether it keeps its colours depends on the realm's boosts.
 * @caveat A change can be refused, by a rate limit for one.
 * @example
 * set the realm display name to "&aGreen Valley"
 */
export class ExprRealmName extends SimpleExpression.of("string", "[the] realm display name [string:as string]") {
  override readonly changes = { set: "string" };

  protected get(context: Context): (string | undefined)[] {
    return [styled(this, realmOf(context).settings.displayName)];
  }

  override change(context: Context, [displayName]: readonly string[]): void {
    attempt(context, this, (realm) => realm.configure({ displayName }));
  }
}

/**
 * What the realm says of itself.
 * @caveat A description can have 128 characters.
 * @example
 * set the realm description to "A quiet place to build"
 */
export class ExprRealmDescription extends SimpleExpression.of("string", "[the] realm description") {
  override readonly changes = { set: "string", delete: "string", reset: "string" };

  protected get(context: Context): string[] {
    return [realmOf(context).settings.description];
  }

  override change(context: Context, [description = ""]: readonly string[]): void {
    attempt(context, this, (realm) => realm.configure({ description }));
  }
}

/**
 * Whether the realm is private.
 * @caveat A change can be refused, by a rate limit for one.
 * @example
 * set the realm privacy state to false
 */
export class ExprRealmPrivacy extends SimpleExpression.of("boolean", "[the] realm privacy state") {
  override readonly changes = { set: "boolean" };

  protected get(context: Context): boolean[] {
    return [realmOf(context).settings.isPrivate];
  }

  override change(context: Context, [isPrivate]: readonly boolean[]): void {
    attempt(context, this, (realm) => realm.configure({ isPrivate }));
  }
}

/**
 * How many players the realm has room for.
 * @caveat A change can be refused, by a rate limit for one.
 * @example
 * add 5 to the maximum realm player count
 */
export class ExprRealmMaxPlayers extends SimpleExpression.of(
  "integer",
  "[the] (max[imum] realm|realm max) (players|player count)",
) {
  override readonly changes = { set: "integer", add: "integer", remove: "integer" };

  protected get(context: Context): number[] {
    return [realmOf(context).settings.maxPlayers];
  }

  override change(context: Context, [count]: readonly number[], mode: ChangeMode): void {
    const maxPlayers = mode === "set" ? count : this.get(context)[0] + (mode === "add" ? count : -count);
    attempt(context, this, (realm) => realm.configure({ maxPlayers }));
  }
}

/**
 * The realm's own address, if it has one.
 * @example
 * broadcast "Join us at %realm subdomain%"
 */
export class ExprRealmSubdomain extends SimpleExpression.of("string", "[the] realm (custom domain|subdomain)") {
  protected get(context: Context): (string | undefined)[] {
    return [realmOf(context).subdomain];
  }
}

/**
 * What the realm's boosts allow it. `custom plugins limit` is true or false, and the others are whole numbers.
 * @example
 * broadcast "Up to %realm loaded worlds limit% worlds can be loaded."
 */
export class ExprRealmLimit extends SimpleExpression.of(
  "integer/boolean",
  "[the] realm['s] :(cpu|ram|disk space|loaded worlds|custom group count|unused shutdown minutes|stopped unload minutes|custom plugins|plugin count) limit",
) {
  protected get(context: Context): (number | boolean)[] {
    return [realmOf(context).limits[this.tags[0] as keyof Limits]];
  }

  override get possibleTypes(): readonly Type[] {
    return this.types.get(this.hasTag("custom plugins") ? "boolean" : "integer").alone;
  }
}

/**
 * Whether the realm is private, or is promoted.
 * @example
 * if the realm isn't private:
 *   broadcast "Everyone is welcome."
 */
export class CondRealmState extends Condition.of("[the] realm (1:is|2:(isn't|is not)) (:private|promoted)") {
  check(context: Context): boolean {
    const realm = realmOf(context);
    return (this.hasTag("private") ? realm.settings.isPrivate : realm.isPromoted) === (this.mark === 1);
  }
}

export const information = {
  syntax: [
    ExprRealmName,
    ExprRealmDescription,
    ExprRealmPrivacy,
    ExprRealmMaxPlayers,
    ExprRealmSubdomain,
    ExprRealmLimit,
    CondRealmState,
  ],
} satisfies Partial<Addon>;

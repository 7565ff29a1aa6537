import {
  type Addon,
  type Context,
  defineProperty,
  defineType,
  type Expression,
  instanceOf,
  SimpleExpression,
  type SyntaxElement,
  type Type,
  type TypeSystem,
} from "skriptkit";
import { Uuid } from "skriptkit/standard";
import { boostEvent } from "./events.js";
import { lookUp, WHO, type Who } from "./identity.js";
import { Boost } from "./model.js";
import { realmOf } from "./provider.js";

/**
 * Support that a player has given the realm, until it expires. It has an `owner`, an `amount` and an `expiry`.
 * @example
 * if {_gift} is a realm boost:
 *   add amount of {_gift} to {_total}
 */
export const boostType = defineType({
  name: "realmboost",
  nouns: ["realm boost"],
  is: instanceOf(Boost),
  toText: ({ amount, owner }) => `boost of ${amount} by ${owner}`,
});

/** The realm's boosts or, with a slot, those of the player in it. */
function boostsOf(context: Context, owner: Expression<Who> | undefined): readonly Boost[] | undefined {
  const all = realmOf(context).boosts();
  return owner ? lookUp(context, owner, (player) => all.filter((boost) => boost.owner === player)) : all;
}

/**
 * The boosts that the realm has, or that one player has given it.
 * @accepts A player, a uuid, or the text of a uuid.
 * @example
 * loop the realm boosts of player:
 *   send "%amount of loop-value% until %expiry of loop-value as date%"
 */
export class ExprBoosts extends SimpleExpression.of("realmboosts", [
  "[the] realm boost list",
  `[the] realm boost(s| list) of ${WHO}`,
  `${WHO}'s realm boost(s| list)`,
]) {
  protected get(context: Context): readonly Boost[] {
    return boostsOf(context, this.slots[0]) ?? [];
  }
}

/**
 * The sum of the amounts of the realm's boosts, or of those that one player has given it.
 * @accepts A player, a uuid, or the text of a uuid.
 * @example
 * send "You gave %player's realm boost count% of our %realm boost level% boosts."
 */
export class ExprBoostCount extends SimpleExpression.of("integer", [
  "[the] realm boost (level|count)",
  `[the] realm boost count of ${WHO}`,
  `${WHO}'s realm boost count`,
]) {
  protected get(context: Context): (number | undefined)[] {
    return [boostsOf(context, this.slots[0])?.reduce((sum, { amount }) => sum + amount, 0)];
  }
}

/**
 * The uuid of the player who gave a boost. A plain `owner of` works too.
 * @example
 * set {_booster} to the owner of realm boost {_boost}
 */
export class ExprBoostOwner extends SimpleExpression.of("uuid", "[the] owner of [realm] boost[er] %realmboosts%") {
  protected get(context: Context): Uuid[] {
    return this.slots[0].getArray(context).map(({ owner }) => new Uuid(owner));
  }
}

/**
 * How much a boost counts for. A plain `amount of` works too.
 * @example
 * add the amount of realm booster {_boost} to {_total}
 */
export class ExprBoostAmount extends SimpleExpression.of("integer", "[the] amount of [realm] boost[er] %realmboosts%") {
  protected get(context: Context): number[] {
    return this.slots[0].getArray(context).map(({ amount }) => amount);
  }
}

/**
 * How much the boost of this event counts for.
 * @example
 * on realm boost:
 *   add the realm boost amount to {boosts}
 */
export class ExprEventBoostAmount extends SimpleExpression.of("integer", "[the] realm boost amount", {
  events: [boostEvent],
}) {
  protected get(context: Context): (number | undefined)[] {
    return [context.eventData(boostEvent)?.boost.amount];
  }
}

const moment = (element: SyntaxElement, time: number): Date | number =>
  element.hasTag("date") ? new Date(time) : time;
const momentType = (element: SyntaxElement, types: TypeSystem): readonly Type[] =>
  types.get(element.hasTag("date") ? "date" : "integer").alone;

/**
 * When a boost ends, in milliseconds since 1970 or `as date`.
 * @example
 * set {_end} to the expiration of {_boost} as date
 */
export class ExprBoostExpiry extends SimpleExpression.of(
  "integer/date",
  "[the] expir[ation|y] of [[realm] boost[er]] %realmboosts% [date:as date]",
) {
  protected get(context: Context): (Date | number)[] {
    return this.slots[0].getArray(context).map(({ expiresAt }) => moment(this, expiresAt));
  }

  override get possibleTypes(): readonly Type[] {
    return momentType(this, this.types);
  }
}

/**
 * When the boost of this event was given, in milliseconds since 1970 or `as date`.
 * @example
 * on realm boost:
 *   set {last boost} to event-timestamp as date
 */
export class ExprBoostTimestamp extends SimpleExpression.of("integer/date", "[the] event-timestamp [date:as date]", {
  events: [boostEvent],
}) {
  protected get(context: Context): (Date | number)[] {
    const data = context.eventData(boostEvent);
    return data ? [moment(this, data.timestamp)] : [];
  }

  override get possibleTypes(): readonly Type[] {
    return momentType(this, this.types);
  }
}

export const boosts = {
  types: [boostType],
  properties: [
    defineProperty({ property: "amount", of: "realmboost", returns: "integer", get: ({ amount }) => amount }),
    defineProperty({ property: "owner", of: "realmboost", returns: "uuid", get: ({ owner }) => new Uuid(owner) }),
  ],
  syntax: [
    ExprBoosts,
    ExprBoostCount,
    ExprBoostOwner,
    ExprBoostAmount,
    ExprEventBoostAmount,
    ExprBoostExpiry,
    ExprBoostTimestamp,
  ],
} satisfies Partial<Addon>;

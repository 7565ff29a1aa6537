import { type ChangeMode, Condition, type Context, Effect, type Expression, SimpleExpression } from "skriptkit";
import { groups, hasPlayedBefore, hiddenEntities } from "../../model/traits/players.js";
import { serverOf } from "../../model/world/current.js";
import { type Entity, isOp, Player, permissions } from "../../model/world/entity.js";
import { onlinePlayers } from "../../model/world/players.js";
import { listEditor } from "../builders/editors.js";
import { flagCondition, flagEffect, HAS, listProperty, pairCondition } from "../builders/properties.js";

/**
 * Whether players have permissions. Operators and the console have all, and `shop.*` gives all that start with `shop.`.
 * @example
 * {_player} has permission "shop.buy"
 */
export class CondPermission extends pairCondition(
  `%commandsenders% ${HAS} [the] permission[s] %strings%`,
  (sender, name) => sender.hasPermission(name),
) {}

/**
 * The permissions that a player has been given. On a real server a plugin gives them; here a test can.
 * @example
 * add "shop.buy" to the permissions of {_player}
 */
export class ExprPermissions extends SimpleExpression.of(
  "strings",
  ["[all [[of] the]|the] permissions (from|of) %players%", "[all [[of] the]|the] %players%'[s] permissions"],
  { priority: "property" },
) {
  override acceptChange(): string {
    return "strings";
  }

  protected get(context: Context): string[] {
    return this.slots[0].getArray(context).flatMap((player) => [...permissions.get(player).keys()]);
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    for (const player of this.slots[0].getArray(context)) {
      const names = listEditor<string>("strings").apply([...permissions.get(player).keys()], delta, mode, context);
      permissions.set(player, new Map(names?.map((name) => [name.toLowerCase(), true])));
    }
  }
}

/**
 * The groups that a player is in, as a permissions plugin keeps them.
 * @example
 * add "vip" to the groups of {_player}
 */
export class ExprGroup extends listProperty("strings", "group[s] of %offlineplayers%", groups) {}

/**
 * The groups that any player is in.
 * @example
 * all groups contain "vip"
 */
export class ExprAllGroups extends SimpleExpression.of("strings", "all groups") {
  protected get(context: Context): string[] {
    return [
      ...new Set(
        serverOf(context)
          .players()
          .flatMap((player) => groups.get(player)),
      ),
    ];
  }
}

/**
 * Makes players operators, or ordinary players again.
 * @example
 * op {_player}
 */
export class EffOp extends flagEffect("(op|not:de[-]op) %offlineplayers%", isOp) {}

/**
 * Whether players are operators.
 * @example
 * {_player} is op
 */
export class CondIsOp extends flagCondition("%offlineplayers% are [[a] server|an] op[erator][s]", isOp) {}

/**
 * Whether players are on the server now.
 * @example
 * {_player} is online
 */
export class CondIsOnline extends flagCondition(
  "%offlineplayers% are (online|connected|not:offline)",
  (player) => player.isOnline,
) {}

/**
 * Whether players have been on the server before this visit.
 * @example
 * {_player} has played before
 */
export class CondPlayedBefore extends Condition.of([
  "%offlineplayers% [has|have|did] [already] play[ed] [on (this|the) server] (before|already)",
  "%offlineplayers% (has not|hasn't|have not|haven't|did not|didn't) [already|yet] play[ed] [on (this|the) server] (before|already|yet)",
]) {
  check(context: Context): boolean {
    return this.slots[0].check(context, (player) => hasPlayedBefore.get(player), this.patternIndex === 1);
  }
}

/**
 * Every player who is on the server, or has been.
 * @example
 * loop all offline players:
 *   broadcast "%loop-value%"
 */
export class ExprOfflinePlayers extends SimpleExpression.of(
  "offlineplayers",
  "[all [[of] the]|the] offline[ ]players",
) {
  protected get(context: Context): Player[] {
    return knownPlayers(context);
  }
}

const knownPlayers = (context: Context): Player[] =>
  serverOf(context)
    .players()
    .filter((player) => player.isOnline || hasPlayedBefore.get(player));

/**
 * The server's operators, or the known players who are none.
 * @example
 * add {_player} to all operators
 */
export class ExprOps extends SimpleExpression.of(
  "offlineplayers",
  "[all [[of] the]|the] [server] [non:non(-| )]op[erator]s",
) {
  override acceptChange(): string {
    return "offlineplayers";
  }

  protected get(context: Context): Player[] {
    const isWanted = (player: Player): boolean => isOp.get(player) !== this.hasTag("non");
    return (this.hasTag("non") ? knownPlayers(context) : serverOf(context).players()).filter(isWanted);
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const before = this.get(context);
    const after = listEditor<Player>("offlineplayers").apply(before, delta, mode, context) ?? [];
    for (const player of [...before, ...after]) isOp.set(player, after.includes(player));
  }
}

/**
 * Hides entities from some players or from all who are online, or shows them again.
 * @example
 * hide {_admin} from all players
 */
export class EffEntityVisibility extends Effect.of("(hide|:reveal) %entities% [(from|for|to) %-players%]", {
  order: 2,
}) {
  execute(context: Context): void {
    const entities = this.slots[0].getArray(context);
    for (const player of this.slots[1]?.getArray(context) ?? onlinePlayers(context)) {
      hiddenEntities.set(
        player,
        listEditor<Entity>("entities").apply(
          hiddenEntities.get(player),
          entities,
          this.hasTag("reveal") ? "remove" : "add",
          context,
        ),
      );
    }
  }
}

/**
 * Whether entities have not been hidden from players.
 * @example
 * {_player} can see {_admin}
 * {_admin} is invisible for {_player}
 */
export class CondCanSee extends Condition.of([
  "%players% can[not:('t|[ ]not)] see %entities%",
  "%entities% (is|are)[not:(n't| not)] [visible|:invisible] for %players%",
]) {
  check(context: Context): boolean {
    const players = this.slots[this.patternIndex] as Expression<Player>;
    const entities = this.slots[1 - this.patternIndex] as Expression<Entity>;
    const sees = (player: Player): boolean =>
      entities.check(context, (entity) => !hiddenEntities.get(player).includes(entity));
    return players.check(context, sees, this.hasTag("not") !== this.hasTag("invisible"));
  }
}

/**
 * The players who have been hidden from a player.
 * @example
 * reveal the hidden players of {_player} to {_player}
 */
export class ExprHiddenPlayers extends SimpleExpression.of(
  "players",
  [
    "[all [[of] the]|the] (hidden players (of|for)|players hidden (from|for|by)) %players%",
    "%players%'[s] hidden players",
  ],
  { priority: "property" },
) {
  protected get(context: Context): Player[] {
    const hidden = this.slots[0].getArray(context).flatMap((player) => hiddenEntities.get(player));
    return hidden.filter((entity) => entity instanceof Player);
  }
}

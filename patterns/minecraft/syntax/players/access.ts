import { Condition, type Context, Effect, SimpleExpression } from "skriptkit";
import { groups, hasPlayedBefore, hiddenEntities } from "../../model/traits/players.js";
import { banOf } from "../../model/traits/server.js";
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
export class ExprPermissions extends listProperty("strings", "[all [[of] the]] permissions of %players%", {
  get: (player) => [...permissions.get(player).keys()],
  set: (player, names = []) => permissions.set(player, new Map(names.map((name) => [name.toLowerCase(), true]))),
}) {}

/**
 * The groups that a player is in, as a permissions plugin keeps them.
 * @example
 * add "vip" to the groups of {_player}
 */
export class ExprGroups extends listProperty("strings", "group[s] of %offlineplayers%", groups) {}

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
 * Every player that the server knows, its operators, or those who are banned.
 * @example
 * loop all offline players:
 *   broadcast "%loop-value%"
 */
export class ExprKnownPlayers extends SimpleExpression.of(
  "offlineplayers",
  "[all [[of] the]|the] (offline[ ]players|op:[server] op[erator]s|banned:banned players)",
) {
  protected get(context: Context): Player[] {
    const fits = (player: Player): boolean =>
      this.hasTag("op")
        ? isOp.get(player)
        : this.hasTag("banned")
          ? banOf(player) !== undefined
          : player.isOnline || hasPlayedBefore.get(player);
    return serverOf(context).players().filter(fits);
  }
}

/**
 * Hides entities from some players or from all who are online, or shows them again.
 * @example
 * hide {_admin} from all players
 */
export class EffHide extends Effect.of("(hide|:reveal) %entities% [(from|for|to) %-players%]", { order: 2 }) {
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
 */
export class CondCanSee extends pairCondition(
  "%players% can[not:('t|[ ]not)] see %entities%",
  (player, entity) => !hiddenEntities.get(player).includes(entity),
) {}

/**
 * The players who have been hidden from a player.
 * @example
 * reveal the hidden players of {_player} to {_player}
 */
export class ExprHiddenPlayers extends listProperty("players", "hidden players of %players%", {
  get: (player) => hiddenEntities.get(player).filter((entity) => entity instanceof Player),
}) {}

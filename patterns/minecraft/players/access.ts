import { type ChangeMode, Condition, type Context, Effect, PropertyCondition, SimpleExpression } from "skriptkit";
import {
  flagCondition,
  flagEffect,
  listEditor,
  listProperty,
  numberEditor,
  serverProperty,
  valueEditor,
} from "../elements/properties.js";
import { serverOf } from "../server/current.js";
import type { Entity } from "../server/entity.js";
import { isOp, Player, permissions } from "../server/entity.js";
import { flag, Trait } from "../server/holder.js";
import { address, banOf, bans, hasPlayedBefore, hasWhitelist, isWhitelisted } from "../server/traits.js";
import { messagesOf } from "../text/formatting.js";
import { onlinePlayers } from "../types/entities.js";

/**
 * Whether players have permissions. Operators and the console have all, and `shop.*` gives all that start with `shop.`.
 * @example
 * {_player} has permission "shop.buy"
 */
export class CondPermission extends Condition.of(
  "%commandsenders% (has|have|not:(doesn't|does not|do not|don't) have) [the] permission[s] %strings%",
) {
  check(context: Context): boolean {
    const [senders, names] = this.slots;
    return senders.check(
      context,
      (sender) => names.check(context, (name) => sender.hasPermission(name)),
      this.hasTag("not"),
    );
  }
}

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
export class ExprGroups extends listProperty(
  "strings",
  "group[s] of %offlineplayers%",
  new Trait<readonly string[]>("groups", ["default"]),
) {}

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
 * How many players are online.
 * @example
 * broadcast "%online player count% playing"
 */
export class ExprPlayerCount extends SimpleExpression.of(
  "integer",
  "[the] [real|default] ([online] player (count|amount|number)|(count|amount|number|size) of online players)",
) {
  protected get(context: Context): number[] {
    return [onlinePlayers(context).length];
  }
}

const [maxPlayers, motd] = [new Trait("max players", 20), new Trait("motd", "A Minecraft Server")];

/**
 * How many players the server says that it takes.
 * @example
 * set the max player count to 100
 */
export class ExprMaxPlayers extends serverProperty(
  "number",
  "[the] [real|default] max[imum] (player[s] [count|amount|number|size]|(count|amount|number|size) of players)",
  maxPlayers,
  numberEditor({ isWhole: true }),
) {}

/**
 * The text under the server's name in the list of servers.
 * @example
 * set the motd to "Now with more blocks"
 */
export class ExprMotd extends serverProperty(
  "string",
  "[the] [default] (MOTD|message of [the] day)",
  motd,
  valueEditor("string"),
) {}

const REASON = "[(by reason of|because [of]|on account of|due to) %-string%]";

/**
 * Throws players off the server.
 * @example
 * kick {_player} due to "No spamming."
 */
export class EffKick extends Effect.of(`kick %players% ${REASON}`) {
  execute(context: Context): void {
    const [reason = "Kicked by an operator"] = this.slots[1] ? messagesOf(this.slots[1], context) : [];
    for (const player of this.slots[0].getArray(context)) player.server.kick(player, reason);
  }
}

/**
 * Keeps players or addresses from joining, for ever or for a time, or lets them in again.
 * @example
 * ban and kick {_player} due to "Cheating" for 7 days
 * unban {_player}
 */
export class EffBan extends Effect.of(
  `(ban|un:unban|ip:(IP(-| )(ban|un:unban))) [kick:and kick] %offlineplayers/strings% [ip:by IP] ${REASON} [for %-timespan%]`,
) {
  execute(context: Context): void {
    const [targets, reasons, duration] = this.slots;
    const server = serverOf(context);
    const [reason = "Banned by an operator"] = reasons ? messagesOf(reasons, context) : [];
    const until = server.now() + (duration?.getSingle(context)?.milliseconds ?? Number.POSITIVE_INFINITY);
    for (const target of targets.getArray(context)) {
      bans.put(
        server.settings,
        banKey(context, target, this.hasTag("ip")),
        this.hasTag("un") ? undefined : { reason, until },
      );
      if (this.hasTag("kick") && target instanceof Player && target.isOnline) server.kick(target, reason);
    }
  }
}

function banKey(context: Context, target: Player | string, byAddress: boolean): string {
  if (target instanceof Player) return byAddress ? address.get(target) : target.uuid;
  return /^[\d.]+$|:/.test(target) ? target : serverOf(context).player({ name: target }).uuid;
}

/**
 * Whether players or addresses are banned.
 * @example
 * {_player} is banned
 */
export class CondIsBanned extends PropertyCondition.of("%offlineplayers/strings% are (banned|ip:IP[-| ]banned)") {
  protected test(target: Player | string, context: Context): boolean {
    const server = serverOf(context);
    return (bans.at(server.settings, banKey(context, target, this.hasTag("ip")))?.until ?? 0) > server.now();
  }
}

/**
 * The players who may join while the whitelist is on. Set it to `true` or `false` to switch it.
 * @example
 * add {_player} to the whitelist
 * set the whitelist to true
 */
export class ExprWhitelist extends SimpleExpression.of("offlineplayers", "[the] white[ ]list") {
  override readonly changes = {
    set: "boolean",
    add: "offlineplayers",
    remove: "offlineplayers",
    reset: "object",
    delete: "object",
  };

  protected get(context: Context): Player[] {
    return serverOf(context)
      .players()
      .filter((player) => isWhitelisted.get(player));
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    if (mode === "set") hasWhitelist.set(serverOf(context).settings, delta[0] === true);
    else
      for (const player of delta.length > 0 ? delta : this.get(context))
        isWhitelisted.set(player as Player, mode === "add");
  }
}

const isEnforced = flag("whitelist enforced");

/**
 * Has the server kick those who are not on the whitelist while it is on, or stop doing so.
 * @example
 * enforce the whitelist
 */
export class EffEnforceWhitelist extends Effect.of("[:un]enforce [the] [server] white[ ]list") {
  execute(context: Context): void {
    const server = serverOf(context);
    isEnforced.set(server.settings, !this.hasTag("un"));
    if (this.hasTag("un") || !hasWhitelist.get(server.settings)) return;
    for (const player of onlinePlayers(context))
      if (!isWhitelisted.get(player) && !isOp.get(player)) server.kick(player, "You are not on the whitelist.");
  }
}

/**
 * Whether the whitelist is on, or is enforced.
 * @example
 * the server is whitelisted
 */
export class CondHasWhitelist extends Condition.of(
  [
    "[the] server (is|not:(isn't|is not)) (in white[ ]list mode|white[ ]listed)",
    "[the] server white[ ]list (is|not:(isn't|is not)) enforced",
  ],
  { priority: "plain" },
) {
  check(context: Context): boolean {
    return [hasWhitelist, isEnforced][this.patternIndex].get(serverOf(context).settings) !== this.hasTag("not");
  }
}

/**
 * Whether players are on the whitelist.
 * @example
 * {_player} is whitelisted
 */
export class CondIsWhitelisted extends flagCondition("%offlineplayers% are white[ ]listed", isWhitelisted) {}

const hidden = new Trait<readonly Entity[], Player>("hidden entities", []);

/**
 * Hides entities from some players or from all who are online, or shows them again.
 * @example
 * hide {_admin} from all players
 */
export class EffHide extends Effect.of("(hide|:reveal) %entities% [(from|for|to) %-players%]", { order: 2 }) {
  execute(context: Context): void {
    const entities = this.slots[0].getArray(context);
    for (const player of this.slots[1]?.getArray(context) ?? onlinePlayers(context)) {
      hidden.set(
        player,
        listEditor<Entity>("entities").apply(
          hidden.get(player),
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
export class CondCanSee extends Condition.of("%players% can[not:('t|[ ]not)] see %entities%") {
  check(context: Context): boolean {
    const [players, entities] = this.slots;
    return players.check(
      context,
      (player) => entities.check(context, (entity) => !hidden.get(player).includes(entity)),
      this.hasTag("not"),
    );
  }
}

import {
  type ChangeMode,
  Condition,
  type Context,
  Effect,
  PropertyCondition,
  SimpleExpression,
  type Type,
} from "skriptkit";
import { packText } from "../../model/text/packing.js";
import { address, isWhitelisted } from "../../model/traits/players.js";
import { bans, hasWhitelist, isWhitelistEnforced } from "../../model/traits/server.js";
import { serverOf } from "../../model/world/current.js";
import { isOp, Player } from "../../model/world/entity.js";
import { onlinePlayers } from "../../model/world/players.js";
import { flagCondition } from "../builders/properties.js";

const REASON = "[(by reason of|because [of]|on account of|due to) %-textcomponent%]";

/**
 * Throws players off the server.
 * @example
 * kick {_player} due to "No spamming."
 */
export class EffKick extends Effect.of(`kick %players% ${REASON}`) {
  execute(context: Context): void {
    const [reason = "Kicked by an operator"] = this.slots[1]?.getArray(context).map(packText) ?? [];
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
  `(ban|un:unban|ip:(IP(-| )(ban|un:unban)|un:un[-]IP[-]ban)) [kick:and kick] %offlineplayers/strings% [ip:by IP] ${REASON} [for %-timespan%]`,
) {
  execute(context: Context): void {
    const [targets, reasons, duration] = this.slots;
    const server = serverOf(context);
    const [reason = "Banned by an operator"] = reasons?.getArray(context).map(packText) ?? [];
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

const isAddress = (text: string): boolean => /^[\d.]+$|:/.test(text);

function banKey(context: Context, target: Player | string, byAddress: boolean): string {
  if (target instanceof Player) return byAddress ? address.get(target) : target.uuid;
  return isAddress(target) ? target : serverOf(context).player({ name: target }).uuid;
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
 * The players or the addresses that are banned.
 * @example
 * unban all banned ip addresses
 */
export class ExprAllBannedEntries extends SimpleExpression.of(
  "offlineplayers/strings",
  "[all [[of] the]|the] banned (players|ips:(ips|ip addresses))",
) {
  protected get(context: Context): (Player | string)[] {
    const server = serverOf(context);
    const keys = [...bans.get(server.settings)].filter(([, { until }]) => until > server.now()).map(([key]) => key);
    return this.hasTag("ips") ? keys.filter(isAddress) : server.players().filter(({ uuid }) => keys.includes(uuid));
  }

  override get possibleTypes(): readonly Type[] {
    return [this.types.get(this.hasTag("ips") ? "string" : "offlineplayer")];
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

/**
 * Has the server kick those who are not on the whitelist while it is on, or stop doing so.
 * @example
 * enforce the whitelist
 */
export class EffEnforceWhitelist extends Effect.of("[:un]enforce [the] [server] white[ ]list") {
  execute(context: Context): void {
    const server = serverOf(context);
    isWhitelistEnforced.set(server.settings, !this.hasTag("un"));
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
    return (
      [hasWhitelist, isWhitelistEnforced][this.patternIndex].get(serverOf(context).settings) !== this.hasTag("not")
    );
  }
}

/**
 * Whether players are on the whitelist.
 * @example
 * {_player} is whitelisted
 */
export class CondIsWhitelisted extends flagCondition("%offlineplayers% are white[ ]listed", isWhitelisted) {}

/**
 * Stops or restarts the server. In the simulation every player is sent away, and the scripts go on.
 * @example
 * restart the server
 */
export class EffStopServer extends Effect.of("(stop|shut[ ]down|:restart) [the] server") {
  execute(context: Context): void {
    const server = serverOf(context);
    const reason = this.hasTag("restart") ? "Server is restarting" : "Server closed";
    for (const player of server.players()) if (player.isOnline) server.kick(player, reason);
  }
}

import { type ChangeMode, type Context, ScriptError, SimpleExpression } from "skriptkit";
import { quitReasons } from "../model/data/constants.js";
import { resourcePackEvent } from "../model/events/players.js";
import { type Ping, pingEvent, tabCompleteEvent } from "../model/events/server.js";
import { withoutCodes } from "../model/text/codes.js";
import { unpackText } from "../model/text/packing.js";
import { resourcePackResponse } from "../model/traits/client.js";
import type { CommandSender, Player } from "../model/world/entity.js";
import { isPlayerName } from "../model/world/players.js";
import { regenerate } from "../simulation/acts/creatures.js";
import { changeFoodLevel } from "../simulation/meals.js";
import { join, quit } from "../simulation/sessions.js";
import type { LogEntry } from "../simulation/simulation.js";
import { act, simulationOf } from "./act.js";
import { usualData } from "./occurrences.js";

/**
 * Lets a player join the simulated server, which fires the join events. A player who has left comes back as they were.
 * @example
 * set {_alex} to a new simulated player named "Alex"
 */
export class ExprSimulatedPlayer extends SimpleExpression.of(
  "player",
  "[a] [new] simulated player (named|with name) %string%",
) {
  override readonly hasEffects = true;

  protected get(context: Context): Player[] {
    const name = this.slots[0].getSingle(context);
    if (name === undefined) return [];
    if (!isPlayerName(name))
      throw new ScriptError(`"${name}" is no player's name, which has 1 to 16 letters, digits or underscores`, this);
    const server = simulationOf(context, this);
    const player = server.player({ name });
    join(server, player);
    return [player];
  }
}

const CHANNELS = "(:message|:action bar|:title|:subtitle|:sound|:particle|:effect|:kick message)";

/**
 * What has been sent to a player or the console, oldest first, or just the last of it. Texts are as the player reads
 * them, unless `colored` asks for their `§` codes. Clear them to start afresh.
 * @example
 * assert the last message received by {_alex} is "Welcome!"
 * assert the sounds received by {_alex} contain "ui.button.click"
 * clear the messages received by {_alex}
 */
export class ExprReceived extends SimpleExpression.of("string", [
  `[all [[of] the]|the] [codes:colo[u]red] ${CHANNELS}s received by %commandsenders/offlineplayers%`,
  `[the] last [codes:colo[u]red] ${CHANNELS} received by %commandsenders/offlineplayers%`,
  "[all [[of] the]|the] (:command)s (run|executed) by %commandsenders/offlineplayers%",
  "[the] last (:command) (run|executed) by %commandsenders/offlineplayers%",
]) {
  override readonly changes = { delete: "object" };
  private readonly isLast = this.patternIndex % 2 === 1;

  protected get(context: Context): string[] {
    return this.logs(context).flatMap((log) => {
      const texts = log.filter(({ channel }) => this.hasTag(channel)).map(({ text }) => text);
      return (this.isLast ? texts.slice(-1) : texts).map((text) => (this.hasTag("codes") ? text : withoutCodes(text)));
    });
  }

  override get isSingle(): boolean {
    return this.isLast && this.slots[0].isSingle;
  }

  override change(context: Context, _delta: readonly unknown[], _mode: ChangeMode): void {
    for (const log of this.logs(context))
      log.splice(0, log.length, ...log.filter(({ channel }) => !this.hasTag(channel)));
  }

  private logs(context: Context): LogEntry[][] {
    return this.slots[0].getArray(context).map((sender: CommandSender) => simulationOf(context, this).logOf(sender));
  }
}

/**
 * What scripts offer a player who has typed the start of a command.
 * @example
 * assert the completions offered to {_alex} for "/team j" are "join"
 */
export class ExprCompletions extends SimpleExpression.of(
  "strings",
  "[the] completions offered to %commandsender% for %string%",
) {
  override readonly hasEffects = true;

  protected get(context: Context): string[] {
    const [sender, line] = [this.slots[0].getSingle(context), this.slots[1].getSingle(context)?.replace(/^\//, "")];
    if (!sender || line === undefined) return [];
    const { isCancelled, data } = context.engine.fire(tabCompleteEvent, { sender, line, completions: [] });
    return isCancelled ? [] : [...data.completions];
  }
}

/**
 * Types a chat line, or a command if it starts with `/`.
 * @example
 * simulate {_alex} chatting "hello"
 */
export class EffSimulateChat extends act("(chatting|saying|typing) %string%", (_, [text], __, player) =>
  player.server.chat(player, text),
) {}

/**
 * Regains health, as a well-fed player does.
 * @example
 * simulate {_alex} regenerating 2 hearts
 */
export class EffSimulateRegenerate extends act("regenerating %number% heart[s]", (actor, [hearts]) =>
  regenerate(actor, hearts),
) {}

/**
 * Leaves the server, joins it again, or comes back from the dead.
 * @example
 * simulate {_alex} quitting
 * simulate {_alex} joining
 */
export class EffSimulateSession extends act(
  "(quitting|leaving|join:[re]joining|:respawning)",
  (actor, _, element, player) => {
    if (element.hasTag("respawning")) player.server.respawn(player);
    else if (element.hasTag("join")) join(actor.server, player);
    else quit(actor.server, player, quitReasons.get("disconnected"));
  },
) {}

/**
 * Loses half a drumstick, since hunger does not fall by itself.
 * @example
 * simulate {_alex} getting hungry
 */
export class EffSimulateHunger extends act("getting hungry", (_, __, ___, player) => changeFoodLevel(player, -0.5)) {}

/**
 * Pings the server, and gives a part of the answer as it would be read. There is none if a script cancels the ping.
 * @example
 * assert the motd seen in the server list is "Season 2"
 */
export class ExprServerListEntry extends SimpleExpression.of(
  "string/number",
  "[the] (:motd|online:player count|max:max player count|hover:hover list|:version) seen in the server list",
) {
  protected get(context: Context): (string | number | undefined)[] {
    const server = simulationOf(context, this);
    const ping = usualData(pingEvent, server, context, this);
    const [key] = this.tags as (keyof Ping)[];
    if (!server.allows(pingEvent, ping) || (ping.hidesPlayers && /online|max|hover/.test(key))) return [];
    return [ping[key]]
      .flat()
      .map((part) => (typeof part === "string" ? unpackText(part).plain : (part as number | undefined)));
  }

  override get isSingle(): boolean {
    return !this.hasTag("hover");
  }
}

/**
 * Answers the offer of a resource pack, as the player's game would.
 * @example
 * simulate {_alex} answering the resource pack with declined
 */
export class EffSimulatePackResponse extends act(
  "answering [the] resource pack with %resourcepackstate%",
  ({ server, player }, [state]) => {
    resourcePackResponse.set(player, state);
    server.allows(resourcePackEvent, { player, state });
  },
) {}

import { type ChangeMode, Condition, type Context, ScriptError, SimpleExpression, type SyntaxElement } from "skriptkit";
import { compareVersions } from "../model/data/game.js";
import { serverOf } from "../model/world/current.js";
import type { CommandSender, Player } from "../model/world/entity.js";
import { tabCompleteEvent } from "../model/events/players.js";
import { join } from "../simulation/sessions.js";
import { type LogEntry, Simulation } from "../simulation/simulation.js";
import { withoutCodes } from "../model/text/codes.js";
import { isPlayerName } from "../syntax/types/entities.js";

export function simulationOf(context: Context, element: SyntaxElement): Simulation {
  const server = serverOf(context);
  if (server instanceof Simulation) return server;
  throw new ScriptError({ code: "not-simulated", message: "this works only on the simulated server" }, element);
}

/**
 * Lets a player join the simulated server, which fires the join events. A player who has left comes back as they were.
 * @example
 * set {_alex} to a new simulated player named "Alex"
 */
export class ExprSimulatedPlayer extends SimpleExpression.of(
  "player",
  "[a] [new] simulated player (named|with name) %string%",
) {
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
  protected get(context: Context): string[] {
    const [sender, line] = [this.slots[0].getSingle(context), this.slots[1].getSingle(context)?.replace(/^\//, "")];
    if (!sender || line === undefined) return [];
    const { isCancelled, data } = context.engine.fire(tabCompleteEvent, { sender, line, completions: [] });
    return isCancelled ? [] : data.completions;
  }
}

/**
 * Whether the server's version of Minecraft is at least this one, or is below it.
 * @example
 * running minecraft "1.21"
 */
export class CondRunningMinecraft extends Condition.of("running [:below] minecraft %string%") {
  check(context: Context): boolean {
    const version = this.slots[0].getSingle(context);
    return version !== undefined && compareVersions(serverOf(context).version, version) < 0 === this.hasTag("below");
  }
}

/**
 * The version of Minecraft that the server runs.
 * @example
 * broadcast "This is Minecraft %minecraft version%"
 */
export class ExprMinecraftVersion extends SimpleExpression.of("string", "[the] minecraft( |-)version") {
  protected get(context: Context): string[] {
    return [serverOf(context).version];
  }
}

import { type ChangeMode, type Context, Effect, type Expression, SimpleExpression } from "skriptkit";
import { Timespan } from "skriptkit/standard";
import { Player } from "../../model/world/entity.js";
import { numberEditor } from "../builders/editors.js";
import { invocationEvent } from "./command.js";

/** How long a player must wait between two uses of a command. */
export class Cooldown {
  /** By the players' UUIDs. A reload makes a new cooldown, and so forgets them. */
  private readonly lastUses = new Map<string, number | undefined>();

  constructor(
    readonly milliseconds: number,
    readonly message: Expression | undefined,
    readonly bypass: string | undefined,
    /** The variable that keeps the date of the last use, if it is to outlast the server. */
    private readonly storage: Expression | undefined,
  ) {}

  isBypassedBy(player: Player): boolean {
    return this.bypass !== undefined && player.hasPermission(this.bypass);
  }

  lastUse(player: Player, context: Context): number | undefined {
    if (!this.storage) return this.lastUses.get(player.uuid);
    const stored = this.storage.getSingle(context);
    return stored instanceof Date ? stored.getTime() : undefined;
  }

  setLastUse(player: Player, context: Context, moment: number | undefined): void {
    if (!this.storage) this.lastUses.set(player.uuid, moment);
    else
      this.storage.change(
        context,
        moment === undefined ? [] : [new Date(moment)],
        moment === undefined ? "delete" : "set",
      );
  }

  remaining(player: Player, context: Context): number {
    const last = this.lastUse(player, context);
    return last === undefined ? 0 : Math.max(0, last + this.milliseconds - player.server.now());
  }
}

function cooldownIn(context: Context): [Cooldown, Player] | [] {
  const { command, sender } = context.eventData(invocationEvent) ?? {};
  return command?.cooldown && sender instanceof Player ? [command.cooldown, sender] : [];
}

/** Sets the player's last use of the current command, in place of the one that this use would record. */
function moveLastUse(context: Context, moment: number | undefined): void {
  const [cooldown, player] = cooldownIn(context);
  const invocation = context.eventData(invocationEvent);
  if (!cooldown || !player || !invocation) return;
  cooldown.setLastUse(player, context, moment);
  invocation.skipsCooldown = true;
}

const OF_COOLDOWN = "[of [the] (cooldown|wait) [(of|for) [the] [current] command]]";
const IN_COMMAND = { events: [invocationEvent] };

/**
 * How much of the current command's cooldown is left for the player, how much has passed, or how long it is in all.
 * @example
 * command /heal:
 *   cooldown: 1 minute
 *   cooldown message: Wait %remaining time%.
 *   trigger:
 *     heal the player
 */
export class ExprCooldownTime extends SimpleExpression.of(
  "timespan",
  [
    `[the] remaining [time] ${OF_COOLDOWN}`,
    `[the] elapsed [time] ${OF_COOLDOWN}`,
    "[the] ((cooldown|wait) time|[wait] time of [the] (cooldown|wait))",
  ],
  IN_COMMAND,
) {
  protected get(context: Context): Timespan[] {
    const [cooldown, player] = cooldownIn(context);
    if (!cooldown || !player) return [];
    const elapsed = player.server.now() - (cooldown.lastUse(player, context) ?? player.server.now());
    return [new Timespan([cooldown.remaining(player, context), elapsed, cooldown.milliseconds][this.patternIndex])];
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return this.patternIndex < 2 ? numberEditor({}, "timespan").accepts(mode) : undefined;
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const [cooldown, player] = cooldownIn(context);
    if (!cooldown || !player) return;
    const time = numberEditor({ min: 0 }).apply(this.get(context)[0].milliseconds, delta, mode, context);
    const elapsed = time === undefined ? 0 : this.patternIndex === 0 ? cooldown.milliseconds - time : time;
    moveLastUse(context, player.server.now() - Math.max(0, elapsed));
  }
}

/**
 * When the player last used the current command, until its cooldown is over. It can be set, and resetting it lifts the
 * cooldown.
 * @example
 * command /daily:
 *   cooldown: 1 day
 *   cooldown message: You claimed it at %last usage date%.
 *   trigger:
 *     give a diamond to the player
 */
export class ExprLastUsage extends SimpleExpression.of("date", `[the] last usage [date] ${OF_COOLDOWN}`, IN_COMMAND) {
  override readonly changes = { set: "date", reset: "object", delete: "object" };

  protected get(context: Context): Date[] {
    const [cooldown, player] = cooldownIn(context);
    const last = player && cooldown?.lastUse(player, context);
    return last === undefined ? [] : [new Date(last)];
  }

  override change(context: Context, [date]: readonly unknown[], mode: ChangeMode): void {
    if (date instanceof Date || mode !== "set") moveLastUse(context, (date as Date | undefined)?.getTime());
  }
}

/**
 * Lets this use of a command go without starting its cooldown. After a wait, it lifts the one that has started.
 * @example
 * command /kit <text>:
 *   cooldown: 1 hour
 *   trigger:
 *     if arg-1 is not "starter":
 *       cancel the cooldown
 */
export class EffCancelCooldown extends Effect.of(
  "[:un](cancel|ignore) [the] [current] [command] cooldown",
  IN_COMMAND,
) {
  execute(context: Context): void {
    const invocation = context.eventData(invocationEvent);
    if (invocation?.isSettled) moveLastUse(context, this.hasTag("un") ? invocation.moment : undefined);
    else if (invocation) invocation.skipsCooldown = !this.hasTag("un");
  }
}

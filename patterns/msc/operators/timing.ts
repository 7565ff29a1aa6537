import { type Context, defineState, Effect, type Flow, Jump, type Parser, quote, type Verdict } from "skriptkit";
import { playerOf } from "../runtime/live.js";
import { refusalOf } from "../syntax/fault.js";
import { type Evaluate, finish } from "../values/outcome.js";
import { compileDuration } from "./duration.js";

/** For each cooldown of a script, when it ends for each player. */
const cooldowns = defineState(() => new Map<OpCooldown, Map<string, number>>());

function checkNoDelay(parser: Parser, { origin }: Effect): Verdict {
  const problem = {
    code: "too-late",
    message: `${quote(origin.text.split(" ")[0])} must come before any delay`,
    hint: "move it to the top of the script",
  };
  if (parser.delay === "maybe") parser.warn(origin, problem);
  return parser.delay === "yes" ? problem : undefined;
}

/**
 * Pauses the script, and with a function also its caller. A bare number is ticks, and the units are `t s m h d w`.
 * @example
 * ```msc
 * @delay 2s
 * ```
 */
export class OpDelay extends Effect.of("@delay <.+>") {
  declare private duration: Evaluate<number>;

  override init(parser: Parser): Verdict {
    return refusalOf(() => {
      this.duration = compileDuration(parser, this.regexes[0]);
    });
  }

  override get waits(): boolean {
    return true;
  }

  execute(context: Context): Flow {
    return finish(this.duration(context), (milliseconds: number) => context.sleep(milliseconds));
  }
}

/**
 * Ends the script if this player, or with `@global_cooldown` any player, got past this line within some time. In a
 * function, it ends the script that called it too.
 * @example
 * ```msc
 * @cooldown 30s
 * ```
 */
export class OpCooldown extends Effect.of("@(cooldown|global:global_cooldown) <.+>") {
  declare private duration: Evaluate<number>;

  override init(parser: Parser): Verdict {
    const read = (): void => {
      this.duration = compileDuration(parser, this.regexes[0]);
    };
    return refusalOf(read) ?? checkNoDelay(parser, this);
  }

  execute(context: Context): Flow {
    const all = context.script.state(cooldowns);
    const ends = all.get(this) ?? new Map<string, number>();
    const who = this.hasTag("global") ? "" : playerOf(context).uuid;
    const now = context.engine.clock.now();
    if (now < (ends.get(who) ?? now)) return Jump.stop;
    return finish(
      this.duration(context),
      (milliseconds: number) => void all.set(this, ends.set(who, now + milliseconds)),
    );
  }
}

/**
 * Cancels the click that started the script, so that the game does not act on it.
 * @example
 * ```msc
 * @cancel
 * ```
 */
export class OpCancel extends Effect.of("@cancel") {
  override init(parser: Parser): Verdict {
    return checkNoDelay(parser, this);
  }

  execute({ event }: Context): void {
    if (event) event.isCancelled = true;
  }
}

import { type Context, Effect, type Excerpt, type Flow, Jump, type Parser, Pause, type Verdict } from "skriptkit";
import { chatEvent, type Entity } from "skriptkit/minecraft";
import { Compiler, type Reference } from "../compiler/compiler.js";
import { playerOf } from "../runtime/live.js";
import { Fault, refusalOf } from "../syntax/fault.js";
import { parse } from "../syntax/parse.js";
import { type Evaluate, finish } from "../values/outcome.js";
import { claimLink } from "./chat-scripts.js";
import { compileDuration, splitWords } from "./duration.js";

/** `&a` and `&#00ff00` are colours only where the script itself spells them out, and never in a value. */
function compileMessage(parser: Parser, words: Excerpt): Evaluate<string> {
  const toCodes = (code: string): string => code.slice(1).toLowerCase().replace("#", "x").replace(/./g, "§$&");
  return new Compiler(parser, words).text((plain) => plain.replace(/&(?:[\da-fk-or]|#[\da-f]{6})/gi, toCodes));
}

function tell(context: Context, text: string): void {
  const player = playerOf(context);
  player.server.notify(player, { channel: "message", text, details: claimLink(context) });
}

/**
 * Sends the player a message. Each `{{…}}` in it is worked out, and codes such as `&a` in its own text are colours.
 * @example
 * ```msc
 * @player &aYou are at height {{Int(player.getY())}}.
 * ```
 */
export class OpPlayer extends Effect.of(["@player <.+>", "@player"]) {
  private message: Evaluate<string> = () => "";

  override init(parser: Parser): Verdict {
    return refusalOf(() => {
      if (this.patternIndex === 0) this.message = compileMessage(parser, this.regexes[0]);
    });
  }

  execute(context: Context): Flow {
    return finish(this.message(context), (text: string) => tell(context, text));
  }
}

/**
 * Waits for the player's next line of chat, which nobody else sees, and puts it in a String variable. If the time runs
 * out, the player gets the message, and the script ends.
 * @example
 * ```msc
 * @define String answer
 * @prompt 30s answer Too slow!
 * ```
 */
export class OpPrompt extends Effect.of("@prompt <.+>") {
  declare private duration: Evaluate<number>;
  declare private target: Evaluate<Reference>;
  private message: Evaluate<string> = () => "Prompt expired";

  override init(parser: Parser): Verdict {
    const [time, variable, message] = splitWords(this.regexes[0], 2);
    return refusalOf(() => {
      this.duration = compileDuration(parser, time);
      const compiler = new Compiler(parser, variable);
      const typed = variable.text ? compiler.value(parse(parser, variable, "expression")) : undefined;
      if (typed?.type !== "String" || !typed.locate || typed.isFinal) {
        const problem = {
          code: "wrong-type",
          message: "a String variable must take the answer",
          hint: "it is written `@prompt time variable [message]`",
        };
        throw new Fault(problem, typed ? variable : this.origin);
      }
      this.target = typed.locate;
      if (message.text) this.message = compileMessage(parser, message);
    });
  }

  override get waits(): boolean {
    return true;
  }

  execute(context: Context): Flow {
    return finish(this.duration(context), (milliseconds: number) => this.listen(context, milliseconds));
  }

  private listen(context: Context, milliseconds: number): Pause {
    const { engine } = context;
    const player = playerOf(context);
    const expire = (): Flow =>
      finish(this.message(context), (text: string) => {
        tell(context, text);
        return Jump.stop;
      });
    return new Pause((wake) => {
      const end = (then?: () => Flow): void => {
        stopTimer();
        stopListening();
        if (then) wake(then);
      };
      const stopTimer = engine.clock.schedule(milliseconds, () => end(expire));
      const stopListening = engine.listen({
        types: [chatEvent],
        priority: Number.MIN_SAFE_INTEGER,
        hear: (chat) => {
          const data = chat.data as { player: Entity; message?: string };
          if (data.player !== player || chat.isCancelled) return;
          chat.isCancelled = true;
          // The game lets no player type a `§`, or a control character.
          const answer = (data.message ?? "").replace(/[§\p{Cc}]/gu, "");
          end(() => finish(this.target(context), ({ set }: Reference) => set(answer)));
        },
      });
      return () => end();
    });
  }
}

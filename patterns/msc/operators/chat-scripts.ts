import { type Context, defineState, Effect, type Engine, type Flow, type Parser, type Verdict } from "skriptkit";
import { type Entity, serverOf } from "skriptkit/minecraft";
import { Compiler } from "../compiler/compiler.js";
import { playerOf } from "../runtime/live.js";
import { Fault, refusalOf } from "../syntax/fault.js";
import { parse } from "../syntax/parse.js";
import { type Evaluate, finish } from "../values/outcome.js";
import { compileDuration, splitWords } from "./duration.js";

/** What a click on a message does. */
interface Link {
  readonly operator: OpChatScript;
  readonly player: Entity;
  /** With the variables as they were when the link was made. */
  readonly context: Context;
  readonly expiresAt: number;
}

const chatLinks = defineState(() => ({
  count: 0,
  byNumber: new Map<string, Link>(),
  /** The number of the link that each run's next message gets. */
  unclaimed: new WeakMap<Context, string>(),
}));

/** The click for the message that is about to be sent, if a `@chatscript` came before it. */
export function claimLink(context: Context): { command: string } | undefined {
  const { unclaimed } = context.state(chatLinks);
  const number = unclaimed.get(context);
  unclaimed.delete(context);
  return number ? { command: `/chatscript ${number}` } : undefined;
}

function listenForClicks(engine: Engine): void {
  const { byNumber } = engine.state(chatLinks);
  serverOf(engine).addCommand("chatscript", (sender, number) => {
    const link = byNumber.get(number);
    if (!link || link.player !== sender || !link.context.script.isLoaded || link.expiresAt <= engine.clock.now()) {
      sender.server.notify(sender, { channel: "message", text: "§cThat choice has expired." });
      return;
    }
    const { operator, context } = link;
    for (const [key, other] of byNumber) {
      if (other.operator.group === operator.group && other.player === sender) byNumber.delete(key);
    }
    engine.run(context.script, operator, () => finish(operator.call(context), () => undefined));
  });
}

/**
 * Makes the next `@player` message call a function when it is clicked within some time. Of the messages of one group,
 * the player can click only one.
 * @example
 * ```msc
 * @define Int[] votes = Int[]
 * @chatscript vote 1m votes.append(1)
 * @player [Yes]
 * ```
 */
export class OpChatScript extends Effect.of("@chatscript <.+>") {
  declare group: string;
  declare call: Evaluate;
  declare private duration: Evaluate<number>;

  override init(parser: Parser): Verdict {
    const [group, time, call] = splitWords(this.regexes[0], 2);
    this.group = group.text;
    return refusalOf(() => {
      const tree = call.text ? parse(parser, call, "expression") : undefined;
      if (tree?.kind !== "call" && tree?.kind !== "method") {
        const message = "this is written `@chatscript group time function(…)`";
        throw new Fault({ code: "syntax-error", message }, this.origin);
      }
      this.duration = compileDuration(parser, time);
      this.call = new Compiler(parser, call).effect(tree).evaluate;
    });
  }

  execute(context: Context): Flow {
    const links = context.state(chatLinks);
    const now = context.engine.clock.now();
    const player = playerOf(context);
    return finish(this.duration(context), (milliseconds: number) => {
      if (links.count === 0) listenForClicks(context.engine);
      for (const [key, { expiresAt }] of links.byNumber) {
        if (expiresAt > now) break;
        links.byNumber.delete(key);
      }
      const number = String(++links.count);
      links.byNumber.set(number, { operator: this, player, context: context.fork(), expiresAt: now + milliseconds });
      links.unclaimed.set(context, number);
    });
  }
}

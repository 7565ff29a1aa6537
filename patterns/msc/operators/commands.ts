import { type Cell, type Context, Effect, type Excerpt, type Flow, type Parser, type Verdict } from "skriptkit";
import { serverOf } from "skriptkit/minecraft";
import { Compiler } from "../compiler/compiler.js";
import { isOp } from "../library/world.js";
import { playerOf } from "../runtime/live.js";
import { scriptOf } from "../structures/script.js";
import { Fault, refusalOf } from "../syntax/fault.js";
import { type Evaluate, finish } from "../values/outcome.js";
import { TICK } from "./duration.js";

/** The name of the command, and of each that an `execute` in it runs. */
function labelsOf(line: string): string[] {
  const words = line.trim().split(/\s+/);
  const isExecute = /^\/?(?:minecraft:)?execute$/i.test(words[0]);
  return words.filter((_, index) => index === 0 || (isExecute && words[index - 1] === "run"));
}

/** Which command runs is the script's choice alone, since a value may be what a player typed. */
function checkLabels(words: Excerpt, isElevated: boolean): void {
  const labels = labelsOf(words.text);
  if (labels.some((label) => label.includes("{{"))) {
    const hint = "write the name itself, and choose between commands with `@if`";
    throw new Fault({ code: "computed-command", message: "a command's name cannot come from a value", hint }, words);
  }
  if (isElevated && labels.some((label) => /^\/?script$/i.test(label))) {
    const hint = "for entities that have scripts, use `scriptentity::ScriptedEntity`";
    throw new Fault({ code: "forbidden-command", message: "`/script` cannot be run with raised rights", hint }, words);
  }
}

/**
 * Runs a command on the server: `@command` as the player, `@bypass` as the player with an operator's rights, and
 * `@console` as the console. Each then takes a tick, unless `@fast` is in force. The command's name must be written out.
 * @example
 * ```msc
 * @bypass /give {{player}} gold_ingot 1
 * ```
 */
export class OpCommand extends Effect.of("@(command|:bypass|:console) <.+>") {
  declare private line: Evaluate<string>;
  declare private isFast: Cell<boolean>;

  override init(parser: Parser): Verdict {
    const [words] = this.regexes;
    this.isFast = scriptOf(parser).isFast;
    return refusalOf(() => {
      checkLabels(words, this.tags.length > 0);
      this.line = new Compiler(parser, words).text(undefined, (value) => value.replace(/\p{Cc}/gu, " "));
    });
  }

  execute(context: Context): Flow {
    return finish(this.line(context), (line: string) => {
      if (labelsOf(line).join() !== labelsOf(this.regexes[0].text).join()) {
        const message = "this command was not run, because a value in it would have chosen what `execute` runs";
        context.error(this, { code: "computed-command", message });
      } else this.dispatch(context, line.replace(/^\//, ""));
      return this.isFast.get(context) ? undefined : context.sleep(TICK);
    });
  }

  private dispatch(context: Context, line: string): void {
    const server = serverOf(context);
    if (this.hasTag("console")) {
      server.dispatch(server.console, line);
      return;
    }
    const player = playerOf(context);
    const isRaised = this.hasTag("bypass") && !isOp.get(player);
    if (isRaised) isOp.set(player, true);
    try {
      server.dispatch(player, line);
    } finally {
      if (isRaised) isOp.set(player, false);
    }
  }
}

/**
 * After `@fast`, the commands of this script take no time. After `@slow`, each takes a tick again.
 * @example
 * ```msc
 * @fast
 * ```
 */
export class OpSpeed extends Effect.of("@(:fast|slow)") {
  declare private isFast: Cell<boolean>;

  override init(parser: Parser): void {
    this.isFast = scriptOf(parser).isFast;
  }

  execute(context: Context): void {
    this.isFast.set(context, this.hasTag("fast"));
  }
}

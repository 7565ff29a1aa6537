import {
  type Context,
  Effect,
  EventValueExpression,
  type Expression,
  ExpressionList,
  type Mention,
  PropertyCondition,
  SimpleExpression,
} from "skriptkit";
import { senderEvent } from "../../model/events/server.js";
import { serverOf } from "../../model/world/current.js";
import type { CommandSender } from "../../model/world/entity.js";
import { type Command, contextFor, declaredCommands, invocationEvent, loadedCommands } from "./command.js";

/**
 * Runs commands as a player, or as the console if nobody is named. The `/` may be left out. A text is always one
 * command, whatever it holds.
 * @example
 * execute console command "say The shop is open"
 * make all players execute command "/spawn"
 */
export class EffCommand extends Effect.of([
  "[execute] [the] command[s] %strings% [by %-commandsenders%]",
  "[execute] [the] %commandsenders% command[s] %strings%",
  "(let|make) %commandsenders% execute [[the] command[s]] %strings%",
]) {
  /** The command at the start of each text that is written out. */
  override mentions(): Mention[] {
    const lines = this.slots[this.patternIndex === 0 ? 0 : 1]?.source;
    return (lines instanceof ExpressionList ? lines.items : [lines]).flatMap((text) => {
      const [opening, name] = /^"\/?([^\s"%{]+)(?=[ "])/.exec(text?.origin.text ?? "") ?? [];
      if (!text || !opening) return [];
      const end = text.origin.start + opening.length;
      return { kind: declaredCommands, name: name.toLowerCase(), span: text.origin.line.span(end - name.length, end) };
    });
  }

  execute(context: Context): void {
    const slots = this.patternIndex === 0 ? this.slots.toReversed() : this.slots;
    const [senders, lines] = slots as [Expression<CommandSender> | undefined, Expression<string>];
    const server = serverOf(context);
    for (const line of lines.getArray(context)) {
      for (const sender of senders?.getArray(context) ?? [server.console])
        server.dispatch(sender, line.replace(/^\//, ""));
    }
  }
}

/**
 * Who sent the current command: a player or the console.
 * @example
 * command /whoami:
 *   trigger:
 *     send "You are %sender%."
 */
export class ExprSender extends EventValueExpression.of("commandsender", "[the] [command['s]] (sender|executor)") {}

/**
 * The name of the command that was typed, or the whole line, without the `/`.
 * @example
 * on command:
 *   send "%sender% ran /%full command%" to the console
 */
export class ExprCommand extends SimpleExpression.of(
  "string",
  "[the] (full:(full|complete|whole) command|command [label|alias])",
  { events: [senderEvent] },
) {
  protected get(context: Context): (string | undefined)[] {
    const line = context.eventData(senderEvent)?.line;
    return [this.hasTag("full") ? line : line?.split(" ")[0]];
  }
}

/**
 * The names of the commands that scripts have declared.
 * @example
 * broadcast "Commands: %all script commands%"
 */
export class ExprAllCommands extends SimpleExpression.of(
  "strings",
  "[all [of the|the]|the] [registered] [script] commands",
) {
  protected get(context: Context): string[] {
    return [...new Set([...context.state(loadedCommands).values()].map(({ name }) => name))];
  }
}

const FACTS = "(1:(main command [label|name]|label)|2:description|3:usage|4:aliases|5:permission|6:permission message)";

/**
 * What a script's command declares: its name, description, usage, aliases, permission or permission message.
 * @example
 * broadcast "%description of command "home"%"
 */
export class ExprCommandInfo extends SimpleExpression.of("string", [
  `[all] [the] ${FACTS} of [the] command[s] %strings%`,
  `command[s] %strings%'[s] ${FACTS}`,
]) {
  protected get(context: Context): (string | undefined)[] {
    const names = this.slots[0].getArray(context).map((name) => name.replace(/^\//, "").split(" ")[0].toLowerCase());
    return names
      .flatMap((name) => context.state(loadedCommands).get(name) ?? [])
      .flatMap((command) => this.factOf(command, context));
  }

  override get isSingle(): boolean {
    return this.mark !== 4 && this.slots[0].isSingle;
  }

  private factOf(command: Command, context: Context): readonly (string | undefined)[] {
    const [own] = contextFor(
      command,
      context.eventData(invocationEvent)?.sender ?? serverOf(context).console,
      command.name,
    );
    const message = this.mark === 3 ? command.usage : this.mark === 6 ? command.permissionMessage : undefined;
    if (message) return message.getArray(own).map((text) => String(text).replace(/^Correct usage: /, ""));
    return this.mark === 4
      ? command.aliases
      : [{ 1: command.name, 2: command.description, 5: command.permission }[this.mark]];
  }
}

/**
 * Whether a loaded script has declared a command with this name or alias.
 * @example
 * "home" is a skript command
 */
export class CondIsScriptCommand extends PropertyCondition.of("%strings% are [a] s(k|c)ript (command|cmd)") {
  protected test(name: string, context: Context): boolean {
    return context.state(loadedCommands).has(name.replace(/^\//, "").toLowerCase());
  }
}

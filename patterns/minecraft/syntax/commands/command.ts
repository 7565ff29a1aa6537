import { type Context, defineEvent, defineState, type Expression, type Trigger, type Type } from "skriptkit";
import { Timespan } from "skriptkit/standard";
import { type SentCommand, senderEvent } from "../../model/events/server.js";
import type { TextComponent } from "../../model/text/component.js";
import { parseMarkup } from "../../model/text/markup.js";
import { type CommandSender, Player } from "../../model/world/entity.js";
import { textNotice } from "../../model/world/notices.js";
import { componentsOf } from "../text/formatting.js";
import type { Cooldown } from "./cooldown.js";
import type { Signature } from "./signature.js";

export interface Argument {
  readonly name: string | undefined;
  readonly type: Type;
  readonly isPlural: boolean;
  readonly fallback: Expression | undefined;
}

/** One use of a script's command. */
export interface Invocation extends SentCommand {
  readonly command: Command;
  values: readonly (readonly unknown[])[];
  skipsCooldown: boolean;
}

export const invocationEvent = defineEvent<Invocation>({ name: "script command", parents: [senderEvent] });

/** A command as its script declares it. */
export interface Command {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly signature: Signature;
  readonly arguments: readonly Argument[];
  readonly description: string;
  readonly usage: Expression;
  readonly permission: string | undefined;
  readonly permissionMessage: Expression | undefined;
  readonly executors: { readonly players: boolean; readonly console: boolean };
  readonly cooldown: Cooldown | undefined;
  readonly trigger: Trigger;
}

/** The commands of the loaded scripts, by each of their labels. */
export const loadedCommands = defineState(() => new Map<string, Command>());

export function contextFor(command: Command, sender: CommandSender, line: string): [Context, Invocation] {
  const data: Invocation = { command, sender, line, values: [], skipsCooldown: false };
  return [command.trigger.createContext({ type: invocationEvent, data, isCancelled: false }), data];
}

/** Checks who sent a command and what they typed, then runs its trigger, or tells them why not. */
export function invoke(command: Command, label: string, sender: CommandSender, text: string): void {
  const [context, invocation] = contextFor(command, sender, `${label} ${text}`.trim());
  const { trigger, cooldown } = command;
  context.engine.run(trigger.script, trigger, () => {
    const refusal = refusalOf(invocation, context) ?? readArguments(invocation, text, context);
    for (const message of refusal ?? []) sender.server.notify(sender, textNotice("message", message));
    if (refusal) return undefined;
    const flow = trigger.body.run(context);
    if (sender instanceof Player && !invocation.skipsCooldown)
      cooldown?.setLastUse(sender, context, sender.server.now());
    return flow;
  });
}

const inRed = (text: string): TextComponent[] => [parseMarkup(`<red>${text}`)];

function refusalOf({ command, sender }: Invocation, context: Context): TextComponent[] | undefined {
  const { executors, permission, permissionMessage, cooldown } = command;
  if (!(sender instanceof Player)) return executors.console ? undefined : inRed("Only players can use this command.");
  if (!executors.players) return inRed("Only the console can use this command.");
  if (permission && !sender.hasPermission(permission)) {
    return permissionMessage
      ? componentsOf(permissionMessage, context)
      : inRed("You need a permission for this command.");
  }
  const left = cooldown?.isBypassedBy(sender) ? 0 : (cooldown?.remaining(sender, context) ?? 0);
  if (left <= 0) return undefined;
  return cooldown?.message
    ? componentsOf(cooldown.message, context)
    : inRed(`You can use this command again in ${new Timespan(left)}.`);
}

/** Fills in the arguments, or gives the message that says what is wrong with them. */
function readArguments(invocation: Invocation, text: string, context: Context): TextComponent[] | undefined {
  const { command } = invocation;
  const { types } = context;
  const environment = { ...types.environment, script: context.script };
  const given = command.signature.match(text, (index, words) => {
    const { type, isPlural } = command.arguments[index];
    const read = (part: string): unknown => types.parseInput(part, type, environment);
    const values = isPlural ? words.split(/\s*,\s*(?:(?:and|or)\s+)?|\s+(?:and|or)\s+/i).map(read) : [];
    if (isPlural && !values.includes(undefined)) return values;
    const value = read(words);
    return value === undefined ? undefined : [value];
  });
  if (!given) return componentsOf(command.usage, context, "full");
  invocation.values = command.arguments.map(({ fallback }, index) => given[index] ?? fallback?.getArray(context) ?? []);
  for (const [index, { name, isPlural }] of command.arguments.entries()) {
    for (const [position, value] of name ? invocation.values[index].entries() : []) {
      context.setLocal([`_${name}`, ...(isPlural ? [String(position + 1)] : [])], types.copy(value));
    }
  }
  return undefined;
}

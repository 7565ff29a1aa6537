import {
  type Context,
  defineEvent,
  defineState,
  defineSymbolKind,
  type Expression,
  type Trigger,
  type Type,
  withArticle,
} from "skriptkit";
import { Timespan } from "skriptkit/standard";
import { type SentCommand, senderEvent } from "../../model/events/server.js";
import { TextComponent } from "../../model/text/component.js";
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
  /** When it was sent. */
  readonly moment: number;
  /** Whether its trigger has cancelled the cooldown or set the last use, so that this use is not recorded. */
  skipsCooldown: boolean;
  /** Whether its trigger has ended or reached its first wait. */
  isSettled: boolean;
}

/** The event in which the trigger of a script's command runs. */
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
  const data: Invocation = {
    command,
    sender,
    line,
    values: [],
    moment: sender.server.now(),
    skipsCooldown: false,
    isSettled: false,
  };
  return [command.trigger.createContext({ type: invocationEvent, data, isCancelled: false }), data];
}

/** Checks who sent a command and what they typed, then runs its trigger, or tells them why not. */
export function invoke(command: Command, label: string, sender: CommandSender, text: string): void {
  const [context, invocation] = contextFor(command, sender, `${label} ${text}`.trim());
  const { trigger, cooldown } = command;
  context.engine.run(trigger.script, trigger, () => {
    const refusal = refusalOf(invocation, context);
    if (refusal) return tell(sender, refusal);
    const isTimed = cooldown && sender instanceof Player;
    // The last use has expired, or is bypassed.
    if (isTimed) cooldown.setLastUse(sender, context, undefined);
    try {
      const complaint = readArguments(invocation, text, context);
      return complaint ? tell(sender, complaint) : trigger.body.run(context);
    } finally {
      // As in Skript, a use with wrong arguments starts the cooldown too.
      if (isTimed && !invocation.skipsCooldown) cooldown.setLastUse(sender, context, sender.server.now());
      invocation.isSettled = true;
    }
  });
}

function tell(sender: CommandSender, messages: readonly TextComponent[]): undefined {
  for (const message of messages) sender.server.notify(sender, textNotice("message", message));
}

const DARK_RED = 0xaa0000;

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

/** What was typed stays text, whatever tags it has. */
function complaintAbout(words: string, { name, noun }: Type): TextComponent {
  const text = name === "player" ? `No player called "${words}" is online.` : `"${words}" is not ${withArticle(noun)}.`;
  return new TextComponent(text, { color: DARK_RED });
}

/** Fills in the arguments, or gives the message that says what is wrong with them. */
function readArguments(invocation: Invocation, text: string, context: Context): TextComponent[] | undefined {
  const { command } = invocation;
  const { types } = context;
  const environment = { ...types.environment, script: context.script };
  let misfit: { readonly index: number; readonly words: string } | undefined;
  const given = command.signature.match(text, (index, words) => {
    const { type, isPlural } = command.arguments[index];
    const read = (part: string): unknown => types.parseInput(part, type, environment);
    const values = isPlural ? words.split(/\s*,\s*(?:(?:and|or)\s+)?|\s+(?:and|or)\s+/i).map(read) : [];
    if (isPlural && !values.includes(undefined)) return values;
    const value = read(words);
    if (value !== undefined) return [value];
    // The last argument that was tried is the one that the most of the line has led to.
    if (index > (misfit?.index ?? -1)) misfit = { index, words };
    return undefined;
  });
  if (!given) {
    const complaint = misfit ? [complaintAbout(misfit.words, command.arguments[misfit.index].type)] : [];
    return [...complaint, ...componentsOf(command.usage, context, "full")];
  }
  invocation.values = command.arguments.map(({ fallback }, index) => given[index] ?? fallback?.getArray(context) ?? []);
  for (const [index, { name, isPlural }] of command.arguments.entries()) {
    for (const [position, value] of name ? invocation.values[index].entries() : []) {
      context.setLocal([`_${name}`, ...(isPlural ? [String(position + 1)] : [])], types.copy(value));
    }
  }
  return undefined;
}

/** The names of the commands that scripts declare. */
export const declaredCommands = defineSymbolKind<undefined>("command");

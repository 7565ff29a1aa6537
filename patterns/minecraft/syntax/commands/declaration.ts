import {
  type Cancel,
  type Excerpt,
  type Expression,
  type Line,
  Literal,
  type Mention,
  narrow,
  nearestWord,
  type Parser,
  quote,
  readEntries,
  Structure,
  Variable,
  type Verdict,
} from "skriptkit";
import { pluralName } from "../../model/data/spellings.js";
import { serverOf } from "../../model/world/current.js";
import { type Argument, type Command, declaredCommands, invocationEvent, invoke, loadedCommands } from "./command.js";
import { Cooldown } from "./cooldown.js";
import { type ArgumentSyntax, Signature, SignatureError } from "./signature.js";

const ENTRIES = {
  usage: "value?",
  description: "value?",
  prefix: "value?",
  permission: "value?",
  "permission message": "value?",
  aliases: "value?",
  "executable by": "value?",
  cooldown: "value?",
  "cooldown message": "value?",
  "cooldown bypass": "value?",
  "cooldown storage": "value?",
  trigger: "block",
} as const;

/** Each entry that does nothing without another. */
const NEEDED_ENTRIES = [
  ["permission message", "permission"],
  ["cooldown message", "cooldown"],
  ["cooldown storage", "cooldown"],
] as const;

/**
 * Declares a command. Its arguments have types, can be optional, and can have names and defaults. The entries before
 * `trigger` say who may use it and how often.
 * @example
 * command /pay <target: player> [<amount: integer = 1>]:
 *   permission: bank.pay
 *   executable by: players
 *   cooldown: 5 seconds
 *   trigger:
 *     send "%player% paid you %{_amount}%." to {_target}
 */
export class StructCommand extends Structure.of('command <(?!\\s*").+>') {
  /** Nothing for an argument that has an error, so that its uses get none of their own. */
  arguments: readonly (Argument | undefined)[] = [];
  /** Whether the first line could not be read, so that the arguments are unknown. */
  isUnreadable = false;
  private readonly label = (/^\/?\s*([^\s<[(]*)/.exec(this.regexes[0].text) as RegExpExecArray)[0];
  private readonly name = this.label.replace(/^\/\s*/, "").toLowerCase();
  private command: Command | undefined;
  private labels: readonly string[] = [];
  private removals: Cancel[] = [];

  override init(): Verdict {
    return this.name !== "" || "a command needs a name, as in `command /home:`";
  }

  override declare(parser: Parser): void {
    const other = parser.lookUp(declaredCommands, this.name).at(0);
    if (other) {
      const message = `the command /${this.name} is already declared at ${other.span.file}:${other.span.line}`;
      parser.error(narrow(this.regexes[0], 0, this.label.length), { code: "duplicate-command", message });
      return;
    }
    const { line, start, end } = narrow(this.regexes[0], this.label.length - this.name.length, this.label.length);
    const span = line.span(start, end);
    parser.declare({ kind: declaredCommands, name: this.name, span, value: undefined, summary: `line ${span.line}` });
  }

  /** The names of its arguments, each of which is a local variable. */
  override mentions(): Mention[] {
    const [{ line, start, text }] = this.regexes;
    return Array.from(text.matchAll(/(?<=< *)[^:<>= ][^:<>=]*?(?= *:)/g), ({ 0: name, index }) => ({
      kind: Variable.names,
      name: name.toLowerCase(),
      span: line.span(start + index, start + index + name.length),
      reach: "structure",
      isDeclaration: true,
      written: `{_${name}}`,
    }));
  }

  override load(parser: Parser, line: Line): void {
    const entries = readEntries(parser, line, ENTRIES);
    warnOfIdleEntries(parser, entries);
    const signature = this.readSignature(parser);
    this.isUnreadable = !signature;
    this.arguments = signature?.arguments.map((syntax) => this.readArgument(parser, syntax)) ?? [];
    const text = (words: Excerpt | undefined): Expression | undefined =>
      words && this.readText(parser, words, "string");
    const usage = entries.usage ? text(entries.usage) : signature && this.defaultUsage(signature);
    const [permissionMessage, cooldownMessage] = [
      text(entries["permission message"]),
      text(entries["cooldown message"]),
    ];
    const executors = readExecutors(parser, entries["executable by"]);
    const wait =
      entries.cooldown && parser.expression(entries.cooldown, "*timespan")?.getSingle(parser.createContext());
    const storage = entries["cooldown storage"] && this.readStorage(parser, entries["cooldown storage"]);
    const trigger = entries.trigger && parser.trigger(entries.trigger, { events: [invocationEvent] });
    if (!signature || !trigger || !usage) return;

    const aliases =
      entries.aliases?.text
        .toLowerCase()
        .split(/\s*,\s*/)
        .map((alias) => alias.replace(/^\//, ""))
        .filter(Boolean) ?? [];
    const prefix = entries.prefix?.text.toLowerCase();
    this.labels = [this.name, ...aliases].flatMap((label) => (prefix ? [label, `${prefix}:${label}`] : label));
    this.command = {
      ...{ name: this.name, aliases, signature, usage, permissionMessage, executors, trigger },
      arguments: this.arguments.filter((argument) => argument !== undefined),
      description: entries.description?.text ?? "",
      permission: entries.permission?.text || undefined,
      cooldown: wait && new Cooldown(wait.milliseconds, cooldownMessage, entries["cooldown bypass"]?.text, storage),
    };
  }

  override start(): void {
    const { command, engine } = this;
    const commands = engine.state(loadedCommands);
    if (!command) return;
    // An alias never hides another command's own name.
    const labels = this.labels.filter((label) => commands.get(label)?.name !== label);
    this.removals = labels.map((label) => {
      commands.set(label, command);
      const remove = serverOf(engine).addCommand(label, (sender, text) => invoke(command, label, sender, text));
      return () => {
        remove();
        if (commands.get(label) === command) commands.delete(label);
      };
    });
  }

  override stop(): void {
    for (const remove of this.removals.splice(0)) remove();
  }

  private defaultUsage(signature: Signature): Expression {
    const nounOf = (index: number): string => {
      const noun = this.arguments[index]?.type.noun ?? "";
      return this.arguments[index]?.isPlural ? pluralName(noun) : noun;
    };
    return new Literal(this.origin, `Correct usage: /${this.name} ${signature.usage(nounOf).trim()}`.trim());
  }

  private readSignature(parser: Parser): Signature | undefined {
    const choice = /\([^()]*\|[^()]*\)/.exec(
      this.regexes[0].text.replace(/<[^<>]*>/g, ({ length }) => " ".repeat(length)),
    );
    if (choice) {
      parser.warn(narrow(this.regexes[0], choice.index, choice.index + choice[0].length), {
        code: "literal-choice",
        message: "a command has no choices, so a player would have to type these brackets and bars",
        hint: "take a `<text>`, and test it in the trigger",
      });
    }
    try {
      return new Signature(narrow(this.regexes[0], this.label.length));
    } catch (error) {
      if (!(error instanceof SignatureError)) throw error;
      parser.error(error.where, { code: "bad-command", message: error.message });
      return undefined;
    }
  }

  private readArgument(parser: Parser, { name, type: words, fallback }: ArgumentSyntax): Argument | undefined {
    const { types } = parser;
    const named = types.byNoun(words.text);
    if (!named || !types.canParseInput(named.type)) {
      const nearest = nearestWord(
        words.text.toLowerCase(),
        types.all.map(({ noun }) => noun),
      );
      const message = named
        ? `nobody can type ${quote(words.text)} as an argument`
        : `${quote(words.text)} is not a type`;
      const hint =
        !named && nearest ? `did you mean ${quote(nearest)}?` : `to name an argument, write \`<${words.text}: text>\``;
      parser.error(words, { code: "unknown-type", message, hint });
      return undefined;
    }
    if (name && /::|[*{}]/.test(name)) {
      parser.error(words, {
        code: "bad-command",
        message: `${quote(name)} cannot name an argument, as it is no plain variable's name`,
      });
    }
    const spec = named.isPlural ? named.type.plural : named.type.name;
    return { ...named, name: name?.toLowerCase(), fallback: fallback && this.readFallback(parser, fallback, spec) };
  }

  /** `%player%`, a literal, or a text with or without quotes. */
  private readFallback(parser: Parser, words: Excerpt, spec: string): Expression | undefined {
    const isExpression = /^%[^%]+%$/.test(words.text);
    if (!isExpression && /^strings?$/.test(spec) && !words.text.startsWith('"'))
      return new Literal(this.origin, words.text);
    const inner = narrow(words, 1, words.text.length - 1);
    const read = (part: Excerpt): Expression | undefined => this.inCommand(parser, () => parser.expression(part, spec));
    if (isExpression) return read(inner);
    // Quotes may stand around a literal of any type: `<item="stone">`.
    const isQuotedLiteral = /^".+"$/.test(words.text) && parser.collect(() => read(words)).length > 0;
    return read(isQuotedLiteral ? inner : words);
  }

  /** An entry's value as a text, which needs no quotes and may hold `%…%`. */
  private readText(parser: Parser, { line, start, text }: Excerpt, spec: string): Expression | undefined {
    const escaped = line.replace(/%[^%]*%|"/g, ([found], where) =>
      found === '"' && where.start >= start ? '""' : found,
    );
    const quoted = escaped.replace(new RegExp(`(?<=^.{${start}})|$`, "gs"), () => '"');
    return text === ""
      ? new Literal(this.origin, "")
      : this.inCommand(parser, () => parser.expression(quoted.slice(start), spec));
  }

  private readStorage(parser: Parser, words: Excerpt): Expression | undefined {
    return this.inCommand(parser, () =>
      parser.expression(words.text.startsWith("{") ? words : `{${words.text}}`, "^object"),
    );
  }

  private inCommand<T>(parser: Parser, parse: () => T): T {
    return parser.within(this, parse, [invocationEvent]);
  }
}

function warnOfIdleEntries(parser: Parser, entries: Partial<Record<keyof typeof ENTRIES, Excerpt | Line>>): void {
  const warn = (where: Excerpt | Line, message: string): void => parser.warn(where, { code: "idle-entry", message });
  for (const [key, needed] of NEEDED_ENTRIES) {
    const entry = entries[key];
    if (entry && !entries[needed]?.text) warn(entry, `this has no effect, as the command has no ${quote(needed)}`);
  }
  const { prefix } = entries;
  if (prefix && /[\s§]/.test(prefix.text)) warn(prefix, "nobody can type a prefix that has a space or a `§` in it");
}

function readExecutors(parser: Parser, words: Excerpt | undefined): Command["executors"] {
  const names = words?.text.toLowerCase().split(/\s*,\s*(?:(?:and|or)\s+)?|\s+(?:and|or)\s+/) ?? ["players", "console"];
  const kinds = names.map((name) => /^(?:the )?(player|console)s?$/.exec(name)?.[1]);
  if (words && kinds.includes(undefined)) {
    parser.error(words, {
      code: "bad-entry",
      message: "a command is executable by `players`, `console` or `players and console`",
    });
  }
  return { players: kinds.includes("player"), console: kinds.includes("console") };
}

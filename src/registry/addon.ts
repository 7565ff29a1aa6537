import type { Engine } from "../runtime/engine.js";
import type { EventType } from "../runtime/events.js";
import type { FunctionDefinition } from "../runtime/functions.js";
import type { Script } from "../runtime/script.js";
import type { CsvCodec } from "../runtime/stored/imported.js";
import type { Cause, Problem, Report } from "../source/diagnostic.js";
import type { Language } from "../source/language.js";
import type { Line } from "../source/line.js";
import type { PropertyDefinition } from "../syntax/built-in/shared-property.js";
import type { Constraints } from "../syntax/constraint.js";
import type { SyntaxClass } from "../syntax/element.js";
import type { Parser } from "../syntax/parser.js";
import type { TypeContributions } from "../types/definitions.js";
import type { Type } from "../types/type.js";
import type { CatalogFacts } from "./catalog-facts.js";
import type { PluginFacts } from "./plugin-facts.js";
import type { Plugins } from "./plugins.js";
import type { FailedLine, Repair } from "./repair.js";

/** What takes the lines that are typed at `skript run --console`. */
export interface Prompt {
  /** One line on what can be typed. */
  readonly help: string;
  /** What stands before the cursor. */
  readonly label: string;
  enter(line: string): void;
}

/** Made-up values, with which the reference's playground runs an example that needs an event. */
export interface Samples {
  /** What is typed at the prompt before the example is loaded. */
  readonly firstLine?: string;
  /** What `event-…` gives for a type, in statements that stand under no event. */
  value?(type: Type): unknown;
  /** What a local variable starts as in such statements, by its name without the `_`: examples take some for granted. */
  variable?(name: string): unknown;
  /** The data of an event. It gives nothing for one that it does not know. */
  data?(event: EventType): unknown;
}

/** A common mistake. It is reported for a line that fails, if that line parses once the mistake is mended. */
export interface Slip {
  /** It is looked for in the line in lower case, with spaces in place of its texts and variables. */
  readonly found: RegExp;
  /** What is put in the place of the match. It need only parse. */
  readonly replacement: string;
  readonly problem: Problem;
  /** Whether the replacement is likely what was meant, so that it is offered as a fix. */
  readonly isOffered?: boolean;
}

/** @internal An element that the server lacks, and why. */
export interface AbsentSyntax {
  readonly syntax: SyntaxClass;
  readonly cause: Cause;
  /** Whether it is of a plugin that the server has, of one that many servers have, or of any other. */
  readonly likelihood: "own" | "common" | "rare";
  /** Whether it stands for the call of a function. */
  readonly isFunction: boolean;
}

/** A vocabulary. It holds no state, so one addon can serve many engines. */
export interface Addon extends TypeContributions {
  readonly name: string;
  /** Addons whose types or syntax this one uses. They are loaded with it, and first. */
  readonly requires?: readonly Addon[];
  /** The language that its syntax belongs to, if not Skript. A file is matched only against its own language's syntax. */
  readonly language?: Language;
  /** Of patterns that are otherwise equal, the earlier is tried first. */
  readonly syntax?: readonly SyntaxClass[];
  /**
   * Those of `syntax` that are tried only on a line that cannot be read without them. They can therefore neither change
   * what another line means nor slow it down, however loose their patterns are.
   */
  readonly fallbacks?: readonly SyntaxClass[];
  readonly functions?: readonly FunctionDefinition[];
  readonly properties?: readonly PropertyDefinition[];
  readonly slips?: readonly Slip[];
  /** What may be wrong with a line that has failed, such as old syntax, and how to mend it. */
  repairs?(line: FailedLine, parser: Parser): readonly Repair[];
  /** Declares what a top-level line with an error was meant to declare, so that its uses are not reported too. */
  salvage?(line: Line, parser: Parser): void;
  /**
   * The syntax that a top-level line defines for the scripts of its project, as fallbacks. It is asked of each such line
   * before any is read. A class with a malformed pattern is left out.
   */
  syntaxDefinedIn?(line: Line, parser: Parser): readonly { readonly syntax: SyntaxClass; readonly isLocal?: boolean }[];
  /** What holds for its elements beyond their patterns. It is called once for each engine that parses. */
  constraints?(): Constraints;
  /** What it knows of the catalogs that `check` reads. It is called only when there are some. */
  catalogFacts?(plugins: Plugins): CatalogFacts;
  /** What it knows of the plugins that a server may have. It is called only for a project that describes its server. */
  pluginFacts?(): PluginFacts;
  /** @internal What other servers have that may match a folded line, the likeliest first. Only a failed line is offered. */
  absentSyntax?(folded: string): readonly AbsentSyntax[];
  /** Lets a tab and four spaces stand for each other within a structure, with a warning in place of the error. */
  readonly mixesIndentation?: boolean;
  /** Lets a literal stand between the percent signs of a text or a variable, as in `"%5 minutes%"`. */
  readonly embedsLiterals?: boolean;
  /** Changes a line before it is parsed, as options do. It gives nothing for a line that it has reported. */
  rewrite?(line: Line, script: Script, report: Report): Line | undefined;
  /** What takes the lines that are typed at `skript run --console`. Of several addons, the last one's counts. */
  openPrompt?(engine: Engine): Prompt;
  /** Called once for each run in the playground. Of several addons, the last that has a value counts. */
  openSamples?(engine: Engine): Samples;
  /** Loads what reads and writes its values in a server's variables.csv. It is called only for such a file. */
  csvCodec?(): Promise<CsvCodec>;
  /** Called once for each engine, when it is made. What it returns is called when the engine is closed. */
  setup?(engine: Engine): void | (() => void | Promise<void>);
}

/**
 * Declares an addon: what a package exports by default, and what an engine is given.
 * @param topics parts of a large addon, whose lists are joined to its own
 */
export function defineAddon(addon: Addon, ...topics: readonly Partial<Addon>[]): Addon {
  const merged: Record<string, unknown> = { ...addon };
  for (const [key, value] of topics.flatMap((topic) => Object.entries(topic))) {
    const earlier = merged[key];
    merged[key] = Array.isArray(earlier) && Array.isArray(value) ? [...earlier, ...value] : value;
  }
  return { ...merged, name: addon.name };
}

/** The addons and all that they require, each once, and each after what it requires. */
export function withRequirements(addons: readonly Addon[]): Addon[] {
  const byName = new Map<string, Addon>();
  const add = (addon: Addon): void => {
    if (typeof addon?.name !== "string") throw new TypeError("an addon is what `defineAddon({ name, … })` returns");
    const namesake = byName.get(addon.name);
    if (namesake === addon) return;
    if (namesake) throw new Error(`two addons are named \`${addon.name}\``);
    addon.requires?.forEach(add);
    byName.set(addon.name, addon);
  };
  addons.forEach(add);
  return [...byName.values()];
}

/** Whether an addon requires another, directly or not. */
export function buildsOn({ requires = [] }: Addon, other: Addon): boolean {
  return requires.some((required) => required === other || buildsOn(required, other));
}

import type { Script } from "../runtime/script.js";
import { quote } from "../source/diagnostic.js";
import { type Excerpt, type Line, narrow } from "../source/line.js";
import { listInWords } from "../types/names.js";
import { defineState } from "../types/state.js";
import type { Patterns, SyntaxOptions } from "./definition.js";
import { declareSyntax, type SyntaxBase, SyntaxElement } from "./element.js";
import type { Matched } from "./matched.js";
import type { Parser } from "./parser.js";
import type { Slots, SlotsOf } from "./slots.js";
import type { Fixture, Test } from "./test.js";

/**
 * A top-level line, and the block under it. All structures of all files `declare`, then all `load`, then those without
 * errors `start`, each time by loading priority. Only `start` may touch the engine, since parsing runs nothing.
 */
export abstract class Structure<S extends Slots = Slots> extends SyntaxElement<S> {
  static of<const P extends Patterns>(
    patterns: P,
    options?: SyntaxOptions,
  ): SyntaxBase<Structure<SlotsOf<P>> & Matched<P>> {
    return declareSyntax(this, patterns, { body: "required", ...options, kind: "structure" });
  }

  /** Whether an error was reported in it. The loader sets this. */
  hasErrors = false;
  /** What a test runner runs of it, once it is loaded. */
  declare readonly test?: Test;
  /** What a test runner runs of it around the tests of its file. */
  declare readonly fixture?: Fixture;

  /** The highest goes first. */
  get loadingPriority(): number {
    return 0;
  }

  /** Whether running it can lead back into it. A host then knows to run it with a deep stack. */
  get mayRecurse(): boolean {
    return false;
  }

  /** Makes known, in the script's state, what other structures' bodies may refer to. */
  declare?(parser: Parser, line: Line): void;

  /** Takes effect, once the script is loaded. */
  start?(script: Script): void;

  /** Undoes `start`, when the script is unloaded. */
  stop?(script: Script): void;
}

/** A `key: value` line or a `key:` block. With `?`, it may be left out. */
export type EntryKind = "value" | "value?" | "block" | "block?";

type Entries<Kinds> = { [Key in keyof Kinds]?: Kinds[Key] extends `value${string}` ? Excerpt : Line };

/** The entries that each line of a script has asked for, by its number, for an editor to offer. */
export const entryKinds = defineState(() => new Map<number, Readonly<Record<string, EntryKind>>>());

/** Reads the entries under a line, and reports those that are unknown, repeated, of the wrong kind or missing. */
export function readEntries<const Kinds extends Record<string, EntryKind>>(
  parser: Parser,
  line: Line,
  kinds: Kinds,
): Entries<Kinds> {
  parser.script.state(entryKinds).set(line.number, kinds);
  const entries = new Map<string, Excerpt | Line>();
  const seen = new Set<string>();
  let isComplete = true;
  for (const child of line.children ?? []) {
    const entry = parser.rewrite(child);
    const text = (entry ?? child).text;
    const colon = text.includes(":") ? text.indexOf(":") : text.length;
    const key = text.slice(0, colon).trim().toLowerCase().replace(/\s+/g, " ");
    const isRepeated = seen.has(key);
    seen.add(key);
    if (!entry) continue;
    const refuse = (message: string, hint?: string): void =>
      parser.error(entry.slice(0, colon), { code: "bad-entry", message, hint });
    if (!Object.hasOwn(kinds, key)) {
      isComplete = false;
      refuse(`${quote(key)} is not an entry here`, `the entries are ${listInWords(Object.keys(kinds).map(quote))}`);
    } else if (isRepeated) refuse(`${quote(key)} is given twice`);
    else if (kinds[key].startsWith("block")) {
      if (entry.children && colon === text.length) entries.set(key, entry);
      else refuse(`${quote(key)} opens a block`, `write \`${key}:\` alone, with its lines indented under it`);
    } else if (entry.children?.length || (!entry.children && colon === text.length)) {
      refuse(`${quote(key)} takes a value on its own line`, `write \`${key}: …\``);
    } else {
      // The reader takes a last colon for the start of a block, but here it belongs to the value.
      const whole = entry.children ? entry.replace(/$/g, () => ":") : entry;
      entries.set(key, narrow(whole.slice(0), colon + 1));
    }
  }
  const missing = Object.keys(kinds).filter((key) => !kinds[key].endsWith("?") && !seen.has(key));
  if (isComplete && missing.length > 0) {
    parser.error(line, { code: "missing-entry", message: `this needs the entry ${listInWords(missing.map(quote))}` });
  }
  return Object.fromEntries(entries) as Entries<Kinds>;
}

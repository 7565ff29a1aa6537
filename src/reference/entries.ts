import { basename, dirname, relative, sep } from "node:path";
import { Probe } from "../analysis/probe.js";
import { Sampler } from "../analysis/samples.js";
import type { Skript } from "../loader/skript.js";
import { plainSpelling, plainSpellings } from "../pattern/spellings.js";
import type { Addon } from "../registry/addon.js";
import type { Rule } from "../registry/registry.js";
import { WrapperExpression } from "../syntax/built-in/wrapper.js";
import { Expression } from "../syntax/expression.js";
import { Match } from "../syntax/match.js";
import type { ChangeMode } from "../types/definitions.js";
import type { DocComment } from "./comments.js";
import type { Example } from "./examples.js";
import type { Subject } from "./subjects.js";

/** In the order of the reference. */
export const KINDS = [
  "event",
  "condition",
  "effect",
  "expression",
  "section",
  "structure",
  "function",
  "type",
] as const;
const MODES: readonly ChangeMode[] = ["set", "add", "remove", "remove all", "delete", "reset"];

/** All that the reference says of one element, type or function. */
export interface Entry {
  /** Its anchor, which no other entry of its page has. */
  readonly id: string;
  readonly title: string;
  readonly group: string;
  readonly subject: Subject;
  readonly comment: DocComment | undefined;
  readonly examples: readonly Example[];
  readonly rules: readonly Rule[];
  /** Each mode in which it can be changed, with the types that it then takes. */
  readonly changers: readonly (readonly [ChangeMode, readonly string[]])[];
}

/** An addon, and the file that it is exported from. */
export interface Located {
  readonly addon: Addon;
  readonly file: string;
}

/** The entries of one addon. */
export interface Chapter extends Located {
  readonly name: string;
  readonly comment: DocComment | undefined;
  readonly entries: readonly Entry[];
}

export interface Reference {
  readonly title: string;
  readonly version: string | undefined;
  readonly skript: Skript;
  readonly chapters: readonly Chapter[];
  /** The addons that every example can use. */
  readonly context: readonly Located[];
  /** The addons that come with skriptkit, documented here or not. */
  readonly bundled: readonly Addon[];
  /** The types that the chapters use, and that other addons or the framework define. */
  readonly borrowed: readonly Entry[];
}

export const capitalise = (text: string): string =>
  text.replace(/(?<![^\s])\p{Ll}/gu, (letter) => letter.toUpperCase());

export const tagOf = ({ comment }: Pick<Entry, "comment">, ...names: string[]): string[] =>
  names.flatMap((name) => comment?.tags.get(name) ?? []);

/** Makes entries from what the registry and the comments say. */
export class EntryMaker {
  private readonly probe: Probe;
  private readonly sampler: Sampler;

  constructor(private readonly skript: Skript) {
    this.probe = new Probe(skript);
    this.sampler = new Sampler(this.probe);
  }

  /** @param taken the ids on its page so far, which it adds to */
  make(subject: Subject, examples: readonly Example[], entryFile: string, taken: Set<string>): Entry {
    const comment = subject.declaration?.comment;
    const rules = this.skript.registries.flatMap(({ rules }) => rules.filter(({ syntax }) => syntax === subject.value));
    const isSyntax = subject.kind !== "type" && subject.kind !== "function";
    const stem = (isSyntax ? subject.name : `${subject.kind}-${subject.name}`).replace(/[^\w-]/g, "") || subject.kind;
    let id = stem;
    for (let count = 2; taken.has(id); count++) id = `${stem}-${count}`;
    taken.add(id);
    const [title = titleOf(subject, rules)] = tagOf({ comment }, "title");
    const [group = groupOf(subject, entryFile)] = tagOf({ comment }, "group", "category");
    return { id, title, group, subject, comment, examples, rules, changers: this.changersOf(subject, rules, examples) };
  }

  /** Only a parsed expression knows how it can be changed, so those of its examples and of made-up lines are asked. */
  private changersOf(subject: Subject, rules: readonly Rule[], examples: readonly Example[]): Entry["changers"] {
    const { types } = this.skript;
    let accepted: (mode: ChangeMode) => (string | undefined)[] = () => [];
    if (subject.kind === "type") accepted = (mode) => [types.get(subject.name).inherited("changer")?.accepts[mode]];
    if (subject.kind === "expression") {
      const sampled = rules.flatMap((rule) =>
        this.sampler
          .samples(rule, plainSpellings(rule.pattern.tree))
          .flatMap((text) => this.probe.readings(text, rule.kind, this.probe.anywhere, rule)),
      );
      const instances = [...examples.flatMap(({ marks }) => marks), ...sampled]
        .flatMap(({ element }) => (element instanceof Expression ? element.source : []))
        .filter(({ origin }) => origin instanceof Match && origin.syntax === subject.value)
        // What a wrapper passes on is its slot's, and not its own.
        .filter(({ acceptChange }) => acceptChange !== WrapperExpression.prototype.acceptChange);
      accepted = (mode) => instances.map((instance) => instance.acceptChange(mode));
    }
    return MODES.flatMap((mode) => {
      const names = [...new Set(accepted(mode).flatMap((spec) => spec?.split("/") ?? []))];
      return names.length > 0 ? [[mode, mode === "delete" || mode === "reset" ? [] : names] as const] : [];
    });
  }
}

/** `ExprLoopValue` is "Loop Value". */
function titleOf(subject: Subject, [first]: readonly Rule[]): string {
  if (subject.kind === "function") return subject.name;
  if (subject.kind === "type") return capitalise(subject.value.nouns?.[0] ?? subject.name);
  if (!subject.value.name && !subject.declaration?.name) return plainSpelling(first.pattern.tree);
  const words = subject.name
    .replace(/^(?:(?:Expr|Eff|Cond|Sec|Evt|Struct|Lit)(?=[A-Z]))+/, "")
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, " ");
  return subject.kind === "event" && !words.startsWith("On ") ? `On ${words}` : capitalise(words);
}

/** The folder beside the entry file that it is in, or else its file. One that is named for its kind says nothing. */
function groupOf({ kind, declaration }: Subject, entryFile: string): string {
  if (!declaration || declaration.file === entryFile) return "General";
  const [first] = relative(dirname(entryFile), declaration.file).split(sep);
  const names = [first, basename(declaration.file)].map((name) => name.replace(/\.\w+$/, ""));
  const name = names.find((other) => !["", ".", "..", "index", `${kind}s`].includes(other));
  return capitalise(name?.replace(/[-_]/g, " ") ?? "general");
}

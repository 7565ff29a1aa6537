import { LineParser } from "../../parser/line-parser.js";
import type { Settled } from "../../parser/scope.js";
import type { Span } from "../../source/diagnostic.js";
import { LIMITS } from "../../source/limits.js";
import type { Declaration } from "../../source/symbols.js";
import { entryKinds } from "../../syntax/structure.js";
import type { Document } from "../../workspace/document.js";
import { ask, type ParsedLine } from "../../workspace/parsed-line.js";
import type { Workspace } from "../../workspace/workspace.js";
import { type Cursor, calleeOf, type Opening, openingsIn } from "../cursor.js";
import { type Callee, calleesIn, parameterIndex } from "../signatures.js";
import type { Goal } from "./continuations.js";
import { type Expectations, Habits } from "./habits.js";
import { spellingsOf } from "./literal-offers.js";
import { type Names, type Offer, Offers, offerOfName } from "./offers.js";
import { openingsOf } from "./openings.js";
import { type Completion, rank } from "./ranking.js";

export interface Completions {
  /** What a completion replaces: the part of its word that is written already. */
  readonly span: Span;
  /** The likeliest first. */
  readonly items: readonly Completion[];
}

const REHEARSALS = 12;

const WORD = /[\p{L}_][\p{L}\d_-]*$/u;

/** Says what can be written at a place in a workspace. It remembers the project's habits between questions. */
export class Completer {
  private readonly habits = new Habits();

  constructor(private readonly workspace: Workspace) {}

  /** Does ahead of time what the first question would have to, in steps between which other work can be done. */
  *prepare(): Generator<void> {
    const { workspace } = this;
    const { registry, types } = workspace.skript;
    for (const kind of ["effect", "condition", "section", "expression"] as const) yield void openingsOf(registry, kind);
    yield void spellingsOf(types);
    for (const name of workspace.files) yield this.habits.learn(name, workspace.linesOf(name));
    // The first answers link patterns and run cold code, and take several times as long as later ones.
    for (const file of workspace.files.slice(0, REHEARSALS)) {
      const lines = workspace.linesOf(file);
      const index = lines.findLastIndex((text) => /^\s+\w.* /.test(text));
      if (index >= 0) yield void this.at({ file, line: index + 1, column: lines[index].lastIndexOf(" ") + 2 });
    }
  }

  at(cursor: Cursor): Completions {
    const { workspace } = this;
    const { file, line, column } = cursor;
    const whole = workspace.lineOf(file, line);
    const before = whole.slice(0, column - 1);
    const spanOf = (start: number, end = before.length): Span => ({
      file,
      line,
      column: start + 1,
      endColumn: end + 1,
    });
    const opening = openingsIn(before).at(-1);
    const isProse = opening?.sign === '"' || opening?.sign === "#" || before.length > LIMITS.lineLength / 50;
    // The line is read with a word in it, as a blank one has no place.
    const preview = isProse ? undefined : workspace.preview(file, line, whole.trim() ? whole : `${before}x`);
    const parsed = preview?.document.lineAt(line);
    if (!preview || !parsed) return { span: spanOf(before.length), items: [] };
    const { document, declarations } = preview;

    const isName = opening?.sign === "{";
    const start = isName ? opening.start - 1 : before.length - (WORD.exec(before.slice(-100))?.[0].length ?? 0);
    const typed = before.slice(start).toLowerCase();
    // The line itself must not count as a habit.
    const files = new Map(workspace.files.map((name) => [name, workspace.linesOf(name)]));
    this.habits.learnAll(files.set(file, workspace.linesOf(file).toSpliced(line - 1, 1, "")));
    const weights = this.habits.after(file, before.slice(0, start));
    const names = this.namesIn(document, declarations, parsed, weights);
    if (isName) {
      const variables = names.variables.filter((name) => name.toLowerCase().startsWith(typed));
      // An editor closes a brace as soon as it is opened.
      return {
        span: spanOf(start, before.length + Number(whole[before.length] === "}")),
        items: rank(variables.map(offerOfName), weights),
      };
    }
    const entries = opening || before.slice(0, start).includes(":") ? undefined : entriesAt(document, parsed, before);
    const items = entries
      ? rank(entries.offers, weights)
      : this.codeAt(parsed, before.slice(0, start), typed, opening, names, weights);
    return { span: spanOf(entries?.start ?? start), items };
  }

  private codeAt(
    parsed: ParsedLine,
    before: string,
    typed: string,
    opening: Opening | undefined,
    names: Names,
    weights: Expectations,
  ): Completion[] {
    // Where a line has no reading of its own, as an entry's text has not, only the values in it are code.
    const reading = parsed.readings[0] ?? (opening && parsed.parent?.readings[0]);
    if (!reading || (!opening && reading.where.start > 0)) return [];
    const [from, goals] = goalsAt(reading, parsed, before, opening, names.callees);
    const { scope } = reading;
    const answer = ask(reading, reading.where, () => {
      const written = scope.lineOf(before.slice(from).trimStart());
      const parser = new LineParser(scope, scope.rewrite(written) ?? written, true);
      const offers = new Offers(parser, goals, typed, names);
      return rank(offers.atOnce(), weights, offers.deferred());
    });
    return answer ?? [];
  }

  private namesIn(
    document: Document,
    declarations: readonly Declaration[],
    parsed: ParsedLine,
    { tokens }: Expectations,
  ): Names {
    const { number } = parsed.line;
    const index = document.roots.findLastIndex(({ line }) => line.number <= number);
    const [root, next] = document.roots.slice(index);
    const lines = this.workspace.linesOf(document.name).toSpliced(number - 1, 1, "");
    const locals =
      lines
        .slice(root.line.number, next?.line.number)
        .join("\n")
        .match(/\{_[^{}%\n]+\}/g) ?? [];
    const mentions = [
      ...root.walk().flatMap((element) => element.mentions?.() ?? []),
      ...document.script.symbols.all(),
    ];
    const variables = [
      ...locals,
      ...mentions.flatMap(({ written }) => written ?? []),
      ...tokens.filter((token) => /^\{[^_@]/.test(token)),
    ];
    return {
      variables: [...new Set(variables)],
      callees: calleesIn(this.workspace, declarations, document.name),
      words: new Set(tokens),
    };
  }
}

/** Where the code that the cursor is in starts, and what it can be. */
function goalsAt(
  { scope }: Settled,
  parsed: ParsedLine,
  before: string,
  opening: Opening | undefined,
  callees: readonly Callee[],
): [start: number, goals: Goal[]] {
  if (!opening) return [0, parsed.parent ? ["effect", "condition", "section"] : ["structure"]];
  const name = calleeOf(before, opening);
  if (name === undefined)
    return [opening.start, opening.sign === "[" ? ["condition", scope.anything] : [scope.anything]];
  const start = opening.commas.at(-1) ?? opening.start;
  const argument = before.slice(start);
  const types = callees
    .filter((callee) => callee.name === name)
    .flatMap((callee) => callee.parameters[parameterIndex(callee, argument, opening.commas.length)]?.type ?? []);
  const label = /^\s*[\p{L}\d_-]+ *: /u.exec(argument)?.[0] ?? "";
  return [start + label.length, types.length > 0 ? types.map((type) => scope.registry.wanted(type)) : [scope.anything]];
}

/** The entries that the line's structure takes and does not have yet, if it takes entries. */
function entriesAt(
  document: Document,
  parsed: ParsedLine,
  before: string,
): { start: number; offers: Offer[] } | undefined {
  const { parent } = parsed;
  const kinds = parent && document.script.state(entryKinds).get(parent.line.number);
  if (!kinds) return undefined;
  const given = parent.children
    .filter((other) => other !== parsed)
    .map(({ line }) => line.text.split(":")[0].toLowerCase());
  const typed = before.trimStart().toLowerCase();
  const offers = Object.entries(kinds)
    .filter(([key]) => key.startsWith(typed) && !given.includes(key))
    .map(
      ([key, kind]): Offer => ({
        parts: [kind.startsWith("block") ? `${key}:` : `${key}: `],
        label: `${key}:`,
        kind: "entry",
      }),
    );
  return { start: before.length - typed.length, offers };
}

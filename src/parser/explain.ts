import type { Slip } from "../registry/addon.js";
import type { Registry, Rule } from "../registry/registry.js";
import type { Repair } from "../registry/repair.js";
import type { Wanted } from "../registry/wanted.js";
import { type Diagnostic, diagnostic, type Problem, quote } from "../source/diagnostic.js";
import type { Change, Excerpt } from "../source/line.js";
import { descendantsOf, type SyntaxElement } from "../syntax/element.js";
import { Match } from "../syntax/match.js";
import { defineState } from "../types/state.js";
import { Absences, absenceProblem, isTelling } from "./absences.js";
import { codeOf } from "./code.js";
import { credibleBlame, MISFITS } from "./credible.js";
import { Dictionary } from "./dictionary.js";
import { misfitOf } from "./expressions.js";
import { type Blame, Failure } from "./failure.js";
import { fixOf } from "./fixes.js";
import type { LineParser } from "./line-parser.js";
import { noTimeState, notVariable } from "./problems.js";
import { changesOf, isStillValid, LONGEST_TO_MEND } from "./repairs.js";
import { curlyQuote, escapedQuote, joinedConditions, noPartner, SLIPS, unknown, unknownWord } from "./slips.js";
import { Usages } from "./usage.js";

/** Parses the line again with some changes, or with more rules, and gives its reading if it then has one. */
export type Retry = (changes: readonly Change[], moreRules?: readonly Rule[]) => SyntaxElement | undefined;

/** A cause, and the words to underline. */
type Finding = readonly [problem: Problem, start: number, end: number];

/** What is known of one language's words. */
interface Reference {
  readonly dictionary: Dictionary;
  readonly usages: Usages;
  readonly slips: readonly Slip[];
}

const references = defineState(() => new Map<Registry, Reference>());

/** A mended line costs a parse, so only the likeliest words are tried. */
const MOST_RETRIES = 3;
const MOST_REPAIRS = 12;

/** Turns the furthest failure into an error. Only now, once for the line, is work spent on finding the cause. */
export function explain(
  parser: LineParser,
  where: Excerpt,
  failure: Failure,
  repairs: readonly Repair[],
  retry: Retry,
): Diagnostic {
  const { blame } = failure;
  const [problem, start, end] =
    blame.line === parser.line
      ? new Diagnosis(parser, where, failure, retry).cause(repairs)
      : [blame.problem ?? unknown(blame), blame.start, blame.end];
  return diagnostic("error", blame.line.span(start, end), problem);
}

class Diagnosis {
  /** The folded line up to the end of what was read, with all that is not code blanked out. */
  private readonly code: string;

  private blame: Blame;

  constructor(
    private readonly parser: LineParser,
    where: Excerpt,
    private readonly failure: Failure,
    private readonly retry: Retry,
  ) {
    this.blame = failure.blame;
    this.code = codeOf(parser.scan, where.start, where.end);
  }

  cause(repairs: readonly Repair[]): Finding {
    const repaired = this.repaired(repairs);
    if (repaired) return repaired;
    // Another language has its own rules for quotes, brackets and types.
    if (this.parser.scope.registry.language) {
      const { problem, start, end } = this.blame;
      return problem ? [problem, start, end] : (this.slip() ?? this.misspelling() ?? this.mismatch());
    }
    const early = (this.blame.problem?.code === "lone-percent" ? undefined : this.unpaired()) ?? this.absence(repairs);
    if (early) return early;
    this.blame = credibleBlame(this.parser, this.failure, (start, end, text) => this.parsesWith(start, end, text));
    const { problem, start, end } = this.blame;
    if (problem && !MISFITS.has(problem.code)) return [problem, start, end];
    return this.badQuote() ?? this.slip() ?? this.misspelling() ?? this.joined() ?? this.misfit() ?? this.mismatch();
  }

  private parsesWith(start: number, end: number, text: string): SyntaxElement | undefined {
    return this.retry([{ start, end, text }]);
  }

  /** A problem with the fix that some repairs make, if they make one. */
  private withFix(problem: Problem, repairs: readonly Repair[]): Problem {
    const fix = fixOf(this.parser.scope.script, this.parser.line, repairs);
    return fix ? { ...problem, fixes: [fix] } : problem;
  }

  private offering(problem: Problem, change: Change, title: string): Finding {
    const { start, end } = change;
    const repair = { start, end, problem, changes: [change], fix: { title, isSafe: false } };
    return [this.withFix(problem, [repair]), start, end];
  }

  /** The fewest repairs with which the line parses. One that is not needed has taken good words for old ones. */
  private repaired(repairs: readonly Repair[]): Finding | undefined {
    const mends = (some: readonly Repair[]): boolean => some.length > 0 && this.retry(changesOf(some)) !== undefined;
    let needed = repairs;
    if (!mends(repairs)) {
      const others = (repair: Repair): Repair[] => repairs.filter((other) => other !== repair);
      needed = repairs.slice(0, MOST_RETRIES).map(others).find(mends) ?? [];
    }
    for (const repair of needed.slice(0, MOST_REPAIRS)) {
      const rest = needed.filter((other) => other !== repair);
      if (mends(rest)) needed = rest;
    }
    const { scope } = this.parser;
    const [first] = needed.filter((repair) => !isStillValid(repair, scope)).sort((a, b) => a.start - b.start);
    return first && [this.withFix(first.problem, needed), first.start, first.end];
  }

  /** Syntax that the line would be if the server had another plugin, or another version. */
  private absence(repairs: readonly Repair[]): Finding | undefined {
    const { scope, scan } = this.parser;
    const absences = new Absences(scope.registry, this.code + repairs.map(wordsOf).join(""));
    if (absences.rules.length === 0) return undefined;
    let changes: Change[] = [];
    let reading = this.retry(changes, absences.rules);
    if (!reading && repairs.length > 0) {
      changes = changesOf(repairs);
      reading = this.retry(changes, absences.rules);
    }
    const used = reading ? absences.usedIn(reading) : [];
    const isKnown = (word: string): boolean => this.reference.dictionary.has(word);
    const telling = used.find(({ match, absent }) => isTelling(match, absent, isKnown));
    if (!telling) return undefined;
    const { match, absent } = telling;
    const [start, end] = [match.start, match.end].map((at) => offsetBefore(changes, at));
    // Words that this server understands, and refuses for a reason, are not meant as some plugin's.
    const { problem, start: from, end: to } = this.blame;
    if (
      problem &&
      !MISFITS.has(problem.code) &&
      !absent.isFunction &&
      start >= from &&
      end <= to &&
      this.strangers.length === 0
    )
      return undefined;
    // A regex takes any words, misspelt ones too.
    const isLoose = (at: number): boolean =>
      used.some(({ match }) => match.regexes.some((regex) => regex.start <= at && at < regex.end));
    const [stranger] = used.some(({ match }) => match.regexes.length > 0) ? this.strangers : [];
    const respelt = stranger && isLoose(stranger.index) ? this.respelt(stranger, undefined) : undefined;
    return respelt ?? [absenceProblem(absent, scan.text.slice(start, end), scope), start, end];
  }

  /** The words that no pattern and no literal has. A function's name and the like are no words of the language. */
  private get strangers(): RegExpExecArray[] {
    const { dictionary } = this.reference;
    const words = this.code.matchAll(/(?<![\w./<:\u0080-\uffff])[a-z]{3,}(?![\w(:\u0080-\uffff])/g);
    return [...words].filter(([word]) => !dictionary.has(word));
  }

  private get reference(): Reference {
    const { registry } = this.parser.scope;
    const all = this.parser.engine.state(references);
    const reference = all.get(registry) ?? {
      dictionary: new Dictionary(registry),
      usages: new Usages(),
      slips: [...(registry.language ? [] : SLIPS), ...registry.addons.flatMap(({ slips = [] }) => slips)],
    };
    all.set(registry, reference);
    return reference;
  }

  private get words(): Set<string> {
    return new Set(this.code.match(/[a-z]+/g));
  }

  private unpaired(): Finding | undefined {
    const { text, unpaired: at } = this.parser.scan;
    return at === undefined ? undefined : [noPartner(text[at]), at, at + 1];
  }

  private badQuote(): Finding | undefined {
    const curly = this.code.search(/[‘’“”]/);
    if (curly >= 0) return [curlyQuote(this.code[curly]), curly, curly + 1];
    const slash = this.code.indexOf("\\");
    return slash >= 0 && this.parser.scan.text[slash + 1] === '"' ? [escapedQuote(), slash, slash + 2] : undefined;
  }

  private slip(): Finding | undefined {
    if (this.code.length > LONGEST_TO_MEND) return undefined;
    for (const { found: pattern, replacement: text, problem, isOffered } of this.reference.slips) {
      pattern.lastIndex = 0;
      const { 0: found, index = 0 } = pattern.exec(this.code) ?? {};
      const [start, end] = [index, index + (found?.length ?? 0)];
      if (!found || !this.parsesWith(start, end, text)) continue;
      const title = text ? `Write ${quote(text)}` : `Remove ${quote(found.trim())}`;
      return isOffered ? this.offering(problem, { start, end, text }, title) : [problem, start, end];
    }
    return undefined;
  }

  /** A word that nothing has. */
  private misspelling(): Finding | undefined {
    const { blame, strangers } = this;
    const isBlamed = ({ index }: RegExpExecArray): boolean => index >= blame.start && index < blame.end;
    const stranger = blame.problem
      ? strangers.find((word) => !isBlamed(word))
      : (strangers.find(isBlamed) ?? strangers[0]);
    if (!stranger) return undefined;
    const { 0: word, index: start } = stranger;
    const wanted = typeof blame.expected === "string" || !isBlamed(stranger) ? undefined : blame.expected;
    const respelt = strangers.length === 1 ? this.respelt(stranger, wanted) : undefined;
    if (respelt) return respelt;
    const [nearest] = this.reference.dictionary.suggestions(word, wanted);
    const hint = nearest?.edits === 1 && word.length > 5 ? `did you mean ${quote(nearest.word)}?` : undefined;
    return [unknownWord(blame, word, wanted, hint), start, start + word.length];
  }

  /** A word that is near a stranger was meant if the line parses with that in its place. */
  private respelt({ 0: word, index: start }: RegExpExecArray, wanted: Wanted | undefined): Finding | undefined {
    const { dictionary, usages } = this.reference;
    const end = start + word.length;
    for (const { word: meant } of dictionary.suggestions(word, wanted).slice(0, MOST_RETRIES)) {
      const reading = this.parsesWith(start, end, meant);
      if (!reading) continue;
      const rule = ruleAt(reading, start, dictionary.rulesWith(meant));
      const usage =
        rule && rule.slots.length > 0 ? ` It is written: ${usages.of(rule, this.words.add(meant)).text}` : "";
      const problem = unknownWord(this.blame, word, wanted, `did you mean ${quote(meant)}?${usage}`);
      return this.offering(problem, { start, end, text: meant }, `Write ${quote(meant)}`);
    }
    return undefined;
  }

  private joined(): Finding | undefined {
    const { parser } = this;
    const { length } = this.code;
    // Where a fallback got further than the language itself, the signs may well be its own.
    const joiners = parser.withFallbacks ? / (and|or) /g : / (and|or|&&|\|\|) /g;
    for (const { 1: joiner, index } of [...this.code.matchAll(joiners)].slice(0, MOST_RETRIES)) {
      const after = index + 1 + joiner.length;
      if (!(parser.element(after, length, "condition") instanceof Failure) && this.parsesWith(index, length, ""))
        return [joinedConditions(joiner), index + 1, after];
    }
    return undefined;
  }

  /** Words that are a value, but not one that fits. */
  private misfit(): Finding | undefined {
    const { parser } = this;
    const { start, end, expected, problem } = this.blame;
    if (problem) return [problem, start, end];
    if (typeof expected === "string") return undefined;
    const anyhow = parser.expression(start, end, parser.scope.anything);
    if (!(anyhow instanceof Failure))
      return [(misfitOf(anyhow, expected) ?? lastResort(expected))(anyhow, expected), start, end];
    const { blame, progress } = anyhow;
    const isRefused = blame.problem && blame.line === parser.line && progress > end - start;
    return isRefused ? [blame.problem, blame.start, blame.end] : undefined;
  }

  /** Several patterns can fail at the same words. The slot that they fill is known only if its pattern reads the rest. */
  private withTrueSlot(): Blame {
    const { blame, parser } = this;
    const { rule, start, end, expected } = blame;
    if (!rule || typeof expected === "string" || parser.scope.registry.language) return blame;
    const reading = this.parsesWith(start, end, "{_x}") ?? this.parsesWith(start, end, "{_x::*}");
    const isMeant = ({ origin }: SyntaxElement): boolean => origin instanceof Match && origin.syntax === rule.syntax;
    const isTelling =
      rule.kind === "expression" || !expected.isAnything || /variable|no-literal/.test(expected.accepts);
    if (isTelling && reading && descendantsOf(reading).some(isMeant)) return blame;
    return { ...blame, rule: undefined, expected: parser.scope.anything };
  }

  /** Real words in an order that no pattern has. */
  private mismatch(): Finding {
    const { words } = this;
    const blame = this.withTrueSlot();
    const { dictionary, usages } = this.reference;
    const [opener, first] = /^[@/]?([a-z]*)/.exec(this.code.slice(blame.start, blame.end)) ?? ["", ""];
    const rules = blame.rule ? [blame.rule] : usages.startingWith(opener, dictionary.rulesWith(first));
    const nearest = rules
      .filter(({ kind }) => blame.rule || kind === blame.expected)
      .map((rule) => usages.of(rule, words.add(opener)))
      .reduce((best, usage) => ((usage.hits - best.hits || best.text.length - usage.text.length) > 0 ? usage : best), {
        text: "",
        hits: 0,
      });
    return [
      unknown(blame, nearest.text ? `the nearest pattern is: ${nearest.text}` : undefined),
      blame.start,
      blame.end,
    ];
  }
}

const wordsOf = ({ changes }: Repair): string => changes.map(({ text }) => ` ${text}`).join("");

/** Where an offset in a changed line was before the changes. */
function offsetBefore(changes: readonly Change[], offset: number): number {
  let at = offset;
  for (const { start, end, text } of changes) if (at > start) at = Math.max(end, at + end - start - text.length);
  return at;
}

const lastResort = ({ time }: Wanted): typeof notVariable => (time === 0 ? notVariable : noTimeState);

/** Of `rules`, the one that the innermost element at an offset was read by, if it was by one of them. */
function ruleAt(reading: SyntaxElement, at: number, rules: readonly Rule[]): Rule | undefined {
  const { line } = reading.origin;
  const inner = descendantsOf(reading).findLast(
    ({ origin }) => origin.line === line && origin.start <= at && at < origin.end,
  );
  const match = inner?.origin;
  return match instanceof Match
    ? rules.find(({ syntax, patternIndex }) => syntax === match.syntax && patternIndex === match.patternIndex)
    : undefined;
}

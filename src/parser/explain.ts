import type { Slip } from "../registry/addon.js";
import type { Registry, Rule } from "../registry/registry.js";
import type { Wanted } from "../registry/wanted.js";
import { type Diagnostic, diagnostic, type Problem, quote } from "../source/diagnostic.js";
import type { Excerpt } from "../source/line.js";
import { descendantsOf, type SyntaxElement } from "../syntax/element.js";
import { Match } from "../syntax/match.js";
import { defineState } from "../types/state.js";
import { Dictionary } from "./dictionary.js";
import { misfitOf } from "./expressions.js";
import { type Blame, Failure } from "./failure.js";
import type { LineParser } from "./line-parser.js";
import { noTimeState, notVariable } from "./problems.js";
import { curlyQuote, escapedQuote, joinedConditions, noPartner, SLIPS, unknown, unknownWord } from "./slips.js";
import { Usages } from "./usage.js";

/** Parses the line again with a stretch of it replaced, and gives its reading if it then has one. */
export type Retry = (start: number, end: number, replacement: string) => SyntaxElement | undefined;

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

/** A slip's regex may take quadratic time. */
const LONGEST_WITH_A_SLIP = 2000;

/** A reading that went astray often ends in one of these, so they are no proof that the words were understood. */
const MISFITS = new Set([
  "wrong-type",
  "several-values",
  "not-a-literal",
  "fixed-value",
  "cannot-compare",
  "no-operation",
]);

/** Turns the furthest failure into an error. Only now, once for the line, is work spent on finding the cause. */
export function explain(parser: LineParser, where: Excerpt, { blame }: Failure, retry: Retry): Diagnostic {
  const [problem, start, end] =
    blame.line === parser.line
      ? new Diagnosis(parser, where, blame, retry).cause()
      : [blame.problem ?? unknown(blame), blame.start, blame.end];
  return diagnostic("error", blame.line.span(start, end), problem);
}

class Diagnosis {
  /** The folded line up to the end of what was read, with all that is not code blanked out. */
  private readonly code: string;

  constructor(
    private readonly parser: LineParser,
    where: Excerpt,
    private readonly blame: Blame,
    private readonly retry: Retry,
  ) {
    this.code = " ".repeat(where.start) + codeOf(parser, where.start, where.end);
  }

  cause(): Finding {
    const { problem, start, end } = this.blame;
    // Another language has its own rules for quotes, brackets and types.
    if (this.parser.scope.registry.language) {
      return problem ? [problem, start, end] : (this.slip() ?? this.misspelling() ?? this.mismatch());
    }
    const unpaired = problem?.code === "lone-percent" ? undefined : this.unpaired();
    if (unpaired) return unpaired;
    if (problem && !MISFITS.has(problem.code)) return [problem, start, end];
    return this.badQuote() ?? this.slip() ?? this.misspelling() ?? this.joined() ?? this.misfit() ?? this.mismatch();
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
    if (this.code.length > LONGEST_WITH_A_SLIP) return undefined;
    for (const { found: pattern, replacement, problem } of this.reference.slips) {
      pattern.lastIndex = 0;
      const { 0: found, index = 0 } = pattern.exec(this.code) ?? {};
      if (found && this.retry(index, index + found.length, replacement)) return [problem, index, index + found.length];
    }
    return undefined;
  }

  /** A word that nothing has. A word that is near it was meant if the line parses with that in its place. */
  private misspelling(): Finding | undefined {
    const { blame } = this;
    const { dictionary, usages } = this.reference;
    // A function's name and the like are no words of the language.
    const strangers = [...this.code.matchAll(/(?<![\w./<:\u0080-\uffff])[a-z]{3,}(?![\w(:\u0080-\uffff])/g)].filter(
      ([word]) => !dictionary.has(word),
    );
    const isBlamed = ({ index }: RegExpExecArray): boolean => index >= blame.start && index < blame.end;
    const stranger = blame.problem
      ? strangers.find((word) => !isBlamed(word))
      : (strangers.find(isBlamed) ?? strangers[0]);
    if (!stranger) return undefined;
    const [word, start, end] = [stranger[0], stranger.index, stranger.index + stranger[0].length];
    const wanted = typeof blame.expected === "string" || !isBlamed(stranger) ? undefined : blame.expected;
    const suggestions = dictionary.suggestions(word, wanted);
    const finding = (hint: string | undefined): Finding => [unknownWord(blame, word, wanted, hint), start, end];

    for (const { word: meant } of strangers.length === 1 ? suggestions.slice(0, MOST_RETRIES) : []) {
      const reading = this.retry(start, end, meant);
      if (!reading) continue;
      const rule = ruleAt(reading, start, dictionary.rulesWith(meant));
      const usage =
        rule && rule.slots.length > 0 ? ` It is written: ${usages.of(rule, this.words.add(meant)).text}` : "";
      return finding(`did you mean ${quote(meant)}?${usage}`);
    }
    const [nearest] = suggestions;
    return finding(nearest?.edits === 1 && word.length > 5 ? `did you mean ${quote(nearest.word)}?` : undefined);
  }

  private joined(): Finding | undefined {
    const { parser } = this;
    const { length } = this.code;
    // Where a fallback got further than the language itself, the signs may well be its own.
    const joiners = parser.withFallbacks ? / (and|or) /g : / (and|or|&&|\|\|) /g;
    for (const { 1: joiner, index } of [...this.code.matchAll(joiners)].slice(0, MOST_RETRIES)) {
      const after = index + 1 + joiner.length;
      if (!(parser.element(after, length, "condition") instanceof Failure) && this.retry(index, length, ""))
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

  /** Real words in an order that no pattern has. */
  private mismatch(): Finding {
    const { blame, words } = this;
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

/** A stretch with its texts and variables blanked out, but for the values between percent signs in them. */
function codeOf(parser: LineParser, start: number, end: number): string {
  const { scan } = parser;
  const { folded, ends } = scan;
  let [code, done] = ["", start];
  for (let at = start; at < end; at++) {
    if ((folded[at] !== '"' && folded[at] !== "{") || ends[at] <= at + 1) continue;
    const close = Math.min(ends[at], end);
    code += folded.slice(done, at);
    done = at;
    for (let open = folded.indexOf("%", at); open >= 0 && open < close; open = folded.indexOf("%", open + 1)) {
      const partner = scan.closingPercent(open, close);
      if (partner < 0) break;
      code += " ".repeat(open + 1 - done) + codeOf(parser, open + 1, partner);
      done = open = partner;
    }
    code += " ".repeat(close - done);
    done = close;
    at = close - 1;
  }
  return code + folded.slice(done, end);
}

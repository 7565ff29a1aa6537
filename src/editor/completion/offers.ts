import { Failure } from "../../parser/failure.js";
import { LineParser } from "../../parser/line-parser.js";
import { readLiteral } from "../../parser/literals.js";
import { allows } from "../../parser/place.js";
import { OutOfSteps } from "../../pattern/matcher.js";
import type { Rule } from "../../registry/registry.js";
import type { Wanted } from "../../registry/wanted.js";
import type { Type } from "../../types/type.js";
import { type Callee, describeCallee } from "../signatures.js";
import { type Continuation, Continuations, type Goal, takesExpressions } from "./continuations.js";
import { literalOffers } from "./literal-offers.js";
import { openingsOf } from "./openings.js";
import { type Phrase, phraseOf, phrasesFrom } from "./phrases.js";

/** In the order in which they are shown, where the project's habits say nothing. */
export const OFFER_KINDS = [
  "entry",
  "keyword",
  "variable",
  "value",
  "option",
  "function",
  "literal",
  "pattern",
] as const;

/** Something that may be written next. */
export interface Offer extends Phrase {
  readonly kind: (typeof OFFER_KINDS)[number];
  readonly detail?: string;
  readonly rule?: Rule;
  /** Whether it fits only at a stretch, as a sender that may turn out to have a location does. It is shown late. */
  readonly isLoose?: boolean;
  /** A last test, by parsing it. That is costly, so only the offers that would be shown get it. */
  fits?(): boolean;
}

/** Offers that are made only once it is their first word's turn, as most never get one. */
export interface Deferred {
  readonly words: Iterable<string>;
  startingWith(word: string): Offer[];
}

type Guess = Phrase & Pick<Offer, "isLoose">;

/** What a file can name. */
export interface Names {
  /** With their braces. */
  readonly variables: readonly string[];
  readonly callees: readonly Callee[];
  /** The words that the project uses. */
  readonly words: ReadonlySet<string>;
}

/** A variable or an option, with its braces. */
export const offerOfName = (label: string): Offer => ({
  parts: [label],
  label,
  kind: label[1] === "@" ? "option" : "variable",
});

/** A pattern with slots is tried with variables in them, so only these refusals are about the pattern itself. */
const OUT_OF_PLACE = new Set([
  "not-in-this-event",
  "too-late",
  "needs-experiment",
  "not-allowed-here",
  "not-cancellable",
]);

/** All that the language allows after half a line. */
export class Offers {
  private readonly continuations: Continuations;
  private readonly end: number;
  private readonly isStatement: boolean;
  private readonly hyphenated: readonly string[];
  /** For each offset, whether an expression of some types fits there as it is, or by converting. */
  private readonly snug = new Map<number, Map<readonly Type[], boolean>>();

  /** @param typed the start of the next word, in lower case. It is not part of the parser's line. */
  constructor(
    private readonly parser: LineParser,
    goals: readonly Goal[],
    private readonly typed: string,
    private readonly names: Names,
  ) {
    this.end = parser.line.text.length;
    this.hyphenated = [...names.words].filter((word) => word.includes("-"));
    this.isStatement = goals.includes("effect");
    this.continuations = new Continuations(parser);
    try {
      for (const goal of goals) this.continuations.begin(0, goal);
    } catch (error) {
      // What was found within the budget is still worth offering.
      if (!(error instanceof OutOfSteps)) throw error;
    }
  }

  /** The offers that are few enough to make them all. */
  atOnce(): Offer[] {
    const offers: Offer[] = [];
    for (const continuation of this.continuations.found) this.addPhrases(offers, continuation);
    return [...offers, ...this.conjunctions()];
  }

  /** The others: the patterns that start at the cursor, literals, variables and calls. There can be thousands of each. */
  deferred(): Deferred[] {
    const { slots } = this.continuations;
    const literals = Array.from(slots, ([start, wanted]) => this.literals(start, [...wanted]));
    const here = [...(slots.get(this.end) ?? [])].filter(({ accepts }) => accepts !== "literal");
    return [
      this.freshPatterns(),
      ...literals.filter((some) => some !== undefined),
      this.variables(here),
      this.calls(here),
    ];
  }

  private freshPatterns(): Deferred {
    const { freshKinds, slots } = this.continuations;
    const tables = Array.from(freshKinds, (kind) => openingsOf(this.parser.scope.registry, kind).byFirstWord);
    const words: string[] = [];
    for (const table of tables) for (const word of table.keys()) if (this.agrees(word)) words.push(word);
    const here = [...(slots.get(this.end) ?? [])].filter(takesExpressions);
    const startingWith = (word: string): Offer[] => {
      const offers: Offer[] = [];
      for (const table of tables) {
        for (const { rule, phrase } of table.get(word) ?? []) {
          const isWanted = rule.kind !== "expression" || here.some((wanted) => wanted.admitsAny(rule.returns));
          if (isWanted && this.isAllowed(rule)) this.addPhrase(offers, rule, this.end, 0, phrase);
        }
      }
      return offers;
    };
    return { words, startingWith };
  }

  private isAllowed(rule: Rule): boolean {
    const { scope } = this.parser;
    return allows(scope.place, rule) && !rule.definition.events?.every((event) => !scope.isIn(event));
  }

  private addPhrases(offers: Offer[], { rule, start, step, done, own }: Continuation): void {
    if (!this.agrees(step.text.slice(done)) || !this.isAllowed(rule)) return;
    for (const whole of phrasesFrom(rule, step)) {
      const phrase = done > 0 ? phraseOf([(whole.parts[0] as string).slice(done), ...whole.parts.slice(1)]) : whole;
      this.addPhrase(offers, rule, start, own, phrase);
    }
  }

  /** @param own as in a `Continuation` */
  private addPhrase(offers: Offer[], rule: Rule, start: number, own: number, phrase: Phrase): void {
    const [first, second, third] = phrase.parts;
    if (typeof first !== "string") return;
    const regex = typeof second === "object" && first.endsWith("-") && !third && second.regex;
    const guesses: Guess[] = regex ? this.guessWords(first, regex) : [phrase];
    for (const { parts, label, isLoose = this.isLoose(rule, start) } of guesses) {
      if (!label.startsWith(this.typed)) continue;
      const isValue = rule.kind === "expression" && start === this.end && parts.length === 1;
      const kind =
        own > 0 || (rule.kind !== "expression" && start === this.end) ? "keyword" : isValue ? "value" : "pattern";
      offers.push({ parts, label, kind, rule, isLoose, fits: () => this.accepts(rule, start, { parts, label }) });
    }
  }

  /** Whether some text and what is typed can be the start of one word. */
  private agrees(text: string): boolean {
    return text.startsWith(this.typed) || this.typed.startsWith(text);
  }

  /** The words that a regex may take after a sign: its own, the names of the event's values and of types, and those in use. */
  private guessWords(stem: string, { source }: RegExp): Guess[] {
    if (!this.agrees(stem)) return [];
    const { events, types } = this.parser.scope;
    const nouns = events.flatMap(({ values }) => values.map(({ name, type }) => name ?? types.byName(type)?.type.noun));
    const used = this.hyphenated.filter((word) => word.startsWith(stem));
    const likely = new Set([...used, ...[...nouns, ...(source.match(/[a-z]{3,}/g) ?? [])].map((noun) => stem + noun)]);
    const others = this.typed ? types.all.map(({ noun }) => stem + noun) : [];
    return [...new Set([...likely, ...others])].map((word) => ({ ...phraseOf([word]), isLoose: !likely.has(word) }));
  }

  private isLoose({ kind, returns }: Rule, start: number): boolean {
    if (kind !== "expression") return false;
    // A line that starts with a value is a condition, and far more lines are effects.
    if (start === 0 && this.isStatement) return true;
    const known = this.snug.get(start) ?? new Map<readonly Type[], boolean>();
    if (!known.has(returns)) this.snug.set(start, known.set(returns, this.isSnug(returns, start)));
    return !known.get(returns);
  }

  private isSnug(returns: readonly Type[], start: number): boolean {
    const { conversions } = this.parser.scope.types;
    const slots = [...(this.continuations.slots.get(start) ?? [])];
    return returns.some((type) =>
      slots.some((slot) => slot.includes(type) || slot.types.some((wanted) => conversions.hasRoute(type, wanted))),
    );
  }

  private accepts(rule: Rule, start: number, { parts }: Phrase): boolean {
    if (parts.some((part) => typeof part !== "string" && !part.wanted)) return true;
    const isWhole = parts.length === 1 && start === this.end;
    const rest = parts.map((part) => (typeof part === "string" ? part : "{_a}")).join("");
    const goals = rule.kind === "expression" ? [...(this.continuations.slots.get(start) ?? [])] : [rule.kind];
    return this.reads(start, rest, (parser, end) =>
      widest(goals.filter((goal) => typeof goal === "string" || goal.admitsAny(rule.returns))).some((goal) => {
        const reading = parser.search(0, end, goal, (other) => other === rule);
        if (reading && !(reading instanceof Failure)) return true;
        return !isWhole && !OUT_OF_PLACE.has(reading?.blame.problem?.code ?? "");
      }),
    );
  }

  /** Asks about the line from `start` on, with some more text after it. */
  private reads(start: number, rest: string, ask: (parser: LineParser, end: number) => boolean): boolean {
    const { scope, line, withFallbacks } = this.parser;
    const whole = scope.lineOf(line.text.slice(start) + rest);
    try {
      return ask(new LineParser(scope, whole, withFallbacks), whole.text.length);
    } catch (error) {
      if (error instanceof OutOfSteps) return false;
      throw error;
    }
  }

  private literals(start: number, slots: readonly Wanted[]): Deferred | undefined {
    const { scan, scope } = this.parser;
    const wanted = widest(slots.filter(({ accepts }) => accepts !== "no-literal" && accepts !== "variable"));
    return literalOffers(scope.types, {
      wanted,
      written: scan.folded.slice(start),
      typed: this.typed,
      inUse: this.names.words,
      isLoose: start === 0 && this.isStatement,
      fits: (label) =>
        this.reads(start, label, (parser, end) => wanted.some((slot) => readLiteral(parser, 0, end, slot))),
    });
  }

  private variables(slots: readonly Wanted[]): Deferred {
    const { typed } = this;
    const takesList = slots.some(({ isPlural }) => isPlural);
    const fits = (name: string): boolean =>
      (takesList || !name.endsWith("::*}")) &&
      (!typed ||
        name
          .replace(/^\{[_@]?/, "")
          .toLowerCase()
          .startsWith(typed));
    return {
      words: slots.length > 0 ? this.names.variables.filter(fits) : [],
      startingWith: (name) => [offerOfName(name)],
    };
  }

  private calls(slots: readonly Wanted[]): Deferred {
    const { types } = this.parser.scope;
    const fits = ({ returns }: Callee): boolean => {
      if (this.isStatement && this.end === 0) return true;
      const given = returns?.split("/").flatMap((name) => types.byName(name)?.type ?? []);
      return slots.some((slot) => given && slot.accepts !== "variable" && slot.admitsAny(given));
    };
    const offerOf = (callee: Callee): Offer => {
      const needed = callee.parameters.filter(({ isOptional }) => !isOptional);
      const stops = needed.flatMap(({ name }, index) => (index > 0 ? [", ", { stop: name }] : [{ stop: name }]));
      const { label } = describeCallee(callee, types);
      return { parts: [`${callee.name}(`, ...stops, ")"], label, kind: "function" };
    };
    const callees = this.names.callees.filter(({ name }) => name.toLowerCase().startsWith(this.typed));
    return {
      words: callees.map(({ name }) => name),
      startingWith: (word) => callees.filter((callee) => callee.name === word && fits(callee)).map(offerOf),
    };
  }

  /** After a whole value, a list may go on. */
  private conjunctions(): Offer[] {
    const { parser, end } = this;
    const isWhole = (start: number, wanted: Wanted): boolean =>
      this.reads(start, "", (rest, length) => !(rest.expression(0, length, wanted) instanceof Failure));
    const goesOn = (word: string): boolean =>
      [...this.continuations.slots].some(([start, slots]) => {
        const lists = [...slots].filter(({ isPlural }) => isPlural || word === "or");
        return start < end && widest(lists).some((wanted) => isWhole(start, wanted));
      });
    return (parser.line.text.endsWith(" ") ? ["and", "or"] : [])
      .filter((label) => label.startsWith(this.typed))
      .map((label) => ({ parts: [label], label, kind: "pattern", fits: () => goesOn(label) }));
  }
}

/** A slot that takes everything answers for all the others. */
function widest<T extends Goal>(goals: readonly T[]): readonly T[] {
  const takesAll = (goal: Goal): boolean =>
    typeof goal !== "string" && goal.isAnything && goal.isPlural && goal.accepts === "anything" && goal.time === 0;
  const all = goals.find(takesAll);
  return all ? [all] : goals;
}

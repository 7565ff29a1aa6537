import { Op, type Step } from "../../pattern/program.js";
import type { Rule } from "../../registry/registry.js";
import type { Wanted } from "../../registry/wanted.js";

/** Text, or a stop that the author fills in. */
export type Part = string | { readonly stop: string; readonly wanted?: Wanted; readonly regex?: RegExp };

/** One way in which a pattern goes on to its end. */
export interface Phrase {
  readonly parts: readonly Part[];
  /** With its stops between percent signs. */
  readonly label: string;
}

/** `expir[ation|y]` has two, and hardly any word has more than this many spellings that are worth offering. */
const MOST_SPELLINGS = 6;

/** Steps never change, so what follows one is worked out once. */
const known = new WeakMap<Step, readonly Phrase[]>();

/** Each spelling of the word that starts at a step, followed by the least that the pattern then needs. */
export function phrasesFrom(rule: Rule, step: Step): readonly Phrase[] {
  let phrases = known.get(step);
  if (!phrases) {
    phrases = wordsFrom(step, "")
      .slice(-MOST_SPELLINGS)
      .map(([word, next]) => phraseOf(complete(rule, word, next)));
    known.set(step, phrases);
  }
  return phrases;
}

export function phraseOf(parts: readonly Part[]): Phrase {
  const show = (part: Part): string => (typeof part === "string" ? part : part.wanted ? `%${part.stop}%` : "…");
  return { parts, label: parts.map(show).join("") };
}

function wordsFrom(step: Step, word: string): [word: string, next: Step][] {
  if (step.op === Op.Text || step.op === Op.Tag)
    return wordsFrom(step.next, step.op === Op.Text ? word + step.text : word);
  if (step.op !== Op.Fork) return word.endsWith("'") ? [] : [[word, step]];
  const first = wordsFrom(step.next, word);
  return first.length > 4 * MOST_SPELLINGS ? first : [...first, ...wordsFrom(step.otherwise, word)];
}

function complete(rule: Rule, word: string, first: Step): Part[] {
  const parts: Part[] = [];
  let text = word;
  for (let step = first; step.op !== Op.Accept; ) {
    if (step.op === Op.Text) text += step.text;
    else if (step.op === Op.Space) text += text.endsWith(" ") ? "" : " ";
    else if (step.op === Op.Slot || step.op === Op.Regex) {
      const wanted = step.op === Op.Slot ? rule.slots[step.slot] : undefined;
      const stop = wanted?.types.slice(0, 3).map((type) => (wanted.isPlural ? type.plural : type.name));
      parts.push(text, { stop: stop?.join("/") ?? "", wanted, regex: step.regex });
      text = "";
    }
    step = (step.op === Op.Fork && !text.endsWith("'") && pastOptional(step)) || step.next;
  }
  return [...parts, text.trimEnd()].filter((part) => part !== "");
}

/** The step after a choice, if that can be left out: one of its ways then leads to where the first branch does. */
function pastOptional(fork: Step): Step | undefined {
  const ahead = new Set<Step>();
  for (let step = fork.next; !ahead.has(step); step = step.next) ahead.add(step);
  for (let way = fork.otherwise; ; way = way.otherwise) {
    if (ahead.has(way)) return way;
    if (way.op !== Op.Fork) return undefined;
  }
}

export function firstWordOf(text: string): string {
  let end = 1;
  while (end < text.length && text[end] !== " " && text[end] !== "(") end++;
  return text.slice(0, end);
}

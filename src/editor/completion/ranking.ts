import type { Rule } from "../../registry/registry.js";
import type { Expectations } from "./habits.js";
import { type Deferred, OFFER_KINDS, type Offer } from "./offers.js";
import { firstWordOf, type Part } from "./phrases.js";

export interface Completion {
  readonly label: string;
  readonly kind: Offer["kind"];
  /** Its text, with a stop for each slot. */
  readonly parts: readonly Part[];
  readonly detail: string | undefined;
  /** The pattern that it comes from. */
  readonly rule: Rule | undefined;
}

const MOST_SHOWN = 40;
/** Offers that turn out not to fit are passed over only for so long. */
const MOST_TRIED = 160;
/** Before every next word has had its turn, none gets more places than this. */
const MOST_ALIKE = 1;

interface Scored {
  readonly offer: Offer;
  readonly word: string;
  readonly order: number;
  readonly length: number;
  isTried: boolean;
}

/** The best of those that fit. Each next word gets a turn before any gets a second, so that the first screen is a choice. */
export function rank(
  offers: readonly Offer[],
  weights: Expectations,
  deferred: readonly Deferred[] = [],
): Completion[] {
  const tiers = tiersOf(offers, weights, deferred);
  const shown = new Map<string, Offer>();
  const turns = new Map<string, number>();
  let tries = 0;
  const fill = (room: number, mostAlike: number): void => {
    for (const tier of tiers) {
      for (const item of tier()) {
        const { offer, word } = item;
        if (item.isTried || (turns.get(word) ?? 0) >= mostAlike || shown.has(offer.label)) continue;
        item.isTried = true;
        if (++tries > MOST_TRIED) return;
        if (offer.fits?.() === false) continue;
        turns.set(word, (turns.get(word) ?? 0) + 1);
        if (shown.set(offer.label, offer).size >= room) return;
      }
    }
  };
  fill(MOST_SHOWN / 2, MOST_ALIKE);
  fill(MOST_SHOWN, Infinity);
  return Array.from(shown.values(), ({ label, kind, parts, detail, rule }) => {
    return { label, kind, parts, rule, detail: detail ?? (rule && `${rule.kind} from ${rule.addon.name}`) };
  });
}

/** The offers whose first words are equally likely, the likeliest first. A tier is put in order when it is first asked for. */
function tiersOf(offers: readonly Offer[], weights: Expectations, deferred: readonly Deferred[]): (() => Scored[])[] {
  const byWord = new Map<string, (Offer | Deferred)[]>();
  const add = (word: string, item: Offer | Deferred): void => {
    const items = byWord.get(word);
    if (!items) byWord.set(word, [item]);
    else if (items[items.length - 1] !== item) items.push(item);
  };
  for (const some of deferred) {
    for (const word of some.words) {
      // A stem such as `event-` leads to words of its own, each with its weight.
      if (word.endsWith("-")) for (const offer of some.startingWith(word)) add(wordOf(offer), offer);
      else add(word, some);
    }
  }
  for (const offer of offers) add(wordOf(offer), offer);

  const byWeight = new Map<number, string[]>();
  for (const word of byWord.keys()) {
    // A local variable that is near is likelier than its count in the project says.
    const weight = weights.weightOf(word) + (word.startsWith("{_") ? 0.02 : 0);
    if (!byWeight.get(weight)?.push(word)) byWeight.set(weight, [word]);
  }
  const sort = (words: readonly string[]): Scored[] => {
    const tier: Scored[] = [];
    for (const word of words) {
      for (const item of byWord.get(word) ?? [])
        for (const offer of "words" in item ? item.startingWith(word) : [item]) tier.push(score(offer, word));
    }
    return tier.sort((a, b) => a.order - b.order || a.length - b.length);
  };
  return [...byWeight]
    .sort((a, b) => b[0] - a[0])
    .map(([, words]) => {
      let tier: Scored[] | undefined;
      return () => (tier ??= sort(words));
    });
}

function wordOf({ parts }: Offer): string {
  const first = parts[0] as string;
  return first[0] === "{" ? first : firstWordOf(first);
}

function score(offer: Offer, word: string): Scored {
  const { parts, label, kind, isLoose } = offer;
  const order = OFFER_KINDS.indexOf(kind) + (isLoose ? OFFER_KINDS.length : 0);
  // Of phrases that start alike, the most general stands for the others: `set … to …` before `set fire to …`.
  const length = (parts[0] as string).trimEnd().length * 100 + (label.includes("%object") ? 0 : 50) + parts.length;
  return { offer, word, order, length, isTried: false };
}

import { type Excerpt, narrow, nearestWord, type Parser, type Problem, quote, type Refusal } from "skriptkit";
import type { Place } from "./tree.js";

/** What is wrong with some words. It is thrown out of the depths of a tree, and ends the reading of one line. */
export class Fault extends Error {
  readonly refusal: Refusal & { readonly where: Excerpt };

  constructor(problem: Problem, words: Excerpt, place?: Place) {
    super(problem.message);
    this.refusal = { ...problem, where: place ? narrow(words, place.start, place.end) : words };
  }
}

/** For `init`: the refusal that `read` throws, if it does. */
export function refusalOf(read: () => void): Fault["refusal"] | undefined {
  try {
    read();
    return undefined;
  } catch (error) {
    if (error instanceof Fault) return error.refusal;
    throw error;
  }
}

/** For `declare` and `load`: reports what `read` throws. */
export function reporting(parser: Parser, read: () => void): void {
  const refusal = refusalOf(read);
  if (refusal) parser.error(refusal.where, refusal);
}

export function unknown(kind: string, name: string, known: Iterable<string>, owner?: string): Problem {
  const names = [...known];
  const qualified = names.find((each) => each.endsWith(`::${name}`));
  const nearest = qualified ?? (name.length > 2 ? nearestWord(name, names) : undefined);
  return {
    code: `unknown-${kind}`,
    message: owner ? `${owner} has no ${kind} ${quote(name)}` : `no ${kind} is named ${quote(name)}`,
    hint: nearest && `did you mean ${quote(nearest)}?`,
  };
}

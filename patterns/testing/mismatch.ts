import type { Condition, Context, Expression } from "skriptkit";

/** What a failed assertion expected and found, in words. */
export interface Mismatch {
  readonly expected: string;
  readonly actual: string;
  /** The values that it was about. */
  readonly suspects: readonly unknown[];
}

/** The ways to say yes and no with one verb. The first of each is the one that messages use. */
const VERBS: readonly (readonly [yes: readonly string[], no: readonly string[]])[] = [
  [["is"], ["is not", "isn't"]],
  [["are"], ["are not", "aren't"]],
  [["was"], ["was not", "wasn't"]],
  [["has"], ["does not have", "doesn't have", "has not", "hasn't"]],
  [["have"], ["do not have", "don't have", "have not", "haven't"]],
  [["can"], ["cannot", "can't", "can not"]],
  [["exists"], ["does not exist", "doesn't exist"]],
];

/** `is not op` for `is op`, and the other way round. */
function opposite(claim: string): string | undefined {
  const opening = (verbs: readonly string[]): string | undefined =>
    verbs.find((verb) => `${claim.toLowerCase()} `.startsWith(`${verb} `));
  for (const [yes, no] of VERBS) {
    const denial = opening(no);
    const verb = denial ?? opening(yes);
    if (verb) return (denial ? yes : no)[0] + claim.slice(verb.length);
  }
  return undefined;
}

/** Texts are quoted and numbers have all their digits, so that values that differ look different. */
function show(values: readonly unknown[], { isAnd }: Expression, { types }: Context): string {
  const shown = values.map((value) => {
    if (typeof value === "string") return `"${value}"`;
    return typeof value === "number" ? String(value) : types.toText(value);
  });
  return types.listToText(shown, isAnd);
}

/** The mismatch of two values that an assertion names itself. */
export function mismatchBetween(expected: Expression, actual: Expression, context: Context): Mismatch {
  const suspects = actual.getAll(context);
  return {
    expected: show(expected.getAll(context), expected, context),
    actual: show(suspects, actual, context),
    suspects,
  };
}

/** A condition's first slot is what it tests, and its other words say what is expected of that. */
export function mismatchOf(condition: Condition, mustFail: boolean, context: Context): Mismatch | undefined {
  const { line, start, end } = condition.origin;
  const [subject, ...rest] = condition.slots.filter((slot) => slot?.isDefault === false) as Expression[];
  if (!subject) return undefined;
  const others = rest.filter(({ origin }) => origin.line === line && origin.start >= start);
  let [words, done] = ["", subject.origin.end];
  for (const other of others) {
    words += line.text.slice(done, other.origin.start) + show(other.getAll(context), other, context);
    done = other.origin.end;
  }
  words = (words + line.text.slice(done, end)).replace(/^[) ]*/, "");
  const claim = words.replace(/^(?:(?:is|are) |= *)/i, "") || "true";
  // As it was written: `Alex`, and not the inventory that he was converted to.
  const suspects = subject.source.getAll(context);
  const value = show(suspects, subject, context);
  // A plain value shows by itself how it differs. `Alex` does not show that he is an operator.
  const isTelling =
    suspects.every((item) => typeof item !== "object") || (others.length > 0 && /^(is|are)/i.test(words));
  const fact = isTelling ? undefined : mustFail ? words : opposite(words);
  return { expected: mustFail ? `anything but ${claim}` : claim, actual: fact ? `${value} ${fact}` : value, suspects };
}

import type { Wanted } from "../registry/wanted.js";
import { quote } from "../source/diagnostic.js";
import type { Reading } from "./probe.js";

export type Severity = "error" | "warning" | "note";

/** What it means that one pattern takes a line which another accepts too. */
export interface Verdict {
  readonly severity: Severity;
  readonly code: string;
  readonly hint: string;
}

/** A slot that a line fills, and the words in it. */
interface Filled {
  readonly wanted: Wanted;
  readonly start: number;
  readonly text: string;
}

function filledSlots({ rule, element }: Reading): Filled[] {
  return element.slots.flatMap((slot, index) =>
    slot && !slot.isDefault ? [{ wanted: rule.slots[index], start: slot.origin.start, text: slot.origin.text }] : [],
  );
}

/** How much of the line is not in the given slots or in a regex, and so is spelt out by the pattern. */
function spelt({ element }: Reading, slots: readonly Filled[]): number {
  const size = ({ text }: { readonly text: string }): number => text.replace(/[\s()]/g, "").length;
  return [...slots, ...element.regexes].reduce((left, part) => left - size(part), size(element.origin));
}

/** Whether every value that `other` takes reaches `wanted` too. */
const covers = (wanted: Wanted, other: Wanted): boolean =>
  other.types.every(
    (type) => wanted.includes(type) || (!other.isAnything && wanted.admits(type) && !other.admitsAny(wanted.types)),
  );

const isVariable = ({ text }: Filled): boolean => /^\{[^}]*\}$/.test(text);

/**
 * Judges a clash. The pattern that spells out more of the line is the one that its writer meant. Of two that spell out
 * the same, the one with the wider slots must get the variables, since their types are known only when the script runs.
 * @param isLocal whether the winner applies only in some events
 */
export function judge(winner: Reading, loser: Reading, isLocal: boolean): Verdict {
  const fine = (hint: string): Verdict => ({ severity: "note", code: "overlap", hint });
  if (isLocal) return fine("the winner applies only in its own events");
  const [ours, theirs] = [filledSlots(winner), filledSlots(loser)];
  // A slot that takes only literals is no looser than words, so it does not count against the winner.
  const open = ours.filter(({ wanted }) => wanted.accepts !== "literal");
  const lead = spelt(winner, open) - spelt(loser, theirs);
  if (lead > 0) return fine("the winner spells out more of the line");
  if (lead < 0) {
    const hint = "the loser spells out more of the line: give it an earlier `priority`, or a lower `order`";
    return { severity: "error", code: "wrong-winner", hint };
  }

  const pairs = ours.flatMap((own) => {
    const other = theirs.find(({ start, text }) => start === own.start && text === own.text);
    return other ? [{ own, other }] : [];
  });
  const narrower = pairs.filter(({ own, other }) => !covers(own.wanted, other.wanted));
  const isWider = pairs.some(({ own, other }) => !covers(other.wanted, own.wanted));
  const captured = narrower.find(({ own }) => isVariable(own));
  if (captured && !isWider) {
    const { own, other } = captured;
    const hint =
      `${quote(own.text)} can hold ${other.wanted}, but the winner sees only ${own.wanted} in it. ` +
      "Give the winner a later `priority` or words of its own, or make it a `defineProperty` of a shared property";
    return { severity: "error", code: "wrong-winner", hint };
  }
  if (captured) {
    const hint = `a variable always goes to the winner, even if it holds ${captured.other.wanted}`;
    return { severity: "warning", code: "ambiguous", hint };
  }
  if (narrower.length > 0) return fine("the winner is for this very type");
  if (isWider) return fine("the winner takes all that the loser takes");
  return { severity: "warning", code: "ambiguous", hint: "nothing in the line tells the two apart" };
}

import type { Constraint, Parser, Problem, Statement, SyntaxElement } from "skriptkit";

/** For each structure that is being parsed: what to say of the last statement in it that waits and does not look it. */
const hints = new WeakMap<SyntaxElement, string>();

/** The review of each statement. */
export function noteHiddenWait({ origin }: Statement, { enclosing }: Parser): void {
  for (const { waitHint } of (origin as { constraints?: readonly Constraint[] }).constraints ?? []) {
    if (waitHint && enclosing[0]) hints.set(enclosing[0], `in line ${origin.line.number}, ${waitHint}`);
  }
}

/** A refusal that names its likely cause, if it is for a wait that may have run. */
export function withCauseOfWait<Refusal extends Problem>(refusal: Refusal, { delay, enclosing }: Parser): Refusal {
  const cause = refusal.code === "too-late" && delay === "maybe" && hints.get(enclosing[0]);
  return cause ? { ...refusal, hint: `${cause}\n${refusal.hint}` } : refusal;
}

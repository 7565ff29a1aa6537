import { messageOf, type Problem, type Span } from "../source/diagnostic.js";
import { isStackOverflow, outOfStack, textTooLong } from "../source/limits.js";
import { blame, type Culprit, framesOf, type StackFrame } from "./stack-trace.js";

/** Anything with a place in a script. */
export interface Located {
  readonly span: Span;
  /** @internal Whose code here a stack trace leads to. */
  findCulprit?(frames: readonly StackFrame[]): Culprit;
}

/** Throw this to end the running trigger with an error at the script's line. */
export class ScriptError extends Error {
  readonly problem: Problem;
  /** Where it happened. The statement that was running fills this in. */
  where: Located | undefined;
  /** The calls that led there, innermost first. */
  readonly calls: Located[] = [];

  constructor(problem: Problem | string, where?: Located) {
    super(typeof problem === "string" ? problem : problem.message);
    this.problem = typeof problem === "string" ? { code: "runtime-error", message: problem } : problem;
    this.where = where;
  }
}

/** Whatever was thrown, as an error with a place. */
export function locate(thrown: unknown, where: Located | undefined): ScriptError {
  const error = thrown instanceof ScriptError ? thrown : new ScriptError(problemOf(thrown, where));
  error.where ??= where;
  return error;
}

/** @param where the element whose code was running, if that is known */
export function problemOf(thrown: unknown, where?: Located): Problem {
  if (thrown instanceof ScriptError) return thrown.problem;
  if (isStackOverflow(thrown)) return outOfStack();
  if (thrown instanceof RangeError && thrown.message.startsWith("Invalid string length")) return textTooLong();
  const frames = framesOf(thrown);
  return {
    code: "addon-error",
    message: `an addon's code failed here: ${messageOf(thrown)}`,
    hint: blame(frames, where?.findCulprit?.(frames)),
    error: thrown,
  };
}

/** The calls that led to an error, with a run of equal ones told once. */
export function traceOf({ calls }: ScriptError): string[] {
  const runs: { place: string; count: number }[] = [];
  for (const { span } of calls) {
    const place = `${span.file}:${span.line}`;
    const last = runs.at(-1);
    if (last?.place === place) last.count++;
    else runs.push({ place, count: 1 });
  }
  const lines = runs.map(({ place, count }) => `called from ${place}${count > 1 ? ` (${count} times)` : ""}`);
  return lines.length > 8 ? [...lines.slice(0, 6), `... ${lines.length - 7} more`, ...lines.slice(-1)] : lines;
}

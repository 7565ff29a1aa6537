import type { Problem } from "./diagnostic.js";

/** Past these, the answer is a quick diagnostic and not a hang or a crash. */
export const LIMITS = {
  fileBytes: 64 * 1024 * 1024,
  lineLength: 100_000,
  nesting: 200,
  calls: 2_000,
  values: 5_000_000,
  stepsPerLine: 2_000_000,
} as const;

const count = (limit: number): string => String(limit).replace(/\B(?=(\d{3})+$)/g, ",");

export const fileTooLarge = (): Problem => ({
  code: "file-too-large",
  message: `this file is larger than the limit of ${LIMITS.fileBytes / 1024 / 1024} MB`,
  hint: "split it into several scripts",
});

export const lineTooLong = (): Problem => ({
  code: "line-too-long",
  message: `this line is longer than the limit of ${count(LIMITS.lineLength)} characters`,
  hint: "build the value over several lines",
});

export const nestedTooDeeply = (what: "brackets" | "blocks"): Problem => ({
  code: "nested-too-deeply",
  message: `${what} are nested deeper than the limit of ${LIMITS.nesting}`,
  hint: what === "blocks" ? "move the inner blocks into a function" : "keep the inner part in a variable",
});

export const tooManyCalls = (): Problem => ({
  code: "too-many-calls",
  message: `calls are nested deeper than the limit of ${count(LIMITS.calls)}`,
  hint: "a function that calls itself needs a case in which it does not",
});

export const tooManyValues = (): Problem => ({
  code: "too-many-values",
  message: `this would make more values at once than the limit of ${count(LIMITS.values)}`,
  hint: "a `loop` over them takes one at a time, and has no such limit",
});

export const textTooLong = (): Problem => ({
  code: "text-too-long",
  message: "this would make a text longer than the limit of JavaScript's strings",
});

export const lineTooComplex = (): Problem => ({
  code: "line-too-complex",
  message: `this line has too many possible readings for the limit of ${count(LIMITS.stepsPerLine)} steps a line`,
  hint: "put brackets around its parts, or keep some of them in variables",
});

export const outOfStack = (): Problem => ({
  code: "nested-too-deeply",
  message: "this is nested deeper than the limit of the JavaScript stack",
  hint: "keep the inner part in a variable, or use a loop",
});

/** Engines differ in the class that they throw, and agree on these words. */
export function isStackOverflow(error: unknown): boolean {
  // No regular expression: V8 aborts the process if it has to compile one with the stack nearly full.
  return (
    error instanceof Error && (error.message.includes("call stack") || error.message.includes("too much recursion"))
  );
}

import type { Problem } from "../source/diagnostic.js";

/** The most values in one list or queue. V8 ends the process over an array that is a few times as long. */
export const LONGEST_LIST = 16_000_000;

/** A script that runs out of memory with more waiting runs than this loses them too, as they are the likely cause. */
export const MANY_WAITS = 1_000;

export const OUT_OF_MEMORY = "out-of-memory";

export const endlessRun = (steps: number): Problem => ({
  code: "endless-run",
  message: `this was stopped after ${steps} rounds without a wait`,
  hint: "check that the loop's condition can become false",
});

export const outOfTime = (milliseconds: number): Problem => ({
  code: "out-of-time",
  message: `this was stopped after ${milliseconds} ms without a wait`,
  hint: "do less at once, or put a `wait` between the parts",
});

export const outOfMemory = (bytes: number): Problem => ({
  code: OUT_OF_MEMORY,
  message: `this needs more memory than the limit of ${Number((bytes / 2 ** 20).toPrecision(3))} MB`,
  hint: "look for a list, a text or a number of waits that grows without end, and delete what is no longer needed",
});

export const listTooLong = (): Problem => ({
  code: "too-many-values",
  message: `a list cannot have more values than the limit of ${LONGEST_LIST.toLocaleString("en")}`,
  hint: "check that what adds to it comes to an end",
});

export const unloadedMeanwhile = (script: string): Problem => ({
  code: "unloaded",
  message: `${script} was unloaded while this waited`,
});

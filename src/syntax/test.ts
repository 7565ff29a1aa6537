import type { Trigger } from "./trigger.js";

/** Code that a test runner runs. It fails if an error ends it, or if any code reports `ASSERTION_FAILED` meanwhile. */
export interface Test {
  readonly name: string;
  /** A test that is skipped has none. */
  readonly trigger: Trigger | undefined;
}

/** The code of a problem that fails the running test, whichever trigger or function it comes from. */
export const ASSERTION_FAILED = "assertion-failed";

import { defineState, type StateHolder } from "../types/state.js";
import { StandIns } from "./stand-ins.js";
import type { Trigger } from "./trigger.js";

/** Code that a test runner runs. It fails if an error ends it, or if any code reports `ASSERTION_FAILED` meanwhile. */
export interface Test {
  readonly name: string;
  /** A test that is skipped has none. */
  readonly trigger: Trigger | undefined;
}

/** The code of a problem that fails the running test, whichever trigger or function it comes from. */
export const ASSERTION_FAILED = "assertion-failed";

/** Code that a test runner runs around the tests of its file. Its local variables are handed on to them. */
export interface Fixture {
  readonly when: "before" | "after";
  /** Whether it runs around each test, or once around them all. */
  readonly around: "each" | "all";
  readonly trigger: Trigger;
}

/** What an addon that simulates something adds to tests. */
export interface TestObserver {
  /** A test is about to start, with its set-up. */
  onStart?(): void;
  /**
   * Lines that help to find why the running test has just failed.
   * @param values those that the failed assertion was about, if it was one
   */
  explain?(values: readonly unknown[]): readonly string[];
  /** A simulated restart is about to unload the scripts. */
  onShutdown?(): void;
  /** It has unloaded them, and is about to load them again. Forget here what lives only in a server's memory. */
  onReboot?(): void;
}

/** What only a test runner can do to its engine. */
export interface TestControls {
  /** Makes it this many milliseconds since 1970. No time passes: what waits has as long to go as before. */
  setDate(milliseconds: number): void;
  /** Stops all scripts and starts them again, with only the variables that a store would have kept. */
  restart(): void;
}

/** What the syntax of tests, the addons and the test runner share in one engine. */
export interface TestSession {
  /** There are none outside a test runner. */
  controls: TestControls | undefined;
  readonly observers: Set<TestObserver>;
  readonly standIns: StandIns;
  /** An element that asserts adds 1 each time. A test during which this does not grow gets a warning. */
  assertions: number;
  /** The values that the assertion which failed last was about. */
  suspects: readonly unknown[];
}

const session = defineState(
  (): TestSession => ({
    controls: undefined,
    observers: new Set(),
    standIns: new StandIns(),
    assertions: 0,
    suspects: [],
  }),
);

/** The test session of an engine, or of a context's. */
export function testSessionOf(holder: StateHolder): TestSession {
  return holder.state(session);
}

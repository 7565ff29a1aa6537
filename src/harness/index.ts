/**
 * Helpers for testing an addon, from vitest or any other runner.
 * @module skriptkit/harness
 */
import type { Skript } from "../loader/skript.js";
import type { VirtualClock } from "../runtime/clock.js";
import type { Diagnostic } from "../source/diagnostic.js";
import type { Structure } from "../syntax/structure.js";
import { Bench, type BenchOptions } from "./bench.js";
import { DEFAULT_TIMEOUT, Suite, type TestResult } from "./suite.js";

export type { TestResult };

/** An engine on a virtual clock, with what its scripts print and report kept for a test to read. */
export interface Harness {
  readonly skript: Skript;
  readonly clock: VirtualClock;
  /** Each line printed so far. */
  readonly output: string[];
  /** Each error and warning so far, from loading and from running. */
  readonly diagnostics: Diagnostic[];
  /** Loads a whole script. A second one of the same name is a reload. */
  load(text: string, name?: string): Promise<Harness>;
  /** Runs statements as the body of an `on load` trigger, up to their first wait. */
  run(statements: string): Promise<Harness>;
  /** Runs the `test` blocks of the script that was loaded last, in order, with its set-up and tear-down. */
  runTests(): Promise<TestResult[]>;
}

/** Takes away the indentation that a template literal has from the test around it. */
function dedent(text: string): string[] {
  const lines = text.replace(/^\n/, "").split("\n");
  const margin = /^\s*/.exec(lines.find((line) => line.trim()) ?? "")?.[0] ?? "";
  return lines.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line));
}

/** Makes an engine for a test. It takes the options of `createSkript` and a `seed`, and stops an endless loop. */
export function createHarness(options: BenchOptions): Harness {
  const bench = new Bench(options);
  const { skript, clock, recording } = bench;
  const { output, diagnostics } = recording;
  let snippets = 0;
  let structures: readonly Structure[] = [];
  const harness: Harness = {
    skript,
    clock,
    output,
    diagnostics,
    async load(text, name = "test.sk") {
      const position = diagnostics.length;
      recording.restart();
      const parsed = await harness.skript.load([{ name, text: dedent(text).join("\n") }]);
      diagnostics.splice(position, 0, ...parsed.diagnostics);
      structures = parsed.structures;
      return harness;
    },
    runTests: () => new Suite(bench, structures, DEFAULT_TIMEOUT).run(),
    run(statements) {
      const lines = dedent(statements);
      const unit = lines.map((line) => /^\s+(?=\S)/.exec(line)?.[0]).find(Boolean) ?? "\t";
      return harness.load(["on load:", ...lines.map((line) => unit + line)].join("\n"), `snippet-${++snippets}.sk`);
    },
  };
  return harness;
}

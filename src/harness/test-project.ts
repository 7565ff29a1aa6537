import type { Diagnostic } from "../source/diagnostic.js";
import type { Line, Source } from "../source/line.js";
import type { Harness } from "./index.js";
import { runTest, type TestResult } from "./run-test.js";

export interface TestReport {
  /** Those of loading, then those of running that failed no test. */
  readonly diagnostics: readonly Diagnostic[];
  readonly tests: readonly TestResult[];
}

/** How long the clock goes on after a file's last test, so that assertions behind a function's wait are still made. */
const AFTERMATH = 60_000;

/** Runs the tests of a project. Each file's tests get a new engine, in which the whole project is loaded. */
export async function testProject(
  sources: readonly Source[],
  createHarness: () => Harness,
  timeout: number,
): Promise<TestReport> {
  let harness = createHarness();
  const whole = harness.skript.parse(sources);
  const headers = whole.structures.filter(({ test }) => test).map(({ origin }) => origin.line);
  const placeOf = ({ file, number }: Line): string => `${file}:${number}`;
  const testPlaces = new Set(headers.map(placeOf));
  const files = sources.map(({ name }) => name).filter((name) => headers.some(({ file }) => file === name));
  // What the project reports as it starts, it reports in every engine.
  const reported = new Map<string, Diagnostic>();
  const tests: TestResult[] = [];

  for (const file of files) {
    const isFirst = file === files[0];
    if (!isFirst) harness = createHarness();
    const { skript, clock, diagnostics } = harness;
    const parsed = isFirst
      ? whole
      : skript.parse(sources, { includes: (line) => line.file === file || !testPlaces.has(placeOf(line)) });
    for (const item of parsed.diagnostics) diagnostics.push(item);
    harness.recording.restart();
    skript.start(parsed);
    for (const structure of parsed.structures) {
      if (structure.test && structure.origin.line.file === file) tests.push(await runTest(harness, structure, timeout));
    }
    clock.advance(AFTERMATH);
    await skript.close();
    for (const item of diagnostics.slice(parsed.diagnostics.length)) reported.set(JSON.stringify(item), item);
  }
  if (files.length === 0) await harness.skript.close();
  return { diagnostics: [...whole.diagnostics, ...reported.values()], tests };
}

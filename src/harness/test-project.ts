import { type Diagnostic, diagnostic } from "../source/diagnostic.js";
import type { Line, Source } from "../source/line.js";
import { NO_STAND_IN_VALUE, type ReachedStandIn, tally } from "../syntax/stand-ins.js";
import type { Structure } from "../syntax/structure.js";
import { testSessionOf } from "../syntax/test.js";
import type { Bench } from "./bench.js";
import { DEFAULT_TIMEOUT, isWithin, Suite, type TestResult } from "./suite.js";

export interface TestReport {
  /** Those of loading, then those of running that failed no test. */
  readonly diagnostics: readonly Diagnostic[];
  readonly tests: readonly TestResult[];
  /** All that were reached, in a test or outside one. */
  readonly standIns: readonly ReachedStandIn[];
}

export interface TestOptions {
  /** The real milliseconds after which a test is stopped. */
  readonly timeout?: number;
  /** Picks the tests to run, if not all. Nothing is reported of the others. */
  readonly selects?: (name: string, header: Line) => boolean;
  /** Gives each test an engine of its own, and not each file. */
  readonly isolates?: boolean;
}

/** How long the clock goes on after an engine's last test, so that assertions behind a function's wait are still made. */
const AFTERMATH = 60_000;

const placeOf = ({ file, number }: Line): string => `${file}:${number}`;
const headerOf = ({ origin }: Structure): Line => origin.line;

/** Runs the tests of a project. Each file's tests get a new engine, in which the whole project is loaded. */
export async function testProject(
  sources: readonly Source[],
  createBench: () => Bench,
  { timeout = DEFAULT_TIMEOUT, selects = () => true, isolates = false }: TestOptions = {},
): Promise<TestReport> {
  const first = createBench();
  const whole = first.skript.parse(sources);
  const all = whole.structures.filter(({ test }) => test).map(headerOf);
  const chosen = whole.structures.filter(({ test, origin }) => test && selects(test.name, origin.line)).map(headerOf);
  const byFile = sources.map(({ name }) => chosen.filter(({ file }) => file === name));
  const groups = isolates ? byFile.flat().map((header) => [header]) : byFile.filter(({ length }) => length > 0);
  const testPlaces = new Set(all.map(placeOf));
  // What the project reports as it starts, it reports in every engine.
  const reported = new Map<string, Diagnostic>();
  const standIns = new Map<string, ReachedStandIn>();
  const tests: TestResult[] = [];

  for (const group of groups) {
    const bench = group === groups[0] ? first : createBench();
    const { skript, clock, recording } = bench;
    const own = new Set(group.map(placeOf));
    const includes = (line: Line): boolean => own.has(placeOf(line)) || !testPlaces.has(placeOf(line));
    bench.includes = includes;
    const parsed = bench === first ? whole : skript.parse(sources, { includes });
    for (const item of parsed.diagnostics) recording.diagnostics.push(item);
    recording.restart();
    skript.start(parsed);
    const structures = parsed.structures.filter(
      ({ origin: { line } }) => line.file === group[0].file && includes(line),
    );
    const suite = new Suite(bench, structures, timeout);
    const results = await suite.run();
    clock.advance(AFTERMATH);
    await skript.close();

    tests.push(...results);
    const inTests = results.flatMap((result) => result.standIns ?? []);
    for (const item of [...suite.standIns, ...inTests, ...testSessionOf(skript).standIns.takeReached()])
      tally(standIns, item);
    const later = recording.diagnostics.slice(parsed.diagnostics.length).map(softened);
    for (const item of [...later, ...idleTests(group, results)]) reported.set(JSON.stringify(item), item);
  }
  if (groups.length === 0) await first.skript.close();
  const passedOver = all.filter((header) => !chosen.includes(header));
  const ofLoading = whole.diagnostics.filter((item) => !passedOver.some((header) => isWithin(item, header)));
  return { diagnostics: [...ofLoading, ...reported.values()], tests, standIns: [...standIns.values()] };
}

/** No test can give a stand-in a value before `on load` runs, so outside a test the lack of one fails nothing. */
const softened = (item: Diagnostic): Diagnostic =>
  item.code === NO_STAND_IN_VALUE ? { ...item, severity: "warning" } : item;

/** A warning for each test that passed without asserting anything. */
function idleTests(headers: readonly Line[], results: readonly TestResult[]): Diagnostic[] {
  const idle = results.filter(({ status, assertions }) => status === "passed" && assertions === 0);
  const lines = new Set(idle.map(({ line }) => line));
  return headers
    .filter(({ number }) => lines.has(number))
    .map((header) =>
      diagnostic("warning", header.span(), {
        code: "no-assertion",
        message: "this test reached no assertion",
        hint: "add an `assert`, or check that no condition, empty loop or `stop` passes over it",
      }),
    );
}

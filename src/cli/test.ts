import { Bench } from "../harness/bench.js";
import { Coverage } from "../harness/coverage.js";
import { randomSeed, SEEDS, type SeededRandom } from "../harness/random.js";
import { DEFAULT_TIMEOUT } from "../harness/suite.js";
import { testProject } from "../harness/test-project.js";
import { readConfig } from "../host/config.js";
import { nodeHeap } from "../host/heap.js";
import { catalogsIn } from "../host/project.js";
import { isError, messageOf } from "../source/diagnostic.js";
import { readSources } from "./files.js";
import { toJUnit } from "./junit.js";
import { type Flags, openProject } from "./project.js";
import { printPretty, type RunReport } from "./test-output.js";
import { TestSelection } from "./test-selection.js";
import { openStandIns } from "./test-server.js";
import { UsageError } from "./usage-error.js";

interface TestFlags extends Flags {
  readonly format: "pretty" | "json" | "junit";
  readonly timeout?: string;
  readonly name?: readonly string[];
  readonly seed?: string;
  readonly isolate?: boolean;
  readonly coverage?: boolean;
  readonly coverageDir?: string;
  readonly variables?: string;
}

/** Runs the tests as the scripts are now, and gives the exit code. */
type Runner = (paths: readonly string[]) => Promise<number>;

export default async function test(targets: readonly string[], flags: TestFlags): Promise<number> {
  const selection = new TestSelection(targets, flags.name);
  const paths = [...(await scriptsOfServer(targets, flags)), ...selection.paths];
  if (paths.length === 0) throw new UsageError("name the scripts to test, or a server's folder with --server");
  if (!flags.watch) return (await createRunner(selection, flags))(paths);
  // The files could land in a watched folder, and each round would then start the next.
  if (flags.coverageDir !== undefined)
    throw new UsageError("with --watch, coverage is only printed: drop --coverage-dir");
  const { watch } = await import("./watch.js");
  return watch(
    paths,
    () => catalogsIn(".", readConfig(), flags),
    () => createRunner(selection, flags),
  );
}

/** A server that only the config names adds no scripts to those that are given. */
async function scriptsOfServer(targets: readonly string[], flags: TestFlags): Promise<string[]> {
  const folder = flags.server ?? (targets.length === 0 ? readConfig().server : undefined);
  return folder === undefined ? [] : [...(await import("../host/server-folder.js")).readServerFolder(folder).sources];
}

async function createRunner(selection: TestSelection, flags: TestFlags): Promise<Runner> {
  const timeout = flags.timeout === undefined ? DEFAULT_TIMEOUT : Number(flags.timeout) * 1000;
  if (!(timeout > 0)) throw new UsageError("--timeout takes a number of seconds above 0");
  if (flags.seed !== undefined && !(/^\d+$/.test(flags.seed) && Number(flags.seed) < SEEDS))
    throw new UsageError(`--seed takes a whole number from 0 to ${SEEDS - 1}`);
  const project = await openProject(flags);
  const { settings } = project.config;
  const standInsOf = await openStandIns(project, flags);
  const setVariables =
    flags.variables === undefined
      ? undefined
      : await (await import("./variables-file.js")).variablesFrom(flags.variables, project);

  return async (paths) => {
    const sources = readSources(paths);
    const addons = standInsOf ? [...project.addons, standInsOf(sources)] : project.addons;
    const seed = flags.seed === undefined ? randomSeed() : Number(flags.seed);
    const coverage = flags.coverage || flags.coverageDir !== undefined ? new Coverage() : undefined;
    const generators: SeededRandom[] = [];
    const createBench = (): Bench => {
      try {
        const bench = new Bench({ addons, settings, maxTime: timeout, heap: nodeHeap(), seed, coverage });
        generators.push(bench.random);
        setVariables?.(bench.skript);
        return bench;
      } catch (error) {
        throw new UsageError(`the addons cannot be registered: ${messageOf(error)}`);
      }
    };
    const selects = selection.selects.bind(selection);
    const results = await testProject(sources, createBench, { timeout, selects, isolates: flags.isolate });
    const report: RunReport = { ...results, seed, coverage: coverage?.report };
    const hasErrors = report.diagnostics.some(isError);
    // With errors, the test that was meant may be among the lines that could not be read.
    if (report.tests.length === 0 && selection.description && !hasErrors)
      throw new UsageError(`no test ${selection.description}`);

    if (flags.format === "json") process.stdout.write(`${JSON.stringify(report)}\n`);
    else if (flags.format === "junit") process.stdout.write(toJUnit(report));
    else
      printPretty(
        report,
        sources,
        generators.some(({ isUsed }) => isUsed),
      );
    if (report.coverage && !flags.watch)
      (await import("./coverage-files.js")).writeCoverage(report.coverage, sources, flags.coverageDir ?? "coverage");
    return hasErrors || report.tests.some(({ status }) => status === "failed") ? 1 : 0;
  };
}

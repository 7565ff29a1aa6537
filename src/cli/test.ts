import { createHarness, type Harness } from "../harness/index.js";
import { DEFAULT_TIMEOUT } from "../harness/run-test.js";
import { type TestReport, testProject } from "../harness/test-project.js";
import { nodeHeap } from "../host/heap.js";
import { isError, messageOf } from "../source/diagnostic.js";
import type { Source } from "../source/line.js";
import { readSources } from "./files.js";
import { toJUnit } from "./junit.js";
import { countOf, Printer } from "./output.js";
import { type Flags, openProject } from "./project.js";
import { UsageError } from "./usage-error.js";

export default async function test(
  paths: readonly string[],
  flags: Flags & { readonly format: string; readonly timeout?: string },
): Promise<number> {
  const timeout = flags.timeout === undefined ? DEFAULT_TIMEOUT : Number(flags.timeout) * 1000;
  if (!(timeout > 0)) throw new UsageError("--timeout takes a number of seconds above 0");
  const sources = readSources(paths);
  const { addons, config } = await openProject(flags);
  const newHarness = (): Harness => {
    try {
      return createHarness({ addons, settings: config.settings, maxTime: timeout, heap: nodeHeap() });
    } catch (error) {
      throw new UsageError(`the addons cannot be registered: ${messageOf(error)}`);
    }
  };
  const report = await testProject(sources, newHarness, timeout);
  if (flags.format === "json") process.stdout.write(`${JSON.stringify(report)}\n`);
  else if (flags.format === "junit") process.stdout.write(toJUnit(report));
  else printPretty(report, sources);
  return report.diagnostics.some(isError) || report.tests.some(({ status }) => status === "failed") ? 1 : 0;
}

const MARKS = { passed: "ok  ", failed: "FAIL", skipped: "skip" } as const;

function printPretty({ diagnostics, tests }: TestReport, sources: readonly Source[]): void {
  const printer = new Printer(process.stdout, sources);
  const write = (text: string): boolean => process.stdout.write(`${text}\n`);
  const shown = new Set(diagnostics.map((item) => JSON.stringify(item)));
  printer.print(diagnostics);
  for (const { file, line, name, status, failure, output } of tests) {
    const isShown = shown.has(JSON.stringify(failure));
    write(`${MARKS[status]} ${name} (${file}:${line})${isShown ? ": see the error above" : ""}`);
    if (status === "failed") for (const text of output) write(`     printed: ${text}`);
    if (failure && !isShown) printer.print([failure]);
  }
  const counts = Object.keys(MARKS).map((kind) => `${tests.filter(({ status }) => status === kind).length} ${kind}`);
  const errors = diagnostics.filter(isError).length;
  write(`${countOf(tests.length, "test")}: ${counts.join(", ")}${errors > 0 ? `; ${countOf(errors, "error")}` : ""}`);
}

import type { FileCoverage } from "../harness/coverage.js";
import type { TestReport } from "../harness/test-project.js";
import { isError } from "../source/diagnostic.js";
import type { Source } from "../source/line.js";
import type { ReachedStandIn } from "../syntax/stand-ins.js";
import { countOf, Printer } from "./output.js";

/** All that `skript test` tells of a run. `--format json` prints it as it is. */
export interface RunReport extends TestReport {
  readonly seed: number;
  readonly coverage?: readonly FileCoverage[];
}

const MARKS = { passed: "ok  ", failed: "FAIL", skipped: "skip" } as const;

/** The table names no more stretches of a file. The HTML pages have them all. */
const MOST_GAPS = 12;

export function printPretty(
  { diagnostics, tests, standIns, seed, coverage }: RunReport,
  sources: readonly Source[],
  isRandom: boolean,
): void {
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
  if (standIns.length > 0) write(`\nNot simulated, so a stand-in was used:\n${standIns.map(rowOf).join("\n")}\n`);
  if (coverage) write(`\n${coverageTable(coverage)}\n`);
  if (isRandom) write(`For the same random values again: --seed ${seed}`);
  const counts = Object.keys(MARKS).map((kind) => `${tests.filter(({ status }) => status === kind).length} ${kind}`);
  const errors = diagnostics.filter(isError).length;
  write(`${countOf(tests.length, "test")}: ${counts.join(", ")}${errors > 0 ? `; ${countOf(errors, "error")}` : ""}`);
}

export const rowOf = ({ file, line, kind, text, count }: ReachedStandIn): string =>
  `  ${file}:${line}: ${text} (${kind}, ${countOf(count, "time")})`;

function coverageTable(coverage: readonly FileCoverage[]): string {
  const cellsOf = ({ file, lines }: FileCoverage, gaps: string): string[] => {
    const run = lines.filter(({ count }) => count > 0).length;
    // Rounded down, so that 100% means every line.
    const percent = lines.length > 0 ? Math.floor((1000 * run) / lines.length) / 10 : 100;
    return [file, `${run}/${lines.length}`, `${percent.toFixed(1)}%`, gaps];
  };
  const rows = [
    ["File", "Lines", "Covered", "Not run"],
    ...coverage.map((file) => cellsOf(file, gapsOf(file))),
    cellsOf({ file: "All files", lines: coverage.flatMap(({ lines }) => lines) }, ""),
  ];
  const widths = [0, 1, 2].map((column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  return rows
    .map(([file, lines, percent, gaps]) =>
      [file.padEnd(widths[0]), lines.padStart(widths[1]), percent.padStart(widths[2]), gaps].join("  ").trimEnd(),
    )
    .join("\n");
}

/** `4, 9-12`: the stretches in which no line has run. */
function gapsOf({ lines }: FileCoverage): string {
  const gaps: { from: number; to: number }[] = [];
  for (const [index, { line, count }] of lines.entries()) {
    if (count > 0) continue;
    if (lines[index - 1]?.count === 0) gaps[gaps.length - 1].to = line;
    else gaps.push({ from: line, to: line });
  }
  const texts = gaps.map(({ from, to }) => (from === to ? `${from}` : `${from}-${to}`));
  return [...texts.slice(0, MOST_GAPS), ...(texts.length > MOST_GAPS ? ["…"] : [])].join(", ");
}

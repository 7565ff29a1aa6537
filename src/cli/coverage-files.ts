import { resolve } from "node:path";
import libCoverage from "istanbul-lib-coverage";
import libReport from "istanbul-lib-report";
import reports from "istanbul-reports";
import type { FileCoverage } from "../harness/coverage.js";
import { messageOf } from "../source/diagnostic.js";
import type { Source } from "../source/line.js";
import { readText } from "../source/reader.js";
import { UsageError } from "./usage-error.js";

/** Writes `lcov.info` and HTML pages, from `index.html` on, into a folder. To istanbul, each line is one statement. */
export function writeCoverage(coverage: readonly FileCoverage[], sources: readonly Source[], folder: string): void {
  const linesOf = (source: Source): string[] => (readText(source, () => undefined) ?? "").split(/\r\n?|\n/);
  const texts = new Map(sources.map((source) => [resolve(source.name), linesOf(source)]));
  const coverageMap = libCoverage.createCoverageMap();
  for (const { file, lines } of coverage) {
    const path = resolve(file);
    const rangeOf = (line: number): libCoverage.Range => {
      const text = texts.get(path)?.[line - 1] ?? "";
      return { start: { line, column: text.length - text.trimStart().length }, end: { line, column: text.length } };
    };
    const statementMap = Object.fromEntries(lines.map(({ line }, index) => [index, rangeOf(line)]));
    const counts = Object.fromEntries(lines.map(({ count }, index) => [index, count]));
    coverageMap.addFileCoverage({ path, statementMap, s: counts, fnMap: {}, f: {}, branchMap: {}, b: {} });
  }
  const sourceFinder = (path: string): string => texts.get(path)?.join("\n") ?? "";
  try {
    const context = libReport.createContext({ dir: folder, coverageMap, sourceFinder });
    for (const name of ["lcovonly", "html"] as const) reports.create(name).execute(context);
  } catch (error) {
    throw new UsageError(`the coverage cannot be written to ${folder}: ${messageOf(error)}`);
  }
}

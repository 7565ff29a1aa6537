import type { Parsed } from "../loader/structures.js";
import type { Line } from "../source/line.js";
import type { SyntaxElement } from "../syntax/element.js";
import { Condition, Statement } from "../syntax/statement.js";
import { isWithin } from "./suite.js";

/** How often each line of a script that can run has run. */
export interface FileCoverage {
  readonly file: string;
  /** In order. */
  readonly lines: readonly { readonly line: number; readonly count: number }[];
}

interface Counter {
  readonly line: Line;
  count: number;
}

/**
 * Line coverage, summed over any number of engines. It counts by wrapping a method of each parsed statement, so the
 * engine knows nothing of it, and pays nothing without it.
 */
export class Coverage {
  private readonly files = new Map<string, Map<number, Counter>>();

  /** Makes the statements that `parse` tells of count their runs, except those of tests and their fixtures. */
  instrument(parse: (onElement: (element: SyntaxElement) => void) => Parsed): Parsed {
    const statements: Statement[] = [];
    const parsed = parse((element) => element instanceof Statement && statements.push(element));
    const ofTests = parsed.structures.filter(({ test, fixture }) => test ?? fixture).map(({ origin }) => origin.line);
    for (const statement of statements)
      if (!ofTests.some((header) => isWithin(statement.span, header))) this.count(statement);
    return parsed;
  }

  /** The files that have any line which can run, by name. */
  get report(): FileCoverage[] {
    return [...this.files]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([file, counters]) => {
        // A loop that tests its condition last can be left before it ever does.
        const countOf = ({ count, line }: Counter): number =>
          count || (counters.get(line.children?.[0]?.number ?? 0)?.count ?? 0);
        const lines = Array.from(counters, ([line, counter]) => ({ line, count: countOf(counter) }));
        return { file, lines: lines.sort((a, b) => a.line - b.line) };
      });
  }

  private count(statement: Statement): void {
    const { line } = statement.origin;
    const isCondition = (element: SyntaxElement): element is Condition => element instanceof Condition;
    // A section with nothing to work out, such as `else`, only holds its lines.
    if (line.children && statement.parts.length === 0) return;
    const counter = this.counterOf(line);
    // Another line may run a section's block, as an `if` does for its `else if`. What counts is the test.
    const condition = (line.children ? statement.parts : [statement]).find(isCondition);
    const counting =
      <Argument, Result>(method: (argument: Argument) => Result) =>
      (argument: Argument): Result => {
        counter.count++;
        return method(argument);
      };
    if (condition) condition.check = counting(condition.check.bind(condition));
    else statement.execute = counting(statement.execute.bind(statement));
  }

  private counterOf(line: Line): Counter {
    const counters = this.files.get(line.file) ?? new Map<number, Counter>();
    const counter = counters.get(line.number) ?? { line, count: 0 };
    this.files.set(line.file, counters.set(line.number, counter));
    return counter;
  }
}

import type { Block, Parser, Statement } from "skriptkit";

/** A statement after which the run may never get to the next line. */
export interface Leaving {
  /** How many of the blocks around it are always left once it has run, its own first. */
  readonly levelsLeft: number;
}

const levelsOf = (statement: Statement): number => (statement as Partial<Leaving>).levelsLeft ?? 0;

/** How many blocks are always left by a run of this one, besides itself. */
export function levelsLeftBeyond({ statements }: Block): number {
  const leaving = statements.find(levelsOf);
  return leaving ? levelsOf(leaving) - 1 : 0;
}

export function warnOfUnreachable({ levelsLeft }: Leaving, parser: Parser): void {
  if (levelsLeft === 0 || !parser.next) return;
  parser.warn(parser.next, { code: "unreachable", message: "this never runs, as the code before it leaves the block" });
}

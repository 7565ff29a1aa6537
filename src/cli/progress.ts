import type { Line, Source } from "../source/line.js";

/** A run that is over by then shows nothing. */
const QUIET_MS = 500;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** One line on a terminal that tells how far a long check has got. */
export class Progress {
  private readonly files = new Set<string>();
  private total = 0;
  private due = Infinity;
  private isShown = false;

  constructor(
    private readonly stream: Pick<NodeJS.WriteStream, "write" | "columns">,
    private readonly now: () => number = () => performance.now(),
  ) {}

  during<T>(sources: readonly Source[], work: () => T): T {
    this.files.clear();
    this.total = sources.length;
    this.due = this.now() + QUIET_MS;
    try {
      return work();
    } finally {
      if (this.isShown) this.stream.write(CLEAR_LINE);
      this.isShown = false;
    }
  }

  /** Notes that the parser is at a line. All files' top-level lines are read first, so those count for nothing. */
  reach(line: Line): Line {
    if (line.column > 1) this.files.add(line.file);
    if (this.now() < this.due) return line;
    const text = `checking file ${this.files.size} of ${this.total}: ${line.file}:${line.number}`;
    this.stream.write(CLEAR_LINE + text.replace(/\p{Cc}/gu, "?").slice(0, (this.stream.columns || 80) - 1));
    this.isShown = true;
    this.due = this.now() + REDRAW_MS;
    return line;
  }
}

import { type Condition, type Context, type Flow, type Line, type Parser, Section, type Verdict } from "skriptkit";

/**
 * Runs its block if a condition holds. `else if` and `else` after it run when nothing before them in the chain did. The
 * word `if` can be left out.
 * @example
 * if {_score} > 10:
 *   set {_rank} to "gold"
 * else if {_score} > 5:
 *   set {_rank} to "silver"
 * else:
 *   set {_rank} to "bronze"
 */
export class SecConditional extends Section.of(["else", "[:else] if <.+>", "<(?!(else )?if ).+>"], { order: 100 }) {
  private condition: Condition | undefined = undefined;
  /** The `else if` or `else` that follows. */
  private otherwise: SecConditional | undefined = undefined;
  private readonly isElse = this.patternIndex === 0 || this.hasTag("else");

  override init(parser: Parser): Verdict {
    const { previous } = parser;
    if (this.isElse && !parser.isLenient && !(previous instanceof SecConditional && previous.condition)) {
      return {
        code: "stray-else",
        message: "`else` must come right after an `if` or `else if` block",
        hint: "indent it as far as its `if`",
      };
    }
    if (this.patternIndex === 0) return true;
    this.condition = parser.condition(this.regexes[0]);
    return this.condition !== undefined;
  }

  override load(parser: Parser, line: Line): void {
    if (this.isElse && parser.previous instanceof SecConditional) parser.previous.otherwise = this;
    super.load(parser, line);
  }

  /** The first of a chain runs it all. */
  execute(context: Context): Flow {
    if (this.isElse) return undefined;
    let branch: SecConditional | undefined = this;
    while (branch?.condition && !branch.condition.check(context)) branch = branch.otherwise;
    return branch?.body.run(context);
  }
}

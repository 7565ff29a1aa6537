import {
  andThen,
  type Context,
  Effect,
  type Expression,
  type Flow,
  type Line,
  type Parser,
  Pause,
  Section,
  type Statement,
  type Verdict,
} from "skriptkit";

type Case = SecCase | EffInlineCase;

const isCase = (statement: Statement | undefined): statement is Case =>
  statement instanceof SecCase || statement instanceof EffInlineCase;

function verdictOnPlace({ enclosing, previous, isLenient }: Parser): Verdict {
  if (!(isLenient || enclosing.at(-1) instanceof SecSwitch)) {
    return { code: "stray-case", message: "this branch must stand directly in a `switch`" };
  }
  if (isCase(previous) && !previous.values) {
    return { code: "stray-case", message: "`default` must be the last branch of its switch" };
  }
}

/**
 * Runs the block of every `case` that a value equals, in order, or else that of `default`. The value is read anew for
 * each case.
 * @example
 * switch {_rank}:
 *   case "owner" or "admin":
 *     set {_limit} to 100
 *   default:
 *     set {_limit} to 3
 */
export class SecSwitch extends Section.of("(switch|given|match) %object%") {
  private cases: readonly Case[] = [];
  private fallback: Case | undefined = undefined;

  override load(parser: Parser, line: Line): void {
    super.load(parser, line);
    const { statements } = this.body;
    for (const stray of statements.filter((statement) => !isCase(statement))) {
      parser.error(stray.origin, { code: "stray-line", message: "only `case` and `default` can stand in a switch" });
    }
    this.cases = statements.filter(isCase).filter(({ values }) => values);
    this.fallback = statements.filter(isCase).find(({ values }) => !values);
  }

  execute(context: Context): Flow {
    const first = this.nextMatch(context, 0);
    return first < 0 ? this.fallback?.execute(context) : this.runFrom(context, first);
  }

  private runFrom(context: Context, index: number): Flow {
    if (index < 0) return undefined;
    return andThen(
      this.cases[index].execute(context),
      (jump) => jump ?? this.runFrom(context, this.nextMatch(context, index + 1)),
    );
  }

  private nextMatch(context: Context, from: number): number {
    const subject = from < this.cases.length ? this.slots[0].getSingle(context) : undefined;
    if (subject === undefined) return -1;
    const isEqual = (value: unknown): boolean => context.types.compare(subject, value) === 0;
    return this.cases.findIndex(({ values }, index) => index >= from && values?.getAll(context).some(isEqual));
  }
}

/**
 * A branch of a `switch`, for any of some values. `default` is the branch for a value that no case has, and comes last.
 * @example
 * given {_roll}:
 *   when 6:
 *     set {_again} to true
 *   otherwise:
 *     set {_again} to false
 */
export class SecCase extends Section.of(["(case|when) %objects%", "(default|otherwise)"]) {
  /** Nothing for `default`. */
  readonly values: Expression | undefined = this.slots[0];

  override init(parser: Parser): Verdict {
    return verdictOnPlace(parser);
  }

  /** No block stands around a branch to end a jump that is aimed at it. */
  execute(context: Context): Flow {
    return andThen(this.body.run(context), (jump) => (jump?.target === this ? undefined : jump));
  }
}

/**
 * A branch of a `switch` with one effect, on one line.
 * @example
 * switch {_roll}:
 *   case 6 -> set {_again} to true
 *   default -> set {_again} to false
 */
export class EffInlineCase extends Effect.of(["(case|when) %objects% -\\> <.+>", "(default|otherwise) -\\> <.+>"], {
  priority: "plain",
}) {
  /** Nothing for `default`. */
  readonly values: Expression | undefined = this.slots[0];
  declare private effect: Effect;

  override init(parser: Parser): Verdict {
    const refusal = verdictOnPlace(parser);
    if (refusal) return refusal;
    const effect = parser.effect(this.regexes[0]);
    if (!effect) return false;
    this.effect = effect;
  }

  override get waits(): boolean {
    return this.effect.waits;
  }

  execute(context: Context): Flow {
    const flow = this.effect.execute(context) ?? undefined;
    return flow instanceof Promise ? Pause.until(flow) : flow;
  }
}

import {
  type Block,
  type Code,
  type Compiler,
  type Condition,
  type Context,
  Effect,
  type Flow,
  type Line,
  type Parser,
  Section,
  type Verdict,
} from "skriptkit";
import { readConditions, type Test } from "../core/condition-blocks.js";
import { type Leaving, levelsLeftBeyond, warnOfUnreachable } from "./reachability.js";

const ALWAYS: Test = { check: () => true };

type Delay = Parser["delay"];

/** What the branches of a chain have in common, as far as it has been read. */
interface Branches {
  readonly delayBefore: Delay;
  /** The delay at the end of those that do not end the trigger, if there are any. */
  readonly delay?: Delay;
  readonly levelsLeft: number;
}

const either = (one: Delay | undefined, other: Delay): Delay => ((one ?? other) === other ? other : "maybe");

const FORMS = [
  ["else", "else"],
  ["then", "then [run]"],
  ["list", "[:else] [:parse] if [all|any:(any|at least one [of])]"],
  ["if", "[:else] [:parse] if <.+>"],
  ["if", "<(?!(else )?(parse )?if ).+>"],
] as const;

/**
 * Runs its block if a condition holds. `else if` and `else` after it run when nothing before them in the chain did. The
 * word `if` can be left out. `if all` and `if any` take a block of conditions, and the code follows under `then`.
 * `parse if` decides while the script is loaded, and its block is not even read unless the condition holds.
 * @example
 * if {_score} > 10:
 *   set {_rank} to "gold"
 * else if any:
 *   {_score} > 5
 *   {_name} is "guest"
 * then:
 *   set {_rank} to "silver"
 * else:
 *   set {_rank} to "bronze"
 */
export class SecConditional
  extends Section.of(
    FORMS.map(([, pattern]) => pattern),
    { priority: "matches-everything", order: 100 },
  )
  implements Leaving
{
  levelsLeft = 0;
  declare delayAfter: Delay;
  /** The first of its chain, which runs it all. */
  head: SecConditional = this;
  private readonly form = FORMS[this.patternIndex][0];
  /** A `parse if` that does not hold has none. */
  private test: Test | undefined = ALWAYS;
  private block: Block | undefined = undefined;
  /** The next `else if` or `else`. */
  private otherwise: SecConditional | undefined = undefined;
  /** The link of the chain that it is, or for a `then` that it belongs to. */
  private link: SecConditional = this;
  declare private branches: Branches;

  override init(parser: Parser): Verdict {
    const before = parser.previous instanceof SecConditional ? parser.previous.form : undefined;
    const isExcused = parser.isLenient || parser.followsError;
    if (this.isElse && before !== "if" && before !== "then" && !isExcused) {
      return {
        code: "stray-else",
        message: "`else` must come right after an `if` or `else if` block",
        hint: "indent it as far as its `if`",
      };
    }
    if (this.form === "then" && before !== "list" && !isExcused)
      return { code: "stray-then", message: "`then` must come right after the conditions of `if all` or `if any`" };
    if (this.form !== "if") return true;
    this.test = parser.condition(this.regexes[0]);
    return this.test !== undefined;
  }

  override load(parser: Parser, line: Line): void {
    const { previous } = parser;
    this.branches = { delayBefore: parser.delay, levelsLeft: Infinity };
    if (previous instanceof SecConditional && (this.isElse || this.form === "then")) {
      this.branches = previous.branches;
      this.head = previous.head;
      if (this.isElse) previous.link.otherwise = this;
      else this.link = previous;
    }
    if (this.form === "list") this.test = this.readList(parser, line);
    if (this.hasTag("parse")) this.test = parser.holds(this.test) ? ALWAYS : undefined;
    if (this.form === "list") return;
    if (this.link.test) this.link.block = parser.block(line, { owner: this, delay: this.branches.delayBefore });
    this.addBranch(this.link.block);
    warnOfUnreachable(this, parser);
  }

  execute(context: Context): Flow {
    if (this.head !== this) return undefined;
    let link: SecConditional | undefined = this;
    while (link !== undefined && !link.test?.check(context)) link = link.otherwise;
    return link?.block?.run(context);
  }

  override toJavaScript(compiler: Compiler): Code {
    const { js } = compiler;
    const branches: Code[] = [];
    for (let link = this.head === this ? this.head : undefined; link; link = link.otherwise) {
      if (link.test) branches.push(js`${compiler.test(link.test)} ? ${link.block?.toJavaScript(compiler)} : `);
    }
    return js`${branches} undefined`;
  }

  private get isElse(): boolean {
    return this.form === "else" || this.hasTag("else");
  }

  private addBranch(block: Block | undefined): void {
    const { delayBefore, ...before } = this.branches;
    const levels = block ? levelsLeftBeyond(block) : 0;
    const delay = levels === Infinity ? before.delay : either(before.delay, block?.delay ?? delayBefore);
    this.branches = { delayBefore, delay, levelsLeft: Math.min(before.levelsLeft, levels) };
    // A chain whose `if` has an error is not known to cover every case.
    const coversAll = this.form === "else" && this.head.form !== "then" && !this.head.isElse;
    this.delayAfter = coversAll ? (delay ?? delayBefore) : either(delay, delayBefore);
    this.levelsLeft = coversAll ? this.branches.levelsLeft : 0;
  }

  private readList(parser: Parser, line: Line): Test {
    const refuse = (message: string, hint: string): void =>
      parser.error(line, { code: "bad-conditions", message, hint });
    if (!/^then( +run)?$/i.test(parser.next?.text ?? ""))
      refuse("these conditions are not followed by `then`", "put the code to run under `then:`, as far in as the `if`");
    else if ((line.children?.length ?? 0) < 2)
      refuse("a block of conditions needs at least two", "write one condition on the line of its `if`");
    return readConditions(parser, line, this.hasTag("any") ? "any" : "all");
  }
}

/**
 * Does something only if a condition holds.
 * @example
 * add 1 to {_wins} if {_score} > 10
 */
export class EffDoIf extends Effect.of("<.+> if <.+>", { priority: "matches-everything", order: 100 }) {
  declare private effect: Effect;
  declare private condition: Condition;

  override init(parser: Parser): Verdict {
    const effect = parser.effect(this.regexes[0]);
    if (effect instanceof EffDoIf) return "an effect can have only one `if` after it";
    const condition = effect && parser.condition(this.regexes[1]);
    if (!effect || !condition) return false;
    this.effect = effect;
    this.condition = condition;
  }

  override get waits(): boolean {
    return this.effect.waits;
  }

  /** Its effect may not happen, and so adds to the type hints as one in a block would. */
  override declare(parser: Parser): void {
    parser.within(this, () => this.effect.declare?.(parser));
  }

  execute(context: Context): ReturnType<Effect["execute"]> {
    return this.condition.check(context) ? this.effect.execute(context) : undefined;
  }

  override toJavaScript(compiler: Compiler): Code {
    return compiler.js`${compiler.test(this.condition)} ? ${compiler.flow(this.effect)} : undefined`;
  }
}

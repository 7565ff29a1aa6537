import {
  type Code,
  type Compiler,
  type Context,
  Effect,
  type Expression,
  type Flow,
  Jump,
  type Output,
  type Parser,
  ReturnSection,
  Section,
  type Verdict,
} from "skriptkit";
import { EffDoIf, SecConditional } from "./conditionals.js";
import { type Leaving, warnOfUnreachable } from "./reachability.js";

const KINDS = [
  ["section", () => true],
  ["loop", (section) => section.isLoop],
  ["conditional", (section) => section instanceof SecConditional],
] as const satisfies [string, (section: Section) => boolean][];

/** Outermost first. The block of an effect or an expression runs by itself, so no jump leads out of it. */
function sectionsAround({ enclosing }: Parser): Section[] {
  return enclosing.slice(enclosing.findLastIndex((element) => !(element instanceof Section)) + 1) as Section[];
}

function noTarget(parser: Parser, noun: string, count: number): Verdict {
  const message = `this line is in ${count === 0 ? `no ${noun}` : `only ${count} ${noun}${count === 1 ? "" : "s"}`}`;
  return parser.isLenient || { code: "stray-jump", message, hint: "`stop` ends the whole trigger" };
}

function declareJump(jump: Leaving, parser: Parser): void {
  if (!(parser.enclosing.at(-1) instanceof EffDoIf)) warnOfUnreachable(jump, parser);
}

/** How many blocks a jump out of a section's block leaves. */
const levelsTo = (target: Section, { enclosing }: Parser): number => enclosing.length - enclosing.indexOf(target);

/**
 * Ends the trigger or function, or leaves some of the sections, loops or conditionals around this line.
 * @example
 * loop 10 times:
 *   if loop-value is 3:
 *     exit loop
 * stop
 */
export class EffExit
  extends Effect.of([
    "(exit|stop) [trigger]",
    "(exit|stop) [1|a|the|this] (section|1:loop|2:conditional)",
    "(exit|stop) <\\d+> (section|1:loop|2:conditional)s",
    "(exit|stop) :all (section|1:loop|2:conditional)s",
  ])
  implements Leaving
{
  levelsLeft = Infinity;
  private jump = Jump.stop;

  override init(parser: Parser): Verdict {
    if (this.patternIndex === 0) return true;
    const [noun, fits] = KINDS[this.mark];
    const sections = sectionsAround(parser).filter(fits);
    const count = this.hasTag("all") ? sections.length || 1 : Number(this.regexes[0]?.text ?? 1);
    if (count === 0) return `at least 1 ${noun} must be left`;
    const target = sections[sections.length - count];
    if (!target) {
      this.levelsLeft = 1;
      return noTarget(parser, noun, sections.length);
    }
    this.jump = new Jump(target instanceof SecConditional ? target.head : target, "exit");
    this.levelsLeft = levelsTo(target, parser);
  }

  override declare(parser: Parser): void {
    declareJump(this, parser);
  }

  execute(): Flow {
    return this.jump;
  }

  override toJavaScript({ js }: Compiler): Code {
    return js`${this.jump}`;
  }
}

/**
 * Goes on with the next round of the innermost loop, or of one that is counted from the outermost.
 * @example
 * loop 5 times:
 *   continue if loop-value is 2
 *   add loop-value to {_kept::*}
 */
export class EffContinue
  extends Effect.of(["continue [this loop|[the] [current] loop]", "continue [the] <\\d+>(st|nd|rd|th) loop"])
  implements Leaving
{
  levelsLeft = 1;
  declare private jump: Jump;

  override init(parser: Parser): Verdict {
    const loops = sectionsAround(parser).filter(({ isLoop }) => isLoop);
    const target = loops[Number(this.regexes[0]?.text ?? loops.length) - 1];
    if (!target) return noTarget(parser, "loop", loops.length);
    this.jump = new Jump(target, "continue");
    this.levelsLeft = levelsTo(target, parser);
  }

  override declare(parser: Parser): void {
    declareJump(this, parser);
  }

  execute(): Flow {
    return this.jump;
  }
}

/**
 * Ends a function, or one round of a section that takes results, and hands the values back, if there are any.
 * @example
 * function double(n: number) :: number:
 *   return {_n} * 2
 */
export class EffReturn extends Effect.of("return [%-objects%]", { priority: "property" }) implements Leaving {
  levelsLeft = Infinity;
  private values: Expression | undefined = undefined;
  private receiver: Output | undefined = undefined;
  private jump = Jump.stop;
  private isSingle = false;

  override init(parser: Parser): Verdict {
    const [written] = this.slots;
    const owner = parser.enclosing.findLast((element) => element.output);
    this.receiver = owner?.output;
    if (!this.receiver)
      return (
        parser.isLenient || {
          code: "stray-return",
          message: "`return` can be used only in a function, or a section that takes results",
          hint: "`stop` ends a trigger",
        }
      );
    if (owner instanceof Section) [this.jump, this.levelsLeft] = [new Jump(owner, "exit"), levelsTo(owner, parser)];
    if (!written) return true;
    if (!this.receiver.type)
      return {
        code: "stray-return",
        message: "this function does not say what it returns",
        hint: "add the type to its first line, as in `function f() :: number:`",
      };
    // A `ReturnSection` waits with its block.
    if (parser.delay !== "no" && !(owner instanceof ReturnSection)) {
      const remedy =
        owner instanceof Section ? "wait after this block" : "return first, and do the waiting in another function";
      return {
        code: "too-late",
        message: `${parser.delay === "yes" ? "after a wait" : "if the lines before wait"}, the caller has gone on, so nothing can be returned to it`,
        hint: parser.waitCause ? `${parser.waitCause}\n${remedy}` : remedy,
      };
    }
    this.values = parser.convert(written, this.receiver.type);
    this.isSingle = written.isSingle;
    return this.values !== undefined;
  }

  override declare(parser: Parser): void {
    declareJump(this, parser);
  }

  execute(context: Context): Flow {
    if (this.isSingle) this.putOne(context, this.values?.getSingle(context));
    else this.putAll(context);
    return this.jump;
  }

  override toJavaScript(compiler: Compiler): Code | undefined {
    const cell = this.receiver?.single;
    if (!this.isSingle || !this.values || !cell) return undefined;
    return compiler.js`${compiler.set(cell, compiler.value(this.values))}, ${this.jump}`;
  }

  private putOne(context: Context, value: unknown): void {
    const { receiver } = this;
    if (receiver?.single) receiver.single.set(context, value);
    else receiver?.put(context, value === undefined ? [] : [value]);
  }

  private putAll(context: Context): void {
    const { values, receiver } = this;
    const entries = values?.isKeyed ? values.getEntries(context) : undefined;
    const results = entries?.map(({ value }) => value) ?? values?.getArray(context) ?? [];
    receiver?.put(
      context,
      results,
      entries?.map(({ key }) => key),
    );
  }
}

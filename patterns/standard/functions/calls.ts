import {
  type Code,
  type Compiler,
  type Context,
  Effect,
  type Entry,
  type Expression,
  type Mention,
  type Parser,
  quote,
  ScriptError,
  SimpleExpression,
  type SyntaxElement,
  type Type,
  type Verdict,
} from "skriptkit";
import { noteArgument } from "./arguments.js";
import {
  type Callable,
  evaluate,
  findFunctions,
  scriptFunctions,
  signatureOf,
  type Values,
  valuesOfSingle,
} from "./callable.js";
import { noteCall } from "./declaration.js";
import { resolve, warnOfRanges } from "./resolution.js";

const CALL = "<[\\p{L}_][\\p{L}\\d_]*>\\(<.*>\\)";

/** A function with an expression for each of its parameters. */
class Call {
  /** For each argument, whether it is one value with no index, which needs no arrays to work out. */
  private readonly arePlain: readonly boolean[];

  constructor(
    readonly target: Callable,
    readonly args: readonly (Expression | undefined)[],
    private readonly site: SyntaxElement,
    /** Whether the function is of another script, which may be reloaded while the caller's stays. */
    private readonly mayBeReplaced: boolean,
  ) {
    this.arePlain = args.map((arg) => arg?.isSingle === true && !arg.keepsKeys);
  }

  static read(parser: Parser, site: SyntaxElement): Call | Verdict {
    const resolution = resolve(parser, site.regexes[0], site.regexes[1]);
    if (!resolution || !("target" in resolution)) return resolution;
    if (resolution.target.isForbidden)
      return { code: "not-allowed", message: "the program that runs this script does not allow this function" };
    noteCall(parser, resolution.target);
    warnOfRanges(parser, resolution);
    for (const arg of resolution.args) noteArgument(arg);
    const { target, args } = resolution;
    return new Call(target, args, site, target.script !== undefined && target.script !== parser.script);
  }

  get mention(): Mention {
    const { line, start, end, text } = this.site.regexes[0];
    return {
      kind: scriptFunctions,
      name: text,
      span: line.span(start, end),
      reach: this.target.isLocal ? "file" : "project",
      arguments: this.args.flatMap((arg, index) =>
        arg?.origin.line === line ? { name: this.target.parameters[index].name, span: arg.span } : [],
      ),
    };
  }

  run(context: Context): Values {
    return this.current(context).call(context, this.evaluateArguments(context), this.site);
  }

  evaluateArguments(context: Context): (Values | undefined)[] {
    const args = new Array<Values | undefined>(this.args.length);
    for (let index = 0; index < args.length; index++) {
      const arg = this.args[index];
      if (!arg) continue;
      args[index] = this.arePlain[index]
        ? { values: valuesOfSingle(arg, context) }
        : evaluate(arg, context, index === 0 && this.target.isElementwise);
    }
    return args;
  }

  /** The first value of `run`. */
  toJavaScript(compiler: Compiler): Code | undefined {
    const { target, args, site } = this;
    const arePlain = this.arePlain.every(Boolean);
    const call = arePlain && target.callToJavaScript?.(compiler, args as readonly Expression[], site);
    if (!call || !this.mayBeReplaced) return call || undefined;
    return compiler.js`${target.script}.isLoaded ? ${call} : ${this}.run(context).values[0]`;
  }

  /** Once the function's script has been reloaded, the call is to its new version. */
  current({ engine, script }: Context): Callable {
    const { target } = this;
    if (!target.script || target.script.isLoaded || target.script === script) return target;
    const successor = findFunctions(engine, script, target.name).find(
      (other) => signatureOf(other) === signatureOf(target),
    );
    if (successor) return successor;
    throw new ScriptError(
      { code: "unknown-function", message: `the function ${quote(target.name)} is no longer loaded` },
      this.site,
    );
  }
}

/**
 * Calls a function, and is what that returns. An argument can have its parameter's name before it, as in `digits: 2`.
 * @example
 * set {_rounded} to floor(2.7)
 */
export class ExprCall extends SimpleExpression.of("object", CALL, { priority: "plain", order: -1 }) {
  declare hasEffects: boolean;
  declare private call: Call;

  override init(parser: Parser): Verdict {
    const call = Call.read(parser, this);
    if (!(call instanceof Call)) return call;
    this.call = call;
    this.hasEffects = call.target.script !== undefined;
    if (!call.target.returns)
      return {
        code: "wrong-call",
        message: `${quote(call.target.name)} returns nothing, so it cannot be used as a value`,
      };
  }

  override mentions(): Mention[] {
    return [this.call.mention];
  }

  protected get(context: Context): readonly unknown[] {
    return this.call.run(context).values;
  }

  override getSingle(context: Context): unknown {
    // As `run`, with one frame less on the stack for each nested call.
    return this.call.current(context).call(context, this.call.evaluateArguments(context), this).values[0];
  }

  override toJavaScript(compiler: Compiler): Code | undefined {
    return this.call.toJavaScript(compiler);
  }

  override entries(context: Context): Iterable<Entry> {
    const { values, keys } = this.call.run(context);
    return values.map((value, index) => ({ key: keys?.[index] ?? String(index + 1), value }));
  }

  override get isKeyed(): boolean {
    return !this.isSingle;
  }

  override get possibleTypes(): readonly Type[] {
    return this.types.allNamed(this.call.target.returns ?? "object").types;
  }

  override get isSingle(): boolean {
    const { target, args } = this.call;
    if (target.isElementwise) return args[0]?.isSingle ?? true;
    return !this.types.allNamed(target.returns ?? "object").isPlural;
  }
}

/**
 * Calls a function for what it does.
 * @example
 * function reset_score():
 *   delete {score}
 *
 * on load:
 *   reset_score()
 */
export class EffCall extends Effect.of(CALL, { priority: "plain", order: -1 }) {
  declare private call: Call;

  override init(parser: Parser): Verdict {
    const call = Call.read(parser, this);
    if (!(call instanceof Call)) return call;
    this.call = call;
  }

  override mentions(): Mention[] {
    return [this.call.mention];
  }

  execute(context: Context): void {
    this.call.run(context);
  }

  override toJavaScript(compiler: Compiler): Code | undefined {
    const call = this.call.toJavaScript(compiler);
    return call && compiler.js`void (${call})`;
  }
}

import {
  type Context,
  Effect,
  type Excerpt,
  type Expression,
  nearestWord,
  type Parser,
  quote,
  ScriptError,
  SimpleExpression,
  type SyntaxElement,
  type Type,
  type Verdict,
} from "skriptkit";
import { type Callable, declared, evaluate, findFunctions, signatureOf, type Values } from "./callable.js";

const CALL = "<[\\p{L}_][\\p{L}\\d_]*>\\(<.*>\\)";

/** A function with an expression for each of its parameters. */
class Call {
  constructor(
    readonly target: Callable,
    private readonly args: readonly (Expression | undefined)[],
    private readonly site: SyntaxElement,
  ) {}

  /** Picks the first function of the name whose parameters take the arguments. */
  static resolve(parser: Parser, site: SyntaxElement): Call | Verdict {
    const [name, list] = site.regexes;
    const candidates = findFunctions(parser.engine, parser.scripts, parser.script, name.text);
    if (candidates.length === 0) return unknownFunction(parser, name);
    const words = list.text.trim() ? parser.split(list, ",") : [];
    const fitting = candidates.filter((candidate) => takesAll(candidate, words) || takes(candidate, words.length));
    for (const target of fitting) {
      const given = takesAll(target, words) ? [list] : words;
      const sources = target.parameters.map((_, index) => given[index] ?? target.defaultText?.(index));
      const args = target.parameters.map(
        ({ type }, index) => sources[index] && parser.expression(sources[index], type),
      );
      if (args.every((arg, index) => arg || !sources[index]))
        return new Call(
          target,
          args.map((arg) => arg || undefined),
          site,
        );
    }
    if (fitting.length > 0) return false;
    const forms = candidates.map(({ parameters }) =>
      quote(`${name.text}(${parameters.map((parameter) => parameter.name).join(", ")})`),
    );
    return {
      code: "wrong-call",
      message: `${quote(name.text)} cannot be called with ${words.length} argument${words.length === 1 ? "" : "s"}`,
      hint: `it is called as ${forms.join(" or ")}`,
    };
  }

  run(context: Context): Values {
    const args = this.args.map((arg) => arg && evaluate(arg, context));
    return this.current(context).call(context, args, this.site);
  }

  /** Once the function's script has been reloaded, the call is to its new version. */
  private current({ engine, script }: Context): Callable {
    const { target } = this;
    if (!target.script || target.script.isLoaded || target.script === script) return target;
    const successor = findFunctions(engine, engine.scripts, script, target.name).find(
      (other) => signatureOf(other) === signatureOf(target),
    );
    if (successor) return successor;
    throw new ScriptError(
      { code: "unknown-function", message: `the function ${quote(target.name)} is no longer loaded` },
      this.site,
    );
  }
}

/** A lone plural parameter takes any number of arguments. */
const takesAll = ({ parameters }: Callable, words: readonly Excerpt[]): boolean =>
  parameters.length === 1 && parameters[0].isPlural && words.length > 0;

const takes = ({ parameters }: Callable, count: number): boolean =>
  count <= parameters.length && parameters.slice(count).every(({ isOptional }) => isOptional);

function unknownFunction({ engine, scripts }: Parser, where: Excerpt): Verdict {
  const names = [
    ...engine.functions.map(({ name }) => name),
    ...scripts.flatMap((script) => [...script.state(declared).keys()]),
  ];
  const nearest = nearestWord(where.text, names);
  const hint =
    nearest === where.text ? "it is `local` to another script" : nearest && `did you mean ${quote(nearest)}?`;
  return { code: "unknown-function", message: `no function is named ${quote(where.text)}`, hint, where };
}

/**
 * Calls a function, and is what that returns.
 * @example
 * set {_rounded} to floor(2.7)
 */
export class ExprCall extends SimpleExpression.of("object", CALL, { priority: "plain", order: -1 }) {
  declare private call: Call;

  override init(parser: Parser): Verdict {
    const call = Call.resolve(parser, this);
    if (!(call instanceof Call)) return call;
    this.call = call;
    if (!call.target.returns)
      return {
        code: "wrong-call",
        message: `${quote(call.target.name)} returns nothing, so it cannot be used as a value`,
      };
  }

  protected get(context: Context): readonly unknown[] {
    return this.call.run(context).values;
  }

  override getSingle(context: Context): unknown {
    return this.call.run(context).values[0];
  }

  override get possibleTypes(): readonly Type[] {
    return this.types.allNamed(this.call.target.returns ?? "object").types;
  }

  override get isSingle(): boolean {
    return !this.types.allNamed(this.call.target.returns ?? "object").isPlural;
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
    const call = Call.resolve(parser, this);
    if (!(call instanceof Call)) return call;
    this.call = call;
  }

  execute(context: Context): void {
    this.call.run(context);
  }
}

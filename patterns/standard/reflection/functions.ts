import {
  type Context,
  defineComparator,
  defineProperty,
  defineType,
  Effect,
  type Engine,
  type Expression,
  ExpressionList,
  instanceOf,
  type Parser,
  quote,
  type Script,
  SimpleExpression,
  type SyntaxElement,
  type TypeSystem,
  type Verdict,
} from "skriptkit";
import { noteArgument } from "../functions/arguments.js";
import {
  asArgument,
  type Callable,
  evaluate,
  findFunctions,
  scriptFunctions,
  type Values,
} from "../functions/callable.js";
import { noteCall } from "../functions/declaration.js";
import { distance } from "../functions/resolution.js";
import { fileOf, findFile, type ScriptFile } from "./scripts.js";

declare module "skriptkit" {
  interface Types {
    function: FunctionReference;
  }
}

/** A function as a value. It is looked up for each call, so it outlives a reload. */
export class FunctionReference {
  constructor(
    readonly name: string,
    /** The script that declares it. An addon's function has none. */
    readonly home: ScriptFile | undefined,
  ) {}

  static find(engine: Engine, script: Script, name: string): FunctionReference | undefined {
    const [first] = findFunctions(engine, script, name);
    return first && new FunctionReference(name, first.script && fileOf(engine, first.script));
  }

  /** Calls the overload that is nearest to the values. Each item of `list` is an argument, or else each value. */
  call(context: Context, list: Expression | undefined, site: SyntaxElement): readonly unknown[] {
    const { engine, types } = context;
    const script = engine.scripts.find(({ name }) => name === this.home?.script.name) ?? context.script;
    const items = list instanceof ExpressionList && list.isAnd ? list.items : list ? [list] : [];
    const given = items.map((item) => evaluate(item, context));
    const values = given.flatMap((arg) => arg.values);
    const fits = findFunctions(engine, script, this.name).flatMap((target) => {
      const takesAll = target.parameters.length === 1 && target.parameters[0].isPlural && given.length > 1;
      const forms = takesAll ? [[{ values }]] : [given, values.map((value) => ({ values: [value] }))];
      return forms.flatMap((args) => fit(types, target, args) ?? []).slice(0, 1);
    });
    const [best] = fits.sort((a, b) => a.cost - b.cost);
    if (best) return best.target.call(context, best.args, site).values;
    context.error(site, `no function ${quote(this.name)} is loaded that takes these arguments`);
    return [];
  }
}

/** The arguments as a function takes them, and how much had to be done for that. */
function fit(
  types: TypeSystem,
  target: Callable,
  given: readonly Values[],
): { target: Callable; args: (Values | undefined)[]; cost: number } | undefined {
  if (given.length > target.parameters.length) return undefined;
  const args: (Values | undefined)[] = [];
  let cost = target.isLocal ? -1e9 : 0;
  for (const [index, parameter] of target.parameters.entries()) {
    const arg = given.at(index);
    if (arg ? arg.values.length > 1 && !parameter.isPlural : !parameter.isOptional) return undefined;
    const fallback = target.defaultText?.(index);
    const values = arg
      ? arg.values.map((value) => asArgument(types, value, parameter))
      : fallback && [types.parseInput(fallback.replace(/^"(.*)"$/, "$1"), types.allNamed(parameter.type).types[0])];
    if (arg && values?.includes(undefined as never)) return undefined;
    args.push(values ? { values, keys: arg?.keys } : undefined);
    cost += arg?.values.length ? distance(types, types.typeOf(arg.values[0]), parameter) : 1;
  }
  return { target, args, cost };
}

/**
 * A function as a value, which can be kept in a variable, passed on, and run.
 * @example
 * using script reflection
 *
 * function apply(f: function, n: number) :: object:
 *   return the result of {_f} with argument {_n}
 */
export const functionType = defineType({
  name: "function",
  nouns: ["function", "executable"],
  is: instanceOf(FunctionReference),
  toText: ({ name, home }) => `${name}()${home ? ` from ${home.path}` : ""}`,
});

export const functionName = defineProperty({
  property: "name",
  of: "function",
  returns: "string",
  get: ({ name }) => name,
});

export const functionComparator = defineComparator(
  "function",
  "function",
  (a, b) => a.name === b.name && a.home?.script.name === b.home?.script.name,
);

/**
 * A function by its name, as this script or another sees it, or all that a script declares. It needs `using script
 * reflection`.
 * @example
 * using script reflection
 *
 * on load:
 *   set {_f} to the function named "floor"
 */
export class ExprFunction extends SimpleExpression.of("function", [
  "[the|a] function [named] %string% [(in|from) %-script%]",
  "[the] functions [named] %strings% [(in|from) %-script%]",
  "[all [[of] the]|the] functions (in|from) %script%",
]) {
  protected get(context: Context): (FunctionReference | undefined)[] {
    const { engine } = context;
    const [names, file] = (this.patternIndex === 2 ? [undefined, ...this.slots] : this.slots) as [
      Expression<string>?,
      Expression<ScriptFile>?,
    ];
    const script = file ? file.getSingle(context)?.script : context.script;
    if (!script) return [];
    return (names?.getArray(context) ?? [...new Set(script.symbols.all(scriptFunctions).map(({ name }) => name))]).map(
      (written) => {
        const [, name, path] = /^(.*?)(?:\(.*\))?(?: from (.+))?$/s.exec(written.trim()) ?? [];
        const home = path ? findFile(engine, path)?.script : script;
        return home && FunctionReference.find(engine, home, name);
      },
    );
  }

  override get isSingle(): boolean {
    return this.patternIndex === 0;
  }
}

/**
 * Runs a function that is a value, and is what that returns. Write `results` if that can be several values.
 * @example
 * using script reflection
 *
 * on load:
 *   set {_three} to the result of function "floor" with argument 3.7
 */
export class ExprResult extends SimpleExpression.of(
  "object",
  "[the] result[:s] of [running|executing] %function% [with arg[ument][s] %-objects%]",
  { order: 0 },
) {
  override readonly hasEffects = true;

  override init(parser: Parser): Verdict {
    noteCall(parser, undefined);
    noteArgument(this.slots[1]);
  }

  protected get(context: Context): readonly unknown[] {
    const [reference, args] = this.slots;
    return reference.getSingle(context)?.call(context, args, this) ?? [];
  }

  override get isSingle(): boolean {
    return !this.hasTag("s");
  }
}

/**
 * Runs a function that is a value.
 * @example
 * using script reflection
 *
 * on load:
 *   run {_callback} with arguments "done" and 3
 */
export class EffRun extends Effect.of("(run|execute) %function% [with arg[ument][s] %-objects%]") {
  override init(parser: Parser): Verdict {
    noteCall(parser, undefined);
    noteArgument(this.slots[1]);
  }

  execute(context: Context): void {
    const [reference, args] = this.slots;
    reference.getSingle(context)?.call(context, args, this);
  }
}

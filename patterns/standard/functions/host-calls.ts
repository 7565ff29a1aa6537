import { type Engine, fromBigInt, nearestWord, quote, ScriptError, type TypeSystem, withArticle } from "skriptkit";
import { asArgument, type Parameter, scriptFunctions, type Values } from "./callable.js";
import { StructFunction } from "./declaration.js";
import { distance, headerOf } from "./resolution.js";

type Arguments = readonly unknown[] | Readonly<Record<string, unknown>>;

/** The arguments as one overload takes them, and how far they are from its parameters' types. */
interface Binding {
  readonly target: StructFunction;
  readonly args: readonly (Values | undefined)[];
  readonly cost: number;
}

/** The work of `skript.callFunction`. */
export async function callFunction(engine: Engine, name: string, given: Arguments): Promise<unknown> {
  const { types } = engine;
  const overloads = overloadsOf(engine, name);
  const attempts = overloads.map((target) => bind(types, target, given));
  const [best] = attempts.filter((attempt) => typeof attempt !== "string").sort((a, b) => a.cost - b.cost);
  if (!best) {
    const reason = overloads.length === 1 ? attempts[0] : `no function ${quote(name)} takes these arguments`;
    throw refusal("wrong-call", `${reason}; it is called as ${overloads.map(headerOf).join(" or ")}`);
  }
  const { returns } = best.target;
  const values = (await best.target.callFromHost(best.args)).values.map((value) => types.copy(value));
  return returns && types.allNamed(returns).isPlural ? values : values[0];
}

const refusal = (code: string, message: string): ScriptError => new ScriptError({ code, message });

/** @throws ScriptError if there is none */
function overloadsOf({ scripts }: Engine, name: string): StructFunction[] {
  const named = scripts
    .flatMap(({ symbols }) => symbols.declared(scriptFunctions, name))
    .flatMap(({ value }) => (value instanceof StructFunction ? value : []));
  const global = named.filter(({ isLocal }) => !isLocal);
  if (global.length > 0) return global;
  if (named.length > 0)
    throw refusal("unknown-function", `the function ${quote(name)} is \`local\` to ${named[0].script.name}`);
  const all = scripts.flatMap(({ symbols }) => symbols.all(scriptFunctions)).filter(({ value }) => !value.isLocal);
  const nearest = nearestWord(
    name,
    all.map((other) => other.name),
  );
  const guess = nearest ? `; did you mean ${quote(nearest)}?` : "";
  throw refusal("unknown-function", `no loaded script has a function named ${quote(name)}${guess}`);
}

/** Gives the reason if the arguments do not fit. */
function bind(types: TypeSystem, target: StructFunction, given: Arguments): Binding | string {
  const { name, parameters } = target;
  const row = inOrder(target, given);
  if (typeof row === "string") return row;
  const args: (Values | undefined)[] = [];
  let cost = 0;
  for (const [index, parameter] of parameters.entries()) {
    const argument = row[index] ?? undefined;
    const isMissing = argument === undefined && !parameter.isOptional;
    const read = isMissing ? "is missing" : argument === undefined ? undefined : valuesOf(types, argument, parameter);
    if (typeof read === "string") return `the argument ${quote(parameter.name)} of ${quote(name)} ${read}`;
    args.push(read && { values: read });
    const [first] = [argument].flat();
    cost += first === undefined ? 1 : distance(types, types.typeOf(first), parameter);
  }
  return { target, args, cost };
}

function inOrder({ name, parameters }: StructFunction, given: Arguments): readonly unknown[] | string {
  if (Array.isArray(given)) {
    if (given.length <= parameters.length) return given;
    // As in a script, where `f(1, 2, 3)` is one list for a function that takes only that.
    if (parameters.length === 1 && parameters[0].isPlural) return [given];
    return `${quote(name)} cannot be called with ${given.length} argument${given.length === 1 ? "" : "s"}`;
  }
  const byName = new Map(Object.entries(given));
  const stray = [...byName.keys()].find((key) => !parameters.some((parameter) => parameter.name === key));
  if (stray !== undefined) return `${quote(name)} has no parameter named ${quote(stray)}`;
  return parameters.map((parameter) => byName.get(parameter.name));
}

function valuesOf(types: TypeSystem, argument: unknown, parameter: Parameter): unknown[] | string {
  if (Array.isArray(argument) && !parameter.isPlural) return "is an array, and must be one value";
  const values: unknown[] = [];
  for (const item of [argument].flat()) {
    if (item === undefined || item === null) continue;
    const value = asArgument(types, typeof item === "bigint" ? fromBigInt(item) : item, parameter);
    if (value === undefined) {
      const [found, wanted] = [types.typeOf(item), types.allNamed(parameter.type).types[0]];
      return `${parameter.isPlural ? "has" : "is"} ${withArticle(found.noun)} where ${withArticle(wanted.noun)} is needed`;
    }
    values.push(value);
  }
  return values;
}

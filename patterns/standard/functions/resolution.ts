import {
  type Excerpt,
  type Expression,
  ExpressionList,
  Literal,
  narrow,
  nearestWord,
  type Parser,
  quote,
  type Refusal,
  type Type,
  type TypeSystem,
} from "skriptkit";
import { hintedTypes } from "../structures/suppression.js";
import { type Callable, isOutside, lookUpFunctions, type Parameter, scriptFunctions } from "./callable.js";

/** A function with an expression for each parameter that a call fills. */
export interface Resolution {
  readonly target: Callable;
  readonly args: readonly (Expression | undefined)[];
}

/** The words for each parameter that a call fills. */
type Binding = (Excerpt | undefined)[];

const NAMED = /^([\p{L}\d_-]+) *:/u;

const refuse = (message: string, where?: Excerpt): Refusal => ({ code: "wrong-call", message, where });

export const headerOf = ({ name, parameters }: Callable): string =>
  quote(`${name}(${parameters.map((parameter) => `${parameter.name}: ${parameter.type.split("/")[0]}`).join(", ")})`);

/**
 * Picks the function that a call means. A script's own `local` ones come before all others, and among overloads the one
 * whose parameters are nearest to the arguments' types.
 * @returns `false` if an argument cannot be read, for which the parser has the reason
 */
export function resolve(parser: Parser, name: Excerpt, list: Excerpt): Resolution | Refusal | false {
  const candidates = lookUpFunctions(parser, name.text);
  if (candidates.length === 0) return unknownFunction(parser, name);
  const words = list.text.trim() ? parser.split(list, ",") : [];
  const bindings = candidates.map((candidate) => bind(candidate, list, words));
  if (!bindings.some(Array.isArray)) {
    const hint = `it is called as ${candidates.map(headerOf).join(" or ")}`;
    return { ...(bindings[0] as Refusal), hint };
  }
  const readings = candidates.flatMap((target, index) => {
    const binding = bindings[index];
    const args = Array.isArray(binding) && readArguments(parser, target, binding);
    return args ? [{ target, args, binding }] : [];
  });
  const choice = readings[0]?.args.find((arg, index) => isBareChoice(arg, readings[0].binding[index]));
  if (choice)
    return {
      ...refuse("`or` cannot stand between arguments", choice.origin),
      hint: "put the choice in brackets of its own",
    };
  const overloads = readings.filter(({ target }) => target.isLocal === readings[0].target.isLocal);
  if (overloads.length < 2) return overloads[0] ?? false;
  const [best, second] = overloads
    .map((reading) => ({ ...reading, cost: costOf(parser, reading.target, reading.binding) }))
    .sort((a, b) => a.cost - b.cost);
  if (best.cost < second.cost || !best.target.script) return best;
  return {
    code: "ambiguous-call",
    message: `this call fits both ${headerOf(best.target)} and ${headerOf(second.target)}`,
    hint: "say what type a variable has, as in `number within {_x}`",
  };
}

/** An argument with no name is for the parameter after the last one's, so those before it must be in order. */
function bind({ name, parameters }: Callable, list: Excerpt, words: readonly Excerpt[]): Binding | Refusal {
  const indexOf = ({ text }: Excerpt): number => {
    const label = NAMED.exec(text)?.[1];
    return label === undefined ? -1 : parameters.findIndex((parameter) => parameter.name === label);
  };
  const takesAll = parameters.length === 1 && parameters[0].isPlural;
  if (takesAll && words.length > 1 && words.every((word) => indexOf(word) < 0)) return [list];
  const wrongCount = (): Refusal =>
    refuse(`${quote(name)} cannot be called with ${words.length} argument${words.length === 1 ? "" : "s"}`);
  if (words.length > parameters.length) return wrongCount();

  const binding: Binding = parameters.map(() => undefined);
  let [next, isInOrder] = [0, true];
  for (const word of words) {
    const named = indexOf(word);
    const label = NAMED.exec(word.text);
    if (named < 0 && label && word.text[label[0].length] === " ")
      return refuse(`${quote(name)} has no parameter named ${quote(label[1])}`, word);
    if (named < 0 && (!isInOrder || next >= parameters.length))
      return refuse("this argument needs its name, as those before it are not in the order of the parameters", word);
    const index = named < 0 ? next : named;
    if (binding[index]) return refuse(`${quote(parameters[index].name)} is given twice`, word);
    binding[index] = named < 0 ? word : narrow(word, label?.[0].length ?? 0);
    isInOrder &&= index >= next && parameters.slice(next, index).every(({ isOptional }) => isOptional);
    next = index + 1;
  }
  return parameters.every(({ isOptional }, index) => isOptional || binding[index]) ? binding : wrongCount();
}

const isBareChoice = (arg: Expression | undefined, words: Excerpt | undefined): boolean =>
  arg instanceof ExpressionList && !arg.isAnd && words?.text.trim() === arg.origin.text;

function readArguments(parser: Parser, target: Callable, binding: Binding): Resolution["args"] | undefined {
  const args: (Expression | undefined)[] = [];
  for (const [index, { type }] of target.parameters.entries()) {
    const words = binding[index] ?? target.defaultText?.(index);
    const arg = words === undefined ? undefined : parser.expression(words, type);
    if (words !== undefined && !arg) return undefined;
    args.push(arg);
  }
  return args;
}

function costOf(parser: Parser, { parameters }: Callable, binding: Binding): number {
  let cost = 0;
  parameters.forEach((parameter, index) => {
    const words = binding[index];
    const given = words && parser.expression(words, "objects");
    const type = parser.types.commonType(given ? hintedTypes(given) : []);
    cost += words ? distance(parser.types, type, parameter) : 1;
  });
  return cost;
}

/** How far a type is from a parameter's: by steps up to it, or far if it needs converting. A list is a little further. */
export function distance(types: TypeSystem, given: Type, { type, isPlural }: Parameter): number {
  const steps = (given.name === "long" ? types.get("integer") : given).lineage.indexOf(types.allNamed(type).types[0]);
  return (steps < 0 ? 10_000 : 100 * steps) + (isPlural ? 10 : 0);
}

function unknownFunction(parser: Parser, where: Excerpt): Refusal {
  const names = [...parser.engine.functions, ...parser.lookUp(scriptFunctions)].map(({ name }) => name);
  const nearest = nearestWord(where.text, names);
  const hint =
    nearest === where.text ? "it is `local` to another script" : nearest && `did you mean ${quote(nearest)}?`;
  return { code: "unknown-function", message: `no function is named ${quote(where.text)}`, hint, where };
}

export function warnOfRanges(parser: Parser, { target, args }: Resolution): void {
  for (const [index, { name, range }] of target.parameters.entries()) {
    const given = args[index]?.source;
    if (!(range && given instanceof Literal && isOutside(given.value, range))) continue;
    const message = `${quote(name)} must be from ${range[0]} to ${range[1]}, so this call gives nothing`;
    parser.warn(given.origin, { code: "out-of-range", message });
  }
}

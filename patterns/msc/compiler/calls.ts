import { listInWords, quote } from "skriptkit";
import type { Routine } from "../library/native.js";
import { qualify, shortName } from "../project/project.js";
import { unknown } from "../syntax/fault.js";
import type { Call, MethodCall, Place } from "../syntax/tree.js";
import { bind, type Evaluate, evaluateAll, Interruption } from "../values/outcome.js";
import { show } from "../values/show.js";
import { describe, elementOf, fits, isUnknown, type Type, UNKNOWN, type Value } from "../values/types.js";
import type { Compiler, Typed } from "./compiler.js";

/** A function, or a type's constructor. */
export function compileCall(compiler: Compiler, node: Call): Typed {
  const { name, items } = node;
  const { project, scope } = compiler;
  if (name.text === "String" && items.length === 1) {
    return { type: "String", evaluate: toText(compiler, items[0], compiler.value(items[0])) };
  }
  const routines = qualify(name.text, scope.namespaces).flatMap((each) => {
    const found = project.routines.get(each);
    return found ? [found] : [];
  })[0];
  if (routines) return invocation(compiler, node, routines, []);
  const all = [...project.routines.keys()].filter((each) => !each.includes("."));
  const inReach = all.filter((each) => scope.namespaces.includes(each.split("::")[0])).map(shortName);
  throw compiler.fault(name, unknown("function", name.text, [...inReach, ...all]));
}

export function compileMethodCall(compiler: Compiler, node: MethodCall): Typed {
  const { target, name, items } = node;
  const receiver = compiler.value(target);
  const { type } = receiver;
  if (isUnknown(type)) return { type: UNKNOWN, evaluate: receiver.evaluate };
  const { routines } = compiler.project;
  const element = elementOf(type);
  const prefixes = element ? [`${type}.`, "T[]."] : [`${type}.`];
  const found = prefixes.flatMap((prefix) => routines.get(prefix + name.text) ?? []);
  const evaluate = compiler.present(target, receiver.evaluate);
  if (found.length > 0) return invocation(compiler, node, found, [evaluate], element);
  if (name.text === "string" && items.length === 0) {
    return { type: "String", evaluate: toText(compiler, target, { type, evaluate }) };
  }
  const known = [...routines.keys()].filter((each) => prefixes.some((prefix) => each.startsWith(prefix)));
  const names = ["string", ...known.map((each) => each.split(".")[1])];
  throw compiler.fault(name, unknown("method", name.text, names, describe(type)));
}

/** @param element what `T` stands for in a list's method */
function invocation(
  compiler: Compiler,
  node: Call | MethodCall,
  routines: readonly Routine[],
  receiver: readonly Evaluate[],
  element: Type = UNKNOWN,
): Typed {
  const { name, items } = node;
  const actual = (type: Type): Type => (type === "T" ? element : type);
  const args = items.map((item) => compiler.value(item));
  const asLong = routines.filter(({ parameters }) => parameters.length === args.length);
  const routine = asLong.find(({ parameters }) => args.every(({ type }, at) => fits(type, actual(parameters[at]))));
  if (!routine) {
    if (asLong.length === 1) {
      for (const [at, item] of items.entries())
        compiler.checkFit(item, args[at].type, actual(asLong[0].parameters[at]));
    }
    const forms = routines.map(({ parameters }) => `\`${name.text}(${parameters.map(actual).join(", ")})\``);
    throw compiler.fault(node, {
      code: "wrong-arguments",
      message: `${quote(name.text)} does not take (${args.map(({ type }) => type).join(", ")})`,
      hint: `it is called as ${listInWords(forms, "or")}`,
    });
  }
  const operands = [...receiver, ...args.map(({ evaluate }) => evaluate)];
  const site = compiler.where(node);
  return {
    type: args.some(({ type }) => isUnknown(type)) && asLong.length > 1 ? UNKNOWN : actual(routine.returns),
    evaluate(context) {
      // Not `bind` alone, which would leave two more frames on the stack for each level of a recursion.
      const values = evaluateAll(operands, context);
      if (!(values instanceof Interruption)) return routine.invoke(values, context, site);
      return bind(values, (ready: Value[]) => routine.invoke(ready, context, site));
    },
  };
}

/** A value as text: what its type's `string()` gives, if a script has declared one. */
export function toText(compiler: Compiler, node: Place, { type, evaluate }: Typed): Evaluate<string> {
  const [own] = compiler.project.userRoutines(`${type}.string`);
  if (own?.returns !== "String" || own.parameters.length > 0) {
    return (context) => bind(evaluate(context), (value) => show(value, type));
  }
  const site = compiler.where(node);
  return (context) => bind(evaluate(context), (value) => bind(value && own.invoke([value], context, site), String));
}

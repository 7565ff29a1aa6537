// Variables, fields and elements: all that can be read and assigned to.
import type { Context } from "skriptkit";
import type { Entity } from "skriptkit/minecraft";
import { checkIndex } from "../library/native.js";
import { qualify, type Stored, shortName } from "../project/project.js";
import { playerOf, read, valuesOf } from "../runtime/live.js";
import { unknown } from "../syntax/fault.js";
import type { Field, Index, Name, Node } from "../syntax/tree.js";
import { bind, type Evaluate, evaluateAll } from "../values/outcome.js";
import {
  defaultOf,
  describe,
  elementOf,
  type Instance,
  isUnknown,
  type Type,
  UNKNOWN,
  type Value,
} from "../values/types.js";
import type { Compiler, Reference, Typed } from "./compiler.js";

const CONSTANTS = new Map<string, readonly [Type, Value]>([
  ["true", ["Boolean", true]],
  ["false", ["Boolean", false]],
  ["null", ["Null", null]],
  ["pi", ["Double", Math.PI]],
]);

const get = (reference: Reference): ReturnType<Evaluate> => reference.get();

function place(type: Type, locate: Evaluate<Reference>, isFinal = false): Typed {
  return { type, locate, isFinal, evaluate: (context) => bind(locate(context), get) };
}

export function compileName(compiler: Compiler, node: Name): Typed {
  const { scope, project } = compiler;
  const local = scope.find(node.text);
  if (local) {
    const { type, cell } = local;
    const evaluate = (context: Context): Value => cell.get(context) ?? null;
    const locate = (context: Context): Reference => ({
      get: () => evaluate(context),
      set: (value) => void cell.set(context, value),
    });
    return { type, evaluate, locate, isFinal: node.text === "this" };
  }
  const variable = findVariable(compiler, node);
  if (variable) return compileVariable(variable, variable.isRelative ? playerOf : undefined);
  const [type, value] = CONSTANTS.get(node.text) ?? [];
  if (type) return { type, evaluate: () => value ?? null };
  const stored = [...project.variables].filter(([, { owner }]) => !owner).map(([name]) => name);
  const inReach = stored.filter((name) => scope.namespaces.includes(name.split("::")[0])).map(shortName);
  throw compiler.fault(node, unknown("variable", node.text, [...scope.localNames, ...inReach, ...stored]));
}

function findVariable({ scope, project }: Compiler, node: Node): Stored | undefined {
  if (node.kind !== "name" || scope.find(node.text)) return undefined;
  return qualify(node.text, scope.namespaces).flatMap((name) => project.variables.get(name) ?? [])[0];
}

/** @param whose for a relative variable, the player whose value is meant */
function compileVariable({ key, type, isFinal }: Stored, whose: Evaluate<Entity> | undefined): Typed {
  const at = (address: string, context: Context): Reference => ({
    get: () => read(key, address, context),
    set: (value) => void valuesOf(context).set(address, value),
  });
  if (!whose) return place(type, (context) => at(key, context), isFinal);
  return place(type, (context) => bind(whose(context), ({ uuid }) => at(`${key} of ${uuid}`, context)), isFinal);
}

/** `Int[1, 2]`, `list[0]`, or `relative[player]`. */
export function compileIndex(compiler: Compiler, node: Index): Typed {
  const { target, items } = node;
  const isHidden = target.kind === "name" && (compiler.scope.find(target.text) ?? findVariable(compiler, target));
  const element = isHidden ? undefined : compiler.project.typeOf(target, compiler.scope.namespaces);
  if (element) {
    const values = items.map((item) => compiler.expect(item, element));
    return { type: `${element}[]`, evaluate: (context) => evaluateAll(values, context) };
  }
  if (!isHidden && target.kind === "name" && /^\p{Lu}/u.test(shortName(target.text))) compiler.type(target);
  if (items.length !== 1)
    throw compiler.fault(node, { code: "syntax-error", message: "exactly one index must stand in `[…]`" });
  const list = compiler.value(target);
  const index = compiler.value(items[0]);
  const variable = findVariable(compiler, target);
  if (variable?.isRelative && index.type === "Player") {
    return compileVariable(variable, compiler.present(items[0], index.evaluate));
  }
  const type = elementOf(list.type);
  if (!type) {
    const message = `${compiler.quote(target)} is ${describe(list.type)}, and only a list has elements`;
    const hint = index.type === "Player" ? "only a `relative` variable has a value for each player" : undefined;
    throw compiler.fault(target, { code: "wrong-type", message, hint });
  }
  compiler.checkFit(items[0], index.type, "Int");
  const operands = [compiler.present(target, list.evaluate), index.evaluate];
  const where = compiler.where(node);
  const refer = (values: Value[]): Reference => {
    const [array, at] = values as [Value[], number];
    return {
      get: () => array[checkIndex(at, array.length - 1, where)],
      set(value) {
        // To write just past the end is to append.
        array[checkIndex(at, array.length, where)] = value;
      },
    };
  };
  return place(type, (context) => bind(evaluateAll(operands, context), refer));
}

export function compileField(compiler: Compiler, { target, name }: Field): Typed {
  const { type: owner, evaluate } = compiler.value(target);
  if (isUnknown(owner)) return place(UNKNOWN, evaluate as Evaluate<Reference>);
  const { variables, routines } = compiler.project;
  const field = variables.get(`${owner}.${name.text}`);
  if (!field) {
    const known = [...variables.values()].filter((each) => each.owner === owner).map(({ tree }) => tree.name.text);
    const problem = unknown("field", name.text, known, describe(owner));
    const isMethod = [owner, elementOf(owner) && "T[]"].some((type) => routines.has(`${type}.${name.text}`));
    throw compiler.fault(name, isMethod ? { ...problem, hint: `it is a method: write \`${name.text}()\`` } : problem);
  }
  const { key, type, isFinal } = field;
  const instance = compiler.present<Instance>(target, evaluate);
  const refer = ({ fields }: Instance): Reference => ({
    get: () => (fields.has(key) ? (fields.get(key) as Value) : defaultOf(type)),
    set: (value) => void fields.set(key, value),
  });
  const isBeingMade = compiler.scope.constructs === owner && target.kind === "name" && target.text === "this";
  return place(type, (context) => bind(instance(context), refer), isFinal && !isBeingMade);
}

import { quote } from "skriptkit";
import type { Assignment, Binary, Place, Unary } from "../syntax/tree.js";
import { arithmetic, cast, type Numeric, negate, widerOf } from "../values/numbers.js";
import { bind, Interruption } from "../values/outcome.js";
import { equals, show } from "../values/show.js";
import { describe, fits, isNumber, isUnknown, type Type, UNKNOWN, type Value } from "../values/types.js";
import { toText } from "./calls.js";
import type { Compiler, Typed } from "./compiler.js";

interface Operation {
  readonly type: Type;
  apply(a: Value, b: Value): Value;
}

const COMPARISONS = new Map<string, (a: Numeric, b: Numeric) => boolean>([
  ["<", (a, b) => a < b],
  ["<=", (a, b) => a <= b],
  [">", (a, b) => a > b],
  [">=", (a, b) => a >= b],
  ["==", (a, b) => a === b],
  ["!=", (a, b) => a !== b],
]);

function findOperation(sign: string, left: Type, right: Type): Operation | undefined {
  if (isUnknown(left) || isUnknown(right)) return { type: UNKNOWN, apply: () => null };
  if (isNumber(left) && isNumber(right)) {
    const type = widerOf(left, right);
    const compare = COMPARISONS.get(sign);
    if (compare) return { type: "Boolean", apply: (a: Numeric, b: Numeric) => compare(cast(a, type), cast(b, type)) };
    if (sign === "^") return { type: "Double", apply: (a, b) => Number(a) ** Number(b) };
    return { type, apply: arithmetic(sign, type) };
  }
  if (sign === "+" && (left === "String" || right === "String")) {
    return { type: "String", apply: (a, b) => show(a, left) + show(b, right) };
  }
  const areAlike = fits(left, right) || fits(right, left);
  if (!areAlike || (sign !== "==" && sign !== "!=")) return undefined;
  return { type: "Boolean", apply: (a, b) => equals(a, b) === (sign === "==") };
}

function operationFor(compiler: Compiler, place: Place, sign: string, left: Type, right: Type): Operation {
  const operation = findOperation(sign, left, right);
  if (operation) return operation;
  const message = `${quote(sign)} does not work on ${describe(left)} and ${describe(right)}`;
  throw compiler.fault(place, { code: "wrong-type", message });
}

/** What is joined to a String is made text first, which may call a script's `string()`. */
function joinable(compiler: Compiler, place: Place, operand: Typed, sign: string, other: Type): Typed {
  if (sign !== "+" || other !== "String" || operand.type === "String") return operand;
  return { type: "String", evaluate: toText(compiler, place, operand) };
}

export function compileBinary(compiler: Compiler, node: Binary): Typed {
  const { sign } = node;
  if (sign === "&&" || sign === "||") {
    const [first, second] = [node.left, node.right].map((side) => compiler.expect<boolean>(side, "Boolean"));
    const decides = sign === "||";
    return {
      type: "Boolean",
      evaluate: (context) => bind(first(context), (a) => (a === decides ? a : second(context))),
    };
  }
  const sides = [compiler.value(node.left), compiler.value(node.right)];
  const left = joinable(compiler, node.left, sides[0], sign, sides[1].type);
  const right = joinable(compiler, node.right, sides[1], sign, sides[0].type);
  const { type, apply } = operationFor(compiler, node, sign, left.type, right.type);
  return {
    type,
    evaluate(context) {
      const a = left.evaluate(context);
      if (a instanceof Interruption) return bind(a, (x) => bind(right.evaluate(context), (y) => apply(x, y)));
      const b = right.evaluate(context);
      return b instanceof Interruption ? bind(b, (y) => apply(a, y)) : apply(a, b);
    },
  };
}

export function compileUnary(compiler: Compiler, { sign, operand }: Unary): Typed {
  if (sign === "!") {
    const condition = compiler.expect<boolean>(operand, "Boolean");
    return { type: "Boolean", evaluate: (context) => bind(condition(context), (holds) => !holds) };
  }
  if (operand.kind === "number") return compiler.number(operand, sign);
  const { type, evaluate } = compiler.value(operand);
  if (!isNumber(type) && !isUnknown(type)) {
    throw compiler.fault(operand, { code: "wrong-type", message: `\`-\` does not work on ${describe(type)}` });
  }
  return { type, evaluate: (context) => bind(evaluate(context), (value) => negate(value as Numeric, type)) };
}

export function compileAssignment(compiler: Compiler, node: Assignment): Typed {
  const { type, locate, isFinal } = compiler.value(node.target);
  if (!locate || isFinal) {
    const message = `${compiler.quote(node.target)} ${isFinal ? "is final" : "is no variable"}, so it cannot be changed`;
    throw compiler.fault(node.target, { code: "not-assignable", message });
  }
  const sign = node.sign.slice(0, -1);
  if (!sign) {
    const evaluate = compiler.expect(node.value, type);
    return {
      type: "Void",
      evaluate: (context) => bind(locate(context), ({ set }) => bind(evaluate(context), (value) => set(value) ?? null)),
    };
  }
  const operand = joinable(compiler, node.value, compiler.value(node.value), sign, type);
  const { type: result, apply } = operationFor(compiler, node, sign, type, operand.type);
  compiler.checkFit(node, result, type);
  return {
    type: "Void",
    evaluate: (context) =>
      bind(locate(context), ({ get, set }) =>
        bind(get(), (old) => bind(operand.evaluate(context), (value) => set(apply(old, value)) ?? null)),
      ),
  };
}

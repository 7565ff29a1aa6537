import type { Arithmetic } from "../../types/arithmetic.js";
import type { Code, Compiler } from "./compiler.js";

/** What `operator.onNumbers` gives. Written out, a calculation needs no call, and V8 keeps its numbers in registers. */
export function onNumbers(compiler: Compiler, operator: Arithmetic, left: Code, right: Code): Code {
  const { js } = compiler;
  const signs: Readonly<Record<string, Code | undefined>> = { "+": js`+`, "-": js`-`, "*": js`*`, "/": js`/` };
  const sign = operator.isNative ? signs[operator.sign] : undefined;
  const call = js`${operator.onNumbers}(${left}, ${right})`;
  if (!sign) return call;
  const result = compiler.temporary();
  return js`(
    ${result} = ${left} ${sign} ${right},
    ${result} <= ${Number.MAX_SAFE_INTEGER} && ${result} >= ${Number.MIN_SAFE_INTEGER} ? ${result} : ${call}
  )`;
}

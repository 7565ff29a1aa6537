import { isStackOverflow } from "../../source/limits.js";
import type { Code, Compiler } from "./compiler.js";

/** The function that `write` gives the body of, or nothing if it cannot be made here or now. */
export function compile<Compiled, Own extends Compiler>(
  compiler: Own,
  write: (compiler: Own) => Code,
): Compiled | undefined {
  const { engine } = compiler;
  if (engine.compileAfter === Infinity) return undefined;
  let body: Code | undefined;
  try {
    body = write(compiler);
    return compiler.link(body);
  } catch (error) {
    if (isStackOverflow(error)) return undefined;
    // These two mean that an element's hook is at fault.
    if (!body || error instanceof SyntaxError) throw error;
    // A content security policy, a sandbox or a flag of Node's forbids it, and would at each further try.
    engine.compileAfter = Infinity;
    return undefined;
  }
}

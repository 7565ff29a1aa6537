import { isStackOverflow } from "../../source/limits.js";
import type { Engine } from "../engine.js";
import { type Code, Compiler } from "./compiler.js";

/** The function that `write` gives the body of, or nothing if it cannot be made here or now. */
export function compile<Compiled>(engine: Engine, write: (compiler: Compiler) => Code): Compiled | undefined {
  if (engine.compileAfter === Infinity) return undefined;
  const compiler = new Compiler(engine);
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

import { isStackOverflow } from "../../source/limits.js";
import type { Engine } from "../engine.js";
import { type Code, Compiler } from "./compiler.js";

/** The function that `write` gives the body of, or nothing if it cannot be made here or now. */
export function compile<Compiled>(engine: Engine, write: (compiler: Compiler) => Code): Compiled | undefined {
  if (engine.compileAfter === Infinity) return undefined;
  try {
    const compiler = new Compiler(engine);
    return compiler.link(write(compiler));
  } catch (error) {
    // A content security policy or a flag of Node's forbids it, and would at each further try.
    if (error instanceof EvalError) engine.compileAfter = Infinity;
    else if (!isStackOverflow(error)) throw error;
    return undefined;
  }
}

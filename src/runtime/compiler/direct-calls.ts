import type { Context } from "../context.js";
import type { Engine } from "../engine.js";
import type { Frame } from "../frame.js";
import type { Located } from "../script-error.js";
import { compile } from "./compile.js";
import type { Code, Compiler } from "./compiler.js";
import { RegisterCompiler } from "./registers.js";

/** The trigger of a script's function. */
interface Routine {
  readonly engine: Engine;
  createContext(event: undefined, caller: Context): Context;
}

/**
 * A script's function as a JavaScript function that takes numbers, and whose slots are variables. Making a context is most
 * of what a call costs, so this makes one only when it takes a rare path. Until then it keeps only numbers, which a census
 * of memory can do without. That needs a body which shows its context to no addon, who could ask for a `caller` that was
 * never made.
 */
export class DirectFunction {
  /** @internal The slots that take the arguments. */
  readonly parameters: readonly number[];
  private isTried = false;
  private compiled: unknown = undefined;

  /** @internal */
  constructor(
    /** @internal */
    readonly routine: Routine,
    frame: Frame,
    parameters: readonly string[],
    private readonly write: (compiler: Compiler, site: Code) => Code,
  ) {
    this.parameters = parameters.map((name) => frame.slotOf(name));
  }

  /** What a call returns, or nothing if the function needs its context. Each of `numbers` must be a number. */
  callToJavaScript(compiler: Compiler, numbers: readonly Code[], site: Located): Code | undefined {
    const { js } = compiler;
    if (!this.isTried) {
      // While it is compiled, any other function that it reaches takes it for one that needs its context.
      this.isTried = true;
      this.compiled = compile(new FunctionCompiler(this), (own) => own.js`return (${this.write(own, js`site`)});`);
    }
    const isItself = compiler instanceof FunctionCompiler && compiler.subject === this;
    const callee = isItself ? js`itself` : this.compiled;
    if (!callee) return undefined;
    return js`${callee}(${compiler.nearestContext}, ${site}${numbers.map((number) => js`, ${number}`)})`;
  }

  /** @internal The context that a call has done without so far. The function takes it off the stack when it ends. */
  open(caller: Context): Context {
    const context = this.routine.createContext(undefined, caller);
    context.engine.memory.running.push(context);
    return context;
  }
}

class FunctionCompiler extends RegisterCompiler {
  constructor(readonly subject: DirectFunction) {
    super(subject.routine.engine);
    // A parameter that the body never reads must still reach the context.
    for (const slot of subject.parameters) this.register(slot);
  }

  protected get home(): Code {
    return this.js`${this.subject}.open(outer)`;
  }

  /** It does what `Engine.call` and `Block.run` do around a body. Its first registers are the parameters. */
  protected override define(body: Code): Code {
    const { js } = this;
    const { watchdog, memory } = this.engine;
    const head = js`function itself(outer, site, ${this.each((register) => js`${register}, `)} late)`;
    const trace = js`error.calls?.push(site); throw error;`;
    const leave = js`${watchdog}.calls--; if (late) ${memory}.running.pop();`;
    return js`${head} { ${watchdog}.enter(site); try { ${body} } catch (error) { ${trace} } finally { ${leave} } }`;
  }
}

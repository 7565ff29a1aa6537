import type { Code, Compiler } from "../runtime/compiler/compiler.js";
import { DirectFunction } from "../runtime/compiler/direct-calls.js";
import { Context } from "../runtime/context.js";
import type { Engine } from "../runtime/engine.js";
import type { EventType, Occurrence } from "../runtime/events.js";
import type { Frame } from "../runtime/frame.js";
import type { Script } from "../runtime/script.js";
import type { Span } from "../source/diagnostic.js";
import type { Line } from "../source/line.js";
import type { Block } from "./block.js";

/** Code with local variables of its own: the body of an event, a command or a function. */
export class Trigger {
  constructor(
    readonly engine: Engine,
    readonly script: Script,
    /** The line that it stands under. */
    readonly header: Line,
    readonly events: readonly EventType[],
    readonly body: Block,
    private readonly frame: Frame,
  ) {}

  get span(): Span {
    return this.header.span();
  }

  /** The state for one run, in which locals can be set before it starts. */
  createContext(event?: Occurrence, caller?: Context): Context {
    return new Context(this.engine, this.script, this.frame, event, caller);
  }

  /**
   * For compiled code: this trigger as a function that is called with no context, where its statements allow that.
   * @param parameters the single local variables that take the arguments
   * @param write gives the code that runs the body and is its result, for a call from `site`
   */
  asFunction(parameters: readonly string[], write: (compiler: Compiler, site: Code) => Code): DirectFunction {
    return new DirectFunction(this, this.frame, parameters, write);
  }

  /** @internal The local variables of one of its runs, by their full names. */
  localsOf(context: Context): Map<string, unknown> {
    const singles = Array.from(this.frame.names.keys(), (key) => ({ key, value: context.getLocal([key]) }));
    return new Map([...singles, ...context.locals.entries()].map(({ key, value }) => [key, value]));
  }

  /**
   * Runs up to the first wait, and lets the rest follow by itself. Errors are reported, not thrown.
   * @param onEnd is told when the run has ended, and whether that was by an error
   */
  run(context: Context = this.createContext(), onEnd?: (failed: boolean) => void): void {
    this.engine.run(this.script, this, () => this.body.run(context), onEnd);
  }
}

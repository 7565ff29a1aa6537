import { compile } from "../runtime/compiler/compile.js";
import { type Code, Compiler } from "../runtime/compiler/compiler.js";
import { LoopCompiler } from "../runtime/compiler/registers.js";
import type { Context } from "../runtime/context.js";
import type { Engine } from "../runtime/engine.js";
import { type Flow, Jump, Pause } from "../runtime/flow.js";
import { locate } from "../runtime/script-error.js";
import type { Parser } from "./parser.js";
import { Condition, type Statement } from "./statement.js";

/** V8 would not optimise the function for a block with more statements. */
const LONGEST_COMPILED = 500;

/** A block within another is written into the same function for as long as that has no more statements than this. */
const MOST_INLINED = 40;

type CompiledRun = (context: Context) => Flow;
type CompiledLoop = (context: Context, next: () => boolean) => Flow;

/**
 * The statements under a line. Once it has run often, it is compiled to JavaScript. Compiled code keeps its state in the
 * context and hands on the same `Flow`, so the two forms call each other freely, and what is left after a wait or a jump
 * within the block is simply interpreted.
 */
export class Block {
  private runs = 0;
  private compiled: CompiledRun | undefined = undefined;
  private compiledLoop: CompiledLoop | undefined = undefined;

  constructor(
    readonly statements: readonly Statement[],
    /** The element that jumps name to leave or continue this block. */
    private readonly owner: object | undefined,
    /** Whether a statement in it, however deep, waits. */
    readonly mayWait = false,
    /** Whether the trigger has waited by the time that it gets to the end of it. */
    readonly delay: Parser["delay"] = "no",
  ) {}

  /** Runs the block once. A section returns the result from its `execute`, or passes it to `andThen`. */
  run(context: Context, first = 0): Flow {
    const { statements } = this;
    const { compileAfter, memory, watchdog } = context.engine;
    let index = first;
    memory.running.push(context);
    try {
      if (first === 0) {
        if (!this.compiled && this.runs++ >= compileAfter) this.compile(context.engine);
        if (this.compiled) return this.compiled(context);
      }
      for (; index < statements.length; index++) {
        watchdog.checkTime();
        const flow = statements[index].execute(context);
        if (flow !== undefined && this.endsAt(index, flow)) return this.leave(context, index, flow);
      }
    } catch (error) {
      throw locate(error, statements[index]);
    } finally {
      memory.running.pop();
    }
    return undefined;
  }

  /**
   * Runs the block for as long as `next`, which sets up each round, says so.
   * @param writeNext gives what `next` does as JavaScript, for when the loop is compiled
   */
  repeat(context: Context, next: () => boolean, writeNext?: (compiler: Compiler) => Code): Flow {
    const { engine } = context;
    // After a wait, the loop goes on with no block around it.
    engine.memory.running.push(context);
    try {
      while (!this.compiledLoop) {
        if (!next()) return undefined;
        engine.watchdog.step();
        const flow = this.run(context);
        if (flow !== undefined && !this.goesOn(flow)) return this.leaveLoop(context, flow, next, writeNext);
        if (this.compiled) this.compileLoop(engine, writeNext);
      }
      const flow = this.compiledLoop(context, next);
      return flow && this.leaveLoop(context, flow, next, writeNext);
    } finally {
      engine.memory.running.pop();
    }
  }

  /** For a section's own `toJavaScript`: what `run` gives, in the same context. */
  toJavaScript(compiler: Compiler): Code {
    const fits = compiler.statements.length + this.statements.length <= MOST_INLINED;
    return fits && this.run === Block.prototype.run ? this.write(compiler) : compiler.js`${this}.run(context)`;
  }

  private compile(engine: Engine): void {
    this.runs = 0;
    if (this.statements.length > LONGEST_COMPILED) return;
    this.compiled = compile(new Compiler(engine), (compiler) => compiler.js`return ${this.write(compiler)};`);
  }

  /** A chain of conditionals, of which each link gives the block's flow or goes on to the next statement. */
  private write(compiler: Compiler): Code {
    const { js } = compiler;
    const links = this.statements.map((statement, index) => {
      // The hook of a condition stands for its `check`.
      if (statement instanceof Condition && statement.execute === Condition.prototype.execute)
        return js`!${compiler.statement(statement, () => compiler.test(statement))} ? undefined : `;
      const work = compiler.statement(statement, () =>
        statement instanceof Condition ? js`${statement}.execute(context)` : compiler.flow(statement),
      );
      const stops = js`flow === ${Jump.stop}`;
      const leaves = js`${stops} ? flow : ${this}.leave(${compiler.lateContext}, ${index}, flow)`;
      return js`${work} !== undefined && (${stops} || ${this}.endsAt(${index}, flow)) ? ${leaves} : `;
    });
    return js`(${links} undefined)`;
  }

  /** A loop of its own lets V8 see which `next` and which block it calls, and join the three. */
  private compileLoop(engine: Engine, writeNext: ((compiler: Compiler) => Code) | undefined): void {
    const round = (compiler: Compiler, body: Code): Code => {
      const { js } = compiler;
      // `next` has the context in its closure. To pass it says so to the compiler.
      const start = js`if (!(${writeNext?.(compiler) ?? js`argument(context)`})) return; ${engine.watchdog}.step();`;
      return js`${start} flow = ${body}; if (flow !== undefined && !${this}.goesOn(flow)) return flow;`;
    };
    this.compiledLoop ??=
      compile(new LoopCompiler(engine), (own) => own.loop(round(own, this.toJavaScript(own)))) ??
      compile(new Compiler(engine), (own) => own.js`for (;;) { ${round(own, own.js`${this.compiled}(context)`)} }`);
  }

  /** Whether what the statement at `index` gave keeps the next one from running now. An addon may give anything. */
  private endsAt(index: number, flow: unknown): flow is Jump | Pause | Promise<void> {
    if (flow instanceof Jump) return flow.target !== this.statements[index];
    return flow instanceof Pause || flow instanceof Promise;
  }

  private leave(context: Context, index: number, flow: Jump | Pause | Promise<void>): Flow {
    return flow instanceof Jump ? this.follow(context, index, flow) : this.pauseAt(context, index, flow);
  }

  private leaveLoop(
    context: Context,
    flow: Jump | Pause,
    next: () => boolean,
    writeNext: ((compiler: Compiler) => Code) | undefined,
  ): Flow {
    if (flow instanceof Jump) return flow;
    return flow.andThen((jump) => (this.goesOn(jump) ? this.repeat(context, next, writeNext) : jump));
  }

  private goesOn(flow: Flow): boolean {
    return flow === undefined || (flow instanceof Jump && flow.kind === "continue" && flow.target === this.owner);
  }

  private pauseAt(context: Context, index: number, wait: Pause | Promise<void>): Pause {
    const statement = this.statements[index];
    const pause = wait instanceof Pause ? wait : Pause.until(wait);
    pause.context = context;
    return pause.andThen((jump) => {
      if (jump === undefined || jump.target === statement) return this.run(context, index + 1);
      return this.follow(context, index, jump);
    }, statement);
  }

  /** Takes a jump that comes out of the statement at `index`. */
  private follow(context: Context, index: number, jump: Jump): Flow {
    if (jump.skips === 0) return jump === Jump.endBlock ? undefined : jump;
    const next = index + 1 + jump.skips;
    const { length } = this.statements;
    return next > length ? Jump.over(next - length) : this.run(context, next);
  }
}

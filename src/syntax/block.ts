import type { Context } from "../runtime/context.js";
import { type Flow, Jump, Pause } from "../runtime/flow.js";
import { locate } from "../runtime/script-error.js";
import type { Statement } from "./statement.js";

/** The statements under a line. */
export class Block {
  constructor(
    readonly statements: readonly Statement[],
    /** The element that jumps name to leave or continue this block. */
    private readonly owner: object | undefined,
    /** Whether a statement in it, however deep, waits. */
    readonly mayWait = false,
  ) {}

  /** Runs the block once. A section returns the result from its `execute`, or passes it to `andThen`. */
  run(context: Context, first = 0): Flow {
    const { statements } = this;
    const { memory, watchdog } = context.engine;
    let index = first;
    memory.running.push(context);
    try {
      for (; index < statements.length; index++) {
        watchdog.checkTime();
        const flow = statements[index].execute(context);
        if (flow === undefined) continue;
        if (flow instanceof Pause || flow instanceof Promise) return this.pauseAt(context, index, flow);
        if (!(flow instanceof Jump) || flow.target === statements[index]) continue;
        return this.follow(context, index, flow);
      }
    } catch (error) {
      throw locate(error, statements[index]);
    } finally {
      memory.running.pop();
    }
    return undefined;
  }

  /** Runs the block for as long as `next`, which sets up each round, says so. */
  repeat(context: Context, next: () => boolean): Flow {
    const { watchdog } = context.engine;
    while (next()) {
      watchdog.step();
      const flow = this.run(context);
      if (flow === undefined) continue;
      if (flow instanceof Pause) return this.repeatAfter(flow, context, next);
      if (!this.goesOn(flow)) return flow;
    }
    return undefined;
  }

  private repeatAfter(pause: Pause, context: Context, next: () => boolean): Pause {
    return pause.andThen((jump) => (this.goesOn(jump) ? this.repeat(context, next) : jump));
  }

  private goesOn(jump: Jump | undefined): boolean {
    return jump === undefined || (jump.kind === "continue" && jump.target === this.owner);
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

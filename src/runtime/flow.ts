import type { Cancel } from "./clock.js";
import { type Located, locate } from "./script-error.js";
import type { Container } from "./weights.js";

/** What a statement asks for once it has run. Nothing means "go on". */
export type Flow = Jump | Pause | undefined;

/** Leaves the blocks between here and a section around it. */
export class Jump {
  /** Ends the trigger or function. */
  static readonly stop: Jump = new Jump(undefined, "exit");
  /** Skips the rest of the current block, as a condition on a line of its own does when it fails. */
  static readonly endBlock: Jump = new Jump(undefined, "exit");

  /** Passes over the next statements, and where a block has too few, over those after its section too. */
  static over(statements: number): Jump {
    return new Jump(undefined, "exit", statements);
  }

  /** `exit` goes on after `target`, and `continue` with its next round. */
  constructor(
    readonly target: object | undefined,
    readonly kind: "exit" | "continue",
    readonly skips = 0,
  ) {}
}

type Continuation = (flow: Jump | undefined) => Flow;

/**
 * A run that has stopped to wait. On its way out, each block and section adds what it still has to do, so a run that
 * never waits pays nothing for being able to.
 */
export class Pause {
  /** @internal The context that it keeps alive. */
  context: Container | undefined = undefined;
  private readonly rest: { next: Continuation; where: Located | undefined }[] = [];

  constructor(
    /** Starts the waiting. It calls `wake` at the end, with what to do first if there is anything. */
    readonly wait: (wake: (first?: () => Flow | void) => void) => Cancel,
    /** The real work that it waits for, which no virtual clock can hurry. */
    readonly promise?: Promise<unknown>,
  ) {}

  /** Waits for a promise. A rejection ends the trigger with an error at the waiting line. */
  static until(promise: Promise<unknown>): Pause {
    return new Pause((wake) => {
      promise.then(
        () => wake(),
        (error: unknown) =>
          wake(() => {
            throw error;
          }),
      );
      return () => promise.catch(() => undefined);
    }, promise);
  }

  /** As `until`, for work that should be given up when its script is unloaded. */
  static during(work: (signal: AbortSignal) => Promise<unknown>): Pause {
    const controller = new AbortController();
    const { wait, promise } = Pause.until(work(controller.signal));
    return new Pause((wake) => {
      wait(wake);
      return () => controller.abort();
    }, promise);
  }

  /** @param where the statement to blame for what goes wrong before `next` is reached */
  andThen(next: Continuation, where?: Located): this {
    this.rest.push({ next, where });
    return this;
  }

  resume(first?: () => Flow | void): Flow {
    const { rest } = this;
    let done = 0;
    try {
      let flow = first?.() as Flow;
      while (done < rest.length) {
        if (flow instanceof Pause) {
          flow.rest.push(...rest.slice(done));
          break;
        }
        flow = rest[done++].next(flow);
      }
      return flow;
    } catch (error) {
      throw locate(error, rest.slice(done).find(({ where }) => where)?.where);
    }
  }
}

/** Does `next` once `flow` has run to its end: at once, or after its waits. */
export function andThen(flow: Flow, next: Continuation): Flow {
  return flow instanceof Pause ? flow.andThen(next) : next(flow);
}

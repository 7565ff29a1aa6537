import { defineState } from "../types/state.js";
import type { Cancel } from "./clock.js";
import type { Context } from "./context.js";
import { type Flow, Pause } from "./flow.js";
import type { Located } from "./script-error.js";

/** Queues for a lock among all the engines of a store, until the result is called. */
type Arbiter = (name: string, where: Located, onGranted: () => void) => Cancel;

/** A run that holds a lock or waits for it. */
interface Turn {
  readonly context: Context;
  /** Called when it has come to the front of its engine's queue. */
  begin?(): void;
}

/** An engine's locks. Only the run at the front of a queue asks the arbiter, if the store is shared and so has one. */
export const locksKey = defineState((): { queues: Map<string, Set<Turn>>; arbiter?: Arbiter } => ({
  queues: new Map(),
}));

/**
 * Runs `code` once no other run holds the lock of this name, in any engine that shares the store, and with all that
 * the earlier holders did. The lock is held through the waits of `code`, and is given up however that ends. A section
 * returns the result from its `execute`.
 */
export function withLock(context: Context, name: string, where: Located, code: () => Flow): Flow {
  const { queues, arbiter } = context.engine.state(locksKey);
  const queue = queues.get(name) ?? new Set();
  const [holder] = queue;
  if (holder?.context === context) return code();

  const turn: Turn = { context };
  let withdraw: Cancel | undefined;
  const release = (): void => {
    const [front] = queue;
    if (!queue.delete(turn)) return;
    withdraw?.();
    const [next] = queue;
    if (!next) queues.delete(name);
    else if (front === turn) next.begin?.();
  };
  queues.set(name, queue.add(turn));
  if (!holder && !arbiter) return guarded(code, release);

  let onGranted: (() => void) | undefined;
  // The store answers in real time, which a virtual clock must know.
  const answer =
    arbiter &&
    new Promise<void>((resolve) => {
      onGranted = resolve;
    });
  return new Pause((wake) => {
    const enter = (): void => {
      onGranted?.();
      wake(() => guarded(code, release));
    };
    // The clock keeps the next holder from running in the middle of the last one's trigger.
    turn.begin = () => {
      withdraw = arbiter ? arbiter(name, where, enter) : context.engine.clock.schedule(0, enter);
    };
    const [front] = queue;
    if (front === turn) turn.begin();
    return () => {
      onGranted?.();
      release();
    };
  }, answer);
}

/** Like `try` and `finally`, across waits: `release` is also called if the script is unloaded during one. */
function guarded(code: () => Flow, release: () => void): Flow {
  let flow: Flow;
  try {
    flow = code();
  } finally {
    if (!(flow instanceof Pause)) release();
  }
  if (!(flow instanceof Pause)) return flow;
  const pause = flow;
  return new Pause((wake) => {
    const cancel = pause.wait((first) => wake(() => guarded(() => pause.resume(first), release)));
    return () => {
      cancel();
      release();
    };
  }, pause.promise);
}

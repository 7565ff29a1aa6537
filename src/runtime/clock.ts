/** Calls off what was scheduled or listened for. */
export type Cancel = () => void;

/** Where an engine's time comes from. */
export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
  schedule(delay: number, task: () => void): Cancel;
}

/** `setTimeout` fires at once for anything longer. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

export const systemClock: Clock = {
  now: () => Date.now(),
  schedule(delay, task) {
    let timer: ReturnType<typeof setTimeout>;
    const wait = (left: number): void => {
      timer = setTimeout(
        left > LONGEST_TIMEOUT ? () => wait(left - LONGEST_TIMEOUT) : task,
        Math.min(left, LONGEST_TIMEOUT),
      );
    };
    wait(delay);
    return () => clearTimeout(timer);
  },
};

/** A clock that moves only when it is told to, so that `wait 1 hour` takes no time. */
export class VirtualClock implements Clock {
  /** The tasks that are due at each moment, in the order in which they were scheduled. */
  private readonly tasks = new Map<number, Set<() => void>>();
  /** The keys of `tasks`, latest first. */
  private readonly moments: number[] = [];

  constructor(private time: number = Date.now()) {}

  now(): number {
    return this.time;
  }

  schedule(delay: number, task: () => void): Cancel {
    const due = this.tasksAt(this.time + Math.max(0, delay));
    const entry = (): void => task();
    due.add(entry);
    return () => due.delete(entry);
  }

  /** Moves on by some milliseconds, running each task at its moment. */
  advance(milliseconds: number): void {
    const end = this.time + milliseconds;
    while (this.runNext(end));
    this.time = end;
  }

  /** Moves to the next task and runs it, unless there is none until `limit`. Says whether it did. */
  runNext(limit = Infinity): boolean {
    for (let moment = this.moments.at(-1); moment !== undefined && moment <= limit; moment = this.moments.at(-1)) {
      const due = this.tasksAt(moment);
      for (const task of due) {
        due.delete(task);
        this.time = moment;
        task();
        return true;
      }
      this.tasks.delete(moment);
      this.moments.pop();
    }
    return false;
  }

  private tasksAt(moment: number): Set<() => void> {
    const known = this.tasks.get(moment);
    if (known) return known;
    let [low, high] = [0, this.moments.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.moments[middle] > moment) low = middle + 1;
      else high = middle;
    }
    this.moments.splice(low, 0, moment);
    const due = new Set<() => void>();
    this.tasks.set(moment, due);
    return due;
  }
}

import type { Cancel } from "../clock.js";
import type { LockRequest, LockStanding } from "./shared.js";

/** The milliseconds after which requests are sent again, as a sign of life and to clear dead engines out of the way. */
const RENEWAL = 500;

interface Entry extends LockRequest {
  readonly onGranted: () => void;
  readonly onLost: () => void;
  isGranted: boolean;
  isWithdrawn: boolean;
}

/** What one engine asks of the locks in a shared store. A withdrawn request is kept until the store knows of that. */
export class LockRequests {
  private readonly entries = new Map<number, Entry>();
  private count = 0;
  private hasChanged = false;
  private lastTaken = 0;

  constructor(private readonly onChange: () => void) {}

  /** Whether the store should be told of them, even with no variable to change. */
  get isDue(): boolean {
    return this.hasChanged || (this.entries.size > 0 && performance.now() - this.lastTaken >= RENEWAL);
  }

  add(name: string, onGranted: () => void, onLost: () => void): Cancel {
    const entry = { number: ++this.count, name, onGranted, onLost, isGranted: false, isWithdrawn: false };
    this.entries.set(entry.number, entry);
    this.change();
    return () => {
      entry.isWithdrawn = true;
      this.change();
    };
  }

  take(): LockRequest[] {
    this.hasChanged = false;
    this.lastTaken = performance.now();
    return [...this.entries.values()].filter(({ isWithdrawn }) => !isWithdrawn);
  }

  /** @param sent the requests in the batch that was committed, if one was */
  hear({ granted, evicted }: LockStanding, sent: readonly LockRequest[] | undefined): void {
    for (const number of evicted) if (this.entries.get(number)?.isGranted) this.entries.get(number)?.onLost();
    const known = sent && new Set(sent);
    for (const entry of this.entries.values()) {
      if (entry.isWithdrawn && known?.has(entry) === false) this.entries.delete(entry.number);
    }
    for (const entry of granted.map((number) => this.entries.get(number))) {
      if (!entry || entry.isGranted || entry.isWithdrawn) continue;
      entry.isGranted = true;
      entry.onGranted();
    }
  }

  private change(): void {
    this.hasChanged = true;
    this.onChange();
  }
}

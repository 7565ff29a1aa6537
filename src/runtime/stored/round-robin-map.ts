/** A map that is gone through a few entries at a time, so that no one turn takes long however large it is. */
export class RoundRobinMap<T> extends Map<string, T> {
  private cursor: Iterator<[string, T]> | undefined = undefined;
  private due = 0;

  get isDue(): boolean {
    return this.due > 0;
  }

  /** Makes every entry due once more. */
  renew(): void {
    this.due = this.size;
  }

  /** The next entries that are due, from where the last turn stopped. */
  *take(limit: number): Iterable<[string, T]> {
    for (let left = Math.min(limit, this.due); left > 0 && this.size > 0; left--) {
      let next = this.cursor?.next();
      if (!next || next.done) {
        this.cursor = this.entries();
        next = this.cursor.next();
      }
      yield next.value;
    }
    this.due = Math.max(0, this.due - limit);
  }
}

/** A map that keeps its first entry in itself. Most lists have few keys, and a `Map` costs five times as much. */
export class SmallMap<V> {
  private key: string | undefined = undefined;
  private value: V | undefined = undefined;
  private rest: Map<string, V> | undefined = undefined;

  get mapSize(): number {
    return (this.key === undefined ? 0 : 1) + (this.rest?.size ?? 0);
  }

  get(key: string): V | undefined {
    return key === this.key ? this.value : this.rest?.get(key);
  }

  set(key: string, value: V): void {
    if (key === this.key || this.mapSize === 0) {
      this.key = key;
      this.value = value;
    } else {
      this.rest ??= new Map();
      this.rest.set(key, value);
    }
  }

  delete(key: string): boolean {
    if (key !== this.key) return this.rest?.delete(key) ?? false;
    this.key = undefined;
    this.value = undefined;
    return true;
  }

  forEach(visit: (value: V, key: string) => void): void {
    if (this.key !== undefined) visit(this.value as V, this.key);
    this.rest?.forEach(visit);
  }

  keys(): readonly string[] {
    return [...(this.key === undefined ? [] : [this.key]), ...(this.rest?.keys() ?? [])];
  }
}

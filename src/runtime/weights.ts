/** Roughly how many bytes V8 takes for each thing that a script can hold, rounded up. */
export const WEIGHTS = {
  /** A place in an array, with a number in it. */
  value: 24,
  /** A value with its index, in a map or as an `Entry`. */
  entry: 96,
  list: 192,
  object: 128,
  /** A run that waits: its context, what it has left to do, and its timer. */
  wait: 1536,
} as const;

const LONG_TEXT = 1_000_000;

/** Two bytes a character. A long text counts twice, as nearly all that can be done with it needs room for a copy. */
export const weighText = (length: number): number => length * (length < LONG_TEXT ? 2 : 4);

/** What a value takes beyond its place, and without the values that it holds. */
export function weigh(value: unknown): number {
  return typeof value === "string" ? weighText(value.length) : typeof value === "object" ? WEIGHTS.object : 0;
}

export function weighAll(values: readonly unknown[]): number {
  let bytes = values.length * WEIGHTS.value;
  for (let index = 0; index < values.length; index++) bytes += weigh(values[index]);
  return bytes;
}

/** An object that holds values. A census counts it once, however many hold it. */
export interface Container {
  /** Hands each value in it to `count`, and gives the bytes that it needs besides, if any. */
  countContents(count: (value: unknown) => void): number | void;
}

/** The bytes that some containers hold, however deep. A text counts for each of its holders. */
export function census(roots: Iterable<Container>): number {
  const containers = new Set(roots);
  let bytes = 0;
  const count = (value: unknown): void => {
    bytes += WEIGHTS.value + weigh(value);
    if (typeof value === "object" && value !== null && "countContents" in value) containers.add(value as Container);
  };
  for (const container of containers) {
    const besides = container.countContents(count) ?? 0;
    bytes += besides;
  }
  return bytes;
}

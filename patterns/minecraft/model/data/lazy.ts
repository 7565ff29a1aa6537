/** A table that is built when first read. What it holds must never change, since engines share it. */
export function lazy<T>(build: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= build();
    return value;
  };
}

const MOST_ANSWERS = 4096;

/** A function of a name alone that keeps its answers. They must never change either. */
export function memoised<T>(answer: (name: string) => T): (name: string) => T {
  const answers = new Map<string, T>();
  return (name) => {
    if (answers.size >= MOST_ANSWERS) answers.clear();
    if (!answers.has(name)) answers.set(name, answer(name));
    return answers.get(name) as T;
  };
}

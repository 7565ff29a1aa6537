import type { Addon, SyntaxClass } from "skriptkit";

type Part = "syntax" | "types" | "converters" | "comparators" | "operations" | "properties" | "functions";
type Vocabulary = Required<Pick<Addon, Part>>;

/** What one folder adds to the addon. */
export interface Topic extends Partial<Vocabulary> {
  /** The name of a topic that this one must precede, where the order of their names would not do. */
  readonly triedBefore?: string;
}

/** The elements that a file exports, in the order of their names, which no bundler changes. */
const elementsOf = (file: object): SyntaxClass[] =>
  Object.entries(file)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, value]) => value)
    .filter((value) => typeof value === "function" && "definition" in value);

/** A topic whose elements are all that its `files` export. They are tried file by file. */
export function defineTopic({ files = [], ...parts }: Omit<Topic, "syntax"> & { files?: readonly object[] }): Topic {
  return { ...parts, syntax: files.flatMap(elementsOf) };
}

/** Joins topics in the order of their names. That order settles a tie between patterns of one priority. */
export function combineTopics(topics: Readonly<Record<string, Topic>>): Vocabulary {
  const placeOf = (name: string): string => `${topics[name].triedBefore ?? `${name}~`} ${name}`;
  const ordered = Object.keys(topics)
    .sort((a, b) => (placeOf(a) < placeOf(b) ? -1 : 1))
    .map((name) => topics[name]);
  return {
    syntax: ordered.flatMap((topic) => topic.syntax ?? []),
    types: ordered.flatMap((topic) => topic.types ?? []),
    converters: ordered.flatMap((topic) => topic.converters ?? []),
    comparators: ordered.flatMap((topic) => topic.comparators ?? []),
    operations: ordered.flatMap((topic) => topic.operations ?? []),
    properties: ordered.flatMap((topic) => topic.properties ?? []),
    functions: ordered.flatMap((topic) => topic.functions ?? []),
  };
}

import { defineType, instanceOf, type TypeDefinition } from "skriptkit";

/** One of the named values of a type, such as a boss bar's style. There is one object for each. */
export class Named<Id extends string = string> {
  constructor(
    readonly type: string,
    /** The game's name for it: `below_name`. */
    readonly id: Id,
  ) {}

  toString(): string {
    return this.id.replaceAll("_", " ");
  }
}

export interface EnumType<Id extends string = string> extends TypeDefinition<Named<Id>> {
  /** @param id one of its own */
  of(id: Id): Named<Id>;
}

interface EnumOptions {
  readonly name: string;
  readonly nouns: readonly string[];
  readonly plural?: string;
  /** Other ids, each with the one that it stands for. */
  readonly aliases?: Readonly<Record<string, string>>;
}

/** A type whose values are written as their ids, with spaces or underscores. The game's own literals go before them. */
export function defineEnum<const Id extends string>(
  { aliases = {}, ...names }: EnumOptions,
  ids: readonly Id[] | (() => readonly Id[]),
): EnumType<Id> {
  let known: Map<string, Named<Id>> | undefined;
  const all = (): Map<string, Named<Id>> => {
    known ??= new Map((typeof ids === "function" ? ids() : ids).map((id) => [id, new Named(names.name, id)]));
    return known;
  };
  const parse = (text: string): Named<Id> | undefined => {
    const id = text.length > 60 ? "" : text.toLowerCase().replaceAll(" ", "_").replace("minecraft:", "");
    return all().get(Object.hasOwn(aliases, id) ? aliases[id] : id);
  };
  const type = defineType<string, Named<Id>>({
    ...names,
    literalOrder: 100,
    is: instanceOf(Named, (value) => value.type === names.name),
    parse,
    values: () => [...all().values()],
    spellings: () => [...all().values()].map(String),
    serializer: { write: ({ id }) => id, read: (json) => parse(String(json)) },
  });
  return { ...type, of: (id) => all().get(id) as Named<Id> };
}

export const wordsOf = (text: string): string[] => text.trim().split(/\s+/);

import {
  type Addon,
  type Context,
  defineComparator,
  defineConverter,
  defineFunction,
  defineType,
  instanceOf,
  SimpleExpression,
} from "skriptkit";

declare module "skriptkit" {
  interface Types {
    uuid: Uuid;
  }
}

/** An identifier of 128 bits. */
export class Uuid {
  /** @param text in lower case, with its four hyphens */
  constructor(readonly text: string) {}

  static parse(text: string): Uuid | undefined {
    return /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text) ? new Uuid(text.toLowerCase()) : undefined;
  }

  /** One of version 4. */
  static random(random: () => number): Uuid {
    const digit = (kind: string): number => (kind === "x" ? Math.floor(random() * 16) : 8 + Math.floor(random() * 4));
    return new Uuid("xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (kind) => digit(kind).toString(16)));
  }

  toString(): string {
    return this.text;
  }
}

/**
 * An identifier that nothing else has, written as 32 hexadecimal digits in five groups. It can be used as a text.
 * @example
 * set {_id} to "123e4567-e89b-42d3-a456-426614174000" parsed as uuid
 */
export const uuidType = defineType({
  name: "uuid",
  is: instanceOf(Uuid),
  parse: Uuid.parse,
  toText: String,
  serializer: { write: String, read: (json) => Uuid.parse(String(json)) },
});

/**
 * The uuid that a text spells, if it spells one.
 * @example
 * set {_id} to uuid("123e4567-e89b-42d3-a456-426614174000")
 */
export const uuidFunction = defineFunction({
  name: "uuid",
  parameters: { uuid: "string" },
  returns: "uuid",
  call: ({ uuid }) => Uuid.parse(uuid),
});

/**
 * A new uuid.
 * @example
 * set {_ticket} to a random uuid
 */
export class ExprRandomUUID extends SimpleExpression.of("uuid", "[a] random uuid") {
  protected get(context: Context): Uuid[] {
    return [Uuid.random(context.engine.random)];
  }
}

export const uuids = {
  types: [uuidType],
  converters: [defineConverter("uuid", "string", String)],
  comparators: [
    defineComparator("uuid", "uuid", (a, b) => a.text === b.text),
    defineComparator("uuid", "string", (uuid, text) => uuid.text === text.toLowerCase()),
  ],
} satisfies Partial<Addon>;

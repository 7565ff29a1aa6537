// What grammar.ne makes.

/** Offsets into the words that were parsed. */
export interface Place {
  readonly start: number;
  readonly end: number;
}

type Of<Kind extends string, Fields> = Place & { readonly kind: Kind } & Readonly<Fields>;

/** `count` or `game::count` */
export type Name = Of<"name", { text: string }>;
export type Index = Of<"index", { target: Node; items: readonly Node[] }>;
export type Field = Of<"field", { target: Node; name: Name }>;
export type Call = Of<"call", { name: Name; items: readonly Node[] }>;
export type MethodCall = Of<"method", { target: Node; name: Name; items: readonly Node[] }>;
export type Unary = Of<"unary", { sign: string; operand: Node }>;
export type Binary = Of<"binary", { sign: string; left: Node; right: Node }>;
export type Assignment = Of<"assignment", { sign: string; target: Node; value: Node }>;

/** Plain stretches, and the values in `{{…}}` between them. */
export type Parts = readonly (string | Node)[];

export type Node =
  | Name
  | Index
  | Field
  | Call
  | MethodCall
  | Unary
  | Binary
  | Assignment
  | Of<"number", { text: string }>
  | Of<"string", { parts: Parts }>;

/** A type is a `Name`, or an `Index` with no items. */
export interface Parameter {
  readonly type: Node;
  readonly name: Name;
}

export interface Definition extends Parameter {
  readonly value: Node | undefined;
}

export interface Variable extends Definition {
  readonly kind: "variable";
  readonly modifiers: readonly string[];
}

export interface Signature {
  readonly kind: "signature";
  readonly returns: Node | undefined;
  readonly name: Name;
  readonly parameters: readonly Parameter[];
}

/** What comes of each rule that a parse can start from. */
export interface Goals {
  expression: Node;
  text: Parts;
  definition: Definition;
  variable: Variable;
  signature: Signature;
  member: Variable | Signature;
  loop: Parameter & { readonly list: Node };
}

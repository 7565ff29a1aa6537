import type { Code, Compiler } from "../../runtime/compiler/compiler.js";
import type { Context } from "../../runtime/context.js";
import type { Key } from "../../runtime/key-order.js";
import type { Address, Path } from "../../runtime/variables.js";
import { WEIGHTS } from "../../runtime/weights.js";
import { listInWords } from "../../types/names.js";
import type { Expression } from "../expression.js";
import { isList, type Piece } from "./text.js";

/** What stands between a variable's braces, split at each `::` while parsing. */
export class VariableName {
  readonly isLocal: boolean;
  readonly isList: boolean;
  /** The path of a name that has no `%…%`. */
  readonly fixed: Path | undefined;
  private readonly hasLists: boolean;
  private readonly segments: readonly (string | readonly Piece[])[];

  constructor(pieces: readonly Piece[]) {
    const first = pieces[0];
    const fixed = pieces.length === 1 && typeof first === "string" ? split(first.toLowerCase()) : undefined;
    const segments = fixed ?? segmentsOf(pieces);
    this.isLocal = typeof first === "string" && first[0] === "_";
    this.isList = segments.length > 1 && segments[segments.length - 1] === "*";
    if (this.isList) segments.pop();
    this.segments = segments;
    this.fixed = fixed;
    this.hasLists = !fixed && pieces.some(isList);
  }

  get parts(): Expression[] {
    return this.segments.flat().filter((piece) => typeof piece !== "string");
  }

  /**
   * The templates that the name fits with a type of its value for each `%…%`, as in `points::<player>`. The nearest types
   * come first, and the leftmost varies fastest.
   */
  forms(context: Context, templates: readonly string[]): string[] {
    const pieces = this.segments.flatMap((segment, index) => [index > 0 ? "::" : "", segment].flat());
    let forms = [""];
    for (const piece of pieces) {
      const words =
        typeof piece === "string"
          ? [piece]
          : context.types.typeOf(piece.getSingle(context)).lineage.map(({ name }) => `<${name}>`);
      forms = words.flatMap((word) => forms.map((form) => form + word));
      // Only the forms that can still become a default's name go on, so that many `%…%` cost little.
      forms = forms.filter((form) => templates.some((name) => name.startsWith(form)));
      if (forms.length === 0) break;
    }
    return forms.filter((form) => templates.includes(form));
  }

  path(context: Context): Path {
    return this.fixed ?? this.address(context).map(String);
  }

  address(context: Context): Address {
    if (this.fixed) return this.fixed;
    const keys = this.segments.slice() as Key[];
    for (let index = 0; index < keys.length; index++) {
      const segment = this.segments[index];
      if (typeof segment === "string") continue;
      let key: Key = "";
      for (const piece of segment) {
        if (typeof piece === "string") key += piece;
        else key = extend(context, key, this.hasLists ? keyOfAll(piece, context) : piece.getSingle(context));
      }
      keys[index] = key;
    }
    return this.separated(keys);
  }

  /** What `address` gives. */
  toJavaScript(compiler: Compiler): Code {
    const { js } = compiler;
    if (this.fixed || this.hasLists) return js`${this}.address(context)`;
    const extended = (key: Code, piece: Piece): Code =>
      typeof piece === "string" ? js`${key} + ${piece}` : js`${extend}(context, ${key}, ${compiler.value(piece)})`;
    const keys = this.segments.map((part) => js`${typeof part === "string" ? part : part.reduce(extended, js`""`)}, `);
    return js`${this}.separated([${keys}])`;
  }

  /** A value may have brought a `::` of its own. V8 finds one character much faster than two. */
  private separated(keys: Address): Address {
    const hasColon = keys.some((key, at) => key !== this.segments[at] && typeof key === "string" && key.includes(":"));
    return hasColon ? keys.flatMap((key) => split(`${key}`)) : keys;
  }
}

const split = (name: string): string[] => (name.includes("::") ? name.split("::") : [name]);

function segmentsOf(pieces: readonly Piece[]): (string | Piece[])[] {
  const segments: Piece[][] = [[]];
  for (const piece of pieces) {
    const parts = typeof piece === "string" ? piece.toLowerCase().split("::") : [piece];
    parts.forEach((part, index) => {
      if (index > 0) segments.push([]);
      if (part !== "") segments[segments.length - 1].push(part);
    });
  }
  return segments.map((segment) => (segment.every((piece) => typeof piece === "string") ? segment.join("") : segment));
}

/** A key with a value written after it. A whole number that stands alone stays a number. */
function extend(context: Context, key: Key, value: unknown): Key {
  if (Number.isSafeInteger(value)) return key === "" ? (value as number) : `${key}${value}`;
  const longer = key + context.types.toKey(value).toLowerCase();
  // At worst, every third character starts a segment.
  context.reserve(longer.length * WEIGHTS.value);
  return longer;
}

function keyOfAll(piece: Expression, context: Context): string {
  const { types } = context;
  const values = piece.getArray(context);
  context.reserveList(values.length, "entries");
  return listInWords((values.length > 0 ? values : [undefined]).map((value) => types.toKey(value)));
}

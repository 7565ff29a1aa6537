import type { Context } from "../../runtime/context.js";
import type { Path } from "../../runtime/variables.js";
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
    if (this.fixed) return this.fixed;
    const { segments } = this;
    const path: string[] = new Array(segments.length);
    let hasSeparators = false;
    for (let index = 0; index < segments.length; index++) {
      const segment = segments[index];
      if (typeof segment === "string") {
        path[index] = segment;
        continue;
      }
      let key = "";
      for (const piece of segment) {
        if (typeof piece === "string") {
          key += piece;
          continue;
        }
        const part = this.hasLists ? keyOfAll(piece, context) : keyOf(piece, context);
        key += part;
        // At worst, every third character starts a segment.
        context.reserve(key.length * WEIGHTS.value);
        hasSeparators ||= part.includes(":");
      }
      path[index] = key;
    }
    return hasSeparators ? path.flatMap(split) : path;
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

function keyOf(piece: Expression, context: Context): string {
  const { types } = context;
  const value = piece.getSingle(context);
  return Number.isSafeInteger(value) ? `${value}` : types.toKey(value).toLowerCase();
}

function keyOfAll(piece: Expression, context: Context): string {
  const { types } = context;
  const values = piece.getArray(context);
  context.reserveList(values.length, "entries");
  return listInWords((values.length > 0 ? values : [undefined]).map((value) => types.toKey(value))).toLowerCase();
}

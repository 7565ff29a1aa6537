import { nestedTooDeeply } from "../source/limits.js";
import type { Line } from "../source/line.js";
import { accepts, type Class, type Method, signatureOf } from "./classes.js";
import { CodeScan, type Range } from "./code-scan.js";
import { LOOSE_NAME, NAME } from "./names.js";
import { fieldOf, type Objects, THIS } from "./objects.js";
import { neverClosed, unknownClass, unknownMethod, wrongArguments } from "./problems.js";
import type { Refuse } from "./rows.js";

/** What a line is compiled with. */
export interface Setting {
  readonly objects: Objects;
  readonly refuse: Refuse;
  /** The class whose method the line is in. */
  readonly owner?: Class;
}

/** Some code in plain Skript, and where its source ends. */
interface Piece {
  readonly code: string;
  readonly end: number;
}

/** The name of a variable or field, with `%` for each index that is worked out. */
interface Path {
  readonly path: string;
  readonly indices: readonly string[];
  readonly end: number;
}

const sticky = (source: string): RegExp => new RegExp(source, "iuy");
const NEW = sticky(`(?:an? +)?new +(${NAME})(?=\\()`);
const WORD = sticky(`${NAME}(?=\\()|${NAME}(?:-[\\p{L}\\d]+(?![\\p{L}\\d_(]))*`);
const ARROW = sticky(` *-> *(?=${NAME})`);
const METHOD = sticky(`${NAME}(?=\\()`);
const PATH_START = sticky(LOOSE_NAME);
const PLAIN_INDEX = sticky("\\*|[\\p{L}\\d_]+(?:-[\\p{L}\\d_]+)*");
/** After these, square brackets are Skript's own: `where [...]`, `mapped with [...]`, `campfire[lit=true]`, `'[a-z]'`. */
const BEFORE_BRACKET = sticky(
  "(?<=\\b(?:where|that match|(?:transformed|mapped|reduced|folded) (?:using|with|by)) +|[\\p{L}\\d_'])",
);

/** Whether Skript can work it out twice, as part of a variable's name, with no harm. */
const isRepeatable = (code: string): boolean => !/[("*]|\b(?:random|any|or)\b/i.test(code);

const withIndices = ({ path, indices }: Path, used = 0): string => path.replaceAll("%", () => `%${indices[used++]}%`);

/** Turns `[name]`, `new C(…)` and `->` in one line into plain Skript, and leaves all else as it is. */
export class ExpressionCompiler {
  readonly scan: CodeScan;
  /** The statements that must run first, to keep the objects whose fields the line changes. */
  readonly preparations: string[] = [];
  private readonly text: string;

  constructor(
    private readonly line: Line,
    private readonly setting: Setting,
  ) {
    this.text = line.text;
    this.scan = new CodeScan(line.text);
    const { tooDeep } = this.scan;
    if (tooDeep !== undefined) setting.refuse(line, nestedTooDeeply("brackets"), tooDeep, tooDeep + 1);
  }

  /** @param changed the stretch in which a field must be a variable, as the line changes it */
  code(start: number, end: number, changed: Range = [0, 0]): string {
    if (this.scan.tooDeep !== undefined) return this.text.slice(start, end);
    let result = "";
    for (let at = start; at < end; ) {
      const operand = this.operand(at, end);
      const piece = operand && this.chain(operand, end, changed[0] <= at && at < changed[1]);
      result += piece?.code ?? this.text[at];
      at = piece?.end ?? at + 1;
    }
    return result;
  }

  /** A value as one argument of a function, whatever commas and `and`s it has. */
  argument(start: number, end: number): string {
    const code = this.code(start, end);
    return /,| (?:and|or|nor) /.test(this.scan.surface(start, end)) ? `(${code})` : code;
  }

  private operand(start: number, limit: number): Piece | undefined {
    const { text, scan } = this;
    const end = scan.after(start);
    if (end > limit) return undefined;
    if (end === start + 1) return this.construction(start) ?? this.word(start, limit);
    if (text[start] === '"' || text[start] === "{") return { code: this.interpolated(start, end), end };
    const local = text[start] === "[" && !this.match(BEFORE_BRACKET, start) && this.path(start + 1, end - 1);
    if (local && local.end === end - 1) return { code: `{_${withIndices(local)}}`, end };
    return { code: text[start] + this.code(start + 1, end - 1) + text[end - 1], end };
  }

  private interpolated(start: number, end: number): string {
    let [result, done] = ["", start];
    for (const [from, to] of this.scan.embedded(start, end)) {
      result += this.text.slice(done, from) + this.code(from, to);
      done = to;
    }
    return result + this.text.slice(done, end);
  }

  /** A word such as `loop-value`, or a call of a function. */
  private word(start: number, limit: number): Piece | undefined {
    const word = this.match(WORD, start)?.[0];
    if (!word) return undefined;
    const end = start + word.length;
    const list = this.text[end] === "(" ? this.operand(end, limit) : undefined;
    return { code: word + (list?.code ?? ""), end: list?.end ?? end };
  }

  private construction(start: number): Piece | undefined {
    const match = this.match(NEW, start);
    if (!match) return undefined;
    const { objects, refuse } = this.setting;
    const [{ length }, name] = match;
    const type = objects.classes.find((each) => each.name === name);
    // Skript has `a new vector(…)` of its own.
    if (!type && /^\p{Ll}/u.test(name)) return undefined;
    const { args, end } = this.argumentsAt(start + length);
    const method = type?.methods.get("constructor");
    if (type && (method ? accepts(method, args.length) : args.length === 0)) {
      return { code: objects.construct(type, args), end };
    }
    const known = objects.classes.map((each) => each.name);
    const signature = method ? signatureOf(method) : `new ${name}()`;
    refuse(this.line, type ? wrongArguments(args.length, [signature]) : unknownClass(name, known), start, end);
    return { code: THIS, end };
  }

  private chain(first: Piece, limit: number, isChanged: boolean): Piece {
    const { objects } = this.setting;
    const arrowAt = (at: number): number => (at < limit ? (this.match(ARROW, at)?.[0].length ?? 0) : 0);
    let piece = first;
    let canRepeat = arrowAt(piece.end) > 0 && isRepeatable(piece.code);
    for (let arrow = arrowAt(piece.end); arrow > 0; arrow = arrowAt(piece.end)) {
      const start = piece.end + arrow;
      const method = this.match(METHOD, start)?.[0];
      const field = method ? undefined : this.path(start, limit);
      if (!field) piece = this.call(piece.code, method ?? "", start);
      else if (canRepeat) piece = { code: fieldOf(piece.code, withIndices(field)), end: field.end };
      else if (isChanged && arrowAt(field.end) === 0) {
        const kept = objects.temporary(`object${this.preparations.length + 1}`);
        this.preparations.push(`set ${kept} to ${piece.code}`);
        piece = { code: fieldOf(kept, withIndices(field)), end: field.end };
      } else piece = { code: objects.read(piece.code, field.path, field.indices, this.line), end: field.end };
      canRepeat &&= field?.indices.every(isRepeatable) ?? false;
    }
    return piece;
  }

  private call(object: string, name: string, start: number): Piece {
    const { objects, refuse } = this.setting;
    const { args, end } = this.argumentsAt(start + name.length);
    const owner = object === THIS ? this.setting.owner : undefined;
    const classes = owner ? [owner] : objects.classes;
    const named = classes.flatMap(({ methods }): Method | [] => (name !== "constructor" && methods.get(name)) || []);
    const fitting = named.filter((method) => accepts(method, args.length));
    if (fitting.length > 0) {
      return { code: owner ? objects.call(fitting[0], object, args) : objects.dispatch(fitting, object, args), end };
    }
    const known = classes.flatMap(({ methods }) => [...methods.keys()]);
    if (named.length > 0) refuse(this.line, wrongArguments(args.length, named.map(signatureOf)), start, end);
    else refuse(this.line, unknownMethod(owner?.name, name, known), start, start + name.length);
    return { code: object, end };
  }

  private argumentsAt(open: number): { args: string[]; end: number } {
    const end = this.scan.after(open);
    if (end === open + 1) this.setting.refuse(this.line, neverClosed(), open, end);
    return { args: this.scan.items(open + 1, end - 1).map((range) => this.argument(...range)), end };
  }

  /** `name`, then any of `::word`, `::*`, `::%value%`, `::[local]`, `::{variable}` and `::(value)`. */
  private path(start: number, limit: number): Path | undefined {
    let path = this.match(PATH_START, start)?.[0];
    if (!path) return undefined;
    const indices: string[] = [];
    let end = start + path.length;
    while (end + 2 < limit && this.text.startsWith("::", end)) {
      const at = end + 2;
      const plain = this.match(PLAIN_INDEX, at)?.[0];
      const close = this.text[at] === "%" ? this.scan.closingPercent(at, limit) : -1;
      const index =
        close > 0 ? { code: this.code(at + 1, close), end: close + 1 } : plain ? undefined : this.operand(at, limit);
      if (!plain && !index) break;
      if (index) indices.push(index.code);
      path += `::${plain ?? "%"}`;
      end = index?.end ?? at + (plain?.length ?? 0);
    }
    return { path, indices, end };
  }

  private match(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }
}

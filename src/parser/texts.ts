import type { Problem } from "../source/diagnostic.js";
import { Literal } from "../syntax/built-in/literal.js";
import { type Piece, Text } from "../syntax/built-in/text.js";
import { Variable } from "../syntax/built-in/variable.js";
import type { Expression } from "../syntax/expression.js";
import { Failure } from "./failure.js";
import type { LineParser } from "./line-parser.js";
import { badVariable, computedName, loneColon, lonePercent, needlessText, reservedSign } from "./problems.js";

/** `"…"` */
export function readText(parser: LineParser, start: number, end: number): Expression | Failure {
  const pieces = readPieces(parser, start + 1, end - 1, true);
  if (pieces instanceof Failure) return pieces;
  const first = pieces[0] ?? "";
  const origin = parser.origin(start, end);
  if (pieces.length === 1 && typeof first !== "string" && isPlainText(first))
    parser.scope.warnAbout(origin, origin, needlessText(first));
  return pieces.length < 2 && typeof first === "string" ? new Literal(origin, first) : new Text(origin, pieces);
}

/** `{…}` */
export function readVariable(parser: LineParser, start: number, end: number): Expression | Failure {
  const from = parser.skipSpaces(start + 1, end - 1);
  const pieces = readPieces(parser, from, parser.trimEnd(from, end - 1), false);
  if (pieces instanceof Failure) return pieces;
  const fault = faultOf(pieces);
  if (fault) return Failure.refused(parser.line, start, end, "expression", badVariable(fault));
  const { scope } = parser;
  const variable = Variable.create(parser.origin(start, end), pieces, scope.frame);
  const hint = scope.hints.isEmpty ? undefined : scope.hints.of(parser.line.text.slice(from, end - 1));
  if (hint) [variable.hint, variable.remedy] = [hint, scope.hints.remedy];
  const doubt = doubtAbout(parser.line.text.slice(from, end - 1));
  if (doubt) scope.warnAbout(variable.origin, variable.origin, doubt);
  return variable;
}

const isPlainText = ({ possibleTypes, mayBeSeveral }: Expression): boolean =>
  possibleTypes.length === 1 && possibleTypes[0].name === "string" && !mayBeSeveral;

const DOUBTFUL_NAME = /^([_-]?%)|^([~.+$!&^*])|(?<!:):(?!:)/;

function doubtAbout(name: string): Problem | undefined {
  const found = DOUBTFUL_NAME.exec(name);
  if (!found) return undefined;
  if (found[1] || found[2]) return found[1] ? computedName() : reservedSign(found[2]);
  // Skript looks no further at a name that has a list in its `%…%`.
  return /\*./.test(name) ? undefined : loneColon();
}

const appendPiece = (name: string, piece: Piece): string => name + (typeof piece === "string" ? piece : "%");

function faultOf(pieces: readonly Piece[]): string | undefined {
  const name = pieces.reduce(appendPiece, "");
  if (name === "") return "cannot be empty";
  if (/[{}]/.test(name)) return "can have braces only between percent signs, as in `{points::%{_name}%}`";
  if (!name.includes(":") && !name.includes("*")) return undefined;
  if (/^_?::/.test(name) || name.endsWith("::")) return "cannot start or end with `::`";
  if (name.includes("::::")) return "cannot have two `::` in a row";
  return name.replace(/::\*$/, "").includes("*") ? "can have a `*` only at its end, after `::`" : undefined;
}

function readPieces(parser: LineParser, start: number, end: number, isText: boolean): Piece[] | Failure {
  const { line, scan } = parser;
  const { text } = line;
  const whole = text.slice(start, end);
  if (!whole.includes("%") && !whole.includes('"')) return whole ? [whole] : [];
  const pieces: Piece[] = [];
  let plain = "";
  let done = start;
  for (let at = start; at < end; at++) {
    const char = text[at];
    if (char !== "%" && (char !== '"' || !isText)) continue;
    plain += text.slice(done, at);
    if (at + 1 < end && text[at + 1] === char) {
      done = ++at;
      continue;
    }
    const close = scan.closingPercent(at, end);
    const value = close < 0 ? undefined : readEmbedded(parser, at + 1, close);
    // In `"50% off, 20% back"`, the words between were not meant as a value.
    if (!value || (value instanceof Failure && text[at + 1] === " ")) {
      return Failure.refused(line, at, at + 1, "expression", lonePercent()).after(end - start);
    }
    if (value instanceof Failure) return value.after(end - start - (close - at) + 3);
    if (plain) pieces.push(plain);
    pieces.push(value);
    plain = "";
    at = close;
    done = close + 1;
  }
  plain += text.slice(done, end);
  if (plain) pieces.push(plain);
  return pieces;
}

/** What stands between percent signs. Where there is no player, `%player%` is a mistake, and not the name of a type. */
function readEmbedded(parser: LineParser, start: number, end: number): Expression | Failure {
  const { registry, anything } = parser.scope;
  const value = parser.expression(start, end, registry.wanted("~objects"));
  const isUnknown = value instanceof Failure && !value.blame.problem;
  return isUnknown && registry.addons.some((addon) => addon.embedsLiterals)
    ? parser.expression(start, end, anything)
    : value;
}

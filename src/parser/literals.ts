import type { Wanted } from "../registry/wanted.js";
import { Literal } from "../syntax/built-in/literal.js";
import { defineState } from "../types/state.js";
import type { LineParser } from "./line-parser.js";
import type { Scope } from "./scope.js";

/** Brackets, variables, lists of numbers and calculations, which no type need be asked about. */
const NO_LITERAL = /^[({]|^[\d.]+, |\{_| [+*^] /;

const ALL = 2 ** 29;
const MOST_TEXTS = 4096;

/**
 * For each wanted type, how many of its readers have refused each text. A script says the same words over and over, and a
 * slot that takes anything has a reader for each type.
 */
const refusalsByWanted = defineState((): (Map<string, number> | undefined)[] => []);

function refusalsOf({ id }: Wanted, { memos }: Scope): Map<string, number> {
  const all = memos.state(refusalsByWanted);
  if ((all[id]?.size ?? MOST_TEXTS) >= MOST_TEXTS) all[id] = new Map();
  return all[id] as Map<string, number>;
}

/** The first literal that a stretch is, of a type that is wanted or that converts to one. */
export function readLiteral(parser: LineParser, start: number, end: number, wanted: Wanted): Literal | undefined {
  if (wanted.accepts === "no-literal" || wanted.accepts === "variable" || wanted.time !== 0) return undefined;
  const text = parser.line.text.slice(start, end);
  if (NO_LITERAL.test(text)) return undefined;
  const { scope } = parser;
  parser.spend(text.length >> 3);
  const refusals = refusalsOf(wanted, scope);
  const refused = refusals.get(text) ?? 0;
  if (refused === ALL) return undefined;
  // `stone (item type)` says which of the things that `stone` can be is meant.
  const named = text.endsWith(")") ? /^(.*\S) +\((?:the )?([a-z ]+)\)$/i.exec(text) : null;
  const only = named && scope.types.byNoun(named[2])?.type;
  const readers = (only ? scope.registry.wanted(only.name) : wanted).literalReaders;
  for (let index = refused; index < readers.length; index++) {
    const { type, parse } = readers[index];
    const read = parse(only ? named[1] : text, scope);
    const value = only && read !== undefined ? scope.types.convert(read, only) : read;
    if (value === undefined) continue;
    if (index > refused) refusals.set(text, index);
    if (wanted.includes(only || type)) return new Literal(parser.origin(start, end), value, only || type);
    for (const target of wanted.types) {
      const converted = scope.types.convert(value, target);
      if (converted !== undefined) return new Literal(parser.origin(start, end), converted, target);
    }
  }
  refusals.set(text, ALL);
  return undefined;
}

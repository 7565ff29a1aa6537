import type { Line } from "../source/line.js";
import type { TypeSystem } from "../types/type-system.js";
import { CodeScan, type Range } from "./code-scan.js";
import { LOOSE_NAME, NAME } from "./names.js";
import {
  badClass,
  badMethod,
  badParameter,
  constructorReturns,
  declaredTwice,
  reservedParameter,
  unevenIndentation,
} from "./problems.js";
import { type Chunk, depthOf, type Refuse, type Row, toChunks } from "./rows.js";

/** A type as a function's first line writes it. */
export interface Noun {
  readonly text: string;
  readonly isPlural: boolean;
}

export const OBJECT: Noun = { text: "object", isPlural: false };
export const OBJECTS: Noun = { text: "objects", isPlural: true };

export interface Parameter {
  readonly name: string;
  readonly type: Noun;
  /** Where its default is in the method's first line. */
  readonly fallback: Range | undefined;
}

export interface Method {
  readonly owner: string;
  readonly name: string;
  readonly header: Row;
  /** Without the indentation of the class. */
  readonly body: readonly Row[];
  readonly parameters: readonly Parameter[];
  /** If none is written and the body returns something, this is `OBJECT` until the check shows it to be a list. */
  returns: Noun | undefined;
  readonly isInferred: boolean;
}

export interface Class {
  readonly name: string;
  readonly header: Row;
  readonly methods: ReadonlyMap<string, Method>;
  /** Its methods, and the comments between them. */
  readonly members: readonly (Method | Row)[];
}

const CLASS = new RegExp(`^class +(${NAME}) *:$`, "iu");
const METHOD = new RegExp(`^method +(${NAME}) *(?=\\()`, "iu");
/** What follows the parameters. */
const RESULT = /^(?:(?:::|->|returns )(.+))?:$/i;
const PARAMETER = new RegExp(`^(${LOOSE_NAME})(?:(::\\*)| *:([^=:]+))?(?:(?<! ) *= *(.+))?$`, "du");

export const isReturn = ({ code }: Row): boolean => /^return\s/i.test(code);

const placeOf = ({ origin }: Row): string => `${origin.file}:${origin.number}`;

/** The classes of a bundle, each by the chunk that declares it. */
export function readClasses(chunks: readonly Chunk[], types: TypeSystem, refuse: Refuse): Map<Chunk, Class> {
  const declared = new Map<string, { name: string; chunk: Chunk }>();
  for (const chunk of chunks.filter(({ header }) => !header.isRaw && /^class\b(?! *\()/i.test(header.code))) {
    const name = CLASS.exec(chunk.header.code)?.[1];
    // A class is told by comparing texts, which Skript does without case.
    const twin = name && declared.get(name.toLowerCase());
    if (!name) refuse(chunk.header.origin, badClass());
    else if (twin) refuse(chunk.header.origin, declaredTwice("class", twin.name, placeOf(twin.chunk.header)));
    else declared.set(name.toLowerCase(), { name, chunk });
  }
  const nounOf = (text: string): Noun =>
    declared.get(text.toLowerCase())?.name === text
      ? OBJECT
      : { text, isPlural: types.byNoun(text.toLowerCase())?.isPlural ?? text.endsWith("s") };
  return new Map([...declared.values()].map(({ name, chunk }) => [chunk, readClass(name, chunk, nounOf, refuse)]));
}

function readClass(name: string, { header, body }: Chunk, nounOf: (text: string) => Noun, refuse: Refuse): Class {
  const first = body.find(({ code }) => code) ?? header;
  const outdented = body.flatMap((row) => {
    if (row.indent.startsWith(first.indent)) return { ...row, indent: row.indent.slice(first.indent.length) };
    if (row.code) refuse(row.origin, unevenIndentation());
    return row.code && depthOf(row) > 0 ? [] : row;
  });
  const methods = new Map<string, Method>();
  const members = toChunks(outdented, ({ indent }) => !indent).flatMap((chunk): Method | Row | [] => {
    if (!chunk.header.code) return chunk.header;
    const method = readMethod(name, chunk, nounOf, refuse);
    if (!method) return [];
    const twin = methods.get(method.name);
    if (twin) refuse(method.header.origin, declaredTwice("method", method.name, placeOf(twin.header)));
    else methods.set(method.name, method);
    return method;
  });
  return { name, header, methods, members };
}

function readMethod(owner: string, chunk: Chunk, nounOf: (text: string) => Noun, refuse: Refuse): Method | undefined {
  const { header, body } = chunk;
  const [{ length: open }, name] = METHOD.exec(header.code) ?? [""];
  const scan = new CodeScan(header.code);
  const close = scan.after(open);
  const result = name ? RESULT.exec(header.code.slice(close).trimStart()) : null;
  if (!name || !result || close === open + 1) return void refuse(header.origin, badMethod());
  const written = result[1]?.trim();
  const parameters = scan
    .items(open + 1, close - 1)
    .flatMap((range) => readParameter(header.origin, range, nounOf, refuse) ?? []);
  const returning = written ? header : body.find(isReturn);
  if (returning && name === "constructor") refuse(returning.origin, constructorReturns());
  const returns = written ? nounOf(written) : returning && OBJECT;
  return { owner, name, header, body, parameters, returns, isInferred: !written };
}

function readParameter(
  line: Line,
  [start, end]: Range,
  nounOf: (text: string) => Noun,
  refuse: Refuse,
): Parameter | undefined {
  const match = PARAMETER.exec(line.text.slice(start, end));
  if (!match?.indices) return void refuse(line, badParameter(), start, end);
  const [, name, star, noun, fallback] = match;
  if (name.toLowerCase() === "this") return void refuse(line, reservedParameter(), start, end);
  return {
    name,
    type: noun ? nounOf(noun.trim()) : star ? OBJECTS : OBJECT,
    fallback: fallback ? [start + match.indices[4][0], end] : undefined,
  };
}

/** As with Skript's functions, a lone parameter that is a list takes all the arguments. */
export const takesAll = ({ parameters }: Method): boolean => parameters.length === 1 && parameters[0].type.isPlural;

export function accepts(method: Method, count: number): boolean {
  const { parameters } = method;
  if (count > parameters.length) return takesAll(method);
  return parameters.slice(count).every(({ fallback }) => fallback);
}

export function signatureOf({ owner, name, parameters }: Method): string {
  return `${name === "constructor" ? `new ${owner}` : `${owner}->${name}`}(${parameters.map((each) => each.name).join(", ")})`;
}

import { decode, encode, ScriptError } from "skriptkit";
import {
  type Document,
  isCollection,
  isMap,
  isScalar,
  LineCounter,
  parseDocument,
  type ToStringOptions,
  visit,
  YAMLMap,
} from "yaml";
import { faultOfAliases } from "./aliases.js";
import { indentContinuedLines } from "./continued-lines.js";
import { YamlDocument } from "./document.js";
import { quoteNoBreakSpaces, withPlainSpaces } from "./no-break-spaces.js";
import { UNPRINTABLE } from "./scalars.js";

/** A document, and the way back to bytes in the manner of its file. */
export interface Parsed {
  readonly document: YamlDocument;
  /** Whether it is not Unicode, and so was taken for Windows-1252. */
  readonly isGuessed: boolean;
  /** @param indent takes the place of the file's own */
  serialize(indent?: number): Uint8Array;
}

/** @throws ScriptError with the line at which the file stops being YAML */
export function parse(bytes: Uint8Array, name: string): Parsed {
  const { text: original, encoding } = decode(bytes);
  const isGuessed = encoding === "windows-1252";
  const hasMark = encode("\uFEFF", isGuessed ? "utf-8" : encoding).every((byte, index) => bytes[index] === byte);
  const mark = hasMark ? (isGuessed ? "\xEF\xBB\xBF" : "\uFEFF") : "";
  const newline = /\r\n?|\n/.exec(original)?.[0] ?? "\n";
  const text = withPlainSpaces(original.replace(/\r\n?/g, "\n"));
  let { document, fault } = read(text);
  if (document.errors.length > 0) ({ document, fault } = read(indentContinuedLines(text)));
  if (fault) {
    throw new ScriptError({
      code: "yaml-syntax",
      message: `${name}:${fault.line} cannot be read as YAML: ${fault.reason}`,
      hint: "the file is left as it is until that is mended",
    });
  }
  if (!isMap(document.contents)) {
    const { commentBefore, comment } = document.contents ?? {};
    document.contents = Object.assign(new YAMLMap(), { commentBefore: commentBefore ?? comment });
  }
  separateHeader(document, document.contents as YAMLMap);
  const layout = layoutOf(text);
  return {
    document: new YamlDocument(document),
    isGuessed,
    serialize(indent = layout.indent) {
      quoteNoBreakSpaces(document);
      const written = withEscapes(document, { ...layout, indent }, isGuessed ? new Set(text) : undefined);
      return encode(mark + written.replaceAll("\n", newline), encoding);
    },
  };
}

/** Of the comments above the first key, those that a blank line parts from it are about the whole file. */
function separateHeader(document: Document, { items }: YAMLMap): void {
  const key = items[0]?.key;
  if (!isScalar(key) || !key.commentBefore || document.commentBefore || document.directives?.docStart) return;
  const gap = key.commentBefore.lastIndexOf("\n\n");
  if (gap < 0) return;
  document.commentBefore = key.commentBefore.slice(0, gap);
  key.commentBefore = key.commentBefore.slice(gap + 2);
}

function read(text: string): { document: Document; fault?: { line: number; reason: string } } {
  const lineCounter = new LineCounter();
  const document: Document = parseDocument(text, {
    schema: "failsafe",
    customTags: ["null"],
    // The later of two equal keys holds, as on a server. The check would also take quadratic time.
    uniqueKeys: false,
    lineCounter,
    prettyErrors: false,
    logLevel: "error",
  });
  // SnakeYAML needs no space before a comment that follows a quote or a bracket.
  document.errors = document.errors.filter(({ message }) => !message.startsWith("Comments must be separated"));
  const fault = faultOf(document, text);
  return { document, fault: fault && { line: lineCounter.linePos(fault[0]).line, reason: fault[1] } };
}

/**
 * Writes as escapes the characters that SnakeYAML cannot read otherwise.
 * @param known are the characters of a file that is not Unicode. New ones beyond Latin-1 are escaped too, so the file's own
 * bytes stay even if its code page was misjudged.
 */
function withEscapes(document: Document, layout: ToStringOptions, known: ReadonlySet<string> | undefined): string {
  const special = known ? /[^\0-\x7e\xa0-\xff]/gu : UNPRINTABLE;
  const escaped = (text: string): string =>
    text.replace(special, (char) =>
      known?.has(char) ? char : `\\U${char.codePointAt(0)?.toString(16).padStart(8, "0")}`,
    );
  visit(document, {
    Scalar(_, scalar, ancestors) {
      const { value, type } = scalar;
      if (typeof value !== "string") return;
      // Between brackets, SnakeYAML ends a bare text at a `?`.
      const isCut = !type && value.includes("?") && ancestors.some((outer) => isCollection(outer) && outer.flow);
      if (isCut || escaped(value) !== value) scalar.type = "QUOTE_DOUBLE";
    },
  });
  return escaped(document.toString(layout));
}

function faultOf(document: Document, text: string): [offset: number, reason: string] | undefined {
  const { contents, errors } = document;
  if (text.includes("\0")) return [text.indexOf("\0"), "it is not a text file"];
  if (errors[0]?.code === "MULTIPLE_DOCS") return [errors[0].pos[0], "a second document starts here"];
  if (errors[0]) return [errors[0].pos[0], errors[0].message];
  if (contents && !isMap(contents) && !(isScalar(contents) && contents.value === null))
    return [contents.range?.[0] ?? 0, "it must hold lines of the form `key: value`"];
  return faultOfAliases(document);
}

/** The indentation and the spacing that a file starts with. */
function layoutOf(text: string): ToStringOptions {
  const lines = text
    .replace(/(^| )#.*/gm, "")
    .replace(/\s+$/gm, "")
    .replace(/\n+/g, "\n");
  const indent = /^\S.*:\n( +)\S/m.exec(lines)?.[1].length ?? 2;
  const [, keyMargin, itemMargin] = /^( *)\S.*:\n( *)- /m.exec(lines) ?? [];
  return {
    indent,
    indentSeq: keyMargin === undefined || itemMargin.length > keyMargin.length,
    flowCollectionPadding: /: [[{] \S/.test(lines),
    lineWidth: 0,
    doubleQuotedMinMultiLineLength: Infinity,
  };
}

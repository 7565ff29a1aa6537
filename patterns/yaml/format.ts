import { decode, encode, ScriptError } from "skriptkit";
import { type Document, isMap, isScalar, LineCounter, parseDocument, type ToStringOptions, visit, YAMLMap } from "yaml";
import { YamlDocument } from "./document.js";
import { quoteNoBreakSpaces, withPlainSpaces } from "./no-break-spaces.js";

/** A document, and the way back to bytes in the manner of its file. */
export interface Parsed {
  readonly document: YamlDocument;
  /** Whether it is not Unicode, and so was taken for Windows-1252. */
  readonly isGuessed: boolean;
  serialize(): Uint8Array;
}

const MOST_ALIAS_COPIES = 10_000;

/** @throws ScriptError with the line at which the file stops being YAML */
export function parse(bytes: Uint8Array, name: string): Parsed {
  const { text: original, encoding } = decode(bytes);
  const isGuessed = encoding === "windows-1252";
  const hasMark = encode("\uFEFF", isGuessed ? "utf-8" : encoding).every((byte, index) => bytes[index] === byte);
  const mark = hasMark ? (isGuessed ? "\xEF\xBB\xBF" : "\uFEFF") : "";
  const newline = /\r\n?|\n/.exec(original)?.[0] ?? "\n";
  const text = withPlainSpaces(original.replace(/\r\n?/g, "\n"));
  const lineCounter = new LineCounter();
  const document: Document = parseDocument(text, {
    schema: "failsafe",
    customTags: ["null"],
    lineCounter,
    prettyErrors: false,
    logLevel: "error",
  });

  const [offset, reason] = faultOf(document, text) ?? [];
  if (offset !== undefined) {
    throw new ScriptError({
      code: "yaml-syntax",
      message: `${name}:${lineCounter.linePos(offset).line} cannot be read as YAML: ${reason}`,
      hint: "the file is left as it is until that is mended",
    });
  }
  if (!isMap(document.contents)) {
    const { commentBefore, comment } = document.contents ?? {};
    document.contents = Object.assign(new YAMLMap(), { commentBefore: commentBefore ?? comment });
  }
  const layout = layoutOf(text);
  return {
    document: new YamlDocument(document),
    isGuessed,
    serialize() {
      quoteNoBreakSpaces(document);
      const written = isGuessed ? withEscapes(document, layout, new Set(text)) : document.toString(layout);
      return encode(mark + written.replaceAll("\n", newline), encoding);
    },
  };
}

/** Writes new characters beyond Latin-1 as escapes. The file's own bytes then stay, even if its code page was misjudged. */
function withEscapes(document: Document, layout: ToStringOptions, known: ReadonlySet<string>): string {
  const escaped = (text: string): string =>
    text.replace(/[^\0-\xff]/gu, (char) =>
      known.has(char) ? char : `\\U${char.codePointAt(0)?.toString(16).padStart(8, "0")}`,
    );
  visit(document, {
    Scalar(_, scalar) {
      if (typeof scalar.value === "string" && escaped(scalar.value) !== scalar.value) scalar.type = "QUOTE_DOUBLE";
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

  let fault: [number, string] | undefined;
  let firstAlias: number | undefined;
  visit(document, {
    Alias(_, alias, ancestors) {
      const [target, offset] = [alias.resolve(document), alias.range?.[0] ?? 0];
      firstAlias ??= offset;
      if (!target) fault ??= [offset, `there is no anchor \`&${alias.source}\`; if this is a text, put it in quotes`];
      else if (ancestors.includes(target)) fault ??= [offset, "this alias stands within its own anchor"];
    },
  });
  if (fault || firstAlias === undefined) return fault;
  try {
    document.toJS({ maxAliasCount: MOST_ALIAS_COPIES });
    return undefined;
  } catch {
    return [firstAlias, `its aliases make more than ${MOST_ALIAS_COPIES} copies`];
  }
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

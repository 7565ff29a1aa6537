import { type Document, parseDocument, visit } from "yaml";

const NO_BREAK = "\u00a0";

/** A line's indentation, and then its dash or its key, with the spaces around that. */
const LINE_START = /^[ \u00a0]*(?:-\u00a0[ \u00a0]*|[\p{L}\d_.-]+[ \u00a0]*:(?:\u00a0[ \u00a0]*|(?=\s|$)))?/gmu;

/** A web page has no-break spaces where YAML needs plain ones. Those in a value are the value's own, and stay. */
export function withPlainSpaces(text: string): string {
  if (!text.includes(NO_BREAK)) return text;
  const isInValue = new Uint8Array(text.length);
  visit(parseDocument(text, { schema: "failsafe", uniqueKeys: false, logLevel: "silent", prettyErrors: false }), {
    Scalar(_, { type, range }) {
      if (range && type !== "PLAIN") isInValue.fill(1, range[0], range[1]);
    },
  });
  return text.replace(LINE_START, (start, at: number) => (isInValue[at] ? start : start.replaceAll(NO_BREAK, " ")));
}

/** Puts quotes around each text that would otherwise lose a no-break space when it is read again. */
export function quoteNoBreakSpaces(document: Document): void {
  visit(document, {
    Scalar(_, scalar) {
      const isPlain = scalar.type === undefined || scalar.type === "PLAIN";
      if (isPlain && typeof scalar.value === "string" && /(^|[-:\n])\u00a0|\u00a0$/.test(scalar.value))
        scalar.type = "QUOTE_DOUBLE";
    },
  });
}

/** The encodings in which a script can be saved. */
export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** Windows-1252 is Latin-1 but for these, from 0x80 on. Node 20's own decoder leaves them as control characters. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** What Western text does not hold: a character in UTF-8, a run of accented letters, or a byte that means nothing. */
const NOT_WESTERN = /[\xc2-\xc5\xce-\xd1][\x80-\xbf]|[\xe0-\xf0][\x80-\xbf]{2}|[\xc0-\xff]{4}|[\x81\x8d\x8f\x90\x9d]/;

export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
  /** The offset of the first sign that a text which was taken for Windows-1252 is something else. */
  readonly doubt?: number;
}

/**
 * Turns a file into text as people save it: UTF-8 or UTF-16, with or without a byte-order mark. What is not valid
 * UTF-8 is read as Windows-1252.
 */
export function decode(bytes: Uint8Array): Decoded {
  const wide = wideEncoding(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), encoding: wide };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes), encoding: "utf-8" };
  } catch {
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    const latin = new TextDecoder("windows-1252").decode(bytes.subarray(hasMark ? 3 : 0));
    const text = latin.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
    const doubt = text.replace(/[^\0-\xff]/g, (char) => String.fromCharCode(byteOf(char))).search(NOT_WESTERN);
    return { text, encoding: "windows-1252", doubt: doubt < 0 ? undefined : doubt };
  }
}

function byteOf(char: string): number {
  return WINDOWS_1252.includes(char) ? 0x80 + WINDOWS_1252.indexOf(char) : char.charCodeAt(0);
}

/** With no mark, UTF-16 shows in the zero byte beside each ASCII character. */
function wideEncoding(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 1024);
  const zeros = [0, 0];
  sample.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++;
  });
  if (Math.abs(zeros[0] - zeros[1]) <= sample.length / 4) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/**
 * The reverse of `decode`.
 * @throws RangeError for a character that Windows-1252 lacks
 */
export function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  if (encoding === "windows-1252") {
    return Uint8Array.from(text, (char) => {
      const code = byteOf(char);
      if (code > 0xff) throw new RangeError(`Windows-1252 has no ${char}`);
      return code;
    });
  }
  const units = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) units.setUint16(at * 2, text.charCodeAt(at), encoding === "utf-16le");
  return new Uint8Array(units.buffer);
}

import { decode } from "./decode.js";
import { messageOf } from "./diagnostic.js";

const TEXT = /"(?:[^"\\]+|\\[\s\S]?)*("?)/.source;
const TOKEN = new RegExp(`${TEXT}|,(?=\\s*[\\]}])|/[/*]|[“”]`, "g");
const TEXT_OR_NO_BREAK_SPACE = new RegExp(`${TEXT}|\u00A0`, "g");

/**
 * Reads JSON as people save it.
 * @param refuse makes the error to throw. The fault follows the file's name: `is empty`.
 */
export function readJson(content: Uint8Array | string, refuse: (fault: string, text: string) => Error): unknown {
  const { text, doubt } = typeof content === "string" ? { text: content.replace(/^\uFEFF/, "") } : decode(content);
  const atLine = (offset: number): string => ` at line ${text.slice(0, offset).split(/\r\n?|\n/).length}`;
  if (doubt !== undefined) throw refuse(`is neither UTF-8 nor Windows-1252${atLine(doubt)}`, "");
  try {
    return JSON.parse(text);
  } catch (error) {
    const plain = text.replace(TEXT_OR_NO_BREAK_SPACE, (token) => (token === "\u00A0" ? " " : token));
    if (plain !== text) return readJson(plain, refuse);
    if (text.trim() === "") throw refuse("is empty", text);
    if (/^\s*</.test(text)) throw refuse("is a web page or XML, and not JSON", text);
    const [offset, cause] = findFault(text, messageOf(error));
    throw refuse(`is not valid JSON${offset === undefined ? "" : atLine(offset)}: ${cause}`, text);
  }
}

/** The commonest faults are looked for by hand, since the engine often does not say where it stopped. */
function findFault(text: string, message: string): [offset: number | undefined, cause: string] {
  const stop = Number(/position (\d+)/.exec(message)?.[1] ?? Infinity);
  for (const { 0: token, 1: closer, index } of text.matchAll(TOKEN)) {
    if (index > stop) break;
    if (token === ",") return [index, "a comma has nothing after it"];
    if (token[0] === "/") return [index, "JSON has no comments"];
    if (token[0] !== '"') return [index, "a curly quote stands in place of a straight one"];
    if (!closer) return [text.length, "it is cut off"];
    if (/[\t\r\n]/.test(token)) return [index, "a text has a raw line break or tab in it"];
    const [badEscape] = /\\[^"/bfnrtu]/.exec(token.replaceAll("\\\\", "")) ?? [];
    if (badEscape) return [index, `\`${badEscape}\` is not an escape that JSON has`];
  }
  if (/end of JSON/.test(message) || (stop < Infinity && stop >= text.trimEnd().length))
    return [text.length, "it is cut off"];
  return [stop < Infinity ? stop : undefined, message.replace(/ in JSON.*|, [."].* is not valid JSON$/s, "")];
}

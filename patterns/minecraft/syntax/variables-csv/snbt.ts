import type { Json } from "skriptkit";

const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[\w.+-]+/gs;
const NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)[bslfd]?$/i;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r" };

/**
 * The game's text form of NBT as plain data, with no regard for the widths of numbers. Each word is respelt as JSON.
 * @throws SyntaxError for what is malformed, and for an array such as `[I; 1, 2]`
 */
export function parseSnbt(text: string): Json {
  const respell = (token: string, at: number): string => {
    if (/^["']/.test(token))
      return JSON.stringify(token.slice(1, -1).replace(/\\(.)/gs, (_, char) => ESCAPES[char] ?? char));
    const isKey = text
      .slice(at + token.length)
      .trimStart()
      .startsWith(":");
    const number = isKey ? null : NUMBER.exec(token);
    if (number) return String(Number(number[1]));
    return !isKey && (token === "true" || token === "false") ? token : JSON.stringify(token);
  };
  return JSON.parse(text.replace(TOKEN, respell));
}

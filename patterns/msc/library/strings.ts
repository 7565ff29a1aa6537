import { javaRegex, quote } from "skriptkit";
import { badArgument, checkIndex, type Natives } from "./native.js";

function compile(source: string, flags: string): RegExp {
  try {
    return javaRegex(source, flags);
  } catch {
    return badArgument(`${quote(source)} is not a regular expression`);
  }
}

function matches(text: string, source: string): boolean {
  const { source: body, flags } = compile(source, "y");
  return new RegExp(`(?:${body})(?![^])`, flags).test(text);
}

/** As in Java: groups are not kept, and neither are empty parts at the end. */
function split(text: string, source: string): string[] {
  const parts: string[] = [];
  let done = 0;
  for (const { 0: separator, index } of text.matchAll(compile(source, "g"))) {
    if (index === 0 && separator === "") continue;
    parts.push(text.slice(done, index));
    done = index + separator.length;
  }
  if (parts.length === 0) return [text];
  parts.push(text.slice(done));
  return parts.slice(0, parts.findLastIndex(Boolean) + 1);
}

export const strings = (): Natives => ({
  "Boolean String.contains(String)": (text: string, part: string) => text.includes(part),
  "Boolean String.equalsIgnoreCase(String)": (a: string, b: string) => a.toLowerCase() === b.toLowerCase(),
  "Int String.indexOf(String)": (text: string, part: string) => text.indexOf(part),
  "Int String.length()": (text: string) => text.length,
  "Boolean String.matches(String)": matches,
  "String String.replace(String, String)": (text: string, old: string, by: string) => text.replaceAll(old, () => by),
  "String[] String.split(String)": split,
  "Boolean String.startsWith(String)": (text: string, start: string) => text.startsWith(start),
  "Boolean String.endsWith(String)": (text: string, end: string) => text.endsWith(end),
  "String String.substring(Int)": (text: string, start: number) => text.slice(checkIndex(start, text.length)),
  "String String.substring(Int, Int)": (text: string, start: number, end: number) =>
    text.slice(checkIndex(start, checkIndex(end, text.length)), end),
  "String String.toLowerCase()": (text: string) => text.toLowerCase(),
  "String String.toUpperCase()": (text: string) => text.toUpperCase(),
  "String String.trim()": (text: string) => text.trim(),
});

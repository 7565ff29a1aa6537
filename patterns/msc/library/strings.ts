import { type Context, quote } from "skriptkit";
import { Regex } from "skriptkit/standard";
import { badArgument, checkIndex, type Natives } from "./native.js";

function compile(source: string): Regex {
  try {
    return new Regex(source);
  } catch {
    return badArgument(`${quote(source)} is not a regular expression`);
  }
}

/** As in Java: groups are not kept, and neither are empty parts at the end. */
function split(text: string, source: string, context: Context): string[] {
  const parts = compile(source).split(text, context);
  return parts.length === 1 ? parts : parts.slice(0, parts.findLastIndex(Boolean) + 1);
}

function replace(text: string, old: string, by: string, context: Context): string {
  let count = old === "" ? text.length + 1 : 0;
  if (old !== "") for (let at = text.indexOf(old); at >= 0; at = text.indexOf(old, at + old.length)) count++;
  context.reserveList(count, "entries");
  context.reserveText(text.length + count * by.length);
  return text.replaceAll(old, () => by);
}

export const strings = (): Natives => ({
  "Boolean String.contains(String)": (text: string, part: string) => text.includes(part),
  "Boolean String.equalsIgnoreCase(String)": (a: string, b: string) => a.toLowerCase() === b.toLowerCase(),
  "Int String.indexOf(String)": (text: string, part: string) => text.indexOf(part),
  "Int String.length()": (text: string) => text.length,
  "Boolean String.matches(String)": (text: string, source: string, context: Context) =>
    compile(source).matches(text, context),
  "String String.replace(String, String)": replace,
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

import type { ListedFunction, ListedType, ListedValue } from "./catalog.js";
import { listsValues, valuesOf } from "./words.js";

/** `past item stacks` */
export function readValue(words: string, id?: string): ListedValue {
  const [, tense, noun] = /^(?:(past|future) )?(.*)$/s.exec(words) ?? [];
  const isPlural = noun.endsWith("s") && !id?.endsWith("s");
  return { type: id ? id + (isPlural ? "[]" : "") : noun, time: tense === "past" ? -1 : tense ? 1 : 0 };
}

/** `past event-item stacks` */
export const readHubValue = (words: string): ListedValue => readValue(words.replace("event-", "").trim());

export function typeWith(name: string, labels: string[], nouns: string[], usage: string[]): ListedType {
  const hasValues = listsValues(usage);
  return { name, labels, nouns, hasValues, values: () => (hasValues ? valuesOf(usage) : []) };
}

/** `log(n: number, base: number = 10)`, or `rgb(red: integer between 0 and 255, alpha: optional integer)` */
export function readFunctionHeader(header: string): Pick<ListedFunction, "name" | "parameters"> {
  const [, name, list = ""] = /^([^(]*)(?:\((.*)\))?/s.exec(header) ?? [];
  const parameters = [...list.matchAll(/([^,:]+): (optional )?([^,=]+)(=[^,]*)?/g)].map(
    ([, parameter, optional, type, fallback]) => ({
      name: parameter.trim(),
      type: type.replace(/ between .*|\(.*/, "").trim(),
      isOptional: optional !== undefined || fallback !== undefined,
    }),
  );
  return { name: name.trim(), parameters };
}

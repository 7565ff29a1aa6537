import { withArticle } from "skriptkit";

/** A type by its full name: `Int`, `String[]`, `geo::Point`. Values carry no type, as it is always known at load. */
export type Type = string;

/** An Int, a Float or a Double is a number, a Long a bigint, and a list an array. */
export type Value = number | bigint | string | boolean | object | null;

/** The type of what has an error that is already reported. It fits everywhere, so that one error stays one. */
export const UNKNOWN = "?";

/** From the narrowest. */
export const NUMBERS: readonly Type[] = ["Int", "Long", "Float", "Double"];

export const isNumber = (type: Type): boolean => NUMBERS.includes(type);

export const isUnknown = (type: Type): boolean => type.startsWith(UNKNOWN);

export const elementOf = (type: Type): Type | undefined =>
  type.endsWith("[]") ? type.slice(0, -2) : isUnknown(type) ? UNKNOWN : undefined;

export const canBeNull = (type: Type): boolean => !isNumber(type) && type !== "Boolean";

/** Nothing is widened: an Int does not fit where a Double is wanted. */
export const fits = (type: Type, wanted: Type): boolean =>
  type === wanted || isUnknown(type) || isUnknown(wanted) || (type === "Null" && canBeNull(wanted));

export const describe = (type: Type): string => (type === "Null" ? "null" : withArticle(type));

export function defaultOf(type: Type): Value {
  if (isNumber(type)) return type === "Long" ? 0n : 0;
  return type === "String" ? "" : type === "Boolean" ? false : null;
}

/** A value of a user's type. */
export class Instance {
  /** By keys that hold the type, so that a value from before a field's type changed is never read as the new type. */
  readonly fields = new Map<string, Value>();
}

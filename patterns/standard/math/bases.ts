import { defineFunction, fromBigInt } from "skriptkit";

const ranges = { base: [2, 36] } as const;

function parseInBase(text: string, base: number): number | bigint | undefined {
  const [, sign, digits] = /^([+-]?)([\da-z]+)$/i.exec(text) ?? [];
  if (!digits) return undefined;
  let value = 0n;
  for (const character of digits) {
    const digit = Number.parseInt(character, base);
    if (Number.isNaN(digit)) return undefined;
    value = value * BigInt(base) + BigInt(sign === "-" ? -digit : digit);
    if (BigInt.asIntN(64, value) !== value) return undefined;
  }
  return fromBigInt(value);
}

/**
 * Integers written in a base from 2 to 36, with small letters for the digits past 9.
 * @example
 * set {_binary} to toBase(10, 2)
 */
export const toBaseFunction = defineFunction({
  name: "toBase",
  parameters: { n: "integers/longs", base: "integer" },
  returns: "strings",
  isElementwise: true,
  ranges,
  call: ({ n, base }) => n.map((value) => BigInt(value).toString(base)),
});

/**
 * The integers that texts spell in a base from 2 to 36. There are none if one of the texts spells no integer of 64 bits.
 * @example
 * set {_byte} to fromBase("ff", 16)
 */
export const fromBaseFunction = defineFunction({
  name: "fromBase",
  parameters: { "string value": "strings", base: "integer" },
  returns: "integers/longs",
  isElementwise: true,
  ranges,
  call: ({ "string value": texts, base }) => {
    const values = texts.map((text) => parseInBase(text, base));
    return values.every((value) => value !== undefined) ? values : undefined;
  },
});

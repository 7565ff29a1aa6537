const NUMERIC = /^-?\d+(\.\d+)?$/;

/** Sorts a list's keys in Skript's order: numbers by value, then the rest, with `a2` before `a10`. */
export function sortKeys(keys: Iterable<string>): string[] {
  return Array.from(keys, (key) => ({ key, value: NUMERIC.test(key) ? Number(key) : NaN, text: padDigits(key) }))
    .sort((a, b) => {
      const [isWord, isOtherWord] = [Number.isNaN(a.value), Number.isNaN(b.value)];
      if (isWord !== isOtherWord) return isWord ? 1 : -1;
      return a.value - b.value || compareText(a.text, b.text) || a.key.length - b.key.length;
    })
    .map(({ key }) => key);
}

/** Puts its length before each run of digits, so that comparing text compares the runs by value. */
function padDigits(key: string): string {
  return key.replace(/0*(\d+)/g, (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`);
}

const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** The number that a key such as `12` spells, or 0. `012` is a key of its own. */
export function positionOf(key: string): number {
  if (key.length > 9 || key.charCodeAt(0) === 48) return 0;
  let position = 0;
  for (let index = 0; index < key.length; index++) {
    const digit = key.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9) return 0;
    position = position * 10 + digit;
  }
  return position;
}

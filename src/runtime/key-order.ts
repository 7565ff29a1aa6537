/** A number stands for its digits. Positions are most of all keys, and need never be written out. */
export type Key = string | number;

const [MINUS, POINT, ZERO, NINE] = [45, 46, 48, 57];

const isDigit = (code: number): boolean => code >= ZERO && code <= NINE;

/** Sorts a list's keys in Skript's order: by character, but numbers within them by value, as in `a-1`, `a2`, `a10`. */
export function sortKeys(keys: Iterable<string>): string[] {
  return Array.from(keys).sort(compareKeys);
}

/** The walk goes on only past what both keys share, so one position serves both. */
function compareKeys(a: string, b: string): number {
  let [at, isFraction, isNegative] = [0, false, false];
  while (at < a.length && at < b.length) {
    const code = a.charCodeAt(at);
    const other = b.charCodeAt(at);
    if (isDigit(code) && isDigit(other)) {
      const hasMinus = at > 0 && a.charCodeAt(at - 1) === MINUS;
      const end = endOfDigits(a, at);
      const order = compareDigits(a.slice(at, end), b.slice(at, endOfDigits(b, at)), isFraction);
      if (order !== 0) return hasMinus || isNegative ? -order : order;
      at = end;
      isFraction = true;
      isNegative = hasMinus;
    } else if (code !== other) return code - other;
    else {
      if (code !== POINT) isFraction = isNegative = false;
      at++;
    }
  }
  return isNegative ? b.length - a.length : a.length - b.length;
}

function endOfDigits(key: string, start: number): number {
  let end = start + 1;
  while (end < key.length && isDigit(key.charCodeAt(end))) end++;
  return end;
}

/** Whole numbers of any size go by value, and then by their leading zeros. Fractions go digit by digit. */
function compareDigits(a: string, b: string, isFraction: boolean): number {
  if (isFraction || a.length === b.length) return compareText(a, b);
  if (a.charCodeAt(0) !== ZERO && b.charCodeAt(0) !== ZERO) return a.length - b.length;
  return compareText(a.padStart(b.length, "0"), b.padStart(a.length, "0")) || a.length - b.length;
}

const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** The number that a key such as `12` spells, or 0. `012` is a key of its own. */
export function positionOf(key: Key): number {
  if (typeof key === "number") return key > 0 && key < 1e9 && Number.isInteger(key) ? key : 0;
  if (key.length > 9 || key.charCodeAt(0) === 48) return 0;
  let position = 0;
  for (let index = 0; index < key.length; index++) {
    const digit = key.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9) return 0;
    position = position * 10 + digit;
  }
  return position;
}

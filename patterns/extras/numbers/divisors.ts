import { type Context, PropertyCondition, ScriptError, SimpleExpression } from "skriptkit";

/** With these as witnesses, the Miller-Rabin test is exact for every number of 64 bits. */
const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];

function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  if (exponent === 0n) return 1n;
  const half = power((base * base) % modulus, exponent / 2n, modulus);
  return exponent % 2n === 1n ? (half * base) % modulus : half;
}

function isPrime(number: bigint): boolean {
  if (number < 2n || WITNESSES.some((witness) => number % witness === 0n)) return WITNESSES.includes(number);
  return WITNESSES.every((witness) => {
    for (let exponent = (number - 1n) / 2n; ; exponent /= 2n) {
      const rest = power(witness, exponent, number);
      if (rest !== 1n || exponent % 2n === 1n) return rest === 1n || rest === number - 1n;
    }
  });
}

export const asWhole = (value: number | bigint | undefined): bigint | undefined =>
  typeof value === "bigint" || Number.isInteger(value) ? BigInt(value as number | bigint) : undefined;

/**
 * Whether a number is whole, above 1, and divisible only by 1 and itself.
 * @example
 * if 97 is prime:
 *   set {_lucky} to true
 */
export class CondPrime extends PropertyCondition.of("%numbers/longs% are [a] prime [number[s]]") {
  protected test(value: number | bigint): boolean {
    return isPrime(asWhole(value) ?? 0n);
  }
}

/**
 * Whether a whole number is a multiple of another. For fractions, there is `evenly divisible by`.
 * @example
 * if {_year} is divisible by 4:
 *   set {_days} to 366
 */
export class CondDivisible extends PropertyCondition.of("%numbers/longs% are divisible by %number/long%") {
  protected test(value: number | bigint, context: Context): boolean {
    const [number, divisor] = [asWhole(value), asWhole(this.slots[1].getSingle(context))];
    return number !== undefined && divisor !== undefined && divisor !== 0n && number % divisor === 0n;
  }
}

const LAST_POSITION = 1_000_000;

/**
 * A prime number by its position, up to the millionth. The first is 2.
 * @example
 * set {_prime} to the 100th prime number
 */
export class ExprNthPrime extends SimpleExpression.of("integer", "[the] %integer%(st|nd|rd|th) prime [number]") {
  protected get(context: Context): number[] {
    let left = this.slots[0].getSingle(context) ?? 0;
    if (left > LAST_POSITION) throw new ScriptError(`primes are counted only up to the ${LAST_POSITION}th`, this);
    if (left < 1) return [];
    // Rosser's bound, which holds from the sixth prime on.
    const isComposite = new Uint8Array(left < 6 ? 12 : Math.ceil(left * Math.log(left * Math.log(left))));
    for (let number = 2; ; number++) {
      if (isComposite[number]) continue;
      if (--left === 0) return [number];
      for (let multiple = number * number; multiple < isComposite.length; multiple += number) isComposite[multiple] = 1;
    }
  }
}

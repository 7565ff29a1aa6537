/** Seeds are whole numbers below this. */
export const SEEDS = 2 ** 32;

export const randomSeed = (): number => Math.floor(Math.random() * SEEDS);

/** MurmurHash3's finaliser: each bit of the input flips about half of the output's. */
function scramble(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return (second ^ (second >>> 16)) >>> 0;
}

/** Random numbers that can be had again: a counter that steps by the golden ratio, scrambled. */
export class SeededRandom {
  /** Whether a number has been drawn, so that the seed has mattered. */
  isUsed = false;
  private state: number;

  constructor(private readonly seed: number = randomSeed()) {
    this.state = scramble(seed);
  }

  /** Goes on with numbers that depend only on the seed and on a name. */
  branch(name: string): void {
    this.state = scramble(this.seed);
    for (let index = 0; index < name.length; index++) this.state = scramble(this.state ^ name.charCodeAt(index));
  }

  /** From 0 up to 1, with all 53 bits. */
  next(): number {
    this.isUsed = true;
    return ((this.nextWord() >>> 11) * 2 ** 32 + this.nextWord()) / 2 ** 53;
  }

  private nextWord(): number {
    this.state = (this.state + 0x9e3779b9) >>> 0;
    return scramble(this.state);
  }
}

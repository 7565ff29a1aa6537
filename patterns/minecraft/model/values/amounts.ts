import type { Constant } from "../data/constant-set.js";

/** An enchantment at a level, or at any level if it has none: `sharpness 5`. */
export class EnchantmentLevel {
  constructor(
    readonly enchantment: Constant,
    readonly level?: number,
  ) {}

  toString(): string {
    return this.level === undefined ? this.enchantment.name : `${this.enchantment.name} ${this.level}`;
  }
}

/** Experience points: `10 xp`. */
export class Experience {
  constructor(readonly points: number) {}

  toString(): string {
    return `${this.points} xp`;
  }
}

/** One of the three choices at an enchanting table. Its `cost` is the level that a player must have. */
export class EnchantmentOffer {
  constructor(
    public enchantment: EnchantmentLevel,
    public cost: number,
  ) {}

  toString(): string {
    return String(this.enchantment);
  }
}

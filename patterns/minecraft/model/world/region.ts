import { Holder } from "./holder.js";
import type { Location } from "./location.js";
import type { Block } from "./world.js";

/** A named box of blocks, as a plugin that protects land would keep it. */
export class Region extends Holder {
  constructor(
    readonly name: string,
    readonly corners: readonly [Block, Block],
  ) {
    super(corners[0].server, `region ${name.toLowerCase()} ${corners[0].world}`);
  }

  contains({ block }: Location): boolean {
    const [a, b] = this.corners;
    const isBetween = (axis: "x" | "y" | "z"): boolean =>
      block !== undefined && (block[axis] - a[axis]) * (block[axis] - b[axis]) <= 0;
    return block?.world === a.world && isBetween("x") && isBetween("y") && isBetween("z");
  }

  override toString(): string {
    return `${this.name} in world ${this.corners[0].world}`;
  }
}

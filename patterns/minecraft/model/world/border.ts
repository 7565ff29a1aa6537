import { Holder, optional, Trait } from "./holder.js";
import type { Location } from "./location.js";
import type { Server } from "./server.js";
import type { World } from "./world.js";

export const WIDEST = 59_999_968;
export const size = new Trait<number, WorldBorder>("size", WIDEST);
export const centre = new Trait<{ readonly x: number; readonly z: number }, WorldBorder>("centre", { x: 0, z: 0 });

/** While a border moves towards its `size`: the width that it started from, and the moments of its start and its end. */
export const motion = optional<{ readonly from: number; readonly start: number; readonly end: number }, WorldBorder>(
  "motion",
);

/** The edge of a world or, without one, an edge that only some players see. */
export class WorldBorder extends Holder {
  constructor(
    server: Server,
    readonly world?: World,
  ) {
    super(server, world && `${world.name} border`);
  }

  get width(): number {
    const [moving, now] = [motion.get(this), this.server.now()];
    if (!moving || now >= moving.end) return size.get(this);
    return moving.from + ((size.get(this) - moving.from) * (now - moving.start)) / (moving.end - moving.start);
  }

  /** Without a width, it has its default again. */
  resize(width: number | undefined, milliseconds = 0): void {
    const [from, start] = [this.width, this.server.now()];
    const target = width === undefined ? undefined : Math.max(1, Math.min(WIDEST, width));
    size.set(this, target);
    // A script may have cancelled it.
    if (size.get(this) !== (target ?? WIDEST)) return;
    motion.set(this, milliseconds > 0 ? { from, start, end: start + milliseconds } : undefined);
  }

  contains({ x, z }: Location): boolean {
    const middle = centre.get(this);
    return Math.max(Math.abs(x - middle.x), Math.abs(z - middle.z)) <= this.width / 2;
  }

  override toString(): string {
    return this.world ? `world border of world named '${this.world}'` : "virtual world border";
  }
}

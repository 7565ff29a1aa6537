import { Holder, Trait } from "./holder.js";
import type { Location } from "./location.js";
import type { Server } from "./server.js";
import type { World } from "./world.js";

export const WIDEST = 59_999_968;
export const size = new Trait<number, WorldBorder>("size", WIDEST);
export const centre = new Trait<{ readonly x: number; readonly z: number }, WorldBorder>("centre", { x: 0, z: 0 });

/** The edge of a world or, without one, an edge that only some players see. */
export class WorldBorder extends Holder {
  constructor(
    server: Server,
    readonly world?: World,
  ) {
    super(server, world && `${world.name} border`);
  }

  contains({ x, z }: Location): boolean {
    const middle = centre.get(this);
    return Math.max(Math.abs(x - middle.x), Math.abs(z - middle.z)) <= size.get(this) / 2;
  }

  override toString(): string {
    return this.world ? `world border of world named '${this.world}'` : "virtual world border";
  }
}

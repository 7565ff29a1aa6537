import { lazy } from "../data/lazy.js";
import { asName, spaced, withoutArticle } from "../data/spellings.js";
import { plainParticles } from "../data/visuals.js";
import { type Point, ZERO } from "./location.js";

export const particleIds = lazy(plainParticles);

/** Particles to draw. With a count of 0 there is one, and the offset is its velocity or its scale. */
export class Particle {
  constructor(
    readonly id: string,
    public count = 1,
    public offset: Point = ZERO,
    public speed = 0,
    /** Its colour, block or target, in words. */
    readonly data: readonly string[] = [],
  ) {}

  /** Reads `flame particle` or `10 smoke particles`. */
  static parse(text: string): Particle | undefined {
    const name = /particles?$/i.test(text) ? asName(text) : undefined;
    const [, count = "1", words] = /^(?:(\d{1,9}) )?(.+) particles?$/.exec(withoutArticle(name ?? "")) ?? [];
    const id = words === undefined ? undefined : particleIds().get(words);
    return id === undefined ? undefined : new Particle(id, Number(count));
  }

  copy(): Particle {
    return new Particle(this.id, this.count, this.offset, this.speed, this.data);
  }

  toString(): string {
    return this.count > 1 ? `${this.count} ${spaced(this.id)} particles` : `${spaced(this.id)} particle`;
  }
}

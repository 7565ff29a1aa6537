import { type Context, SharedProperty, SimpleExpression } from "skriptkit";
import type { Vector } from "skriptkit/standard";
import { DIRECTIONAL } from "../../model/data/visuals.js";
import { Entity, velocity } from "../../model/world/entity.js";
import { ZERO } from "../../model/world/location.js";
import { Particle } from "../../model/world/particle.js";
import { toPoint, toVector } from "../builders/conversions.js";
import { numberEditor, vectorEditor } from "../builders/editors.js";
import type { Field } from "../builders/fields.js";
import { editable, numberProperty, share } from "../builders/properties.js";

const speed: Field<Particle, number> = {
  get: (particle) => particle.speed,
  set: (particle, value = 0) => Object.assign(particle, { speed: value }),
};

const OFFSETS: Readonly<Record<string, Field<Particle, Vector>>> = {
  offset: {
    get: ({ offset }) => toVector(offset),
    set: (particle, vector) => Object.assign(particle, { offset: toPoint(vector ?? ZERO) }),
  },
  distribution: {
    get: ({ offset, count }) => (count > 0 ? toVector(offset) : undefined),
    set: (particle, vector) => Object.assign(particle, { offset: toPoint(vector ?? ZERO), count: particle.count || 1 }),
  },
  velocity: {
    get: ({ id, offset, count }) => (count === 0 && DIRECTIONAL.test(id) ? toVector(offset) : undefined),
    set: (particle, vector) =>
      DIRECTIONAL.test(particle.id) && Object.assign(particle, { offset: toPoint(vector ?? ZERO), count: 0 }),
  },
};

/**
 * How many particles are drawn. At 0, one is drawn, and its offset is its velocity or its scale.
 * @example
 * set the particle count of {_smoke} to 20
 */
export class ExprParticleCount extends numberProperty(
  "particle count of %particles%",
  { get: ({ count }) => count, set: (particle, count = 1) => Object.assign(particle, { count }) },
  { isWhole: true, max: 16_384 },
) {}

/**
 * How fast particles fly apart.
 * @example
 * set the particle speed of {_smoke} to 0.1
 */
export class ExprParticleSpeed extends numberProperty("(particle speed [value]|extra value) of %particles%", speed, {
  min: Number.NEGATIVE_INFINITY,
}) {}

/**
 * How far particles are spread along each axis.
 * @example
 * set the particle distribution of {_smoke} to vector(1, 0, 1)
 */
export class ExprParticleOffset extends editable(
  "vector",
  "particle (:offset|:distribution) of %particles%",
  ({ tags }) => OFFSETS[tags[0]],
  vectorEditor,
) {}

/**
 * How large an explosion or a sweep particle is drawn, or how a display is stretched.
 * @example
 * set the scale of {_blast} to 2
 * set the scale of {_display} to vector(2, 2, 2)
 */
export class PropExprScale extends SharedProperty.of("object", "scale[s] of %objects%") {
  protected readonly property = "scale";
}

export const particleScale = share(
  "scale",
  "scalableparticle",
  "number",
  {
    get: ({ count, offset }) => (count === 0 ? Math.abs(2 - offset.x) : undefined),
    set: (particle, scale = 1) => Object.assign(particle, { count: 0, offset: { ...ZERO, x: 2 - scale } }),
  },
  numberEditor(),
);

/**
 * How far an entity, or a particle, moves in each tick.
 * @example
 * set the velocity of {_arrow} to vector(0, 1, 0)
 */
export class ExprVelocity extends editable<Entity | Particle, Vector>(
  "vector",
  "velocit(y|ies) of %entities/directionalparticles%",
  {
    get: (mover) => (mover instanceof Entity ? toVector(velocity.get(mover)) : OFFSETS.velocity.get(mover)),
    set: (mover, vector) =>
      mover instanceof Entity ? velocity.set(mover, vector && toPoint(vector)) : OFFSETS.velocity.set?.(mover, vector),
  },
  vectorEditor,
) {}

/**
 * Particles with a spread, a velocity or a speed.
 * @example
 * draw 10 flame particles with an offset of vector(1, 1, 1) at {_player}
 */
export class ExprParticleWith extends SimpleExpression.of(
  "particle",
  "%particles% with [a[n]] ((:offset|:distribution|:velocity) [of] %-vector%|(particle speed [value]|extra value) [of] %-number%)",
) {
  protected get(context: Context): Particle[] {
    const [particles, vector, number] = this.slots;
    return particles.getArray(context).map((original) => {
      const particle = original.copy();
      if (vector) OFFSETS[this.tags[0]].set?.(particle, vector.getSingle(context));
      else speed.set?.(particle, number?.getSingle(context));
      return particle;
    });
  }
}

const BLOCK = "%itemtype/blockdata%";
const OVER = "[over [a duration of] %-timespan%]";

/** Each particle that needs more than its name, with its words. */
const WITH_DATA = {
  effect: "%color% effect particle[s] (of|with) power %number%",
  instant_effect: "%color% instant effect particle[s] (of|with) power %number%",
  flash: "%color% flash particle[s]",
  entity_effect: "%color% (potion|entity) effect particle[s]",
  tinted_leaves: "%color% tinted leaves particle[s]",
  dust: "%color% dust particle[s] [of size %-number%]",
  dust_color_transition: "%color% dust particle[s] [of size %-number%] that transitions to %color%",
  block_crumble: `${BLOCK} [block] crumble particle[s]`,
  block_marker: `${BLOCK} [block] marker particle[s]`,
  block: `${BLOCK} block particle[s]`,
  dust_pillar: `${BLOCK} dust pillar particle[s]`,
  falling_dust: `falling ${BLOCK} dust particle[s]`,
  item: "%itemtype% item particle[s]",
  sculk_charge: "sculk charge particle[s] [with [a] roll angle [of] %-number%]",
  shriek: "shriek particle[s] [delayed by %-timespan%]",
  vibration: `vibration particle[s] moving to[wards] %entity/location% ${OVER}`,
  trail: `%color% trail particle[s] moving to[wards] %location% ${OVER}`,
  dragon_breath: "dragon breath particle[s] [of power %-number%]",
};

/**
 * Particles that need a colour, a block, an item or a target.
 * @example
 * draw 5 red dust particles of size 2 at {_player}
 */
export class ExprParticleWithData extends SimpleExpression.of(
  "particle",
  Object.values(WITH_DATA).map((words) => `[%-*number%|a[n]] ${words}`),
) {
  protected get(context: Context): Particle[] {
    const [count = 1, ...data] = this.slots.map((slot) => slot?.getSingle(context));
    const described = data.filter((value) => value !== undefined).map((value) => context.types.toText(value));
    return [new Particle(Object.keys(WITH_DATA)[this.patternIndex], Number(count), ZERO, 0, described)];
  }
}

import { defineComparator, defineConverter, defineType, instanceOf, type TypeDefinition } from "skriptkit";
import { potionEffectTypes } from "../../model/data/registries.js";
import { CONVERGING, DIRECTIONAL, SCALABLE } from "../../model/data/visuals.js";
import { isSame } from "../../model/values/item.js";
import { effectFromJson, effectToJson, PotionEffect } from "../../model/values/potion-effect.js";
import type { Point } from "../../model/world/location.js";
import { Particle, particleIds } from "../../model/world/particle.js";
import { LITERAL_ORDER } from "./constants.js";

/**
 * A status effect with a tier and a duration: `speed 2`, `potion effect of haste of tier 3 for 1 minute`.
 * @example
 * set {_boost} to a potion effect of speed of tier 2 for 10 seconds
 */
export const potionEffectType = defineType({
  name: "potioneffect",
  nouns: ["potion effect"],
  literalOrder: LITERAL_ORDER.rare,
  is: instanceOf(PotionEffect),
  parse(text) {
    const tier = / (?:of tier )?(\d{1,3})$/.exec(text);
    const type = tier ? potionEffectTypes.parse(text.slice(0, tier.index)) : undefined;
    return type && new PotionEffect(type, { tier: Number(tier?.[1]) });
  },
  copy: (effect) => effect.copy(),
  default: "event-potion effect",
  serializer: { write: effectToJson, read: effectFromJson },
});

const allParticles = (): Particle[] => [...particleIds().values()].map((id) => new Particle(id));

/**
 * Particles to draw: `flame particle`, `10 smoke particles`.
 * @example
 * set {_spark} to flame particle
 */
export const particleType = defineType({
  name: "particle",
  nouns: ["particle", "particle effect"],
  literalOrder: LITERAL_ORDER.effect,
  is: instanceOf(Particle),
  parse: Particle.parse,
  spellings: () => [...particleIds().keys()].map((name) => `${name} particle`),
  values: allParticles,
  copy: (particle) => particle.copy(),
  serializer: {
    write: ({ id, count, offset: { x, y, z }, speed, data }) => [id, count, { x, y, z }, speed, data],
    read: (json) => new Particle(...(json as unknown as [string, number, Point, number, string[]])),
  },
});

const particleGroup = (adjective: string, ids: RegExp): TypeDefinition<Particle> => ({
  name: `${adjective}particle`,
  nouns: [`${adjective} particle`, `${adjective} particle effect`],
  supertypes: ["particle"],
  is: instanceOf(Particle, (value) => ids.test(value.id)),
  values: () => allParticles().filter(({ id }) => ids.test(id)),
});

/**
 * A particle that can be given a velocity.
 * @example
 * {_spark} is a directional particle
 */
export const directionalParticleType = particleGroup("directional", DIRECTIONAL);
/**
 * A particle that can be given a scale.
 * @example
 * {_spark} is a scalable particle
 */
export const scalableParticleType = particleGroup("scalable", SCALABLE);
/**
 * A particle that moves towards the place where it is drawn.
 * @example
 * {_spark} is a converging particle
 */
export const convergingParticleType = particleGroup("converging", CONVERGING);

export const effectTypes = [
  potionEffectType,
  particleType,
  directionalParticleType,
  scalableParticleType,
  convergingParticleType,
] as readonly TypeDefinition[];

export const effectConverters = [
  defineConverter("potioneffecttype", "potioneffect", (type) => new PotionEffect(type)),
  defineConverter("potioneffect", "potioneffecttype", ({ type }) => type),
];

export const effectComparators = [
  defineComparator("potioneffect", "potioneffect", (a, b) => a.equals(b)),
  defineComparator("potioneffect", "potioneffecttype", (effect, type) => effect.type === type),
  defineComparator("particle", "particle", isSame),
];

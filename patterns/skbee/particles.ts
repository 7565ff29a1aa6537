import {
  type Context,
  defineConverter,
  defineFunction,
  defineType,
  Effect,
  instanceOf,
  quote,
  type TypeDefinition,
  type Types,
  withArticle,
} from "skriptkit";
import { type Notice, notifyAll, notifyNear, particleNames } from "skriptkit/minecraft";
import { Color } from "skriptkit/standard";
import { defineEnum, type Named } from "./builders/enums.js";
import { placesIn } from "./builders/places.js";

declare module "skriptkit" {
  interface Types {
    minecraftparticle: Named;
    dustoption: ParticleData;
    dusttransition: ParticleData;
    vibration: ParticleData;
    trail: ParticleData;
    particlespell: ParticleData;
  }
}

/**
 * A kind of particle, by the game's name for it: `flame`, `soul_fire_flame`, `angry villager`.
 * @example
 * draw 10 of soul_fire_flame at {_altar}
 */
export const particleType = defineEnum({ name: "minecraftparticle", nouns: ["minecraft particle"] }, particleNames);

/** Older versions of SkBee called their type `particle`, as Skript now calls its own. */
export const particleConverters = [
  defineConverter("particle", "minecraftparticle", ({ id }, environment) => particleType.parse?.(id, environment), {
    chains: false,
  }),
  defineConverter(
    "minecraftparticle",
    "particle",
    (kind, { types }) => types.parseInput(`${kind} particle`, types.get("particle")) as Types["particle"] | undefined,
    { chains: false },
  ),
];

/** What some particles need besides a place, by the names of its parts. */
export class ParticleData {
  constructor(
    readonly type: string,
    readonly parts: Readonly<Record<string, unknown>>,
  ) {}
}

const dataType = (name: string, noun: string): TypeDefinition<ParticleData> =>
  defineType<string, ParticleData>({
    name,
    nouns: [noun],
    is: instanceOf(ParticleData, (value) => value.type === name),
    toText: ({ parts }, { types }) => `${noun} of ${types.listToText(Object.values(parts))}`,
  });

/**
 * The colour and the size of `dust`.
 * @example
 * set {_red} to dustOption(red, 1)
 */
export const dustOptionType = dataType("dustoption", "dust option");

/**
 * The two colours and the size of `dust_color_transition`.
 * @example
 * set {_fire} to dustTransition(yellow, red, 1)
 */
export const dustTransitionType = dataType("dusttransition", "dust transition");

/**
 * Where a `vibration` goes, and how long it takes.
 * @example
 * set {_signal} to vibration({_sensor}, 1 second)
 */
export const vibrationType = dataType("vibration", "vibration");

/**
 * Where a `trail` goes, in which colour and how slowly.
 * @example
 * set {_way} to trail({_goal}, orange, 2 seconds)
 */
export const trailType = dataType("trail", "trail");

/**
 * The colour and the power of `effect` and `instant_effect`.
 * @example
 * set {_spell} to particleSpell(purple, 1)
 */
export const spellType = dataType("particlespell", "particle spell");

/**
 * What `dust` needs.
 * @example
 * draw 1 of dust using dustOption(rgb(255, 128, 0), 2) at {_spot}
 */
export const dustOption = defineFunction({
  name: "dustOption",
  parameters: { color: "color", size: "number" },
  returns: "dustoption",
  call: (parts) => new ParticleData("dustoption", parts),
});

/**
 * What `dust_color_transition` needs.
 * @example
 * draw 1 of dust_color_transition using dustTransition(yellow, red, 1) at {_spot}
 */
export const dustTransition = defineFunction({
  name: "dustTransition",
  parameters: { fromColor: "color", toColor: "color", size: "number" },
  returns: "dusttransition",
  call: (parts) => new ParticleData("dusttransition", parts),
});

/**
 * What `vibration` needs.
 * @example
 * draw 1 of vibration using vibration({_sensor}, 1 second) at {_spot}
 */
export const vibration = defineFunction({
  name: "vibration",
  parameters: { to: "location", arrivalTime: "timespan" },
  returns: "vibration",
  call: (parts) => new ParticleData("vibration", parts),
});

/**
 * What `trail` needs.
 * @example
 * draw 1 of trail using trail({_goal}, orange, 2 seconds) at {_spot}
 */
export const trail = defineFunction({
  name: "trail",
  parameters: { target: "location", color: "color", duration: "timespan" },
  returns: "trail",
  call: (parts) => new ParticleData("trail", parts),
});

/**
 * What `effect` and `instant_effect` can take.
 * @example
 * draw 5 of effect using particleSpell(purple, 1) at {_spot}
 */
export const particleSpell = defineFunction({
  name: "particleSpell",
  parameters: { color: "color", power: "number" },
  returns: "particlespell",
  call: (parts) => new ParticleData("particlespell", parts),
});

/**
 * A colour with its opacity first, each part from 0 to 255.
 * @example
 * draw 1 of entity_effect using bukkitColor(255, 0, 200, 80) at {_spot}
 */
export const bukkitColor = defineFunction({
  name: "bukkitColor",
  parameters: { alpha: "number", red: "number", green: "number", blue: "number" },
  returns: "color",
  call({ alpha, red, green, blue }) {
    const [r, g, b, a] = [red, green, blue, alpha].map((part) => Math.max(0, Math.min(255, Math.trunc(part))));
    return new Color(r, g, b, a);
  },
});

/** The types of what a particle has always needed. Those that took none in earlier versions may still be given none. */
const NEEDS: readonly (readonly [ids: RegExp, types: string])[] = [
  [/^(block|block_crumble|block_marker|dust_pillar|falling_dust)$/, "blockdata/itemtype"],
  [/^dust$/, "dustoption"],
  [/^dust_color_transition$/, "dusttransition"],
  [/^item$/, "itemtype"],
  [/^(sculk_charge|shriek)$/, "number"],
  [/^tinted_leaves$/, "color"],
  [/^trail$/, "trail"],
  [/^vibration$/, "vibration"],
];

/** How far particles are seen, and how far with force. */
const [RANGE, FORCED_RANGE] = [32, 512];

/**
 * Draws particles, for some players or for all who are near. A test finds them among the particles that they received.
 * @example
 * draw 20 of dust using dustOption(red, 1) above {_player} with offset vector(0.5, 1, 0.5) with extra 0
 */
export class EffParticle extends Effect.of(
  "(lerp|draw|make) %number% [of] %minecraftparticle% [particle[s]] [using %-object%] %directions% %locations% [with (delta|offset) %-vector%] [with extra %-number%] [force:with force] [(for|to) %-players%]",
) {
  execute(context: Context): void {
    const [counts, particles, using, directions, locations, offsets, extras, players] = this.slots;
    const [particle, data] = [particles.getSingle(context), using?.getSingle(context)];
    if (!particle) return;
    const needed = context.types.allNamed(NEEDS.find(([ids]) => ids.test(particle.id))?.[1] ?? "object").types;
    if (
      needed[0].name !== "object" &&
      needed.every((type) => data === undefined || context.types.convert(data, type) === undefined)
    ) {
      const message = `the particle ${quote(particle.id)} needs \`using\` and ${withArticle(needed[0].noun)}`;
      context.error(this, { code: "missing-particle-data", message });
      return;
    }
    const details = {
      count: counts.getSingle(context),
      offset: offsets?.getSingle(context),
      speed: extras?.getSingle(context),
      data,
    };
    for (const location of placesIn(context, directions, locations)) {
      const notice: Notice = { channel: "particle", text: particle.id, details: { ...details, location } };
      if (players) notifyAll(players.getArray(context), notice);
      else notifyNear(location, notice, this.hasTag("force") ? FORCED_RANGE : RANGE);
    }
  }
}

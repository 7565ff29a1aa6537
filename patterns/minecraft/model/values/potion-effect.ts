import type { Json } from "skriptkit";
import type { Constant } from "../data/constant-set.js";
import { potionEffectTypes } from "../data/registries.js";

export type PotionSettings = {
  /** From 1. */
  readonly tier?: number;
  readonly milliseconds?: number;
  readonly isAmbient?: boolean;
  readonly hasParticles?: boolean;
  readonly hasIcon?: boolean;
};

const DEFAULTS: Required<PotionSettings> = {
  tier: 1,
  milliseconds: 30_000,
  isAmbient: false,
  hasParticles: true,
  hasIcon: true,
};

/** A status effect, with the settings that were given for it. */
export class PotionEffect {
  /** Told of each change, when this is a view of an effect that an entity or an item has. */
  onChange?: (effect: PotionEffect) => void;

  constructor(
    readonly type: Constant,
    public given: PotionSettings = {},
  ) {}

  get settings(): Required<PotionSettings> {
    return { ...DEFAULTS, ...this.given };
  }

  update(changes: PotionSettings): this {
    const entries = Object.entries({ ...this.given, ...changes });
    this.given = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    this.onChange?.(this);
    return this;
  }

  copy(): PotionEffect {
    return new PotionEffect(this.type, this.given);
  }

  /** Whether it has the type of `wanted`, and each setting that was given for that. */
  matches(wanted: PotionEffect): boolean {
    const keys = Object.keys(wanted.given) as (keyof PotionSettings)[];
    return this.type === wanted.type && keys.every((key) => this.settings[key] === wanted.given[key]);
  }

  equals(other: PotionEffect): boolean {
    return this.matches(new PotionEffect(other.type, other.settings));
  }

  toString(): string {
    const { tier, milliseconds, isAmbient } = this.settings;
    const name = `${isAmbient ? "ambient " : ""}potion effect of ${this.type} ${tier}`;
    return Number.isFinite(milliseconds) ? `${name} for ${milliseconds / 1000} seconds` : `infinite ${name}`;
  }
}

/** JSON has no infinity, so the duration is kept as text. */
export const effectToJson = ({ type, given: { milliseconds, ...rest } }: PotionEffect): Json => [
  type.id,
  rest,
  milliseconds?.toString() ?? null,
];

export function effectFromJson(json: Json): PotionEffect | undefined {
  const [id, given, duration] = json as [string, PotionSettings, string | null];
  const type = potionEffectTypes.find(id);
  return type && new PotionEffect(type, duration === null ? given : { ...given, milliseconds: Number(duration) });
}

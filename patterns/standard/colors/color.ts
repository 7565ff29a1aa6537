import { defineComparator, defineType, instanceOf } from "skriptkit";

declare module "skriptkit" {
  interface Types {
    color: Color;
  }
}

/** Each dye's id in the game, its shade, and what scripts call it. */
const DYES: readonly (readonly [dye: string, rgb: number, ...names: string[]])[] = [
  ["black", 0x1d1d21, "black"],
  ["gray", 0x474f52, "dark grey", "dark gray"],
  ["light_gray", 0x9d9d97, "light grey", "light gray", "grey", "gray", "silver"],
  ["white", 0xf9fffe, "white"],
  ["blue", 0x3c44aa, "blue", "dark blue"],
  ["brown", 0x835432, "brown", "indigo"],
  ["cyan", 0x169c9c, "cyan", "aqua", "dark cyan", "dark aqua", "dark turquoise"],
  ["light_blue", 0x3ab3da, "light blue", "light cyan", "light aqua", "turquoise"],
  ["green", 0x5e7c16, "green", "dark green"],
  ["lime", 0x80c71f, "light green", "lime", "lime green"],
  ["yellow", 0xfed83d, "yellow", "light yellow"],
  ["orange", 0xf9801d, "orange", "gold", "dark yellow"],
  ["red", 0xb02e26, "red", "dark red"],
  ["pink", 0xf38baa, "pink", "light red"],
  ["purple", 0x8932b8, "purple", "dark purple"],
  ["magenta", 0xc74ebd, "magenta", "light purple"],
];

/** A shade and its opacity, each part from 0 to 255. */
export class Color {
  /** The sixteen colours that have names. */
  static readonly dyes: readonly Color[] = DYES.map(([, rgb]) => Color.fromRgb(rgb));

  constructor(
    readonly red: number,
    readonly green: number,
    readonly blue: number,
    readonly alpha = 255,
  ) {}

  /** @param rgb as in `0xff8800` */
  static fromRgb(rgb: number, alpha = 255): Color {
    return new Color((rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255, alpha);
  }

  /** @param dye its id in the game, such as `light_blue` */
  static ofDye(dye: string): Color | undefined {
    return Color.dyes[DYES.findIndex(([id]) => id === dye)];
  }

  get rgb(): number {
    return (this.red << 16) | (this.green << 8) | this.blue;
  }

  /** `RRGGBB` */
  get hex(): string {
    return this.rgb.toString(16).toUpperCase().padStart(6, "0");
  }

  /** The game's id for the dye of exactly this colour. */
  get dye(): string | undefined {
    return this.entry?.[0];
  }

  toString(): string {
    const parts = `${this.red}, ${this.green}, ${this.blue}`;
    return this.entry?.[2] ?? (this.alpha === 255 ? `rgb ${parts}` : `argb ${this.alpha}, ${parts}`);
  }

  private get entry(): (typeof DYES)[number] | undefined {
    return this.alpha === 255 ? DYES.find(([, rgb]) => rgb === this.rgb) : undefined;
  }
}

const BY_NAME = new Map(DYES.flatMap(([, , ...names], index) => names.map((name) => [name, Color.dyes[index]])));

function parseColor(text: string): Color | undefined {
  const parts = /^rgb (\d+), (\d+), (\d+)$/i.exec(text)?.slice(1);
  if (!parts) return BY_NAME.get(text.toLowerCase());
  const [red, green, blue] = parts.map((part) => Math.min(255, Number(part)));
  return new Color(red, green, blue);
}

/**
 * A colour: one of the sixteen of dyes and wool, such as `red` or `light blue`, or any that `rgb` makes.
 * @example
 * set {_team-color} to light blue
 */
export const colorType = defineType({
  name: "color",
  nouns: ["color", "colour"],
  is: instanceOf(Color),
  parse: parseColor,
  literalOrder: -1,
  spellings: () => BY_NAME.keys(),
  values: () => Color.dyes,
  toText: String,
  serializer: {
    write: ({ rgb, alpha }) => [rgb, alpha],
    read: (json) => Color.fromRgb(...(json as [number, number])),
  },
});

export const colorComparator = defineComparator("color", "color", (a, b) => a.rgb === b.rgb && a.alpha === b.alpha);

/** The chat colours in the order of their codes, 0 to f: the value, the game's name, and Skript's other names. */
const CHAT_COLORS = [
  [0x000000, "black"],
  [0x0000aa, "dark_blue"],
  [0x00aa00, "dark_green"],
  [0x00aaaa, "dark_aqua", "cyan", "dark_cyan", "dark_turquoise"],
  [0xaa0000, "dark_red"],
  [0xaa00aa, "dark_purple", "purple"],
  [0xffaa00, "gold", "orange", "dark_yellow"],
  [0xaaaaaa, "gray", "light_gray", "light_grey", "silver"],
  [0x555555, "dark_gray", "dark_silver"],
  [0x5555ff, "blue", "light_blue", "indigo"],
  [0x55ff55, "green", "light_green", "lime", "lime_green"],
  [0x55ffff, "aqua", "light_aqua", "light_cyan", "turquoise"],
  [0xff5555, "red", "light_red"],
  [0xff55ff, "light_purple", "pink", "magenta"],
  [0xffff55, "yellow", "light_yellow"],
  [0xffffff, "white"],
] as const;

const BY_NAME = new Map<string, number>(CHAT_COLORS.map(([rgb, name]) => [name, rgb]));
const BY_ALIAS = new Map<string, number>([
  ...CHAT_COLORS.flatMap(([rgb, , ...aliases]) => aliases.map((alias) => [alias, rgb] as const)),
  ["brown", 0x835432],
]);

/** The colour that the game knows by this name, or that is written `#rrggbb`. */
export function colorNamed(name: string): number | undefined {
  if (/^#[\da-f]{6}$/i.test(name)) return Number.parseInt(name.slice(1), 16);
  return BY_NAME.get(name.toLowerCase().replace("grey", "gray"));
}

/** As `colorNamed`, with the names that only Skript has. */
export const skriptColorNamed = (name: string): number | undefined => colorNamed(name) ?? BY_ALIAS.get(name);

/** @param code a hexadecimal digit */
export const colorOfCode = (code: string): number => CHAT_COLORS[Number.parseInt(code, 16)][0];

export const hexOf = (rgb: number): string => rgb.toString(16).padStart(6, "0");

/** The digit of a chat colour. Other colours have none. */
export function codeOfColor(rgb: number): string | undefined {
  const index = CHAT_COLORS.findIndex(([value]) => value === rgb);
  return index < 0 ? undefined : index.toString(16);
}

/** `dark_red`, or `#22AA88`. */
export const nameOfColor = (rgb: number): string =>
  CHAT_COLORS.find(([value]) => value === rgb)?.[1] ?? `#${hexOf(rgb).toUpperCase()}`;

import { parseLegacy } from "skriptkit/minecraft";
import { Color } from "skriptkit/standard";

/** The chat code of each of Skript's named colours, which are dyes. */
const CODES: Readonly<Record<string, string>> = {
  black: "0",
  blue: "1",
  green: "2",
  cyan: "3",
  red: "4",
  purple: "5",
  orange: "6",
  light_gray: "7",
  gray: "8",
  brown: "9",
  lime: "a",
  light_blue: "b",
  pink: "c",
  magenta: "d",
  yellow: "e",
  white: "f",
};

/** What a colour is in a text: a named one becomes its chat colour. */
export const toChatColor = ({ dye, rgb }: Color): number =>
  (dye === undefined ? undefined : parseLegacy(`§${CODES[dye]}x`).style.color) ?? rgb;

export const fromChatColor = (rgb: number): Color =>
  Color.dyes.find((color) => toChatColor(color) === rgb) ?? Color.fromRgb(rgb);

/** The one among some colours that looks most like another. */
export function nearestColor(color: Color, choices: readonly Color[]): Color {
  const distance = ({ red, green, blue }: Color): number =>
    Math.hypot(red - color.red, green - color.green, blue - color.blue);
  return choices.reduce((best, choice) => (distance(choice) < distance(best) ? choice : best));
}

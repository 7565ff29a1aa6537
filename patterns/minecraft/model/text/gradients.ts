import { TextComponent } from "./component.js";
import { checkParts } from "./limits.js";

/** The colour of the character at an index, among so many. */
export type Painter = (index: number, length: number) => number;

/** The stripes of the flags that `<pride>` knows. */
export const FLAGS: ReadonlyMap<string, readonly number[]> = new Map([
  ["pride", [0xe50000, 0xff8d00, 0xffee00, 0x028121, 0x004cff, 0x770088]],
  ["progress", [0xffffff, 0xffafc7, 0x73d7ee, 0x613915, 0, 0xe50000, 0xff8d00, 0xffee00, 0x028121, 0x004cff, 0x770088]],
  ["trans", [0x5bcffb, 0xf5abb9, 0xffffff, 0xf5abb9, 0x5bcffb]],
  ["bi", [0xd60270, 0x9b4f96, 0x0038a8]],
  ["pan", [0xff1c8d, 0xffd700, 0x1ab3ff]],
  ["nb", [0xfcf431, 0xfcfcfc, 0x9d59d2, 0x282828]],
  ["lesbian", [0xd62800, 0xff9b56, 0xffffff, 0xd462a6, 0xa40062]],
  ["ace", [0, 0xa4a4a4, 0xffffff, 0x810081]],
  ["aro", [0x3ba740, 0xa8d47a, 0xffffff, 0xababab, 0]],
  ["gay", [0x078e70, 0x98e8c1, 0xffffff, 0x7bade2, 0x3d1a78]],
]);

const fromChannels = (channel: (shift: number) => number): number =>
  (channel(16) << 16) | (channel(8) << 8) | channel(0);

/** The colour at a position among stops that are one apart, and go round. */
export function blend(stops: readonly number[], position: number): number {
  const [from, to] = [stops[Math.floor(position) % stops.length], stops[Math.ceil(position) % stops.length]];
  return fromChannels((shift) => {
    const [low, high] = [(from >> shift) & 0xff, (to >> shift) & 0xff];
    return Math.round(low + (position % 1) * (high - low));
  });
}

/** @param phase how far it is shifted, from -1 to 1 */
export function gradient(colors: readonly number[], phase: number): Painter {
  const [stops, start] = phase < 0 ? [colors.toReversed(), 1 + phase] : [colors, phase];
  return (index, length) => blend(stops, (index / Math.max(1, length - 1) + start) * (stops.length - 1));
}

const HUES = [0xff0000, 0xffff00, 0x00ff00, 0x00ffff, 0x0000ff, 0xff00ff];

/** @param phase how far it is shifted, in tenths of a round */
export function rainbow(phase: number, isReversed: boolean): Painter {
  return (index, length) => {
    const hue = (isReversed ? length - 1 - index : index) / length + phase / 10;
    return blend(HUES, (hue - Math.floor(hue)) * HUES.length);
  };
}

/** Gives each character a colour, but for those that have one of their own. */
export function paint(component: TextComponent, painter: Painter): TextComponent {
  checkParts(component.runs.reduce((length, { text }) => length + text.length, 0));
  const pieces = component.runs.flatMap(({ text, style, placeholder }) =>
    (placeholder ? [placeholder] : [...text]).map((content) => ({ content, style })),
  );
  return TextComponent.join(
    pieces.map(
      ({ content, style }, index) =>
        new TextComponent(content, { ...style, color: style.color ?? painter(index, pieces.length) }),
    ),
  );
}

/** Whether a code point is a member. */
export type CharSet = (code: number) => boolean;

/** Whether a place in a text qualifies. `lastEnd` is where the match before this one ended. */
export type Anchor = (text: string, at: number, lastEnd: number) => boolean;

/** Gives the same code point for those that count as one letter. */
export type CaseFold = (code: number) => number;

export interface Repeat {
  readonly kind: "repeat";
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly isLazy: boolean;
}

/** The fewest and the most code points that something matches. */
export type Width = readonly [min: number, max: number];

/** A regular expression with its flags already applied. */
export type Node =
  | { readonly kind: "char"; readonly set: CharSet }
  | { readonly kind: "anchor"; readonly holds: Anchor }
  | { readonly kind: "sequence" | "choice"; readonly items: readonly Node[] }
  | { readonly kind: "group"; readonly body: Node; readonly index: number }
  | { readonly kind: "atomic"; readonly body: Node }
  | { readonly kind: "look"; readonly body: Node; readonly isNegated: boolean; readonly behind?: Width }
  | { readonly kind: "reference"; readonly index: number; readonly fold: CaseFold }
  | Repeat;

/** There is none if a back-reference decides it. */
export function widthOf(node: Node): Width | undefined {
  switch (node.kind) {
    case "char":
      return [1, 1];
    case "anchor":
    case "look":
      return [0, 0];
    case "reference":
      return undefined;
    case "group":
    case "atomic":
      return widthOf(node.body);
    case "repeat": {
      const width = widthOf(node.body);
      return width && [width[0] * node.min, width[1] && node.max && width[1] * node.max];
    }
    default: {
      const widths = node.items.map(widthOf);
      if (!widths.every((width) => width !== undefined)) return undefined;
      return node.kind === "choice"
        ? widths.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])])
        : widths.reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    }
  }
}

import { edgeOf } from "./edges.js";
import { type Requirement, requirementOf } from "./keys.js";
import { pack, unpack } from "./packing.js";
import { parsePattern } from "./parse.js";
import { link, type Program } from "./program.js";
import { nodesOf, type Sequence } from "./tree.js";
import { wordsOf } from "./words.js";

/** All that is asked of a pattern before it is tried. Its edges are as `edgeOf` gives them. */
type Summary = [requirement: Requirement, slots: readonly string[], hasRegex: boolean, starts: number, ends: number];

const OPENER = /["{]/;

/** A compiled pattern. */
export class Pattern {
  readonly requirement: Requirement;
  /** What stands between the percent signs of each slot. */
  readonly slots: readonly string[];
  readonly hasRegex: boolean;
  private readonly starts: number;
  private readonly ends: number;
  /** A tree that came packed stays so until the pattern is tried. */
  private stored: Sequence | string;
  private readonly packedWords: string | undefined;
  private linked: Program | undefined = undefined;

  /**
   * @param packed what `pack` gave for this source, which spares running the grammar
   * @throws PatternError if `source` is malformed
   */
  constructor(
    readonly source: string,
    packed?: string,
  ) {
    const [head, tree, words] = packed?.split("\t") ?? [];
    this.stored = tree ?? parsePattern(source);
    this.packedWords = words;
    const summary: Summary = head ? JSON.parse(head) : summarise(this.tree);
    this.requirement = summary[0];
    this.slots = summary[1];
    this.hasRegex = summary[2];
    this.starts = summary[3];
    this.ends = summary[4];
  }

  /** @internal The compiled pattern as a text with no line break. */
  pack(): string {
    const summary: Summary = [this.requirement, this.slots, this.hasRegex, this.starts, this.ends];
    return `${JSON.stringify(summary)}\t${pack(this.tree)}\t${this.words.join(" ")}`;
  }

  get tree(): Sequence {
    if (typeof this.stored === "string") this.stored = unpack(this.stored);
    return this.stored;
  }

  /** The words that it can spell. */
  get words(): readonly string[] {
    const { packedWords } = this;
    return packedWords === undefined ? wordsOf(this.tree) : packedWords ? packedWords.split(" ") : [];
  }

  /** What must stand outside a line's texts and variables. A pattern that opens one itself may find its words inside. */
  get requirementInCode(): Requirement {
    const opensOne =
      OPENER.test(this.source) && nodesOf(this.tree).some((node) => node.kind === "text" && OPENER.test(node.text));
    return opensOne ? [] : this.requirement;
  }

  /** Whether it can match a stretch whose first and last characters have these bits, as `bitOf` gives them. */
  mayMatch(first: number, last: number): boolean {
    return (this.starts & first) !== 0 && (this.ends & last) !== 0;
  }

  get program(): Program {
    this.linked ??= link(this.tree);
    return this.linked;
  }
}

function summarise(tree: Sequence): Summary {
  const nodes = nodesOf(tree);
  const slots = nodes.flatMap((node) => (node.kind === "slot" ? node.spec : []));
  const hasRegex = nodes.some(({ kind }) => kind === "regex");
  return [requirementOf(tree), slots, hasRegex, edgeOf(tree, "start"), edgeOf(tree, "end")];
}

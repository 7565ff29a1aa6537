import { type Anchor, type CaseFold, type CharSet, type Node, type Repeat, type Width, widthOf } from "./tree.js";

export enum Op {
  /** Takes one member of `set`. */
  Char,
  /** Takes as many members of `set` as there are, and gives them back one by one. */
  Run,
  Anchor,
  /** Tries `next`, and failing that `other`. */
  Fork,
  OpenGroup,
  CloseGroup,
  /** Starts a round of a repeat whose body can match nothing. */
  OpenRound,
  /** Ends such a round, and leaves the repeat for `other` if it did match nothing. */
  CloseRound,
  Reference,
  /** Matches `other` by itself, and goes on from its end, never to try it another way. */
  Atomic,
  /** Matches `other` by itself, and goes on from where it was. */
  Look,
  /** Stands for steps that `expand` has yet to make. */
  Deferred,
  Accept,
}

/** A node of the graph that the matcher walks. All have one shape, which keeps the matcher's loop fast. */
export class Step {
  other: Step = this;
  set: CharSet | undefined = undefined;
  holds: Anchor | undefined = undefined;
  fold: CaseFold | undefined = undefined;
  group = 0;
  isNegated = false;
  behind: Width | undefined = undefined;
  expand: (() => Step) | undefined = undefined;
  next: Step;

  constructor(
    readonly id: number,
    readonly op: Op,
    next: Step | undefined,
  ) {
    this.next = next ?? this;
  }
}

/**
 * A regular expression as a graph of steps. A counted repeat is unrolled, so that a step and a place in the text are the
 * whole state of a match. It is unrolled only as far as a text leads, so `a{1000000000}` costs nothing.
 */
export class Program {
  readonly steps: Step[] = [];
  private readonly accept = this.add(Op.Accept, undefined);
  readonly start: Step;

  constructor(tree: Node) {
    this.start = this.compile(tree, this.accept);
  }

  private add(op: Op, next: Step | undefined, operands?: Partial<Step>): Step {
    const step = Object.assign(new Step(this.steps.length, op, next), operands);
    this.steps.push(step);
    return step;
  }

  private compile(node: Node, next: Step): Step {
    switch (node.kind) {
      case "char":
        return this.add(Op.Char, next, { set: node.set });
      case "anchor":
        return this.add(Op.Anchor, next, { holds: node.holds });
      case "sequence":
        return node.items.reduceRight((rest, item) => this.compile(item, rest), next);
      case "choice":
        return node.items
          .map((item) => this.compile(item, next))
          .reduceRight((other, first) => this.add(Op.Fork, first, { other }));
      case "group": {
        const close = this.add(Op.CloseGroup, next, { group: node.index });
        return this.add(Op.OpenGroup, this.compile(node.body, close), { group: node.index });
      }
      case "atomic":
        return this.add(Op.Atomic, next, { other: this.compile(node.body, this.accept) });
      case "look": {
        const { body, isNegated, behind } = node;
        return this.add(Op.Look, next, { other: this.compile(body, this.accept), isNegated, behind });
      }
      case "reference":
        return this.add(Op.Reference, next, { group: node.index, fold: node.fold });
      case "repeat":
        return this.repeat(node, 0, next);
    }
  }

  /** What is left of a repeat after `done` rounds. */
  private repeat(node: Repeat, done: number, exit: Step): Step {
    const { body, min, max, isLazy } = node;
    if (done === max) return exit;
    const isLoop = done >= min && max === Infinity;
    if (isLoop && !isLazy && body.kind === "char") return this.add(Op.Run, exit, { set: body.set });
    const rest = this.add(Op.Deferred, undefined, {
      expand: () => (isLoop ? start : this.repeat(node, done + 1, exit)),
    });
    const round = widthOf(body)?.[0]
      ? this.compile(body, rest)
      : this.add(Op.OpenRound, this.compile(body, this.add(Op.CloseRound, rest, { other: exit })));
    const [first, other] = isLazy ? [exit, round] : [round, exit];
    const start: Step = done < min ? round : this.add(Op.Fork, first, { other });
    return start;
  }
}

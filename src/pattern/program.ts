import { fold } from "../source/characters.js";
import { ANY, bitOf, END } from "./edges.js";
import { wholeRegex } from "./java-regex.js";
import type { PatternNode, Sequence } from "./tree.js";

export enum Op {
  Text,
  Space,
  Fork,
  Tag,
  Slot,
  Regex,
  Accept,
}

/** One step of a linked pattern. All steps have one shape, which keeps the matcher's loop fast. */
export class Step {
  /** The folded text to match, or a tag's name. */
  text = "";
  /** What to try if `next` fails. */
  otherwise: Step = this;
  /** A slot's place among the pattern's slots. */
  slot = 0;
  /** How many ends a slot or a regex tries, of those where the rest of the pattern fits. */
  tries = 2 ** 29;
  regex: RegExp | undefined = undefined;
  /** Whether the pattern ends after this step on every path. */
  readonly isLast: boolean;
  readonly next: Step;
  /** What can stand next when it is reached, spaces aside: a mask of characters as `bitOf` gives them, and `END`. */
  opens: number;

  constructor(
    readonly op: Op,
    next?: Step,
  ) {
    this.next = next ?? this;
    this.isLast = next?.op === Op.Accept;
    this.opens = op === Op.Slot || op === Op.Regex ? ANY : (next?.opens ?? END);
  }
}

export interface Program {
  readonly start: Step;
  /** The slots that stand in one of several branches, and so are left out by choosing another. */
  readonly slotsInBranches: ReadonlySet<number>;
}

/** A literal does not hold the words that follow its slot over and over, as `a of b of c of …` does. */
const MOST_TRIES_FOR_A_LITERAL = 8;

function textStep(text: string, next: Step): Step {
  const step = new Step(Op.Text, next);
  step.text = text;
  step.opens = bitOf(text.charCodeAt(0));
  return step;
}

function forkStep(first: Step, otherwise: Step): Step {
  const step = new Step(Op.Fork, first);
  step.otherwise = otherwise;
  step.opens |= otherwise.opens;
  return step;
}

/** Turns a tree into a graph in which each step points at what follows it. */
export function link(tree: Sequence): Program {
  const slots: Step[] = [];
  const inBranches: Step[] = [];

  const linkAll = (sequence: Sequence, next: Step, inBranch: boolean): Step =>
    sequence.reduceRight((after, node) => linkNode(node, after, inBranch), next);

  function linkNode(node: PatternNode, next: Step, inBranch: boolean): Step {
    switch (node.kind) {
      case "text":
        return (fold(node.text).match(/ +|[^ ]+/g) ?? []).reduceRight(
          (after, text) => (text[0] === " " ? new Step(Op.Space, after) : textStep(text, after)),
          next,
        );
      case "tag":
        return Object.assign(new Step(Op.Tag, next), { text: node.name });
      case "regex":
        return Object.assign(new Step(Op.Regex, next), { regex: wholeRegex(node.source) });
      case "slot": {
        const step = new Step(Op.Slot, next);
        if (node.spec.includes("*")) step.tries = MOST_TRIES_FOR_A_LITERAL;
        slots.unshift(step);
        if (inBranch) inBranches.push(step);
        return step;
      }
      case "choice": {
        const hasRivals = inBranch || node.branches.filter((branch) => branch.length > 0).length > 1;
        const fork = (otherwise: Step | undefined, branch: Sequence): Step => {
          const first = linkAll(branch, next, hasRivals);
          return otherwise ? forkStep(first, otherwise) : first;
        };
        return node.branches.reduceRight(fork, node.isOptional ? next : undefined) ?? next;
      }
    }
  }

  const start = linkAll(tree, new Step(Op.Accept), false);
  slots.forEach((step, index) => {
    step.slot = index;
  });
  return { start, slotsInBranches: new Set(inBranches.map((step) => step.slot)) };
}

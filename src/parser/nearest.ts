import { wholeRegex } from "../pattern/java-regex.js";
import type { PatternNode, Sequence } from "../pattern/tree.js";
import type { Rule } from "../registry/registry.js";
import { quote } from "../source/diagnostic.js";
import { Failure } from "./failure.js";
import type { LineParser } from "./line-parser.js";

/** How far a pattern gets in a line. */
export interface Stop {
  readonly rule: Rule;
  /** The offset of the first character that does not fit. */
  readonly at: number;
  /** What could stand there. It is empty if the whole line fits, and the element itself refused it. */
  readonly expected: readonly string[];
}

/** The offsets that can be reached, each with how many of the pattern's own characters lie before it. */
type Reach = ReadonlyMap<number, number>;

/** Walks a pattern over a line from the left. The parser does not, as it reads slots only once all the text fits. */
class Walk {
  at = 0;
  own = 0;
  readonly expected = new Set<string>();

  constructor(private readonly parser: LineParser) {}

  whole(tree: Sequence): boolean {
    const { length } = this.parser.line.text;
    const reach = this.sequence(tree, new Map([[0, 0]]));
    for (const [at, own] of reach) this.stop(at, own, "the end of the line");
    return reach.has(length);
  }

  private sequence(nodes: Sequence, from: Reach): Reach {
    return nodes.reduce((reach, node) => (reach.size > 0 ? this.node(node, reach) : reach), from);
  }

  private node(node: PatternNode, from: Reach): Reach {
    if (node.kind === "tag") return from;
    const reach = new Map(node.kind === "choice" && node.isOptional ? from : []);
    const add = (at: number, own: number): unknown => reach.set(at, Math.max(own, reach.get(at) ?? 0));
    if (node.kind === "choice") {
      for (const branch of node.branches) for (const [at, own] of this.sequence(branch, from)) add(at, own);
      return reach;
    }
    const { parser } = this;
    for (const [start, own] of from) {
      if (node.kind === "text") {
        const end = this.text(node.text.toLowerCase(), start, own);
        if (end !== undefined) add(end, own + node.text.trim().length);
        continue;
      }
      const wanted = node.kind === "slot" ? parser.scope.registry.wanted(node.spec) : wholeRegex(node.source);
      const ends = this.endsAfter(start).filter((end) =>
        wanted instanceof RegExp
          ? wanted.test(parser.line.text.slice(start, end))
          : !(parser.expression(start, end, wanted) instanceof Failure),
      );
      for (const end of ends) add(end, own);
      if (ends.length === 0) this.stop(start, own, node.kind === "slot" ? `${wanted}` : `words like <${node.source}>`);
    }
    return reach;
  }

  private text(text: string, start: number, before: number): number | undefined {
    const { folded } = this.parser.scan;
    let [at, own] = [start, before];
    const isAtGap = (place: number): boolean =>
      place === 0 || place === folded.length || folded[place] === " " || folded[place - 1] === " ";
    for (const { 0: word, index } of text.matchAll(/ |[^ ]+/g)) {
      if (word === " " && !isAtGap(at)) return undefined;
      if (word !== " " && text[index + word.length] === " " && !isAtGap(at + word.length))
        this.stop(at, own, quote(word));
      if (word === " ") at = this.parser.skipSpaces(at, folded.length);
      else if (folded.startsWith(word, at)) [at, own] = [at + word.length, own + word.length];
      else return void this.stop(at, own, quote(word));
    }
    return at;
  }

  private endsAfter(start: number): number[] {
    const { ends, folded } = this.parser.scan;
    const found: number[] = [];
    for (let end = ends[start]; end > (found.at(-1) ?? start) && end <= folded.length; end = ends[end]) found.push(end);
    return found.filter((end) => folded[end - 1] !== " ");
  }

  private stop(offset: number, own: number, expected: string): void {
    const { folded } = this.parser.scan;
    const at = this.parser.skipSpaces(offset, folded.length);
    const isWithinWord = /^[a-z]{2}$/.test(folded.slice(at - 1, at + 1));
    if (own === 0 || at < this.at || isWithinWord) return;
    if (at > this.at) this.expected.clear();
    this.at = at;
    this.own = Math.max(own, this.own);
    this.expected.add(expected);
  }
}

/** The patterns that get furthest in a line, one for each class. Those that fit none of their own words are left out. */
export function nearestPatterns(parser: LineParser, rules: readonly Rule[], limit: number): Stop[] {
  const stops = rules
    .map((rule) => {
      const walk = new Walk(parser);
      const fits = walk.whole(rule.pattern.tree);
      return { rule, at: walk.at, own: walk.own, expected: fits ? [] : [...walk.expected] };
    })
    .filter(({ own }) => own > 0)
    .sort((a, b) => b.at - a.at || b.own - a.own || a.rule.pattern.source.length - b.rule.pattern.source.length);
  const isFirstOfClass = ({ rule }: Stop, index: number): boolean =>
    stops.findIndex((other) => other.rule.syntax === rule.syntax) === index;
  return stops.filter(isFirstOfClass).slice(0, limit);
}

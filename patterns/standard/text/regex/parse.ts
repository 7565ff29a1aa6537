import { quote } from "skriptkit";
import { caret, dollar, graphemeBoundary, lastMatchEnd, textEnd, textStart, wordBoundary } from "./anchors.js";
import {
  cached,
  type Flags,
  foldOf,
  lineEnd,
  not,
  propertySet,
  range,
  shorthandSet,
  single,
  union,
} from "./char-sets.js";
import { sizeOf } from "./code-points.js";
import { type Anchor, type CharSet, type Node, widthOf } from "./tree.js";

export interface Parsed {
  readonly tree: Node;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
  /** Whether it has a back-reference. */
  readonly refersToGroups: boolean;
  /** Whether it has `\G`. */
  readonly refersToLastMatch: boolean;
}

/** Groups and classes are read, compiled and tried by recursion. */
const DEEPEST = 250;
const MOST_REPEATS = 2 ** 31 - 1;
const CONTROLS: Readonly<Record<string, number | undefined>> = { a: 7, e: 27, f: 12, n: 10, r: 13, t: 9 };

const char = (set: CharSet): Node => ({ kind: "char", set });
const anchor = (holds: Anchor): Node => ({ kind: "anchor", holds });
const sequence = (items: Node[]): Node => (items.length === 1 ? items[0] : { kind: "sequence", items });
const atomic = (body: Node): Node => (body.kind === "char" ? body : { kind: "atomic", body });
const anything = char(() => true);

function fail(reason: string): never {
  throw new SyntaxError(reason);
}

/** Spells what stands between `\Q` and `\E` as escapes. */
const withoutQuotes = (source: string): string =>
  source.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (token, quoted?: string) =>
    quoted === undefined ? token : Array.from(quoted, (own) => `\\x{${own.codePointAt(0)?.toString(16)}}`).join(""),
  );

/**
 * Reads the syntax of `java.util.regex.Pattern`.
 * @throws SyntaxError that says what is wrong
 */
export function parseRegex(source: string): Parsed {
  return new RegexParser(withoutQuotes(source)).parse();
}

class RegexParser {
  private at = 0;
  private depth = 0;
  private flags: Flags = "";
  private readonly found = {
    groupCount: 0,
    groupNames: new Map<string, number>(),
    refersToGroups: false,
    refersToLastMatch: false,
  };

  constructor(private readonly source: string) {}

  parse(): Parsed {
    const tree = this.choice();
    if (this.peek() !== undefined) fail("a `)` closes no group");
    return { tree, ...this.found };
  }

  /** The next character that counts: under `(?x)`, spaces and comments do not. */
  private peek(): string | undefined {
    if (this.flags.includes("x")) while (this.read(/[ \t-\r]+|#.*/y));
    return this.source[this.at];
  }

  private eat(text: string): boolean {
    const isNext = this.peek() !== undefined && this.source.startsWith(text, this.at);
    if (isNext) this.at += text.length;
    return isNext;
  }

  private read(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.at;
    const match = sticky.exec(this.source);
    if (match) this.at = sticky.lastIndex;
    return match;
  }

  private codePoint(): number {
    const code = this.source.codePointAt(this.at) ?? fail("it ends in the middle of an escape");
    this.at += sizeOf(code);
    return code;
  }

  private nested<T>(read: () => T): T {
    if (++this.depth > DEEPEST) fail(`it has more than ${DEEPEST} brackets within each other`);
    const result = read();
    this.depth--;
    return result;
  }

  private choice(): Node {
    const branches: Node[] = [];
    do {
      const items: Node[] = [];
      while (!"|)".includes(this.peek() ?? ")")) {
        const atom = this.atom();
        if (atom) items.push(this.quantified(atom));
      }
      branches.push(sequence(items));
    } while (this.eat("|"));
    return branches.length === 1 ? branches[0] : { kind: "choice", items: branches };
  }

  /** There is none for `(?i)` and its like. */
  private atom(): Node | undefined {
    const { flags } = this;
    const next = this.source[this.at];
    if ("*+?".includes(next))
      fail(`there is nothing before ${quote(next)} to repeat; the sign itself is ${quote(`\\${next}`)}`);
    // Java lets a count repeat nothing, as the second does in `a{2}{3}`.
    if (next === "{") return sequence([]);
    if (this.eat("(")) return this.nested(() => this.group());
    if (this.eat("[")) return char(cached(this.charClass()));
    if (this.eat(".")) return flags.includes("s") ? anything : char(not(lineEnd(flags)));
    if (this.eat("^")) return anchor(caret(flags));
    if (this.eat("$")) return anchor(dollar(flags));
    const special = next === "\\" && (this.reference() ?? this.specialEscape());
    if (special) return special;
    const member = this.member();
    return char(typeof member === "number" ? single(member, flags) : member);
  }

  private quantified(body: Node): Node {
    const bounds = this.bounds();
    if (!bounds) return body;
    const [min, max] = bounds;
    const isLazy = this.eat("?");
    if (isLazy || !this.eat("+")) return { kind: "repeat", body, min, max, isLazy };
    return atomic({ kind: "repeat", body: atomic(body), min, max, isLazy });
  }

  private bounds(): [min: number, max: number] | undefined {
    if (this.eat("*")) return [0, Infinity];
    if (this.eat("+")) return [1, Infinity];
    if (this.eat("?")) return [0, 1];
    if (!this.eat("{")) return undefined;
    const [written, least, most = least] =
      this.read(this.flags.includes("x") ? /(\d+)\s*(?:,\s*(\d*)\s*)?\}/y : /(\d+)(?:,(\d*))?\}/y) ??
      fail("a `{` must start a count, such as `{2,5}`; the sign itself is `\\{`");
    const [min, max] = [Number(least), most === "" ? Infinity : Number(most)];
    if (max < min || Number(most || least) > MOST_REPEATS) fail(`${quote(`{${written}`)} is not a possible count`);
    return [min, max];
  }

  private group(): Node | undefined {
    const outer = this.flags;
    const body = (): Node => {
      const node = this.choice();
      if (!this.eat(")")) fail("a `(` is never closed");
      this.flags = outer;
      return node;
    };
    const capture = (): Node => ({ kind: "group", index: ++this.found.groupCount, body: body() });
    if (!this.eat("?")) return capture();
    if (this.read(/>/y)) return atomic(body());
    const look = this.read(/(<?)([=!])/y);
    if (look) {
      const node = { kind: "look", body: body(), isNegated: look[2] === "!" } as const;
      return look[1] ? { ...node, behind: widthOf(node.body) ?? fail("a look-behind cannot refer to a group") } : node;
    }
    if (this.source[this.at] === "<") {
      const name = this.groupName();
      if (this.found.groupNames.has(name)) fail(`two groups are named ${quote(name)}`);
      this.found.groupNames.set(name, this.found.groupCount + 1);
      return capture();
    }
    const [, on, off = "", end] =
      this.read(/([idmsuxUc]*)(?:-([idmsuxUc]*))?([:)])/y) ??
      fail("what follows `(?` is neither flags nor a kind of group");
    if (on.includes("c")) fail("the flag `c` is not supported");
    const [added, removed] = [on, off].map((letters) => letters.replace("U", "Uu"));
    this.flags = [...new Set(outer + added)].filter((flag) => !removed.includes(flag)).join("");
    return end === ":" ? body() : undefined;
  }

  private groupName(): string {
    return (
      this.read(/<([a-z][a-z\d]*)>/iy)?.[1] ?? fail("a group's name must be letters and digits between `<` and `>`")
    );
  }

  private reference(): Node | undefined {
    const start = this.read(/\\([1-9k])/y)?.[1];
    if (!start) return undefined;
    let index = Number(start);
    if (start === "k") {
      const name = this.groupName();
      index = this.found.groupNames.get(name) ?? fail(`no group before this is named ${quote(name)}`);
    } else {
      // A further digit belongs to the number only if there is such a group.
      while (/\d/.test(this.peek() ?? "") && Number(index + this.source[this.at]) <= this.found.groupCount)
        index = Number(index + this.source[this.at++]);
    }
    this.found.refersToGroups = true;
    return { kind: "reference", index, fold: foldOf(this.flags) };
  }

  /** An escape that is not one character, and so cannot stand in a class. */
  private specialEscape(): Node | undefined {
    const { flags } = this;
    switch (this.read(/\\(b\{g\}|[AbBGRXzZ])/y)?.[1]) {
      case "A":
        return anchor(textStart);
      case "z":
        return anchor(textEnd);
      case "Z":
        return anchor(dollar(flags.replace("m", "")));
      case "G":
        this.found.refersToLastMatch = true;
        return anchor(lastMatchEnd);
      case "b":
        return anchor(wordBoundary(flags));
      case "B":
        return { kind: "look", body: anchor(wordBoundary(flags)), isNegated: true };
      case "b{g}":
        return anchor(graphemeBoundary());
      case "R": {
        const { tree } = parseRegex("\\r\\n|\\v");
        return /[*+?{]/.test(this.peek() ?? "") ? atomic(tree) : tree;
      }
      case "X":
        return parseRegex("(?s)(?>.+?\\b{g})").tree;
      default:
        return undefined;
    }
  }

  /** What follows a `[`: unions of members, with `&&` between them for what they have in common. */
  private charClass(): CharSet {
    const isNegated = this.read(/\^/y) !== null;
    const operands: CharSet[][] = [[]];
    // A `]` that comes first is a member.
    for (let isFirst = true; isFirst || !this.eat("]"); isFirst = false) {
      if (this.peek() === undefined) fail("a `[` is never closed; the sign itself is `\\[`");
      if (this.eat("&&")) operands.push([]);
      else operands.at(-1)?.push(this.eat("[") ? this.nested(() => this.charClass()) : this.classItem());
    }
    const sets = operands.filter((members) => members.length > 0).map(union);
    if (sets.length === 0) fail("a class has nothing on either side of `&&`");
    return (code) => sets.every((set) => set(code)) !== isNegated;
  }

  private classItem(): CharSet {
    // Before a hyphen, `\v` keeps its old meaning of a vertical tab.
    const first = this.read(/\\v(?=-)/y) ? 11 : this.member();
    if (typeof first !== "number") return first;
    if (this.peek() !== "-" || !this.read(/-(?=[^[\]])/y)) return single(first, this.flags);
    const last = this.member();
    if (typeof last !== "number" || last < first) fail("a range in a class must go from a character to a later one");
    return range(first, last, this.flags);
  }

  /** One character, written or escaped, or an escape that stands for any of several. */
  private member(): number | CharSet {
    if (!this.eat("\\")) return this.codePoint();
    const letter = this.read(/[a-z\d]/iy)?.[0];
    if (!letter) return this.codePoint();
    if (letter === "p" || letter === "P") {
      const [, braced, name = braced] =
        this.read(/\{([^}]*)\}|([^{])/y) ?? fail("`\\p` must be followed by a name in braces");
      const set = propertySet(name, this.flags) ?? fail(`there is no character property ${quote(name)}`);
      return letter === "p" ? set : not(set);
    }
    if (letter === "N") fail("characters cannot be given by name; write `\\x{…}` with the number");
    return (
      CONTROLS[letter] ??
      shorthandSet(letter, this.flags) ??
      this.numbered(letter) ??
      fail(`${quote(`\\${letter}`)} has no meaning here`)
    );
  }

  private numbered(letter: string): number | undefined {
    const number = (form: RegExp, radix: number): number => {
      const code = Number.parseInt(this.read(form)?.[0].replace("{", "") ?? "", radix);
      return code <= 0x10ffff ? code : fail(`${quote(`\\${letter}`)} is not followed by the number of a character`);
    };
    if (letter === "c") return this.codePoint() ^ 64;
    if (letter === "0") return number(/[0-3][0-7]{2}|[0-7]{1,2}/y, 8);
    if (letter === "x") return number(/[\da-f]{2}|\{[\da-f]+\}/iy, 16);
    if (letter !== "u") return undefined;
    const unit = number(/[\da-f]{4}/iy, 16);
    const low = unit >> 10 === 0x36 && this.read(/\\u([dD][c-fC-F][\da-fA-F]{2})/y);
    return low ? String.fromCharCode(unit, Number.parseInt(low[1], 16)).codePointAt(0) : unit;
  }
}

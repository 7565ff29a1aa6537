import type { Token } from "moo";
import nearley from "nearley";
import { messageOf } from "../source/diagnostic.js";
import { badRegex, badSlot, danglingEscape, neverClosed, neverOpened, type PatternError } from "./errors.js";
import rules from "./grammar.generated.js";
import { javaRegex } from "./java-regex.js";
import { leafOf, lexer } from "./lexer.js";
import { parseSlotSpec } from "./slot-spec.js";
import type { PatternNode, Sequence } from "./tree.js";

const grammar = nearley.Grammar.fromCompiled(rules as nearley.CompiledRules);

/** nearley's own report lists all that could have come next, which is slow to make and is not shown. */
class Parser extends nearley.Parser {
  reportError(): string {
    return "the pattern is malformed";
  }
}

/**
 * Reads a pattern into its tree.
 * @throws PatternError if it is malformed
 */
export function parsePattern(source: string): Sequence {
  try {
    const [branches] = new Parser(grammar).feed(source).results as Sequence[][];
    return resolveTags(branches.length === 1 ? branches[0] : [{ kind: "choice", isOptional: false, branches }]);
  } catch (error) {
    throw findFault(source) ?? error;
  }
}

/** The grammar could only say where it stopped. This names the token that is to blame. */
function findFault(source: string): PatternError | undefined {
  const open: Token[] = [];
  for (const token of lexer.reset(source)) {
    const { type, text, offset } = token;
    const leaf = type === "leaf" ? leafOf(token) : undefined;
    if (type === "stray") return (text === "\\" ? danglingEscape : neverClosed)(source, offset);
    if (leaf?.kind === "slot" && !parseSlotSpec(leaf.spec)) return badSlot(source, offset);
    if (text === "(" || text === "[") open.push(token);
    if (text === ")" || text === "]") {
      const opener = open.pop();
      if (opener?.text !== (text === ")" ? "(" : "[")) return neverOpened(source, offset);
    }
    try {
      if (leaf?.kind === "regex") javaRegex(leaf.source);
    } catch (error) {
      return badRegex(source, offset, messageOf(error).replace(/^.*: /, ""));
    }
  }
  return open.length > 0 ? neverClosed(source, open[open.length - 1].offset) : undefined;
}

/**
 * Joins adjacent texts, and gives each bare `:` the name of the text after it, or of each branch's in `:(a|b)`.
 * @throws if a slot or a regex is malformed
 */
function resolveTags(sequence: Sequence): Sequence {
  if (sequence.length === 1 && sequence[0].kind === "text") return sequence;
  const nodes: PatternNode[] = [];
  for (let node of sequence) {
    const last = nodes[nodes.length - 1];
    if (node.kind === "slot" && !parseSlotSpec(node.spec)) throw new SyntaxError(node.spec);
    if (node.kind === "regex") javaRegex(node.source);
    if (last?.kind === "tag" && last.name === "") {
      nodes.pop();
      if (node.kind === "text") nodes.push({ kind: "tag", name: node.text.trim() });
      if (node.kind === "choice") node = { ...node, branches: node.branches.map((branch) => [last, ...branch]) };
    }
    if (node.kind === "choice")
      nodes.push({ kind: "choice", isOptional: node.isOptional, branches: node.branches.map(resolveTags) });
    else if (node.kind === "text" && last?.kind === "text")
      nodes.splice(-1, 1, { ...node, text: last.text + node.text });
    else nodes.push(node);
  }
  return nodes.filter((node) => node.kind !== "tag" || node.name !== "");
}

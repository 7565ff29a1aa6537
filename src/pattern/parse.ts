import type { Token } from "moo";
import nearley from "nearley";
import { messageOf } from "../source/diagnostic.js";
import { badRegex, badSlot, danglingEscape, neverClosed, neverOpened, type PatternError } from "./errors.js";
import rules from "./grammar.generated.js";
import { javaRegex } from "./java-regex.js";
import { lexer } from "./lexer.js";
import { parseSlotSpec } from "./slot-spec.js";
import type { PatternNode, Sequence } from "./tree.js";

const grammar = nearley.Grammar.fromCompiled(rules as nearley.CompiledRules);

/**
 * Reads a pattern into its tree.
 * @throws PatternError if it is malformed
 */
export function parsePattern(source: string): Sequence {
  const fault = findFault(source);
  if (fault) throw fault;
  const [branches] = new nearley.Parser(grammar).feed(source).results as Sequence[][];
  return resolveTags(branches.length === 1 ? branches[0] : [{ kind: "choice", isOptional: false, branches }]);
}

/** The grammar could only say where it stopped. This names the token that is to blame. */
function findFault(source: string): PatternError | undefined {
  const open: Token[] = [];
  for (const token of lexer.reset(source)) {
    const { type, text, value, offset } = token;
    if (type === "stray") return (text === "\\" ? danglingEscape : neverClosed)(source, offset);
    if (type === "slot" && !parseSlotSpec(value)) return badSlot(source, offset);
    if (text === "(" || text === "[") open.push(token);
    if (text === ")" || text === "]") {
      const opener = open.pop();
      if (opener?.text !== (text === ")" ? "(" : "[")) return neverOpened(source, offset);
    }
    try {
      if (type === "regex") javaRegex(value);
    } catch (error) {
      return badRegex(source, offset, messageOf(error).replace(/^.*: /, ""));
    }
  }
  return open.length > 0 ? neverClosed(source, open[open.length - 1].offset) : undefined;
}

/** Joins adjacent texts, and gives each bare `:` the name of the text after it, or of each branch's in `:(a|b)`. */
function resolveTags(sequence: Sequence): Sequence {
  const nodes: PatternNode[] = [];
  for (let node of sequence) {
    const last = nodes.at(-1);
    if (last?.kind === "tag" && last.name === "") {
      nodes.pop();
      if (node.kind === "text") nodes.push({ kind: "tag", name: node.text.trim() });
      if (node.kind === "choice") node = { ...node, branches: node.branches.map((branch) => [last, ...branch]) };
    }
    if (node.kind === "choice") nodes.push({ ...node, branches: node.branches.map(resolveTags) });
    else if (node.kind === "text" && last?.kind === "text")
      nodes.splice(-1, 1, { ...node, text: last.text + node.text });
    else nodes.push(node);
  }
  return nodes.filter((node) => node.kind !== "tag" || node.name !== "");
}

import type { PatternNode, Sequence } from "./tree.js";

/** A text as itself, and any other node as the sign that it starts with in a pattern, and what it holds. */
type Packed = string | readonly [":" | "%" | "<", string] | readonly ["(" | "[", readonly (readonly Packed[])[]];

/** A tree as short JSON. The bundled patterns ship in this form, which is a fifth of the size. */
export const pack = (tree: Sequence): string => JSON.stringify(tree.map(packNode));

export const unpack = (json: string): Sequence => (JSON.parse(json) as Packed[]).map(unpackNode);

function packNode(node: PatternNode): Packed {
  if (node.kind === "text") return node.text;
  if (node.kind === "choice") return [node.isOptional ? "[" : "(", node.branches.map((branch) => branch.map(packNode))];
  return node.kind === "tag" ? [":", node.name] : node.kind === "slot" ? ["%", node.spec] : ["<", node.source];
}

function unpackNode(packed: Packed): PatternNode {
  if (typeof packed === "string") return { kind: "text", text: packed };
  const [sign, held] = packed;
  if (typeof held !== "string")
    return { kind: "choice", isOptional: sign === "[", branches: held.map((branch) => branch.map(unpackNode)) };
  return sign === ":"
    ? { kind: "tag", name: held }
    : sign === "%"
      ? { kind: "slot", spec: held }
      : { kind: "regex", source: held };
}

import type { Sequence } from "./tree.js";

/** One short way to write a pattern, such as `teleport %entities% to %location%`, with `word` in it if it can be. */
export function plainSpelling(tree: Sequence, word?: string): string {
  const spell = (sequence: Sequence): string =>
    sequence
      .map((node) => {
        if (node.kind === "text") return node.text;
        if (node.kind === "slot") return `%${node.spec.replace(/^[-*~^=]+|@.*/g, "")}%`;
        if (node.kind !== "choice") return node.kind === "regex" ? "…" : "";
        const branches = node.branches.map(spell);
        const withWord = branches.find((branch) => word !== undefined && branch.split(/[^a-z]+/i).includes(word));
        return withWord ?? (node.isOptional ? "" : branches[0]);
      })
      .join("");
  return spell(tree).replace(/ +/g, " ").trim();
}

import { type Alias, type Document, isAlias, isCollection, isPair, type Node, visit } from "yaml";

/** What each alias stands for, found in one pass. The library searches the whole document for each. */
export function aliasTargets(document: Document): Map<Alias, Node | undefined> {
  const anchors = new Map<string, Node>();
  const targets = new Map<Alias, Node | undefined>();
  visit(document, {
    Node(_, node) {
      if (isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  return targets;
}

/** Aliases of aliases multiply, so that a small file can stand for more than fits in memory. */
const MOST_COPIED = 1_000_000;

export function faultOfAliases(document: Document): [offset: number, reason: string] | undefined {
  const targets = aliasTargets(document);
  const sizes = new Map<unknown, number>();
  const sizeOf = (node: unknown): number => {
    if (isAlias(node)) return sizeOf(targets.get(node));
    if (isPair(node)) return sizeOf(node.key) + sizeOf(node.value);
    if (!isCollection(node)) return 1;
    const size = sizes.get(node) ?? node.items.reduce((sum: number, item) => sum + sizeOf(item), 1);
    sizes.set(node, size);
    return size;
  };
  const offsetOf = (alias: Alias): number => alias.range?.[0] ?? 0;
  for (const [alias, target] of targets) {
    const offset = offsetOf(alias);
    if (!target) return [offset, `there is no anchor \`&${alias.source}\`; if this is a text, put it in quotes`];
    if (offset < (target.range?.[1] ?? 0)) return [offset, "this alias stands within its own anchor"];
  }
  let copied = 0;
  for (const alias of targets.keys()) {
    copied += sizeOf(alias);
    if (copied > MOST_COPIED) return [offsetOf(alias), `its aliases copy more than ${MOST_COPIED} values`];
  }
  return undefined;
}

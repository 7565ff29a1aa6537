import { isDeepStrictEqual } from "node:util";
import { quote, ScriptError } from "skriptkit";
import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  type Pair,
  Scalar,
  visit,
  YAMLMap,
} from "yaml";
import { createNode, createPair, type Data, readScalar, textOf, type Value } from "./data.js";

const DEEPEST_KEY = 100;

const nameOf = ({ key }: Pair): string => (isScalar(key) ? textOf(key) : String(key));
const isMerge = ({ key }: Pair): boolean => isScalar(key) && key.value === "<<" && key.type === Scalar.PLAIN;
const joinComments = (...comments: (string | null | undefined)[]): string | undefined =>
  comments.filter(Boolean).join("\n") || undefined;
const badKey = (message: string, hint?: string): ScriptError => new ScriptError({ code: "yaml-key", message, hint });

/** A parsed file, read and changed by dotted keys. A change touches only the nodes that it has to. */
export class YamlDocument {
  /** Each section's own pairs by name, as one section may hold every player. */
  private readonly indices = new WeakMap<YAMLMap, Map<string, Pair>>();

  constructor(private readonly document: Document) {}

  get(key: string): Data | undefined {
    return this.dataOf(this.find(key)) ?? undefined;
  }

  keys(key: string): string[] {
    const section = this.resolve(this.find(key));
    return isMap(section) ? [...new Set(this.pairsOf(section).map(nameOf))] : [];
  }

  /** @returns whether that changed anything */
  set(key: string, data: Data): boolean {
    const parts = key.split(".");
    if (parts.includes("")) throw badKey(`the key ${quote(`"${key}"`)} has an empty part`);
    if (parts.length > DEEPEST_KEY) throw badKey(`a key can have ${DEEPEST_KEY} parts at most`);
    if (isDeepStrictEqual(this.get(key), data)) return false;
    const [, pair] = this.reach(parts);
    pair.value = this.replace(pair.value, data);
    return true;
  }

  /** @returns whether the key was there */
  delete(key: string): boolean {
    if (key === "" || this.find(key) === undefined) return false;
    const [section, pair] = this.reach(key.split("."));
    this.inlineAliasesOf(pair.value);
    const index = section.items.indexOf(pair);
    section.items.splice(index, 1);
    this.indexOf(section).delete(nameOf(pair));
    // The comment above a key may be that of the whole file, or of the keys after it too.
    const { commentBefore, spaceBefore } = pair.key as Node;
    const next = section.items[index]?.key;
    if (isNode(next)) {
      next.commentBefore = joinComments(commentBefore, next.commentBefore);
      next.spaceBefore = index > 0 && (next.spaceBefore || spaceBefore);
    } else section.comment = joinComments(commentBefore, section.comment);
    // What a section inherits through `<<` cannot be taken out of it, only hidden.
    if (this.find(key) !== undefined) this.insert(section, createPair(nameOf(pair), createNode(null)), index);
    return true;
  }

  private resolve(node: unknown): unknown {
    return isAlias(node) ? node.resolve(this.document) : node;
  }

  private indexOf(section: YAMLMap): Map<string, Pair> {
    const index = this.indices.get(section) ?? new Map(section.items.map((pair) => [nameOf(pair), pair]));
    this.indices.set(section, index);
    return index;
  }

  private insert(section: YAMLMap, pair: Pair, position = section.items.length): void {
    if (section.items.length === 0) section.flow = false;
    section.items.splice(position, 0, pair);
    this.indexOf(section).set(nameOf(pair), pair);
  }

  /** A section's own pairs, then those that it inherits. */
  private pairsOf(section: YAMLMap): Pair[] {
    const inherited = section.items.filter(isMerge).flatMap(({ value }) => (isSeq(value) ? value.items : [value]));
    if (inherited.length === 0) return section.items;
    const parents = inherited.map((parent) => this.resolve(parent)).filter(isMap);
    return [...section.items.filter((pair) => !isMerge(pair)), ...parents.flatMap((parent) => this.pairsOf(parent))];
  }

  /** The pair that the first of `parts` lead to, and the parts that are left. A key in the file may have dots itself. */
  private step(section: YAMLMap, parts: readonly string[]): [Pair, string[]] | undefined {
    const own = this.indexOf(section);
    const inherited = own.has("<<") ? this.pairsOf(section) : [];
    for (let length = Math.min(parts.length, DEEPEST_KEY); length > 0; length--) {
      const name = parts.slice(0, length).join(".");
      const pair = own.get(name) ?? inherited.find((candidate) => nameOf(candidate) === name);
      if (pair) return [pair, parts.slice(length)];
    }
    return undefined;
  }

  private find(key: string): unknown {
    let node: unknown = this.document.contents;
    for (let parts = key === "" ? [] : key.split("."); parts.length > 0; ) {
      const section = this.resolve(node);
      const found = isMap(section) ? this.step(section, parts) : undefined;
      if (!found) return undefined;
      [{ value: node }, parts] = found;
    }
    return node;
  }

  /** The pair of a key, made if need be, so that changing it changes no section that it was shared with. */
  private reach(parts: readonly string[], section = this.document.contents as YAMLMap): [YAMLMap, Pair] {
    let [pair, rest] = this.step(section, parts) ?? [createPair(parts[0], createNode(null)), parts.slice(1)];
    const isSection = isMap(this.resolve(pair.value));
    if (rest.length > 0 && !isSection && this.dataOf(pair.value) !== null)
      throw badKey(`${quote(nameOf(pair))} holds a value, so it cannot hold ${quote(rest[0])} too`, "delete it first");
    if (this.indexOf(section).get(nameOf(pair)) !== pair) {
      pair = createPair(nameOf(pair), createNode(this.dataOf(pair.value)));
      this.insert(section, pair);
    }
    if (rest.length === 0) return [section, pair];
    if (!isMap(pair.value)) pair.value = this.replace(pair.value, this.dataOf(pair.value) ?? new Map());
    return this.reach(rest, pair.value as YAMLMap);
  }

  /** A node for `data` with the comments, the anchor and the style of the old one. */
  private replace(old: unknown, data: Data): Value {
    const node = createNode(data);
    if (!isNode(old)) return node;
    Object.assign(node, { commentBefore: old.commentBefore, comment: old.comment, spaceBefore: old.spaceBefore });
    if (isAlias(old)) return node;
    node.anchor = old.anchor;
    old.anchor = undefined;
    this.inlineAliasesOf(old);
    if (isScalar(old) && !isScalar(node))
      Object.assign(node, { commentBefore: joinComments(old.commentBefore, old.comment), comment: undefined });
    if (isScalar(old) && isScalar(node) && typeof data === "string" && old.type?.startsWith("QUOTE"))
      node.type ??= old.type;
    if (isSeq(old) && isSeq(node)) {
      const unused = [...old.items];
      node.flow = old.flow && old.items.length > 0;
      node.items = node.items.map((item) => {
        const index = unused.findIndex((own) => isScalar(own) && isDeepStrictEqual(readScalar(own), this.dataOf(item)));
        return index < 0 ? item : unused.splice(index, 1)[0];
      });
    }
    return node;
  }

  /** Gives a copy to each alias whose anchor is about to go. */
  private inlineAliasesOf(leaving: unknown): void {
    const anchored = new Set<unknown>();
    if (isNode(leaving)) visit(leaving, { Value: (_, node) => void (node.anchor && anchored.add(node)) });
    if (anchored.size === 0) return;
    visit(this.document, {
      Alias: (_, alias) => (anchored.has(this.resolve(alias)) ? this.replace(alias, this.dataOf(alias)) : undefined),
    });
  }

  private dataOf(written: unknown): Data {
    const node = this.resolve(written);
    if (isSeq(node)) return node.items.map((item) => this.dataOf(item));
    if (!(node instanceof YAMLMap)) return isScalar(node) ? readScalar(node) : null;
    const section = new Map<string, Data>();
    for (const pair of this.pairsOf(node))
      if (!section.has(nameOf(pair))) section.set(nameOf(pair), this.dataOf(pair.value));
    return section;
  }
}

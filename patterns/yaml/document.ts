import { isDeepStrictEqual } from "node:util";
import { quote, ScriptError } from "skriptkit";
import {
  type Alias,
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
import { aliasTargets } from "./aliases.js";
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
  /** Found when first needed, and again once an anchor has moved. */
  private targets: Map<Alias, Node | undefined> | undefined;

  constructor(private readonly document: Document) {}

  get(key: string): Data | undefined {
    return this.dataOf(this.find(key)) ?? undefined;
  }

  /** Whether the key is there, with a value or without. */
  has(key: string): boolean {
    return this.find(key) !== undefined;
  }

  /** The node of the key itself, which carries the comment above it. */
  keyNode(key: string): Node | undefined {
    const node = this.pairAt(key)?.key;
    return isNode(node) ? node : undefined;
  }

  /** The comment at the top of the file. */
  get header(): string | undefined {
    return this.document.commentBefore ?? undefined;
  }

  set header(comment: string | undefined) {
    this.document.commentBefore = comment ?? null;
  }

  /**
   * Puts a blank line before each new key of the top level, or else takes all such lines away.
   * @returns whether that changed anything
   */
  spaceOut(isSpaced: boolean): boolean {
    const keys = (this.document.contents as YAMLMap).items
      .slice(1)
      .map(({ key }) => key)
      .filter(isNode);
    const wrong = keys.filter(({ range, spaceBefore }) => (isSpaced ? !range && !spaceBefore : spaceBefore));
    for (const key of wrong) key.spaceBefore = isSpaced;
    return wrong.length > 0;
  }

  keys(key: string): string[] {
    const section = this.resolve(this.find(key));
    return isMap(section) ? this.pairsOf(section).map(nameOf) : [];
  }

  /** @returns whether that changed anything */
  set(key: string, data: Data): boolean {
    const parts = key.split(".");
    if (parts.includes("")) throw badKey(`the key ${quote(`"${key}"`)} has an empty part`);
    if (parts.length > DEEPEST_KEY) throw badKey(`a key can have ${DEEPEST_KEY} parts at most`);
    if (isDeepStrictEqual(this.get(key), data)) return false;
    const [, pair] = this.reach(parts);
    this.assign(pair, data);
    return true;
  }

  /** @returns whether the key was there */
  delete(key: string): boolean {
    if (key === "" || this.find(key) === undefined) return false;
    const [section, pair] = this.reach(key.split("."));
    // An earlier pair with the same key would come to light, so each goes.
    for (const twin of section.items.filter((other) => nameOf(other) === nameOf(pair))) this.remove(section, twin);
    // What a section inherits through `<<` cannot be taken out of it, only hidden.
    if (this.has(key)) this.insert(section, createPair(nameOf(pair), createNode(null)));
    return true;
  }

  private remove(section: YAMLMap, pair: Pair): void {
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
  }

  private resolve(node: unknown): unknown {
    if (!isAlias(node)) return node;
    this.targets ??= aliasTargets(this.document);
    return this.targets.get(node);
  }

  private indexOf(section: YAMLMap): Map<string, Pair> {
    const index = this.indices.get(section) ?? new Map(section.items.map((pair) => [nameOf(pair), pair]));
    this.indices.set(section, index);
    return index;
  }

  private insert(section: YAMLMap, pair: Pair): void {
    if (section.items.length === 0) section.flow = false;
    section.items.push(pair);
    this.indexOf(section).set(nameOf(pair), pair);
  }

  /** A section's own pairs, then those that it inherits, each key once. Of two own ones the later holds. */
  private pairsOf(section: YAMLMap): Pair[] {
    const inherited = section.items.filter(isMerge).flatMap(({ value }) => (isSeq(value) ? value.items : [value]));
    const pairs = new Map(section.items.filter((pair) => !isMerge(pair)).map((pair) => [nameOf(pair), pair]));
    for (const parent of inherited.map((alias) => this.resolve(alias)).filter(isMap))
      for (const pair of this.pairsOf(parent)) if (!pairs.has(nameOf(pair))) pairs.set(nameOf(pair), pair);
    return [...pairs.values()];
  }

  /** The pair that the first of `parts` lead to, and the parts that are left. A key in the file may have dots itself. */
  private step(section: YAMLMap, parts: readonly string[]): [Pair, string[]] | undefined {
    const own = this.indexOf(section);
    for (let length = Math.min(parts.length, DEEPEST_KEY); length > 0; length--) {
      const name = parts.slice(0, length).join(".");
      const pair =
        own.get(name) ?? (own.has("<<") ? this.pairsOf(section).find((other) => nameOf(other) === name) : undefined);
      if (pair) return [pair, parts.slice(length)];
    }
    return undefined;
  }

  private find(key: string): unknown {
    return key === "" ? this.document.contents : this.pairAt(key)?.value;
  }

  private pairAt(key: string): Pair | undefined {
    let pair: Pair | undefined;
    for (let parts = key.split("."); parts.length > 0; ) {
      const section = this.resolve(pair ? pair.value : this.document.contents);
      const found = isMap(section) ? this.step(section, parts) : undefined;
      if (!found) return undefined;
      [pair, parts] = found;
    }
    return pair;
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
    if (!isMap(pair.value)) this.assign(pair, this.dataOf(pair.value) ?? new Map());
    return this.reach(rest, pair.value as YAMLMap);
  }

  private assign(pair: Pair, data: Data): void {
    const node = this.replace(pair.value, data);
    pair.value = node;
    if (node.anchor) this.targets = undefined;
  }

  /** A node for `data` with the comments, the anchor and the style of the old one. */
  private replace(old: unknown, data: Data): Value {
    const node = createNode(data);
    if (!isNode(old)) return node;
    Object.assign(node, { commentBefore: old.commentBefore, comment: old.comment, spaceBefore: old.spaceBefore });
    if (isAlias(old)) return node;
    node.anchor = old.anchor;
    // Its own aliases follow the anchor to the new node.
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
    return new Map(this.pairsOf(node).map((pair) => [nameOf(pair), this.dataOf(pair.value)]));
  }
}

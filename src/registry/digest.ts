import { precompiled } from "../pattern/precompiled.js";
import { PRIORITIES, type Priority } from "../syntax/definition.js";
import type { SyntaxClass } from "../syntax/element.js";
import type { Addon } from "./addon.js";
import { type Filing, fileByRarestWord } from "./pattern-index.js";
import type { Rule } from "./registry.js";

/**
 * All that a registry must know of an addon's syntax until a line has the words of one of its patterns. It is plain
 * data, so the build works it out for the bundled addons, and a start compiles only the classes that its script meets.
 */
export interface Digest {
  /** For each class, its priority's place in `PRIORITIES`, from 1. */
  readonly tiers: readonly number[];
  /** For each class, its place among those of that priority. */
  readonly orders: readonly number[];
  /** Of all the patterns, numbered class by class. */
  readonly filing: Filing;
}

/** By an addon's list of syntax, so that a copy of the addon with another list has none. */
const prebuilt = new WeakMap<readonly SyntaxClass[], Digest>();

export const classesOf = ({ syntax }: Addon): SyntaxClass[] => [...new Set(syntax)];

/** @param classes the rules of each class of an addon */
export function digestOf(classes: readonly (readonly Rule[])[]): Digest {
  return {
    tiers: classes.map((rules) => PRIORITIES.indexOf(priorityOf(rules)) + 1),
    orders: classes.map(orderOf),
    filing: fileByRarestWord(classes.flat().map(({ pattern }) => pattern.requirementInCode)),
  };
}

export function prebuiltDigestOf(addon: Addon): Digest | undefined {
  const digest = addon.syntax && prebuilt.get(addon.syntax);
  return digest?.tiers.length === addon.syntax?.length ? digest : undefined;
}

/** What the build keeps of an addon, for `adoptDigest`. */
export function packDigest(classes: readonly (readonly Rule[])[]): [digest: string, patterns: string] {
  const patterns = classes.map((rules) => rules.map(({ pattern }) => pattern.pack()).join("\n"));
  return [JSON.stringify(digestOf(classes)), patterns.join("\f")];
}

/** The build puts a call of this at the end of each bundled addon. */
export function adoptDigest(addon: Addon, digest: string, patterns: string): void {
  if (addon.syntax) prebuilt.set(addon.syntax, JSON.parse(digest));
  const packed = patterns.split("\f");
  const classes = classesOf(addon);
  for (let index = 0; index < classes.length; index++) precompiled.set(classes[index].definition, packed[index]);
}

/** The patterns of a class share a priority, so that they are tried in the order written. */
export function priorityOf(rules: readonly Rule[]): Priority {
  const { priority } = rules[0].definition;
  if (priority) return priority;
  const open = rules.filter(({ pattern }) => pattern.hasRegex || pattern.slots.length > 0);
  if (open.length === 0) return "plain";
  return open.some(({ pattern }) => pattern.requirement.length === 0) ? "matches-everything" : "combined";
}

function orderOf(rules: readonly Rule[]): number {
  const isGeneral = ({ pattern, slots }: Rule): boolean => pattern.hasRegex || slots.some((slot) => slot.isAnything);
  return rules[0].definition.order ?? Number(rules.some(isGeneral));
}

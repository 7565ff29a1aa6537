import { withoutCodes } from "../model/text/codes.js";
import { unpackText } from "../model/text/packing.js";
import { Entity } from "../model/world/entity.js";
import type { Inventory } from "../model/world/inventory.js";

/** `the menu "Shop"`, or `the inventory of Alex` */
export function titleOf({ title, owner, type }: Inventory): string {
  if (owner instanceof Entity) return `the ${type.id === "player" ? "inventory" : type.name} of ${owner}`;
  return title === undefined ? `the ${type.name}` : `the menu "${unpackText(title).plain}"`;
}

/** A line for each slot that holds something, or for each run of slots that hold the same: `0-8: glass pane`. */
export function contentsOf({ slots }: Inventory): string[] {
  const runs: { from: number; to: number; text: string }[] = [];
  for (const [index, { item }] of slots.entries()) {
    if (item.isEmpty) continue;
    const [text, last] = [withoutCodes(String(item)), runs.at(-1)];
    if (last?.to === index - 1 && last.text === text) last.to = index;
    else runs.push({ from: index, to: index, text });
  }
  return runs.map(({ from, to, text }) => `${from === to ? `slot ${from}` : `slots ${from}-${to}`}: ${text}`);
}

import {
  type Break,
  blockDamageEvent,
  blockDropEvent,
  breakEvent,
  canBuildEvent,
  placeEvent,
  signChangeEvent,
} from "../../model/events/blocks.js";
import { dropExperience } from "../../model/mechanics/drops.js";
import { packTyped } from "../../model/text/packing.js";
import type { Item } from "../../model/values/item.js";
import { Direction, FACES } from "../../model/world/direction.js";
import { gameMode } from "../../model/world/entity.js";
import type { Block } from "../../model/world/world.js";
import { wearTool } from "../surroundings.js";
import type { Actor } from "./actor.js";
import { mayClick } from "./clicks.js";
import { useUp } from "./hands.js";

export function breakBlock(actor: Actor, block: Block): void {
  const { player, server } = actor;
  if (block.data.isAir || !mayClick(actor, "left", player.hand.item, block) || !mayBuild(actor)) return;
  if (!server.allows(blockDamageEvent, { player, block })) return;
  if (block.data.material.hardness < 0 && !player.isCreative) return;
  const data: Break = {
    player,
    block,
    drops: player.isCreative ? [] : block.drops(player.hand.item),
    experience: player.isCreative ? 0 : block.experience(player.hand.item),
  };
  if (!server.allows(breakEvent, data)) return;
  const broken = block.data;
  const dropped = server.breakBlock(block, undefined, broken.isAir ? [] : data.drops);
  const fallout = { player, block, broken, dropped };
  const kept = server.allows(blockDropEvent, fallout) ? fallout.dropped : [];
  for (const entity of dropped) if (!kept.includes(entity)) server.remove(entity);
  dropExperience(server, data.experience, block.location);
  wearTool(server, player);
}

/**
 * It starts with a click on the block below. The block stands during the event, as in the game, and is taken back if
 * that is cancelled.
 */
export function placeBlock(actor: Actor, item: Item, block: Block): void {
  const { player, server } = actor;
  const [before, data] = [block.data, item.toBlockData()];
  if (!data || !mayClick(actor, "right", item, block.plus(FACES.down)) || !mayBuild(actor)) return;
  if (!server.allows(canBuildEvent, { player, block, next: data })) return;
  block.data = data;
  if (server.allows(placeEvent, { player, block, item, replaced: before, face: new Direction(FACES.up) }))
    useUp(actor, item);
  else block.data = before;
}

export function writeSign({ player, server }: Actor, block: Block, typed: string): string[] | undefined {
  return server.typed.receive(typed, (text) => {
    const data = { player, block, lines: [...text.split("\n"), "", "", "", ""].slice(0, 4).map(packTyped) };
    return server.allows(signChangeEvent, data) ? data.lines : undefined;
  });
}

function mayBuild({ player }: Actor): boolean {
  return /survival|creative/.test(gameMode.get(player).id);
}

import type { Context, Expression } from "skriptkit";
import type { Player } from "skriptkit/minecraft";
import { Uuid } from "skriptkit/standard";
import type { Profile } from "./model.js";

/** The slot of a pattern that takes a player, a uuid or the text of a uuid. */
export const WHO = "%offlineplayer/uuid/string/realmprofile%";

export type Who = Player | Uuid | string | Profile;

/** The uuid that a value has, is or spells. */
export function uuidOf(value: Who | { readonly id: string } | undefined): string | undefined {
  if (typeof value === "string") return Uuid.parse(value)?.text;
  if (value === undefined || value instanceof Uuid) return value?.text;
  return "uuid" in value ? value.uuid : value.id;
}

/** What `look` finds for the player in a slot, or nothing if the slot names none. */
export function lookUp<T>(context: Context, slot: Expression<Who>, look: (player: string) => T): T | undefined {
  const player = uuidOf(slot.getSingle(context));
  return player === undefined ? undefined : look(player);
}

/** The group or world that a value stands for, as the realm has it now. */
export function findById<T extends { readonly id: string }>(
  all: readonly T[],
  value: T | Uuid | string | undefined,
): T | undefined {
  const wanted = uuidOf(value);
  return all.find(({ id }) => id === wanted);
}

import type { Constant } from "../data/constant-set.js";
import { Experience } from "../values/amounts.js";
import { playerEvent } from "./parents.js";
import { type DataOf, event, notice } from "./schema.js";

export const connectEvent = notice("connect", {
  parents: [playerEvent],
  fields: { hostname: "string" },
  usual: { hostname: "localhost" },
});
/** A player has come onto the server. */
export const joinEvent = notice("join", { parents: [playerEvent], changeable: { message: "packed?" } });
export const quitEvent = notice("quit", {
  parents: [playerEvent],
  fields: { reason: "quitreason" },
  changeable: { message: "packed?" },
  values: { quitreason: "reason" },
});
/** `message` is what the player is shown. */
export const kickEvent = event("kick", { parents: [playerEvent], changeable: { message: "packed?" } });
export const respawnEvent = notice("respawn", {
  parents: [playerEvent],
  fields: { reason: "respawnreason", point: ["spawn", "bed", "anchor"] },
  changeable: { location: "location" },
  values: { respawnreason: "reason" },
});
/** A player is about to say something in the chat. */
export const chatEvent = event("chat", {
  parents: [playerEvent],
  changeable: { message: "packed?", format: "packed?", recipients: "player[]" },
  usual: {
    format: "<[player]> [message]",
    recipients: (_, server) => server.entities().filter((it) => it.is("player")),
  },
});
export type Chat = DataOf<typeof chatEvent>;

/** A player clicks a block, an entity or the air. */
export const clickEvent = event("click", {
  parents: [playerEvent],
  fields: { item: "itemstack", button: ["left", "right"], block: "block?", entity: "entity?", face: "direction?" },
  values: {
    block: "block",
    entity: "entity",
    itemstack: "item",
    direction: "face",
    location: (it) => (it.block ?? it.entity ?? it.player).location,
  },
  usual: { item: ({ player }) => player.hand.item, button: "right", face: ({ block }) => block && true },
});
export const armSwingEvent = event("arm swing", { parents: [playerEvent] });
export const sneakToggleEvent = event("sneak toggle", { parents: [playerEvent] });
export const sprintToggleEvent = event("sprint toggle", { parents: [playerEvent] });
export const flightToggleEvent = event("flight toggle", { parents: [playerEvent] });
export const jumpEvent = event("jump", { parents: [playerEvent] });
export const hungerEvent = event("hunger meter change", { parents: [playerEvent], fields: { before: "number" } });
export const levelChangeEvent = notice("level change", {
  parents: [playerEvent],
  fields: { isUp: "boolean", before: "number" },
});
export const experienceEvent = notice("experience change", {
  parents: [playerEvent],
  changeable: { experience: "number" },
  values: { experience: (it) => new Experience(it.experience) },
  usual: { experience: 1 },
});
export const gameModeEvent = event("game mode change", {
  parents: [playerEvent],
  fields: { mode: "gamemode", before: "gamemode" },
  values: { gamemode: "mode" },
});
export const worldChangeEvent = notice("world change", {
  parents: [playerEvent],
  fields: { from: "world?" },
  values: { "past world": "from" },
  usual: { from: "world_nether" },
});

export const deepSleepEvent = event("player deep sleep", { parents: [playerEvent] });
export const languageEvent = notice("language change", { parents: [playerEvent] });
export const experienceCooldownEvent = notice("experience cooldown change", {
  parents: [playerEvent],
  fields: { reason: "experiencecooldownchangereason", before: "timespan", cooldown: "timespan" },
  values: { experiencecooldownchangereason: "reason", timespan: "cooldown", "past timespan": "before" },
});
export const resourcePackEvent = notice("resource pack response", {
  parents: [playerEvent],
  fields: { state: "resourcepackstate" },
  values: { resourcepackstate: "state" },
});
export const commandListEvent = notice("send command list", {
  parents: [playerEvent],
  changeable: { commands: "string[]" },
});

/** One movement key goes down or comes up. `others` are those that stay down. */
export const inputEvent = notice("player input", {
  parents: [playerEvent],
  fields: { key: "inputkey", isPressed: "boolean", others: "inputkey[]" },
  values: { inputkeys: (it) => keysDown(it, false), "past inputkeys": (it) => keysDown(it, true) },
  usual: { isPressed: true },
});

export function keysDown(
  { key, isPressed, others }: { key: Constant; isPressed: boolean; others: readonly Constant[] },
  isPast: boolean,
): readonly Constant[] {
  return isPressed === isPast ? others : [...others, key];
}

/** A spectator stops looking through the eyes of one entity, starts with another, or both. */
export const spectateEvent = event("spectate", {
  parents: [playerEvent],
  fields: { from: "entity?", to: "entity?" },
});

import { Experience } from "../values/amounts.js";
import { playerEvent } from "./parents.js";
import { type DataOf, event, notice } from "./schema.js";

export const connectEvent = notice("connect", { parents: [playerEvent] });
/** A player has come onto the server. */
export const joinEvent = notice("join", { parents: [playerEvent], changeable: { message: "string?" } });
export const quitEvent = notice("quit", {
  parents: [playerEvent],
  fields: { reason: "quitreason" },
  changeable: { message: "string?" },
  values: { quitreason: "reason" },
});
export const kickEvent = event("kick", { parents: [playerEvent], changeable: { message: "string?" } });
export const respawnEvent = notice("respawn", {
  parents: [playerEvent],
  fields: { reason: "respawnreason" },
  changeable: { location: "location" },
  values: { respawnreason: "reason" },
});
/** A player is about to say something in the chat. */
export const chatEvent = event("chat", {
  parents: [playerEvent],
  changeable: { message: "string?", format: "string?", recipients: "player[]" },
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
  fields: { points: "number" },
  values: { experience: (it) => new Experience(it.points) },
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
});

import type { Constant } from "../data/constant-set.js";
import { Experience } from "../values/amounts.js";
import type { Direction } from "../world/direction.js";
import type { Entity, Player } from "../world/entity.js";
import type { Location } from "../world/location.js";
import type { Block, World } from "../world/world.js";
import { playerEvent } from "./parents.js";
import { event, notice, type OfPlayer, type WithItem } from "./schema.js";

export const connectEvent = notice<OfPlayer>("connect", [playerEvent]);
export const joinEvent = notice<OfPlayer<{ message?: string }>>("join", [playerEvent]);
export const quitEvent = notice<OfPlayer<{ message?: string; readonly reason: Constant }>>("quit", [playerEvent], {
  quitreason: "reason",
});
export const kickEvent = event<OfPlayer<{ message?: string }>>("kick", [playerEvent]);
export const respawnEvent = notice<OfPlayer<{ location: Location; readonly reason: Constant }>>(
  "respawn",
  [playerEvent],
  {
    respawnreason: "reason",
  },
);

export type Chat = OfPlayer<{ message?: string; format?: string; recipients: readonly Player[] }>;
export const chatEvent = event<Chat>("chat", [playerEvent]);

export type Click = OfPlayer<
  WithItem & {
    readonly button: "left" | "right";
    readonly block?: Block;
    readonly entity?: Entity;
    readonly face?: Direction;
  }
>;
export const clickEvent = event<Click>("click", [playerEvent], {
  block: "block",
  entity: "entity",
  itemstack: "item",
  direction: "face",
  location: (it) => (it.block ?? it.entity ?? it.player).location,
});
export const armSwingEvent = event<OfPlayer>("arm swing", [playerEvent]);
export const sneakToggleEvent = event<OfPlayer>("sneak toggle", [playerEvent]);
export const sprintToggleEvent = event<OfPlayer>("sprint toggle", [playerEvent]);
export const flightToggleEvent = event<OfPlayer>("flight toggle", [playerEvent]);
export const jumpEvent = event<OfPlayer>("jump", [playerEvent]);
export const hungerEvent = event<OfPlayer<{ readonly before: number }>>("hunger meter change", [playerEvent]);
export const levelChangeEvent = notice<OfPlayer<{ readonly isUp: boolean; readonly before: number }>>("level change", [
  playerEvent,
]);
export const gameModeEvent = event<OfPlayer<{ readonly mode: Constant; readonly before: Constant }>>(
  "game mode change",
  [playerEvent],
  {
    gamemode: "mode",
  },
);
export const worldChangeEvent = notice<OfPlayer<{ readonly from: World | undefined }>>("world change", [playerEvent], {
  "past world": "from",
});

export const experienceEvent = event<OfPlayer<{ readonly points: number }>>(
  "experience change",
  [playerEvent],
  { experience: (it) => new Experience(it.points) },
  false,
);

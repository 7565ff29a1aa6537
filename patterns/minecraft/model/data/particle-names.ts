import { particleRows } from "./game.js";

/** The game's ids of all particles, such as `soul_fire_flame`. */
export const particleNames = (): string[] => [...particleRows().keys()];

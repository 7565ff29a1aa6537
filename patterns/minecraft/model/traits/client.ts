import type { Constant } from "../data/constant-set.js";
import type { Player } from "../world/entity.js";
import { optional, Trait } from "../world/holder.js";

// What a player's game has told the server.

export const keysHeld = new Trait<readonly Constant[], Player>("input keys", []);
export const resourcePackResponse = optional<Constant, Player>("resource pack response");

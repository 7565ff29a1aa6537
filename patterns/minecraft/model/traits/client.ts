import type { Constant } from "../data/constant-set.js";
import type { Player } from "../world/entity.js";
import { flag, optional, Trait } from "../world/holder.js";

// What a player's game has told the server.

export const keysHeld = new Trait<readonly Constant[], Player>("input keys", []);
export const resourcePackResponse = optional<Constant, Player>("resource pack response");
export const clientViewDistance = new Trait<number, Player>("client view distance", 12);
/** The default is that of the simulated game's version. */
export const protocolVersion = new Trait<number, Player>("protocol version", 774);
export const chatVisibility = new Trait<"all" | "commands" | "none", Player>("chat visibility", "all");
export const seesChatColors = flag<Player>("chat colors", true);
export const filtersChat = flag<Player>("chat filtering");

import type { Player } from "../world/entity.js";
import { type ByTag, Trait } from "../world/holder.js";
import type { Region } from "../world/region.js";

export const regions = new Trait<readonly Region[]>("regions", []);
export const regionPlayers: ByTag<readonly Player[], Region> = {
  owner: new Trait("owners", []),
  member: new Trait("members", []),
};

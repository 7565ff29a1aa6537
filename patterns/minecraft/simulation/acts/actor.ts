import type { Player } from "../../model/world/entity.js";
import type { Simulation } from "../simulation.js";

/**
 * A simulated player at the keyboard. Each act in this folder fires its event and, unless that is cancelled, takes
 * effect.
 */
export interface Actor {
  readonly server: Simulation;
  readonly player: Player;
}

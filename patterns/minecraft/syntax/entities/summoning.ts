import type { Context } from "skriptkit";
import type { EntityData } from "../../model/values/entity-data.js";
import type { Entity } from "../../model/world/entity.js";
import type { Location } from "../../model/world/location.js";
import { rememberLatest } from "../builders/latest.js";
import { spawn } from "./spawning.js";

/**
 * Spawns an entity as the `spawn` effect does, so that it is the `last spawned entity`.
 * @param prepare is given the entity before it enters the world
 */
export function summon(
  context: Context,
  data: EntityData,
  location: Location,
  prepare?: (entity: Entity) => void,
): void {
  spawn(context, data, location, (entity) => {
    rememberLatest(context, "spawned", entity);
    prepare?.(entity);
  });
}

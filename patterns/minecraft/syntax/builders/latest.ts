import { type Context, defineState } from "skriptkit";
import type { Entity } from "../../model/world/entity.js";

/** The entity that each effect made last. */
export const latest = defineState(() => new Map<string, Entity | undefined>());

export function rememberLatest(context: Context, how: string, entity: Entity | undefined): void {
  context.state(latest).set(how, entity);
}

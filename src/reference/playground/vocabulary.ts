import { anyEvent } from "../../analysis/probe.js";
import type { Addon } from "../../registry/addon.js";
import { withRequirements } from "../../registry/addon.js";
import type { EventType } from "../../runtime/events.js";
import { defineState } from "../../types/state.js";
import type { Type } from "../../types/type.js";
import type { TypeSystem } from "../../types/type-system.js";
import { fragmentsIn } from "../fragments.js";

/** Where the event of loose statements gets its values. A run sets it. */
export const sampling = defineState((): { sampleOf?: (type: Type) => unknown } => ({}));

/** The addons that an example is tried with, and the name of its file. */
export interface Vocabulary {
  readonly addons: readonly Addon[];
  readonly file: string;
}

/** @param eventName that of an event which loose statements must stand in, besides the one that has every value */
export function vocabularyOf(addons: readonly Addon[], eventName?: string): Vocabulary {
  const needed = withRequirements(addons)
    .flatMap(({ syntax = [] }) => syntax.flatMap(({ definition }) => definition.events ?? []))
    .findLast(({ name }) => name === eventName);
  const known = new WeakMap<TypeSystem, EventType>();
  const fragments = fragmentsIn((parser) => {
    const source = parser.state(sampling);
    const anywhere = known.get(parser.types) ?? anyEvent(parser.types, (type) => source.sampleOf?.(type));
    known.set(parser.types, anywhere);
    return needed ? [needed, anywhere] : [anywhere];
  });
  return { addons: [...addons, fragments], file: `example${addons.at(-1)?.language?.extensions[0] ?? ".sk"}` };
}

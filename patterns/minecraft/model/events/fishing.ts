import { EntityData } from "../values/entity-data.js";
import { playerEvent } from "./parents.js";
import type { DataOf } from "./schema.js";
import { event } from "./schema.js";

/** What a hook starts with, and goes back to. The waits are in milliseconds and the angles in degrees. */
export const NEW_HOOK = { minWait: 5000, maxWait: 30_000, minAngle: 0, maxAngle: 360, appliesLure: true } as const;

/** Each stage of a cast. `caught` is the entity on the hook, which for a fish is a dropped `item`. */
export const fishingEvent = event("fishing", {
  parents: [playerEvent],
  fields: { state: "fishingstate", hook: "projectile", item: "itemstack?" },
  changeable: {
    caught: "entity?",
    experience: "number",
    minWait: "timespan",
    maxWait: "timespan",
    biteTime: "timespan",
    minAngle: "number",
    maxAngle: "number",
    appliesLure: "boolean",
  },
  values: { fishingstate: "state", entity: "caught", projectile: "hook", itemstack: "item" },
  usual: {
    ...NEW_HOOK,
    hook: "fishing_bobber",
    item: ({ state }) => (state.id === "caught_fish" ? "cod" : undefined),
    caught: ({ state, item }) =>
      state.id === "caught_entity" ? "pig" : item && new EntityData("item", "dropped item", { item }),
  },
});
export type Fishing = DataOf<typeof fishingEvent>;

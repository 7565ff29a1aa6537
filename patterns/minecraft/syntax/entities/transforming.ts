import { type Context, Effect, ListVariable, Variable } from "skriptkit";
import { transformReasons } from "../../model/data/constants.js";
import { transformEvent } from "../../model/events/mobs.js";
import { villagerExperience, villagerLevel, villagerType } from "../../model/traits/mobs.js";
import { EntityData } from "../../model/values/entity-data.js";
import { customName, Entity } from "../../model/world/entity.js";
import { spawn } from "./spawning.js";

const INHERITED = [customName, villagerType, villagerLevel, villagerExperience].map(({ name }) => name);

/** Puts an entity of another species in the place of one, with its name, age and trade, unless a script cancels that. */
export function transform(context: Context, entity: Entity, species: string, why: string): Entity | undefined {
  if (!entity.isAlive) return undefined;
  const { server } = entity;
  const { variant: _, ...states } = entity.data.states;
  const result = spawn(context, new EntityData(species, species, states), entity.location, (made) => {
    for (const trait of INHERITED) server.write(made, trait, server.read(entity, trait));
    const isAllowed = server.allows(transformEvent, { entity, reason: transformReasons.get(why), results: [made] });
    server.remove(isAllowed ? entity : made);
  });
  return result?.isAlive ? result : undefined;
}

/**
 * Turns villagers into zombie villagers, or cures them, at once or after a time. Each is a new entity. A variable that
 * held a villager then holds its zombie, but does not follow a cure.
 * @example
 * zombify {_villager}
 * unzombify {_villager} after 10 seconds
 */
export class EffZombify extends Effect.of([
  "zombify %livingentities%",
  "unzombify %livingentities% [(in|after) %-timespan%]",
]) {
  execute(context: Context): void {
    if (this.patternIndex === 0) this.infect(context);
    else this.cure(context, this.slots[1]?.getSingle(context)?.milliseconds ?? 0);
  }

  private infect(context: Context): void {
    const { source } = this.slots[0];
    for (const { key, value } of [...source.entries(context)]) {
      const zombie =
        value instanceof Entity && value.is("villager") && transform(context, value, "zombie_villager", "infection");
      if (!zombie) continue;
      if (source instanceof ListVariable) source.tree(context).set([...source.path(context), key], zombie);
      else if (source instanceof Variable) source.change(context, [zombie], "set");
    }
  }

  private cure(context: Context, delay: number): void {
    for (const mob of this.slots[0].getArray(context).filter((it) => it.is("zombie_villager"))) {
      if (delay === 0) transform(context, mob, "villager", "curing");
      else context.engine.schedule(context.script, delay, () => transform(context, mob, "villager", "curing"));
    }
  }
}

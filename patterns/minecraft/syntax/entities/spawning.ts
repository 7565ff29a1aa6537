import {
  type Block as Body,
  type Context,
  defineEvent,
  Effect,
  type Expression,
  type Line,
  type Parser,
  SimpleExpression,
  type Type,
  type Verdict,
} from "skriptkit";
import { damageCauses } from "../../model/data/constants.js";
import type { Species } from "../../model/data/entities.js";
import { shootEvent } from "../../model/events/combat.js";
import { entityEvent, type OfEntity } from "../../model/events/parents.js";
import { dropExperience, dropItem } from "../../model/mechanics/drops.js";
import { shooter } from "../../model/traits/entities.js";
import { Snapshot } from "../../model/traits/snapshot.js";
import { Experience } from "../../model/values/amounts.js";
import type { EntityData } from "../../model/values/entity-data.js";
import { Item } from "../../model/values/item.js";
import { serverOf } from "../../model/world/current.js";
import { Direction } from "../../model/world/direction.js";
import { type Entity, velocity } from "../../model/world/entity.js";
import { Location, withLength } from "../../model/world/location.js";
import { latest, rememberLatest } from "../builders/latest.js";
import { flagCondition, valueProperty } from "../builders/properties.js";
import { runSection } from "../builders/sections.js";
import { placesOf } from "../places/locations.js";
import { typeOfEntities } from "./finding.js";

const preparingEvent = defineEvent<OfEntity>({
  name: "spawn section",
  parents: [entityEvent],
  values: [{ type: "projectile", get: ({ entity }) => entity }],
});

function speciesFor(data: EntityData, context: Context): Species | undefined {
  const options = data.species.filter(
    ({ id }) => id !== "player" && id !== "fishing_bobber" && (id !== "item" || data.states.item),
  );
  return options[0]?.id === data.kind || data.kind === "item"
    ? options[0]
    : options[Math.floor(context.engine.random() * options.length)];
}

/** Spawns one entity of a description. A group gives one of its species at random. */
export function spawn(
  context: Context,
  data: EntityData,
  location: Location,
  prepare?: (entity: Entity) => void,
): Entity | undefined {
  const species = location.world?.isLoaded ? speciesFor(data, context) : undefined;
  return (
    species &&
    serverOf(context).spawn(species.id, location, (entity) => {
      for (const [name, state] of Object.entries(data.states))
        entity.server.write(entity, name, state instanceof Item ? state.toStack() : state);
      prepare?.(entity);
    })
  );
}

/**
 * Spawns entities. Lines under it run for each one before it enters the world.
 * @example
 * spawn 3 baby zombies at {_arena}:
 *   set the name of the entity to "Minion"
 */
export class EffSpawn extends Effect.of(
  "(spawn|summon) %entitytypes/entitysnapshots/experiences% [%directions% %locations%]",
  { body: "optional" },
) {
  private body: Body | undefined;

  override load(parser: Parser, line: Line): void {
    if (line.children) this.body = parser.block(line, { owner: this, events: [preparingEvent] });
  }

  execute(context: Context): void {
    const kinds = this.slots[0].getArray(context);
    const prepare = (entity: Entity): void => {
      rememberLatest(context, "spawned", entity);
      runSection(this, this.body, context.withEvent(preparingEvent, { entity }));
    };
    for (const location of placesOf(context, this.slots[1], this.slots[2])) {
      for (const kind of kinds) {
        if (kind instanceof Experience)
          rememberLatest(context, "spawned", dropExperience(serverOf(context), kind.points, location));
        else if (kind instanceof Snapshot)
          spawn(context, kind.data, location, (entity) => prepare(kind.restore(entity)));
        else
          for (let count = 0; count < kind.amount; count++, context.engine.step())
            spawn(context, kind.data, location, prepare);
      }
    }
  }
}

const AIM = "[(at|with) (speed|velocity) %-number%] [%-direction%]";

/**
 * Shoots projectiles, or any entities, from an entity's eyes or from a location. They get a velocity, but do not fly.
 * @example
 * make {_player} shoot a snowball at speed 2
 */
export class EffShoot extends Effect.of(
  [
    `shoot %entitydatas% [from %livingentities/locations%] ${AIM}`,
    `(make|let) %livingentities/locations% shoot %entitydatas% ${AIM}`,
  ],
  { body: "optional" },
) {
  private body: Body | undefined;

  override load(parser: Parser, line: Line): void {
    if (line.children) this.body = parser.block(line, { owner: this, events: [preparingEvent] });
  }

  execute(context: Context): void {
    const kinds = (this.slots[this.patternIndex] as Expression<EntityData>).getArray(context);
    const speed = this.slots[2]?.getSingle(context) ?? 5;
    const direction = this.slots[3]?.getSingle(context) ?? new Direction(undefined, { x: 0, y: 0, z: 1 });
    for (const source of (this.slots[1 - this.patternIndex] as Expression<Entity | Location>).getArray(context)) {
      const from = source instanceof Location ? source : source.eyes;
      for (const kind of kinds) {
        spawn(context, kind, from, (entity) => {
          velocity.set(entity, withLength(direction.offset(from), speed));
          shooter.set(entity, source instanceof Location ? undefined : source);
          rememberLatest(context, "shot", entity);
          runSection(this, this.body, context.withEvent(preparingEvent, { entity }));
          if (entity.is("projectile") && !entity.server.allows(shootEvent, { entity })) entity.server.remove(entity);
        });
      }
    }
  }
}

/**
 * Drops items or experience.
 * @example
 * drop 3 diamonds above {_block}
 */
export class EffDrop extends Effect.of("drop %itemtypes/experiences% [%directions% %locations%] [without velocity]") {
  execute(context: Context): void {
    const server = serverOf(context);
    for (const location of placesOf(context, this.slots[1], this.slots[2])) {
      for (const thing of this.slots[0].getArray(context)) {
        if (thing instanceof Experience) dropExperience(server, thing.points, location);
        else rememberLatest(context, "dropped", dropItem(server, thing.toStack(server.random()), location));
      }
    }
  }
}

/**
 * Strikes lightning, which hurts what is within three blocks. As an effect, it is only seen.
 * @example
 * strike lightning effect at {_player}
 */
export class EffLightning extends Effect.of("(create|strike) lightning[fake:[ ]effect] %directions% %locations%") {
  execute(context: Context): void {
    const server = serverOf(context);
    for (const location of placesOf(context, this.slots[0], this.slots[1])) {
      const bolt = server.spawn("lightning_bolt", location);
      const struck =
        bolt.isAlive && !this.hasTag("fake")
          ? server.entities().filter((entity) => entity.location.distanceTo(location) <= 3)
          : [];
      for (const entity of struck) server.damage(entity, { hearts: 2.5, cause: damageCauses.get("lightning") });
      rememberLatest(context, "struck", bolt);
      server.remove(bolt);
    }
  }
}

/**
 * The entity that was last spawned, shot, dropped or struck, if it is of this kind.
 * @example
 * spawn a pig at {_farm}
 * set {_pig} to the last spawned pig
 */
export class ExprLastSpawned extends SimpleExpression.of(
  "entity",
  "[the] [last[ly]] ((:spawned|:shot) %-*entitydata%|dropped:dropped item|struck:(created|struck) lightning|launched:(launched|deployed) firework)",
) {
  private kind: EntityData | undefined;

  override init(parser: Parser): Verdict {
    this.kind = this.slots[0]?.getSingle(parser.createContext());
    // A bare `dropped item` is a kind of entity.
    return !/^dropped/i.test(String(this));
  }

  protected get(context: Context): (Entity | undefined)[] {
    const entity = context.state(latest).get(this.tags[0]);
    return [!this.kind || entity?.fits(this.kind) ? entity : undefined];
  }

  override get possibleTypes(): readonly Type[] {
    return [
      this.hasTag("dropped") ? this.types.get("itementity") : typeOfEntities(this.types, this.kind ? [this.kind] : []),
    ];
  }
}

/**
 * The entity that shot a projectile.
 * @example
 * on projectile hit:
 *   send "Hit!" to the shooter
 */
export class ExprShooter extends valueProperty("livingentity", "shooter [of %projectiles/entities%]", shooter) {}

/**
 * Whether kinds of entity can be spawned by a script.
 * @example
 * a zombie is spawnable
 */
export class CondIsSpawnable extends flagCondition(
  [
    "%entitydatas% are spawnable [in [the] [world] %-world%]",
    "%entitydatas% can be spawned [in [the] [world] %-world%]",
  ],
  ({ species }) => species.some(({ id }) => !/^(player|fishing_bobber|item)$/.test(id)),
) {}

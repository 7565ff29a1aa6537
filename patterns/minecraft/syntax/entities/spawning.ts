import {
  type Block as Body,
  Condition,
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
import { allSpecies, isSpecies, type Species } from "../../model/data/entities.js";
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
import { runSection } from "../builders/sections.js";
import { placesOf } from "../places/locations.js";
import { typeOfEntities } from "./finding.js";

const preparingEvent = defineEvent<OfEntity>({
  name: "spawn section",
  parents: [entityEvent],
  values: [{ type: "projectile", get: ({ entity }) => entity }],
});

const shootingEvent = defineEvent<OfEntity>({ name: "shoot section", parents: [preparingEvent] });

function speciesFor(data: EntityData, context: Context): Species | undefined {
  if (data.kind === "thrown_potion") return allSpecies().get("splash_potion");
  const options = data.species.filter(
    ({ id }) => id !== "player" && id !== "fishing_bobber" && (id !== "item" || data.states.item),
  );
  return options[0]?.id === data.kind || data.kind === "item"
    ? options[0]
    : options[Math.floor(context.engine.random() * options.length)];
}

/** Makes a new entity fit a description. */
export function giveStates(entity: Entity, { states: { saddled, ...states } }: EntityData): void {
  const saddle = saddled && entity.equipment("saddle");
  if (saddle) saddle.item = Item.of("saddle", 1);
  for (const [name, state] of Object.entries(states))
    entity.server.write(entity, name, state instanceof Item ? state.toStack() : state);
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
      giveStates(entity, data);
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
export class EffSecSpawn extends Effect.of(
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
        if (kind instanceof Experience) dropExperience(serverOf(context), kind.points, location, prepare);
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
export class EffSecShoot extends Effect.of(
  [
    `shoot %entitydatas% [from %livingentities/locations%] ${AIM}`,
    `(make|let) %livingentities/locations% shoot %entitydatas% ${AIM}`,
  ],
  { body: "optional" },
) {
  private body: Body | undefined;

  override load(parser: Parser, line: Line): void {
    if (line.children) this.body = parser.block(line, { owner: this, events: [shootingEvent] });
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
          runSection(this, this.body, context.withEvent(shootingEvent, { entity }));
          if (entity.is("projectile") && !entity.server.allows(shootEvent, { entity })) entity.server.remove(entity);
        });
      }
    }
  }
}

/**
 * Drops items or experience. An item gets a small velocity, unless that is turned down.
 * @example
 * drop 3 diamonds above {_block}
 */
export class EffDrop extends Effect.of(
  "drop %itemtypes/experiences% [%directions% %locations%] [still:without velocity]",
) {
  execute(context: Context): void {
    const server = serverOf(context);
    const stray = (): number => server.random() * 0.2 - 0.1;
    for (const location of placesOf(context, this.slots[1], this.slots[2])) {
      for (const thing of this.slots[0].getArray(context)) {
        if (thing instanceof Experience) {
          rememberLatest(context, "spawned", dropExperience(server, thing.points, location));
          continue;
        }
        const item = dropItem(server, thing.toStack(server.random()), location);
        if (item && !this.hasTag("still")) velocity.set(item, { x: stray(), y: 0.2, z: stray() });
        rememberLatest(context, "dropped", item);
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
export class ExprLastSpawnedEntity extends SimpleExpression.of(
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
export class ExprShooter extends SimpleExpression.of(
  "livingentity",
  ["[the] shooter [of %projectiles/entities%]", "%entities%'[s] shooter"],
  { priority: "property" },
) {
  override readonly changes = { set: "livingentity", delete: "object" };

  protected get(context: Context): (Entity | undefined)[] {
    return this.shots(context).map((shot) => shooter.get(shot));
  }

  override change(context: Context, [entity]: readonly unknown[]): void {
    for (const shot of this.shots(context)) shooter.set(shot, entity as Entity | undefined);
  }

  private shots(context: Context): Entity[] {
    // The block of `shoot` knows its shooter even when what is shot is no projectile.
    const shot = this.slots[0].isDefault ? context.eventData(shootingEvent) : undefined;
    return shot ? [shot.entity] : this.slots[0].getArray(context);
  }
}

/** The groups that a script can spawn one of, and know what it gets. */
const ALIKE = /^(boat|chest_boat|any_minecart|thrown_potion)$/;

/**
 * Whether a script can spawn kinds of entity. A broad kind, such as `monster`, does not count.
 * @example
 * a zombie is spawnable
 */
export class CondIsSpawnable extends Condition.of(
  "%entitydatas% ((is|are)[not:(n't| not)] spawnable|can[not:('t|[ ]not)] be spawned) [in [the] [world] %-world%]",
) {
  check(context: Context): boolean {
    const [kinds, world] = this.slots;
    const isOpen = !world || world.getSingle(context)?.isLoaded === true;
    const isSpawnable = (data: EntityData): boolean =>
      isOpen && (ALIKE.test(data.kind) || (isSpecies(data.kind) && speciesFor(data, context) !== undefined));
    return kinds.check(context, isSpawnable, this.hasTag("not"));
  }
}

import { type Context, defineState, type Engine, quote } from "skriptkit";
import { clickEvent, type Entity, isSpecies, type Location, serverOf, Trait } from "skriptkit/minecraft";
import { linkOf, live } from "../runtime/live.js";
import { badArgument, type Natives } from "./native.js";
import { loaded } from "./world.js";

const TYPE = "scriptentity::ScriptedEntity";
const LARGEST_POOL = 10_000;

const hasAi = new Trait<boolean, Entity>("ai", true);

/** The pool that each entity belongs to. */
const pools = defineState(() => new Map<Entity, Pool>());

/** Entities that are made once and used again and again, and that call one function when they are clicked. */
class Pool {
  private readonly members = new Set<Entity>();
  private readonly free = new Set<Entity>();

  constructor(
    private readonly species: string,
    /** Of the function for a click. */
    readonly link: string,
    private readonly park: Location,
    private readonly size: number,
  ) {}

  /** Makes the entities that the pool lacks: all of them at first, and later those that have died. */
  init(context: Context): void {
    const owners = context.state(pools);
    if (owners.size === 0) listenForClicks(context.engine);
    for (const entity of this.members) if (!entity.isAlive) this.members.delete(entity);
    for (let count = this.members.size; count < this.size; count++) {
      const entity = serverOf(context).spawn(this.species, loaded(this.park, context), (it) => hasAi.set(it, false));
      owners.set(entity, this);
      this.members.add(entity);
      this.free.add(entity);
    }
  }

  summon(): Entity | null {
    for (const entity of this.free) {
      this.free.delete(entity);
      if (entity.isAlive) return entity;
    }
    return null;
  }

  release(entity: Entity): void {
    if (!this.members.has(entity)) badArgument("this entity is not from this pool");
    entity.server.teleport(entity, this.park);
    hasAi.set(entity, false);
    this.free.add(entity);
  }
}

function listenForClicks(engine: Engine): void {
  engine.listen({
    types: [clickEvent],
    priority: 0,
    hear(click) {
      const { player, entity } = click.data as { player: Entity; entity?: Entity };
      const link = entity && engine.state(pools).get(entity)?.link;
      const body = link && engine.state(live).bodies.get(link);
      if (body) click.isCancelled = body.runFor(player, [player, entity]).isCancelled || click.isCancelled;
    },
  });
}

function createPool(type: string, name: string, park: Location, size: number, context: Context): Pool {
  const species = type.toLowerCase().replace(/^minecraft:/, "");
  if (!isSpecies(species) || species === "player") badArgument(`no entity of the type ${quote(type)} can be summoned`);
  if (size < 1 || size > LARGEST_POOL) badArgument("a pool holds from 1 to 10,000 entities");
  const start = linkOf(name, ["Player", "Entity"], "");
  const link = [...context.state(live).bodies.keys()].find((each) => each.startsWith(start));
  if (!link) badArgument(`no function ${quote(`${name}(Player, Entity)`)} is loaded`);
  return new Pool(species, link, park, size);
}

export const scriptedEntity = (): Natives => ({
  [`${TYPE} ${TYPE}(String, String, Position, Int)`]: createPool,
  [`Void ${TYPE}.init()`]: (pool: Pool, context: Context) => pool.init(context),
  [`Entity ${TYPE}.summon()`]: (pool: Pool) => pool.summon(),
  [`Void ${TYPE}.release(Entity)`]: (pool: Pool, entity: Entity) => pool.release(entity),
});

import { type Context, quote } from "skriptkit";
import { Block, type Entity, Item, isMaterial, Location, type Player, serverOf, Trait } from "skriptkit/minecraft";
import { badArgument, checkIndex, forEach, type Natives } from "./native.js";

export const isOp = new Trait<boolean, Entity>("op", false);
const isSneaking = new Trait<boolean, Entity>("sneaking", false);
const hearts = new Trait<number, Entity>("health", (entity) => entity.maxHealth);

/** A map's worlds are not known here, so each that a script puts something in is taken to exist. */
export function loaded(place: Location, context: Context): Location {
  if (place.world) serverOf(context).setLoaded(place.world, true);
  return place;
}

function itemOf(name: string, amount: number): Item {
  const id = name.toLowerCase().replace(/^minecraft:/, "");
  return isMaterial(id) ? Item.of(id, amount) : badArgument(`no item is named ${quote(name)}`);
}

const withoutView = ({ world, x, y, z }: Location): Location => new Location(world, x, y, z);

/** What all have that stand at a point. */
function placed<T>(type: string, placeOf: (value: T) => Location, hasView: boolean): Natives {
  const getters = (names: string[], returns: string): Natives =>
    forEach(names, (name) => ({
      [`${returns} ${type}.get${name}()`]: (value: T) => {
        const number = placeOf(value)[name.toLowerCase() as "x"];
        return returns === "Float" ? Math.fround(number) : number;
      },
    }));
  return {
    ...getters(["X", "Y", "Z"], "Double"),
    ...getters(hasView ? ["Yaw", "Pitch"] : [], "Float"),
    [`String ${type}.getWorld()`]: (value: T) => placeOf(value).world?.name ?? null,
    [`Location ${type}.getLocation()`]: (value: T) => withoutView(placeOf(value)),
  };
}

export const world = (): Natives => ({
  "Location Location(Double, Double, Double, String)": (x: number, y: number, z: number, name: string, at: Context) =>
    new Location(serverOf(at).world(name), x, y, z),
  "Position Position(Double, Double, Double, Float, Float, String)": (
    ...[x, y, z, yaw, pitch, name, at]: [number, number, number, number, number, string, Context]
  ) => new Location(serverOf(at).world(name), x, y, z, yaw, pitch),
  "Position Position(Location, Float, Float)": ({ world, x, y, z }: Location, yaw: number, pitch: number) =>
    new Location(world, x, y, z, yaw, pitch),
  ...placed("Location", (place: Location) => place, false),
  ...placed("Position", (place: Location) => place, true),

  ...forEach(["Player", "Entity"], (type) => ({
    ...placed(type, (entity: Entity) => entity.location, true),
    [`Position ${type}.getPosition()`]: (entity: Entity) => entity.location,
    [`String ${type}.getName()`]: (entity: Entity) => entity.name,
    [`String ${type}.getUniqueId()`]: (entity: Entity) => entity.uuid,
    [`Double ${type}.getHealth()`]: (entity: Entity) => hearts.get(entity) * 2,
    [`Boolean ${type}.isDead()`]: (entity: Entity) => !entity.isAlive,
    [`Void ${type}.teleport(Position)`]: (entity: Entity, to: Location, context: Context) =>
      entity.server.teleport(entity, loaded(to, context)),
  })),
  "Entity Entity(String)": (uuid: string, context: Context) =>
    serverOf(context)
      .entities()
      .find((entity) => entity.uuid === uuid) ?? null,
  "String Entity.getEntityType()": (entity: Entity) => entity.species.id.toUpperCase(),
  "Player Player(String)": (who: string, context: Context) =>
    serverOf(context)
      .players()
      .find(({ name, uuid }) => name.toLowerCase() === who.toLowerCase() || uuid === who) ?? null,
  "Boolean Player.isOnline()": (player: Player) => player.isOnline,
  "Boolean Player.isOp()": (player: Player) => isOp.get(player),
  "Boolean Player.isSneaking()": (player: Player) => isSneaking.get(player),
  "Item Player.getItem(Int)": (player: Player, slot: number) => player.inventory.slot(checkIndex(slot, 40)).item.copy(),
  "Item Player.getItemInMainHand()": (player: Player) => player.hand.item.copy(),
  "Item Player.getItemInOffHand()": (player: Player) => player.inventory.slot(40).item.copy(),

  "Item Item(String, Int)": itemOf,
  "String Item.getItemType()": (item: Item) => item.id.toUpperCase(),
  "Int Item.getAmount()": (item: Item) => item.amount,
  "String Item.getDisplayName()": (item: Item) => item.meta.name ?? "",

  "Block Block(Int, Int, Int, String)": (x: number, y: number, z: number, name: string, context: Context) =>
    new Block(serverOf(context).world(name), x, y, z),
  ...forEach(["X", "Y", "Z"], (axis) => ({
    [`Int Block.get${axis}()`]: (block: Block) => block[axis.toLowerCase() as "x"],
  })),
  "String Block.getWorld()": (block: Block) => block.world.name,
  "String Block.getBlockType()": (block: Block) => block.id.toUpperCase(),
  "Location Block.getLocation()": (block: Block) => new Location(block.world, block.x, block.y, block.z),
  "Block Block.getRelative(Int, Int, Int)": (block: Block, x: number, y: number, z: number) => block.plus({ x, y, z }),
});

import type { Context, Type } from "skriptkit";
import { Timespan } from "skriptkit/standard";
import { Constant } from "../model/data/constant-set.js";
import { inventoryTypes } from "../model/data/constants.js";
import { isMaterial } from "../model/data/game.js";
import { potionEffectTypes } from "../model/data/registries.js";
import { spaced } from "../model/data/spellings.js";
import { itemSlotOf } from "../model/mechanics/drops.js";
import { dataOfSpecies, readEntityData } from "../model/names/entities.js";
import { TextComponent } from "../model/text/component.js";
import { spawnPoint } from "../model/traits/worlds.js";
import { BlockData } from "../model/values/block-data.js";
import { EntityData } from "../model/values/entity-data.js";
import { Item } from "../model/values/item.js";
import { PotionEffect } from "../model/values/potion-effect.js";
import { Direction, FACES } from "../model/world/direction.js";
import { Entity, openInventory, Player } from "../model/world/entity.js";
import { Holder } from "../model/world/holder.js";
import { Inventory } from "../model/world/inventory.js";
import { Location } from "../model/world/location.js";
import { onlinePlayers } from "../model/world/players.js";
import type { Block, World } from "../model/world/world.js";
import type { Simulation } from "../simulation/simulation.js";

/** Where the things of a simulated event are made. */
export interface Stage {
  readonly server: Simulation;
  readonly context: Context;
  /** The value of another field, which is made if need be. */
  read(key: string): unknown;
  /** A block that no other field has: `test-block`, then those to the east of it. */
  nextBlock(): Block;
}

/** Makes a value of one type from a hint: an id, a kind of entity or item, a number, or nothing. */
type Maker = (hint: unknown, stage: Stage, type: Type) => unknown;

const toData = (hint: unknown): BlockData | undefined =>
  hint instanceof Item
    ? hint.toBlockData()
    : typeof hint === "string"
      ? new BlockData(hint)
      : hint instanceof BlockData
        ? hint
        : undefined;

const playerOf = (stage: Stage): Player | undefined =>
  [stage.read("player"), stage.read("entity")].find((it) => it instanceof Player);

/** Where the event takes place: at the one that it is about, or else at `test-location`. */
function placeOf(stage: Stage): Location {
  const subject = (stage.read("player") ?? stage.read("entity") ?? stage.read("vehicle")) as Entity | undefined;
  const world = (stage.read("world") as World | undefined) ?? stage.server.worlds()[0];
  return subject?.location ?? spawnPoint.get(world).plus({ x: 0, y: 1, z: 0 });
}

const USUAL_KINDS: Readonly<Record<string, string>> = {
  entity: "pig",
  livingentity: "pig",
  projectile: "arrow",
  itementity: "item",
  vehicle: "minecart",
};

/** A player is the one who joined last. Any other entity is new, and comes with no spawn event. */
const entity: Maker = (hint, stage, type) => {
  const { server, context } = stage;
  const wanted = hint ?? USUAL_KINDS[type.name] ?? "player";
  const item = wanted instanceof Item ? wanted : wanted === "item" ? Item.of("stone") : undefined;
  // Words such as `arrow` and `painting` are read as items.
  const named = item && type.name !== "itementity" && readEntityData(spaced(item.id));
  const data =
    named || (item ? dataOfSpecies("item") : typeof wanted === "string" ? new EntityData(wanted, wanted) : wanted);
  if (!(data instanceof EntityData)) return undefined;
  if (data.species[0].id === "player") return onlinePlayers(context).at(-1);
  const usual = data.species.find(({ id }) => id === USUAL_KINDS[type.name]);
  const made = server.create((usual ?? data.species[0]).id, placeOf(stage));
  for (const [trait, state] of Object.entries(data.states)) server.write(made, trait, state);
  if (item && !named) itemSlotOf(made).item = item;
  if (!type.definition.is(made)) return undefined;
  server.setPresent(made, true);
  return made;
};

const block: Maker = (hint, stage) => {
  if (hint instanceof Location) return hint.block;
  const data = toData(hint);
  if (hint !== undefined && !data) return undefined;
  const made = stage.nextBlock();
  if (data) made.data = data;
  return made;
};

const inventory: Maker = (hint, stage) => {
  const player = playerOf(stage);
  if (hint === undefined && player) return openInventory.get(player) ?? player.inventory;
  const type = hint instanceof Constant ? hint : inventoryTypes.find(String(hint ?? "chest"));
  return type && new Inventory(new Holder(stage.server), type);
};

const MAKERS: Readonly<Record<string, Maker>> = {
  block,
  inventory,
  blockdata: (hint = "air") => toData(hint),
  itemstack(hint, stage) {
    const held = playerOf(stage)?.hand.item;
    if (hint === undefined) return held && !held.isEmpty ? held : Item.of("stone", 1);
    return typeof hint === "string" && isMaterial(hint)
      ? Item.of(hint, 1)
      : hint instanceof Item
        ? hint.toStack()
        : undefined;
  },
  slot(hint, stage, type) {
    const holder = (stage.read("inventory") ?? inventory(undefined, stage, type)) as Inventory;
    const slot = holder.slot(typeof hint === "number" ? hint : 0);
    if (hint instanceof Item) slot.item = hint;
    return (slot.index ?? 0) < holder.size ? slot : undefined;
  },
  /** With a kind of block, it is on top of one. */
  location: (hint, stage, type) =>
    hint === undefined
      ? placeOf(stage)
      : (block(hint, stage, type) as Block | undefined)?.location.plus({ x: 0, y: 0.5, z: 0 }),
  world: (hint, stage) => (hint === undefined ? placeOf(stage).world : stage.server.world(String(hint))),
  chunk: (_, stage) => placeOf(stage).block?.chunk,
  direction: () => new Direction(FACES.up),
  entitydata: (hint) => dataOfSpecies(String(hint)),
  potioneffect: (hint) => new PotionEffect(potionEffectTypes.get(String(hint))),
  textcomponent: (hint = "") => new TextComponent(String(hint)),
  timespan: (hint = 0) => (typeof hint === "number" ? new Timespan(hint) : undefined),
  string: () => "",
  number: () => 0,
  boolean: () => false,
};

/** The types of the hints that a test can give in the place of a value, written as in a slot. */
export const HINT_TYPES: Readonly<Record<string, string>> = {
  block: "/itemtype/blockdata/location",
  blockdata: "/itemtype",
  inventory: "/inventorytype",
  slot: "/number/itemtype",
  entity: "/entitydata",
  livingentity: "/entitydata",
  projectile: "/entitydata",
  vehicle: "/entitydata",
  itementity: "/itemtype",
  player: "",
  offlineplayer: "",
  commandsender: "",
};

/** A value of a type: the hint itself if it is one, or one that fits the hint. There is none if the hint cannot be met. */
export function sampleOf(type: Type, hint: unknown, stage: Stage): unknown {
  const { types } = stage.context;
  if (hint !== undefined && type.definition.is(hint)) return hint;
  const isEntity = type.extends(types.get("commandsender")) || type.name === "offlineplayer";
  const made = isEntity ? entity : MAKERS[type.name];
  if (hint instanceof Constant || hint instanceof Entity) {
    const converted = types.convert(hint, type);
    if (converted !== undefined || type.name !== "inventory") return converted;
  }
  if (made) return made(hint, stage, type);
  const all = [...(type.definition.values?.(stage.context) ?? [])];
  if (hint === undefined) return all[0];
  if (typeof hint !== "string") return types.convert(hint, type);
  return all.find((value) => value instanceof Constant && value.id === hint) ?? types.parseInput(hint, type);
}

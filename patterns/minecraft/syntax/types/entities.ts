import { type ChangeMode, type Changes, defineType, instanceOf, type Json, type TypeDefinition } from "skriptkit";
import { allSpecies } from "../../model/data/entities.js";
import { itemSlotOf } from "../../model/mechanics/drops.js";
import { changeEffects } from "../../model/mechanics/effects.js";
import { addExperience } from "../../model/mechanics/experience.js";
import { aliasesIn } from "../../model/names/alias-scopes.js";
import { readExperience } from "../../model/names/enchantments.js";
import { dataOfSpecies, readEntityData, readEntityType } from "../../model/names/entities.js";
import { entityNames } from "../../model/names/entity-names.js";
import { Experience } from "../../model/values/amounts.js";
import { EntityData, EntityType } from "../../model/values/entity-data.js";
import type { Item } from "../../model/values/item.js";
import { serverOf } from "../../model/world/current.js";
import { Console, Entity, Player } from "../../model/world/entity.js";
import { findOfflinePlayer, findOnlinePlayer } from "../../model/world/players.js";
import { Block, World } from "../../model/world/world.js";
import { LITERAL_ORDER } from "./constants.js";
import { changeItems } from "./items.js";

/** The name gives the states. It is not enough for the kind, since `minecart` is both a species and a group. */
const writeData = ({ kind, name, isPlural }: EntityData): Json => [kind, name, isPlural];

function restoreData(json: Json): EntityData | undefined {
  const [kind, name, isPlural] = json as [string, string, boolean];
  const named = readEntityData(name);
  return named && new EntityData(kind, name, named.states, isPlural);
}

/** A player who is offline is only an offline player. */
const isEntity = (value: unknown): value is Entity =>
  value instanceof Entity && !(value instanceof Player && !value.isOnline);

function changeEntity(entity: Entity, delta: readonly unknown[], mode: ChangeMode): void {
  if (mode === "delete") {
    entity.server.remove(entity);
    return;
  }
  if (mode === "set") {
    itemSlotOf(entity).item = delta[0] as Item;
    return;
  }
  if (entity.inventory) changeItems(entity.inventory, delta, mode);
  changeEffects(entity, delta, mode);
  for (const value of delta) {
    if (value instanceof Experience && entity instanceof Player)
      addExperience(entity, mode === "add" ? value.points : -value.points);
  }
}

const GIFTS = "itemtypes/inventories/experiences/potioneffects";
const GIVING: Changes = { add: GIFTS, remove: GIFTS, "remove all": "itemtypes/potioneffects" };

const changerOf = (accepts: Changes): TypeDefinition<Entity>["changer"] => ({
  accepts,
  change(entities, delta, mode) {
    for (const entity of entities) changeEntity(entity, delta, mode);
  },
});

/**
 * Anything that is in a world and is no block. Items and potion effects can be added to it, and it can be deleted.
 * @example
 * on damage:
 *   send "%victim% was hit." to attacker
 */
export const entityType = defineType({
  name: "entity",
  supertypes: ["commandsender", "metadataholder"],
  is: instanceOf(Entity, isEntity),
  parseInput: (text, environment) =>
    serverOf(environment)
      .entities()
      .find(({ uuid }) => uuid === text.toLowerCase()),
  default: "event-entity",
  changer: changerOf({ ...GIVING, delete: "object" }),
});

const entityGroup = (name: string, kind: string, noun = name, changes?: Changes): TypeDefinition<Entity> => ({
  name,
  nouns: [noun],
  supertypes: ["entity"],
  is: instanceOf(Entity, (value) => isEntity(value) && value.is(kind)),
  default: `event-${noun}`,
  changer: changes && changerOf(changes),
});

/**
 * An entity that has health: a mob, a player or an armour stand.
 * @example
 * function revive(patient: living entity):
 *   heal {_patient}
 */
export const livingEntityType = entityGroup("livingentity", "living", "living entity");
/**
 * An entity that is shot or thrown.
 * @example
 * on projectile hit:
 *   delete the projectile
 */
export const projectileType = entityGroup("projectile", "projectile", "projectile", { delete: "object" });
/**
 * An item that lies in a world.
 * @example
 * set {_loot} to the last dropped item
 */
export const droppedItemType = entityGroup("itementity", "item", "dropped item", {
  set: "itemstack",
  delete: "object",
});
/**
 * An entity that can be ridden, such as a boat.
 * @example
 * function park(ride: vehicle):
 *   delete the entity within {_ride}
 */
export const vehicleType = entityGroup("vehicle", "vehicle");
/**
 * An entity that only shows a block, an item or a text.
 * @example
 * function remove_sign(hologram: display):
 *   kill {_hologram}
 */
export const displayType = entityGroup("display", "display", "display", { delete: "object" });

const playerSerializer: TypeDefinition<Player>["serializer"] = {
  write: ({ uuid, name }) => ({ uuid, name }),
  read: (json, environment) => serverOf(environment).player(json as { uuid: string; name: string }),
};

/**
 * A player, online or not. In a variable's name, a player is their uuid.
 * @example
 * command /seen <offline player>:
 *   trigger:
 *     send "%arg-1% was last here on %{seen::%uuid of arg-1%}%."
 */
export const offlinePlayerType = defineType({
  name: "offlineplayer",
  nouns: ["offline player"],
  is: instanceOf(Player),
  parseInput: findOfflinePlayer,
  toKey: ({ uuid }) => uuid,
  default: "event-player",
  serializer: playerSerializer,
});

/**
 * A player who is online.
 * @example
 * on join:
 *   send "Welcome, %player%!"
 */
export const playerType = defineType({
  name: "player",
  supertypes: ["livingentity", "offlineplayer", "inventoryholder"],
  is: instanceOf(Player, (value) => value.isOnline),
  parseInput: (text, environment) => findOnlinePlayer(text, environment),
  default: "event-player",
  changer: changerOf(GIVING),
  serializer: playerSerializer,
});

/**
 * A player, another entity or the console.
 * @example
 * command /whoami:
 *   trigger:
 *     send "You are %sender%."
 */
export const commandSenderType = defineType({
  name: "commandsender",
  nouns: ["command sender", "sender", "executor", "command executor"],
  supertypes: ["audience"],
  is: (value) => value instanceof Console || isEntity(value),
  parseInput: (text, environment) =>
    /^(console|server)$/i.test(text) ? serverOf(environment).console : findOnlinePlayer(text, environment),
  default: "event-command sender",
});

/**
 * Whatever can be sent a message: a command sender, or all the players in a world.
 * @example
 * {_recipient} is an audience
 */
export const audienceType = defineType({
  name: "audience",
  is: (value) => value instanceof Console || value instanceof World || isEntity(value),
  default: "event-command sender",
});

/**
 * An entity, a block or a world, on which scripts can keep metadata.
 * @example
 * set metadata "team" of player to "red"
 */
export const metadataHolderType = defineType({
  name: "metadataholder",
  nouns: ["metadata holder"],
  is: (value) => value instanceof Block || value instanceof World || isEntity(value),
});

/**
 * An entity or a block that has an inventory.
 * @example
 * set {_holder} to the holder of player's inventory
 */
export const inventoryHolderType = defineType({
  name: "inventoryholder",
  nouns: ["inventory holder"],
  is: instanceOf(Player, (value) => value.isOnline),
  default: "event-player",
});

/**
 * A description of entities: `zombie`, `baby villager`, `monster`.
 * @example
 * on death:
 *   victim is a baby zombie
 */
export const entityDataType = defineType({
  name: "entitydata",
  nouns: ["entity type"],
  literalOrder: LITERAL_ORDER.entity,
  is: instanceOf(EntityData),
  parse: (text, environment) => readEntityData(text, aliasesIn(environment)),
  spellings: () => entityNames().keys(),
  values: () => [...allSpecies().keys()].map(dataOfSpecies),
  serializer: { write: writeData, read: restoreData },
});

/**
 * An amount of entities to spawn: `3 zombies`.
 * @example
 * spawn 3 creepers at player
 */
export const entityAmountType = defineType({
  name: "entitytype",
  nouns: ["entity type with amount"],
  literalOrder: LITERAL_ORDER.entity + 1,
  is: instanceOf(EntityType),
  parse: (text, environment) => readEntityType(text, aliasesIn(environment)),
  spellings: () => entityNames().keys(),
  serializer: {
    write: ({ amount, data }) => [amount, writeData(data)],
    read(json) {
      const [amount, written] = json as [number, Json];
      const data = restoreData(written);
      return data && new EntityType(data, amount);
    },
  },
});

/**
 * Experience points: `10 xp`.
 * @example
 * drop 10 experience at player
 */
export const experienceType = defineType({
  name: "experience",
  nouns: ["experience point"],
  literalOrder: LITERAL_ORDER.common,
  is: instanceOf(Experience),
  parse: readExperience,
  serializer: { write: ({ points }) => points, read: (points) => new Experience(Number(points)) },
});

export const entityTypes = [
  ...[audienceType, commandSenderType, metadataHolderType, inventoryHolderType, entityType, livingEntityType],
  ...[projectileType, droppedItemType, vehicleType, displayType, offlinePlayerType, playerType],
  ...[entityDataType, entityAmountType, experienceType],
] as readonly TypeDefinition[];

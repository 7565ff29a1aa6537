import type { Constant } from "../data/constant-set.js";
import { gameModes, inventoryTypes } from "../data/constants.js";
import type { Species } from "../data/entities.js";
import { attributeRows } from "../data/game.js";
import { spaced } from "../data/spellings.js";
import { dataOfSpecies } from "../names/entities.js";
import { usualState } from "../names/entity-names.js";
import { legacyOfPacked } from "../text/packing.js";
import { EntityData, type EntityState } from "../values/entity-data.js";
import { flag, Holder, optional, Table, Trait } from "./holder.js";
import { Inventory, Slot } from "./inventory.js";
import { Location, type Point, ZERO } from "./location.js";
import type { Server } from "./server.js";

export const position = new Trait<Location, Entity>(
  "location",
  ({ server }) => new Location(server.worlds()[0], 0, 0, 0),
);
export const velocity = new Trait<Point, Entity>("velocity", ZERO);
export const customName = optional<string>("custom name");
export const isPresent = flag<Entity>("present");
export const isOp = flag<Entity>("op");
export const vehicle = optional<Entity, Entity>("vehicle");
/** Spares most entities the search for their passengers. */
export const wasRidden = flag<Entity>("ridden");
export const attributeValues = new Table<number, Entity>("attributes");
/** In hearts. */
export const health = new Trait<number, Entity>("health", (entity) => entity.maxHealth);
export const heldSlot = new Trait<number, Entity>("held slot", 0);
export const gameMode = new Trait<Constant, Player>("game mode", () => gameModes.get("survival"));
export const openInventory = optional<Inventory, Player>("open inventory");
/** Granted, or denied. */
export const permissions = new Table<boolean>("permissions");

/** Where each equipment slot is in an inventory. */
const EQUIPMENT: Readonly<Record<string, number>> = {
  feet: 36,
  legs: 37,
  chest: 38,
  head: 39,
  off_hand: 40,
  body: 41,
  saddle: 42,
};
const DESCRIBED_STATES = [
  "baby",
  "variant",
  "color",
  "profession",
  "tamed",
  "powered",
  "sheared",
  "shivering",
  "screaming",
  "saddled",
  "angry",
  "nectar",
  "gene",
  "hidden gene",
  "pattern",
  "pattern color",
  "item",
  "block",
];

/** The server's console, which has every permission. */
export class Console extends Holder {
  readonly name = "CONSOLE";

  hasPermission(_permission: string): boolean {
    return true;
  }

  override toString(): string {
    return this.name;
  }
}

/** Whoever can run a command. */
export type CommandSender = Console | Entity;

/** A handle on a mob, a player or any other entity. Its state is kept by the server. */
export class Entity extends Holder {
  constructor(
    server: Server,
    readonly species: Species,
    readonly uuid: string,
  ) {
    super(server);
  }

  /** Whether it is of a species or in a group: `zombie`, `living`. */
  is(...kinds: string[]): boolean {
    return kinds.some((kind) => this.species.kinds.has(kind));
  }

  fits(data: EntityData): boolean {
    return data.describes(this.species, (trait) => this.stateOf(trait) ?? usualState(this.species, trait));
  }

  /** Its species, with the states that a description can name. */
  get data(): EntityData {
    const states = DESCRIBED_STATES.map((name) => [name, this.stateOf(name)]);
    const known = Object.fromEntries(states.filter(([, value]) => value !== undefined));
    return new EntityData(this.species.id, dataOfSpecies(this.species.id).name, known);
  }

  get name(): string {
    return this.ownName ?? spaced(this.species.id);
  }

  get location(): Location {
    return position.get(this).copy();
  }

  get eyes(): Location {
    return position.get(this).plus({ x: 0, y: this.is("player") ? 1.62 : this.species.height * 0.85, z: 0 });
  }

  /** Whether it is in a world: not removed, not dead and, for a player, online. */
  get isAlive(): boolean {
    return isPresent.get(this) && health.get(this) > 0;
  }

  get maxHealth(): number {
    return this.attribute("max_health") / 2;
  }

  get passengers(): Entity[] {
    if (!wasRidden.get(this)) return [];
    return this.server.entities().filter((entity) => vehicle.get(entity) === this);
  }

  attribute(id: string): number {
    const own =
      id === "max_health" ? this.species.maxHealth : id === "attack_damage" ? this.species.attackDamage : undefined;
    return attributeValues.at(this, id) ?? own ?? Number(attributeRows().get(id)?.[0]);
  }

  get inventory(): Inventory | undefined {
    if (this.is("hopper_minecart")) return new Inventory(this, inventoryTypes.get("hopper"));
    const hasChest = this.is("chest_minecart", "chest_boat", "chested_horse");
    return hasChest ? new Inventory(this, inventoryTypes.get("chest")) : undefined;
  }

  /** Nothing, if its species has no such slot. */
  equipment(id: string): Slot | undefined {
    const kind = id === "body" ? "armored" : id === "saddle" ? "saddleable" : "living";
    const slots = new Inventory(this, inventoryTypes.get("player"));
    return this.is(kind) ? slots.slot(EQUIPMENT[id] ?? heldSlot.get(this)) : undefined;
  }

  /** As on a server without a permissions plugin, an operator has every permission that is not denied. */
  hasPermission(permission: string): boolean {
    const parts = permission.toLowerCase().split(".");
    const wildcards = parts.map((_, dropped) => [...parts.slice(0, -1 - dropped), "*"].join("."));
    const answers = [parts.join("."), ...wildcards].map((name) => permissions.at(this, name));
    return answers.find((answer) => answer !== undefined) ?? isOp.get(this);
  }

  override toString(): string {
    return this.ownName ?? dataOfSpecies(this.species.id).name;
  }

  private stateOf(name: string): EntityState | undefined {
    if (name === "saddled") return this.equipment("saddle")?.item.isEmpty === false || undefined;
    return this.server.read(this, name) as EntityState | undefined;
  }

  private get ownName(): string | undefined {
    const packed = customName.get(this);
    return packed && legacyOfPacked(packed);
  }
}

/** A player, who keeps this one handle whether online or not. */
export class Player extends Entity {
  constructor(
    server: Server,
    species: Species,
    uuid: string,
    private readonly playerName: string,
  ) {
    super(server, species, uuid);
  }

  override get name(): string {
    return this.playerName;
  }

  get isOnline(): boolean {
    return isPresent.get(this);
  }

  get isCreative(): boolean {
    return gameMode.get(this).id === "creative";
  }

  override get inventory(): Inventory {
    return new Inventory(this, inventoryTypes.get("player"));
  }

  get hand(): Slot {
    return this.inventory.slot(heldSlot.get(this));
  }

  get cursor(): Slot {
    return new Slot(this, "cursor");
  }

  override toString(): string {
    return this.name;
  }
}

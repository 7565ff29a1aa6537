import type { EventType } from "skriptkit";
import type { Constant } from "../data/constant-set.js";
import type { TextComponent } from "../text/component.js";
import type { TypedMarkup } from "../text/typed.js";
import type { BlockData } from "../values/block-data.js";
import type { Item } from "../values/item.js";
import type { CommandSender, Console, Entity, Player } from "./entity.js";
import type { Holder } from "./holder.js";
import type { Inventory } from "./inventory.js";
import type { Location } from "./location.js";
import type { Block, World } from "./world.js";

/** Something that is shown or played to a player, and changes nothing. */
export interface Notice {
  readonly channel: "message" | "action bar" | "title" | "subtitle" | "sound" | "particle" | "effect";
  /** Text with `§` codes, or the id of what is played. */
  readonly text: string;
  /** The same text with its clicks and tooltips, where it may have any. */
  readonly component?: TextComponent;
  /** What else the channel takes, such as `volume` or `fadeIn`. */
  readonly details?: Readonly<Record<string, unknown>>;
}

export interface Blast {
  readonly power: number;
  readonly source?: Entity;
  /** The default is true. */
  readonly breaksBlocks?: boolean;
}

/** Damage that is about to be dealt, and where it comes from. */
export interface Harm {
  readonly hearts: number;
  readonly cause: Constant;
  readonly attacker?: Entity;
  readonly projectile?: Entity;
}

/**
 * All that the elements need of a game. Worlds, entities, blocks and inventories are handles, whose state is read and
 * written by name. The other methods are the acts that have consequences, and each fires its events on the engine.
 */
export interface Server {
  readonly version: string;
  readonly console: Console;
  /** Holds the settings of the server itself, such as its whitelist. */
  readonly settings: Holder;
  /** @deprecated No element asks it any more. The simulation still tells it what players type, for addons that do. */
  readonly typed: TypedMarkup;
  /** Milliseconds since 1970. */
  now(): number;
  /** From 0 up to 1. */
  random(): number;
  /** Fires an event for a change that an element is about to make, and says whether no script cancelled it. */
  allows<Data>(event: EventType<Data>, data: NoInfer<Data>): boolean;

  /** Nothing, if the trait has its default. */
  read(holder: Holder, trait: string): unknown;
  write(holder: Holder, trait: string, value: unknown): void;

  /** The loaded worlds, the main one first. */
  worlds(): readonly World[];
  /** The one handle for this name, whether or not the world is loaded. */
  world(name: string): World;
  setLoaded(world: World, isLoaded: boolean): void;
  blockAt(block: Block): BlockData;
  setBlock(block: Block, data: BlockData): void;
  /** Breaks a block as the tool would, with its drops. */
  breakBlock(block: Block, tool?: Item): void;
  explode(location: Location, blast: Blast): void;

  /** All that exist, online players among them. */
  entities(): readonly Entity[];
  /** Every player that the server knows, online or not. */
  players(): readonly Player[];
  /** The one handle for a player, who need never have joined. */
  player(identity: { readonly name?: string; readonly uuid?: string }): Player;
  /** @param prepare is given the entity before it enters the world */
  spawn(species: string, location: Location, prepare?: (entity: Entity) => void): Entity;
  remove(entity: Entity): void;
  teleport(entity: Entity, to: Location): void;
  damage(victim: Entity, harm: Harm): void;
  /** At zero, the entity dies. */
  setHealth(entity: Entity, hearts: number): void;
  respawn(player: Player): void;
  /** @param reason a packed text */
  kick(player: Player, reason: string): void;
  /** Sends a player to another server of the same proxy. */
  transfer(player: Player, destination: string): void;

  /** Without an inventory, it closes the one that is open. */
  open(player: Player, inventory: Inventory | undefined): void;
  notify(recipient: CommandSender, notice: Notice): void;
  chat(player: Player, message: string): void;
  /** Runs a command line, written without its `/`. */
  dispatch(sender: CommandSender, line: string): void;
  /** Hands the server a command, until the result is called. */
  addCommand(label: string, run: (sender: CommandSender, argumentText: string) => void): () => void;
}

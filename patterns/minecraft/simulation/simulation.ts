import { type Engine, type EventType, testSessionOf } from "skriptkit";
import { closeReasons, quitReasons, spawnReasons, teleportCauses } from "../model/data/constants.js";
import { allSpecies, type Species } from "../model/data/entities.js";
import { GAME_VERSION } from "../model/data/game.js";
import { spawnEvent, teleportEvent } from "../model/events/entities.js";
import { inventoryCloseEvent, inventoryOpenEvent } from "../model/events/inventories.js";
import { itemSpawnEvent } from "../model/events/items.js";
import { kickEvent, worldChangeEvent } from "../model/events/players.js";
import { commandEvent } from "../model/events/server.js";
import { vehicleCreateEvent } from "../model/events/vehicles.js";
import { worldInitEvent, worldLoadEvent, worldUnloadEvent } from "../model/events/worlds.js";
import { dropItem, itemSlotOf } from "../model/mechanics/drops.js";
import { withoutCodes } from "../model/text/codes.js";
import { legacyOfPacked } from "../model/text/packing.js";
import { TypedMarkup } from "../model/text/typed.js";
import { spawnedAt, spawnReason } from "../model/traits/entities.js";
import { metadata } from "../model/traits/metadata.js";
import { BlockData } from "../model/values/block-data.js";
import type { Item } from "../model/values/item.js";
import {
  type CommandSender,
  Console,
  Entity,
  isPresent,
  openInventory,
  Player,
  position,
  vehicle,
} from "../model/world/entity.js";
import { Holder } from "../model/world/holder.js";
import type { Inventory } from "../model/world/inventory.js";
import type { Location } from "../model/world/location.js";
import type { Blast, Harm, Notice, Server } from "../model/world/server.js";
import { type Block, World } from "../model/world/world.js";
import { damage, explode, respawn, setHealth } from "./combat.js";
import { runBuiltIn } from "./commands.js";
import { damageCraft, electrify, isCraft } from "./creatures.js";
import { announceChange, mayChange, mayCrossRegions } from "./reactions.js";
import { chat, quit } from "./sessions.js";
import { Terrain } from "./terrain.js";
import { SimulationObserver } from "./test-observer.js";
import { uuidFor } from "./uuids.js";

/** What the simulation needs of its engine. */
export type Host = Pick<Engine, "fire" | "clock" | "random" | "print" | "scripts" | "state">;

/** Something that reached a player or the console, or a command line that one of them ran. */
export type LogEntry = Notice | { readonly channel: "command" | "kick message"; readonly text: string };

/** What outlasts the block that it was put on, as a plugin's metadata does. */
const OF_THE_PLACE = /^(metadata|biome)$/;

/** A server in memory. It has state and events, and no physics: nothing moves or grows unless a script makes it. */
export class Simulation implements Server {
  readonly version = GAME_VERSION;
  readonly console: Console = new Console(this);
  readonly settings: Holder = new Holder(this);
  readonly typed = new TypedMarkup(() => this.host.scripts);
  /** Told of each entry as it is logged. */
  onLog?: (sender: CommandSender, entry: LogEntry) => void;
  private readonly traits = new WeakMap<Holder, Map<string, unknown>>();
  private readonly traitsByAddress = new Map<string, Map<string, unknown>>();
  private readonly terrain = new Terrain();
  private readonly worldsByName = new Map<string, World>();
  private loaded = ["world", "world_nether", "world_the_end"].map((name) => this.world(name));
  private readonly unloaded = new Set<World>();
  private readonly present = new Set<Entity>();
  private readonly playersByUuid = new Map<string, Player>();
  private readonly commands = new Map<string, (sender: CommandSender, argumentText: string) => void>();
  private readonly logs = new WeakMap<CommandSender, LogEntry[]>();
  private readonly closing = new Set<Player>();
  private readonly observer: SimulationObserver | undefined;
  private spawned = 0;

  constructor(readonly host: Host) {
    const { controls, observers } = testSessionOf(host);
    this.observer = controls && new SimulationObserver(this);
    if (this.observer) observers.add(this.observer);
  }

  now(): number {
    return this.host.clock.now();
  }

  random(): number {
    return this.host.random();
  }

  allows<Data>(event: EventType<Data>, data: NoInfer<Data>): boolean {
    return !this.host.fire(event, data).isCancelled;
  }

  read(holder: Holder, trait: string): unknown {
    return this.traitsOf(holder)?.get(trait);
  }

  write(holder: Holder, trait: string, value: unknown): void {
    const before = this.read(holder, trait);
    if (!mayChange(holder, trait, before, value)) return;
    const traits = this.traitsOf(holder) ?? new Map<string, unknown>();
    if (holder.address === undefined) this.traits.set(holder, traits);
    else this.traitsByAddress.set(holder.address, traits);
    if (value === undefined) traits.delete(trait);
    else traits.set(trait, value);
    announceChange(holder, trait, before, value);
  }

  worlds(): readonly World[] {
    return this.loaded;
  }

  world(name: string): World {
    const world = this.worldsByName.get(name.toLowerCase()) ?? new World(this, name, uuidFor(`world ${name}`));
    this.worldsByName.set(name.toLowerCase(), world);
    return world;
  }

  setLoaded(world: World, isLoaded: boolean): void {
    if (isLoaded === world.isLoaded) return;
    if (isLoaded) {
      this.loaded = [...this.loaded, world];
      if (!this.unloaded.delete(world)) this.host.fire(worldInitEvent, { world });
      this.host.fire(worldLoadEvent, { world });
      return;
    }
    const inside = this.entities().filter(({ location }) => location.world === world);
    if (world === this.loaded[0] || inside.some((entity) => entity instanceof Player)) return;
    if (this.host.fire(worldUnloadEvent, { world }).isCancelled) return;
    for (const entity of inside) this.remove(entity);
    this.loaded = this.loaded.filter((other) => other !== world);
    this.unloaded.add(world);
  }

  blockAt(block: Block): BlockData {
    return this.terrain.get(block);
  }

  setBlock(block: Block, data: BlockData): void {
    const traits = data.id === block.id ? undefined : this.traitsOf(block);
    for (const name of traits?.keys() ?? []) if (!OF_THE_PLACE.test(name)) traits?.delete(name);
    this.terrain.set(block, data);
  }

  /** @returns the items that the block itself has left */
  breakBlock(block: Block, tool?: Item, drops: readonly Item[] = block.drops(tool)): Entity[] {
    const contents = block.inventory?.slots.map(({ item }) => item.copy()) ?? [];
    this.setBlock(block, new BlockData("air"));
    const dropped = drops.flatMap((item) => dropItem(this, item, block.location) ?? []);
    for (const item of contents) dropItem(this, item, block.location);
    return dropped;
  }

  explode(location: Location, blast: Blast): void {
    explode(this, location, blast);
  }

  entities(): readonly Entity[] {
    return [...this.present];
  }

  players(): readonly Player[] {
    return [...this.playersByUuid.values()];
  }

  player({ name, uuid }: { readonly name?: string; readonly uuid?: string }): Player {
    const named = uuid ? undefined : this.players().find((player) => player.name.toLowerCase() === name?.toLowerCase());
    const id = named?.uuid ?? uuid ?? uuidFor(`player ${name?.toLowerCase()}`);
    const player = this.playersByUuid.get(id) ?? new Player(this, speciesOf("player"), id, name ?? id);
    this.playersByUuid.set(id, player);
    return player;
  }

  spawn(
    species: string,
    location: Location,
    prepare?: (entity: Entity) => void,
    reason = spawnReasons.get("custom"),
  ): Entity {
    const entity = this.create(species, location);
    spawnReason.set(entity, reason);
    prepare?.(entity);
    if (!isPresent.get(entity)) return entity;
    const data = { entity, reason };
    const isAllowed = entity.is("item")
      ? this.allows(itemSpawnEvent, { ...data, item: itemSlotOf(entity).item })
      : this.allows(spawnEvent, data) && (!isCraft(entity) || this.allows(vehicleCreateEvent, { vehicle: entity }));
    this.setPresent(entity, isAllowed && isPresent.get(entity));
    return entity;
  }

  /** Makes an entity that no event announces, and that is in no list of entities until `setPresent` puts it there. */
  create(species: string, location: Location): Entity {
    const entity = new Entity(this, speciesOf(species), uuidFor(`entity ${this.spawned++} ${this.host.random()}`));
    position.set(entity, location.copy());
    isPresent.set(entity, true);
    spawnedAt.set(entity, this.now());
    return entity;
  }

  remove(entity: Entity): void {
    if (!(entity instanceof Player)) this.setPresent(entity, false);
  }

  /** Puts an entity into its world, or takes it out. */
  setPresent(entity: Entity, isIn: boolean): void {
    isPresent.set(entity, isIn);
    if (isIn) this.present.add(entity);
    else if (this.present.delete(entity))
      for (const rider of [entity, ...entity.passengers]) vehicle.set(rider, undefined);
  }

  teleport(entity: Entity, to: Location, cause = teleportCauses.get("plugin")): void {
    const data = { entity, from: entity.location, to: to.copy(), cause };
    data.to.world ??= data.from.world;
    if (!data.to.world?.isLoaded || this.host.fire(teleportEvent, data).isCancelled) return;
    if (entity instanceof Player && !mayCrossRegions(entity, data.to)) return;
    vehicle.set(entity, undefined);
    this.move(entity, data.to);
  }

  /** Puts an entity and its riders somewhere else, without asking. */
  move(entity: Entity, to: Location): void {
    const from = entity.location.world;
    position.set(entity, to.copy());
    for (const passenger of entity.passengers) this.move(passenger, to);
    if (entity instanceof Player && from !== to.world) this.host.fire(worldChangeEvent, { player: entity, from });
  }

  damage(victim: Entity, harm: Harm): void {
    if (isCraft(victim)) damageCraft(victim, harm);
    else if (harm.cause.id !== "lightning" || !electrify(this, victim)) damage(this, victim, harm);
  }

  setHealth(entity: Entity, hearts: number): void {
    setHealth(this, entity, hearts);
  }

  respawn(player: Player): void {
    respawn(this, player);
  }

  kick(player: Player, reason: string): void {
    const { isCancelled, data } = this.host.fire(kickEvent, { player, message: reason });
    if (isCancelled) return;
    this.log(player, { channel: "kick message", text: legacyOfPacked(data.message ?? "") });
    quit(this, player, quitReasons.get("kicked"));
  }

  transfer(player: Player, destination: string): void {
    this.log(player, { channel: "effect", text: `connect ${destination}` });
    quit(this, player, quitReasons.get("disconnected"));
  }

  open(player: Player, inventory: Inventory | undefined, why = inventory ? "open_new" : "plugin"): void {
    const shown = openInventory.get(player);
    if (shown && !this.closing.has(player)) {
      // It is still open during the event, as in the game, and a trigger that closes it again does not come back here.
      this.closing.add(player);
      this.host.fire(inventoryCloseEvent, { player, inventory: shown, reason: closeReasons.get(why) });
      this.closing.delete(player);
      if (openInventory.get(player) === shown) openInventory.set(player, undefined);
      player.inventory.add(player.cursor.item);
      player.cursor.item = undefined;
    }
    if (inventory && !this.host.fire(inventoryOpenEvent, { player, inventory }).isCancelled) {
      openInventory.set(player, inventory);
    }
  }

  notify(recipient: CommandSender, notice: Notice): void {
    if (recipient !== this.console) this.log(recipient, notice);
    else if (notice.channel === "message") {
      this.log(recipient, notice);
      this.host.print(withoutCodes(notice.text));
    }
  }

  chat(player: Player, message: string): void {
    if (message.startsWith("/")) this.dispatch(player, message.slice(1));
    else this.typed.receive(message, (text) => chat(this, player, text));
  }

  dispatch(sender: CommandSender, line: string): void {
    if (sender instanceof Player) this.typed.receive(line, (text) => this.runCommand(sender, text));
    else this.runCommand(sender, line);
  }

  private runCommand(sender: CommandSender, line: string): void {
    if (this.host.fire(commandEvent, { sender, line }).isCancelled) return;
    this.log(sender, { channel: "command", text: line });
    const [, label, rest] = /^\s*(\S*)\s*(.*)$/s.exec(line) ?? [];
    const run = this.commands.get(label.toLowerCase().replace(/^skript:/, ""));
    if (run) run(sender, rest.trimEnd());
    else runBuiltIn(this, sender, label.toLowerCase(), rest.trimEnd());
  }

  addCommand(label: string, run: (sender: CommandSender, argumentText: string) => void): () => void {
    this.commands.set(label, run);
    return () => this.commands.get(label) === run && this.commands.delete(label);
  }

  /** The labels of the scripts' commands. */
  get labels(): string[] {
    return [...this.commands.keys()];
  }

  /** All that has reached a player or the console, oldest first. */
  logOf(sender: CommandSender): LogEntry[] {
    const entries = this.logs.get(sender) ?? [];
    this.logs.set(sender, entries);
    return entries;
  }

  log(sender: CommandSender, entry: LogEntry): void {
    const entries = this.logOf(sender);
    // A script that runs for days must not fill the memory.
    if (entries.push(entry) > 20_000) entries.splice(0, 10_000);
    this.onLog?.(sender, entry);
    if (sender instanceof Player) this.observer?.hear(sender, entry);
  }

  /** Drops what a server does not write to its disk, as a restart does. */
  forgetUnsaved(): void {
    const holders = [...this.present, ...this.players(), ...this.worldsByName.values()];
    for (const traits of [...holders.map((holder) => this.traitsOf(holder)), ...this.traitsByAddress.values()])
      traits?.delete(metadata.name);
  }

  private traitsOf(holder: Holder): Map<string, unknown> | undefined {
    return holder.address === undefined ? this.traits.get(holder) : this.traitsByAddress.get(holder.address);
  }
}

function speciesOf(id: string): Species {
  const species = allSpecies().get(id);
  if (!species) throw new Error(`Minecraft ${GAME_VERSION} has no entity \`${id}\``);
  return species;
}

import { defineEvent, type EventType, type EventValue } from "skriptkit";
import { BlockData } from "../values/block-data.js";
import type { Constant } from "../data/constant-set.js";
import type { Direction } from "../world/direction.js";
import type { Item } from "../values/item.js";
import type { Location } from "../world/location.js";
import type { PotionEffect } from "../values/potion-effect.js";
import type { CommandSender, Entity, Player } from "../world/entity.js";
import type { Inventory, Slot } from "../world/inventory.js";
import { type Block, BlockState, type World } from "../world/world.js";

// What a server fires. Fields that are not read-only are for scripts to change, and the server reads them back.

/** Event values, from each type's name to the field that holds it. `past` and `future` may stand before the name. */
type Fields<Data> = Readonly<Record<string, keyof Data | ((data: Data) => unknown)>>;

export function event<Data>(
  name: string,
  parents: readonly EventType[],
  fields: Fields<Data> = {},
  isCancellable = true,
): EventType<Data> {
  const values = Object.entries(fields).map(([key, field]): EventValue<Data> => {
    const [type, time] = key.split(" ").reverse();
    const get = typeof field === "function" ? field : (data: Data) => data[field];
    return { type, get, time: time === "past" ? -1 : time === "future" ? 1 : 0 };
  });
  return defineEvent({ name, parents, values, isCancellable });
}

const notice = <Data>(name: string, parents: readonly EventType[], fields?: Fields<Data>): EventType<Data> =>
  event(name, parents, fields, false);

export type OfPlayer<More = unknown> = { readonly player: Player } & More;
export type OfEntity<More = unknown> = { readonly entity: Entity } & More;
export type OfWorld<More = unknown> = { readonly world: World } & More;
type WithBlock = { readonly block: Block };
type WithItem = { readonly item: Item };

export const playerEvent = notice<OfPlayer>("player", [], {
  player: "player",
  commandsender: "player",
  location: (it) => it.player.location,
  world: (it) => it.player.location.world,
});
export const entityEvent = notice<OfEntity>("entity", [], {
  entity: "entity",
  location: (it) => it.entity.location,
  world: (it) => it.entity.location.world,
});
export const worldEvent = notice<OfWorld>("world", [], { world: "world" });
export const blockEvent = notice<WithBlock>("block", [], { block: "block", location: (it) => it.block.location });

export const connectEvent = notice<OfPlayer>("connect", [playerEvent]);
export const joinEvent = notice<OfPlayer<{ message?: string }>>("join", [playerEvent]);
export const quitEvent = notice<OfPlayer<{ message?: string; readonly reason: Constant }>>("quit", [playerEvent], {
  quitreason: "reason",
});
export const kickEvent = event<OfPlayer<{ message?: string }>>("kick", [playerEvent]);
export const respawnEvent = notice<OfPlayer<{ location: Location; readonly reason: Constant }>>(
  "respawn",
  [playerEvent],
  {
    respawnreason: "reason",
  },
);

export type Chat = OfPlayer<{ message?: string; format?: string; recipients: readonly Player[] }>;
export const chatEvent = event<Chat>("chat", [playerEvent]);
export const broadcastEvent = event<{ message?: string }>("broadcast", []);

export type SentCommand = { readonly sender: CommandSender; readonly line: string };
/** What a typed command line and a script's own command have in common. */
export const senderEvent = notice<SentCommand>("command", [], {
  commandsender: "sender",
  location: ({ sender }) => ("location" in sender ? sender.location : undefined),
  world: ({ sender }) => ("location" in sender ? sender.location.world : undefined),
});
export const commandEvent = event<SentCommand>("command", [senderEvent]);
export const tabCompleteEvent = event<SentCommand & { completions: string[] }>("tab complete", [senderEvent]);

export type Click = OfPlayer<
  WithItem & {
    readonly button: "left" | "right";
    readonly block?: Block;
    readonly entity?: Entity;
    readonly face?: Direction;
  }
>;
export const clickEvent = event<Click>("click", [playerEvent], {
  block: "block",
  entity: "entity",
  itemstack: "item",
  direction: "face",
  location: (it) => (it.block ?? it.entity ?? it.player).location,
});

export type Break = OfPlayer<WithBlock & { drops: readonly Item[]; experience: number }>;
export const breakEvent = event<Break>("break", [blockEvent, playerEvent], {
  "past block": "block",
  "future block": (it) => new BlockState(it.block, new BlockData("air")),
});
export const placeEvent = event<OfPlayer<WithBlock & WithItem & { readonly replaced: BlockData }>>(
  "place",
  [blockEvent, playerEvent],
  {
    itemstack: "item",
    "past block": (it) => new BlockState(it.block, it.replaced),
  },
);
export const bucketEvent = event<OfPlayer<WithBlock & WithItem>>("bucket", [blockEvent, playerEvent], {
  itemstack: "item",
});
export const bedEnterEvent = event<OfPlayer<WithBlock>>("bed enter", [blockEvent, playerEvent]);
export const pressurePlateEvent = event<OfPlayer<WithBlock>>("pressure plate", [blockEvent, playerEvent]);
export const portalEvent = event<OfPlayer<WithBlock>>("portal", [blockEvent, playerEvent]);
export const decayEvent = event<WithBlock>("leaves decay", [blockEvent]);
export const burnEvent = event<WithBlock>("burn", [blockEvent]);
export const growEvent = event<WithBlock>("grow", [blockEvent]);
export const signChangeEvent = event<OfPlayer<WithBlock & { lines: string[] }>>("sign change", [
  blockEvent,
  playerEvent,
]);

export const inventoryEvent = notice<OfPlayer<{ readonly inventory: Inventory }>>("inventory", [playerEvent], {
  inventory: "inventory",
});
export const inventoryOpenEvent = event<OfPlayer<{ readonly inventory: Inventory }>>("inventory open", [
  inventoryEvent,
]);
export const inventoryCloseEvent = notice<OfPlayer<{ readonly inventory: Inventory; readonly reason: Constant }>>(
  "inventory close",
  [inventoryEvent],
  { inventoryclosereason: "reason" },
);
/** Its `inventory` is the one that was clicked in, which may be the player's own. */
export type InventoryClick = OfPlayer<{
  readonly inventory: Inventory;
  readonly slot: Slot;
  readonly click: Constant;
  readonly action: Constant;
  /** The slot of the hotbar whose number key was pressed, or else -1. */
  readonly button: number;
}>;
export const inventoryClickEvent = event<InventoryClick>("inventory click", [inventoryEvent], {
  slot: "slot",
  itemstack: (it) => it.slot.item,
  clicktype: "click",
  inventoryaction: "action",
});

const itemEvent = (name: string): EventType<OfPlayer<WithItem>> => event(name, [playerEvent], { itemstack: "item" });
export const consumeEvent = itemEvent("consume");
export const itemDamageEvent = itemEvent("item damage");
export const toolBreakEvent = notice<OfPlayer<WithItem>>("tool break", [playerEvent], { itemstack: "item" });
export const armSwingEvent = event<OfPlayer>("arm swing", [playerEvent]);
export const tameEvent = event<OfPlayer<OfEntity>>("tame", [playerEvent], { entity: "entity" });
export const catchEvent = itemEvent("fish caught");
export const slotChangeEvent = notice<OfPlayer<{ readonly slot: Slot; readonly before: Item }>>(
  "inventory slot change",
  [playerEvent],
  {
    slot: "slot",
    itemstack: (it) => it.slot.item,
    "past itemstack": "before",
    "future itemstack": (it) => it.slot.item,
  },
);
export const inventoryDragEvent = event<OfPlayer<{ readonly inventory: Inventory; readonly slots: readonly Slot[] }>>(
  "inventory drag",
  [inventoryEvent],
  { slots: "slots", itemstack: (it) => it.player.cursor.item },
);
export const craftEvent = itemEvent("craft");
export type Handover = OfPlayer<WithItem & { readonly dropped: Entity }>;
export const dropEvent = event<Handover>("drop", [playerEvent], { itemstack: "item", itementity: "dropped" });
export const pickUpEvent = event<Handover>("pick up", [playerEvent], { itemstack: "item", itementity: "dropped" });
export const toolChangeEvent = event<OfPlayer<{ readonly from: Slot; readonly to: Slot }>>(
  "tool change",
  [playerEvent],
  {
    slot: "to",
    "past slot": "from",
  },
);
export const swapHandsEvent = event<OfPlayer>("hand item swap", [playerEvent]);
export const sneakToggleEvent = event<OfPlayer>("sneak toggle", [playerEvent]);
export const sprintToggleEvent = event<OfPlayer>("sprint toggle", [playerEvent]);
export const flightToggleEvent = event<OfPlayer>("flight toggle", [playerEvent]);
export const jumpEvent = event<OfPlayer>("jump", [playerEvent]);
export const hungerEvent = event<OfPlayer<{ readonly before: number }>>("hunger meter change", [playerEvent]);
export const levelChangeEvent = notice<OfPlayer<{ readonly isUp: boolean; readonly before: number }>>("level change", [
  playerEvent,
]);
export const gameModeEvent = event<OfPlayer<{ readonly mode: Constant; readonly before: Constant }>>(
  "game mode change",
  [playerEvent],
  {
    gamemode: "mode",
  },
);
export const worldChangeEvent = notice<OfPlayer<{ readonly from: World | undefined }>>("world change", [playerEvent], {
  "past world": "from",
});

export type Movement = OfEntity<{ readonly from: Location; readonly to: Location }>;
const travel: Fields<Movement> = {
  location: "to",
  "past location": "from",
  "future location": "to",
  "past world": (it) => it.from.world,
  "future world": (it) => it.to.world,
  block: (it) => it.to.plus({ x: 0, y: -0.5, z: 0 }).block,
  chunk: (it) => it.to.block?.chunk,
  "past chunk": (it) => it.from.block?.chunk,
};
export const moveEvent = event<Movement>("move", [entityEvent], travel);
export const teleportEvent = event<Movement & { readonly cause: Constant }>("teleport", [entityEvent], {
  ...travel,
  teleportcause: "cause",
});

export type Attack = OfEntity<{ readonly cause: Constant; readonly attacker?: Entity; readonly projectile?: Entity }>;
export const attackEvent = notice<Attack>("damage or death", [entityEvent], {
  damagecause: "cause",
  projectile: "projectile",
});
export const damageEvent = event<Attack & { hearts: number }>("damage", [attackEvent]);
export type Death = Attack & {
  drops: readonly Item[];
  experience: number;
  message?: string;
  keepsItems: boolean;
  keepsLevel: boolean;
};
export const deathEvent = event<Death>("death", [attackEvent], { itemstacks: "drops" });
export const healEvent = event<OfEntity<{ hearts: number; readonly reason: Constant }>>("heal", [entityEvent], {
  healreason: "reason",
});

export const spawnEvent = event<OfEntity<{ readonly reason: Constant }>>("spawn", [entityEvent], {
  spawnreason: "reason",
});
export const itemSpawnEvent = event<OfEntity<WithItem & { readonly reason: Constant }>>("item spawn", [spawnEvent], {
  itemstack: "item",
});
export const shootEvent = event<OfEntity>("shoot", [entityEvent], { projectile: "entity" });
export const projectileHitEvent = event<OfEntity<{ readonly victim?: Entity; readonly block?: Block }>>(
  "projectile hit",
  [entityEvent],
  { projectile: "entity", block: "block" },
);
export type Riding = OfEntity<{ readonly mount: Entity; readonly isMounting: boolean }>;
export const mountEvent = event<Riding>("mount", [entityEvent], { vehicle: "mount" });
export const dismountEvent = event<Riding>("dismount", [entityEvent], { vehicle: "mount" });
export const targetEvent = event<OfEntity<{ readonly target?: Entity }>>("target", [entityEvent]);
export const potionEffectEvent = event<OfEntity<{ readonly effect: PotionEffect; readonly action: Constant }>>(
  "potion effect",
  [entityEvent],
  { potioneffect: "effect", potionaction: "action" },
);
export const explodeEvent = event<OfEntity<{ blocks: readonly Block[] }>>("explode", [entityEvent], {
  blocks: "blocks",
});

export const worldLoadEvent = notice<OfWorld>("world load", [worldEvent]);
export const worldUnloadEvent = event<OfWorld>("world unload", [worldEvent]);
export const weatherEvent = event<OfWorld<{ readonly weather: Constant }>>("weather change", [worldEvent], {
  weathertype: "weather",
});

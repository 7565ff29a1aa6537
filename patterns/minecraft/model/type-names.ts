import type { CommandSender, Entity, Player } from "./world/entity.js";
import type { Holder } from "./world/holder.js";
import type { Inventory, Slot } from "./world/inventory.js";
import type { Block, Chunk, World } from "./world/world.js";
import type { EnchantmentLevel, Experience } from "./values/amounts.js";
import type { BlockData } from "./values/block-data.js";
import type { Constant } from "./data/constant-set.js";
import type { Direction } from "./world/direction.js";
import type { EntityData, EntityType } from "./values/entity-data.js";
import type { Item } from "./values/item.js";
import type { Location } from "./world/location.js";
import type { Particle } from "./world/particle.js";
import type { PotionEffect } from "./values/potion-effect.js";
import type { ConstantName } from "../syntax/types/constants.js";

declare module "skriptkit" {
  interface Types extends Record<ConstantName, Constant> {
    audience: CommandSender | World;
    block: Block;
    blockdata: BlockData;
    chunk: Chunk;
    commandsender: CommandSender;
    convergingparticle: Particle;
    direction: Direction;
    directionalparticle: Particle;
    display: Entity;
    enchantmenttype: EnchantmentLevel;
    entity: Entity;
    entitydata: EntityData;
    entitytype: EntityType;
    experience: Experience;
    inventory: Inventory;
    inventoryholder: Entity | Block;
    itementity: Entity;
    itemstack: Item;
    itemtype: Item;
    livingentity: Entity;
    location: Location;
    metadataholder: Holder;
    offlineplayer: Player;
    particle: Particle;
    player: Player;
    potioneffect: PotionEffect;
    projectile: Entity;
    scalableparticle: Particle;
    slot: Slot;
    textcomponent: string;
    vehicle: Entity;
    world: World;
  }
}

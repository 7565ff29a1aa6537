import type { Constant } from "../../model/data/constant-set.js";
import type { TextComponent } from "../../model/text/component.js";
import type { EnchantmentLevel, Experience } from "../../model/values/amounts.js";
import type { BlockData } from "../../model/values/block-data.js";
import type { EntityData, EntityType } from "../../model/values/entity-data.js";
import type { Item } from "../../model/values/item.js";
import type { PotionEffect } from "../../model/values/potion-effect.js";
import type { Direction } from "../../model/world/direction.js";
import type { CommandSender, Entity, Player } from "../../model/world/entity.js";
import type { Holder } from "../../model/world/holder.js";
import type { Inventory, Slot } from "../../model/world/inventory.js";
import type { Location } from "../../model/world/location.js";
import type { Particle } from "../../model/world/particle.js";
import type { Block, Chunk, World } from "../../model/world/world.js";
import type { ConstantName } from "./constants.js";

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
    textcomponent: TextComponent;
    vehicle: Entity;
    world: World;
  }
}

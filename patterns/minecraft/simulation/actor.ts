import type { EventType } from "skriptkit";
import type { Constant } from "../model/data/constant-set.js";
import { damageCauses, healReasons, inventoryTypes, quitReasons } from "../model/data/constants.js";
import { allSpecies } from "../model/data/entities.js";
import { isArmor } from "../model/data/groups.js";
import { type Break, blockDamageEvent, breakEvent, placeEvent, signChangeEvent } from "../model/events/blocks.js";
import { healEvent, shootBowEvent, shootEvent } from "../model/events/combat.js";
import { moveEvent, tameEvent } from "../model/events/entities.js";
import { inventoryDragEvent, prepareCraftEvent } from "../model/events/inventories.js";
import {
  catchEvent,
  consumeEvent,
  craftEvent,
  dropEvent,
  pickUpEvent,
  swapHandsEvent,
  toolChangeEvent,
} from "../model/events/items.js";
import { armSwingEvent, clickEvent, experienceEvent, jumpEvent } from "../model/events/players.js";
import type { OfEntity, OfPlayer } from "../model/events/schema.js";
import { dropExperience, dropItem, itemSlotOf } from "../model/mechanics/drops.js";
import { slotFor } from "../model/mechanics/equipping.js";
import { addExperience } from "../model/mechanics/experience.js";
import { strengthOf } from "../model/mechanics/strength.js";
import { experiencePoints, isSneaking, lastBlow, lastClicks, lastHarm, shooter } from "../model/traits/entities.js";
import { isTamed, owner } from "../model/traits/mobs.js";
import { Item } from "../model/values/item.js";
import { Direction, FACES } from "../model/world/direction.js";
import { type Entity, gameMode, health, heldSlot, openInventory, type Player } from "../model/world/entity.js";
import { Holder, type Trait } from "../model/world/holder.js";
import { Inventory } from "../model/world/inventory.js";
import type { Location } from "../model/world/location.js";
import { Block } from "../model/world/world.js";
import { combust } from "./combat.js";
import { clickSlot, swap } from "./inventory-clicks.js";
import { digest, vesselOf } from "./meals.js";
import { join, quit } from "./sessions.js";
import type { Simulation } from "./simulation.js";
import { operate, stepInto, useOn, wearTool } from "./surroundings.js";

/** Does what a person at a keyboard would: each act fires its event and, unless that is cancelled, takes effect. */
export class Actor {
  constructor(
    private readonly server: Simulation,
    private readonly player: Player,
  ) {}

  join(): void {
    join(this.server, this.player);
  }

  quit(): void {
    quit(this.server, this.player, quitReasons.get("disconnected"));
  }

  clickSlot(index: number, click: Constant, isOwn: boolean, key?: number): boolean {
    return clickSlot(this.server, this.player, index, click, isOwn, key);
  }

  closeInventory(): void {
    this.server.open(this.player, undefined, "player");
  }

  /**
   * Clicks a block, an entity or the air. A left click hits an entity, and a right click uses the block or the item.
   * @returns what was thrown
   */
  click(button: "left" | "right", target?: Block | Entity): Entity | undefined {
    const { player, server } = this;
    const [block, entity] = target instanceof Block ? [target, undefined] : [undefined, target];
    const isAttack = button === "left" && entity;
    const { item } = player.hand;
    if (!this.mayClick(button, item, block, isAttack ? undefined : entity)) return undefined;
    if (isAttack) this.attack(entity);
    else if (entity) lastClicks.put(entity, "use", { player, at: server.now() });
    if (button === "left" || entity || (block && !isSneaking.get(player) && operate(server, player, block)))
      return undefined;
    if (block) useOn(server, player, block);
    return this.useItem();
  }

  private mayClick(button: "left" | "right", item: Item, block?: Block, entity?: Entity): boolean {
    const { player, server } = this;
    if (button === "left") server.allows(armSwingEvent, { player });
    return server.allows(clickEvent, {
      player,
      button,
      item,
      block,
      entity,
      face: block && new Direction(FACES.up),
    });
  }

  /** Puts on the armour that the player holds, or throws what can be thrown. */
  private useItem(): Entity | undefined {
    const { hand } = this.player;
    const { item } = hand;
    const worn = (isArmor(item.id) || item.id === "elytra") && this.player.equipment(slotFor(item));
    if (worn) swap(hand, worn);
    const thrown = /^(ender_pearl|snowball|egg)$/.test(item.id) ? this.shoot(item.id) : undefined;
    if (thrown?.isAlive) this.useUp(item);
    return thrown;
  }

  attack(victim: Entity): void {
    const { player } = this;
    lastClicks.put(victim, "attack", { player, at: this.server.now() });
    const before = lastHarm.get(victim);
    this.server.damage(victim, {
      hearts: strengthOf(player),
      cause: damageCauses.get("entity_attack"),
      attacker: player,
    });
    lastBlow.set(player, this.server.now());
    if (victim.is("living") && lastHarm.get(victim) === before) return;
    const flames = player.hand.item.meta.enchantments?.fire_aspect;
    if (flames && victim.isAlive) combust(victim, 4 * flames);
    wearTool(this.server, player);
  }

  /** Nothing, if the species is no projectile. What a script cancels is given back removed. */
  shoot(species: string): Entity | undefined {
    const { player, server } = this;
    if (!allSpecies().get(species)?.kinds.has("projectile")) return undefined;
    return server.spawn(species, player.eyes, (projectile) => {
      shooter.set(projectile, player);
      const bow = { entity: player, projectile, item: player.hand.item };
      const isLoosed = !projectile.is("any_arrow") || server.allows(shootBowEvent, bow);
      if (!isLoosed || !server.allows(shootEvent, { entity: projectile })) server.remove(projectile);
    });
  }

  break(block: Block): void {
    const { player, server } = this;
    if (block.data.isAir || !this.mayClick("left", player.hand.item, block) || !this.mayBuild) return;
    if (!server.allows(blockDamageEvent, { player, block })) return;
    if (block.data.material.hardness < 0 && !player.isCreative) return;
    const data: Break = {
      player,
      block,
      drops: player.isCreative ? [] : block.drops(player.hand.item),
      experience: player.isCreative ? 0 : block.experience(player.hand.item),
    };
    if (!this.server.allows(breakEvent, data)) return;
    server.breakBlock(block, undefined, block.data.isAir ? [] : data.drops);
    dropExperience(server, data.experience, block.location);
    wearTool(server, player);
  }

  /** It starts with a click on the block below. The block stands during the event, as in the game, and is taken back if that is cancelled. */
  place(item: Item, block: Block): void {
    const [before, data] = [block.data, item.toBlockData()];
    if (!data || !this.mayClick("right", item, block.plus(FACES.down)) || !this.mayBuild) return;
    block.data = data;
    if (this.server.allows(placeEvent, { player: this.player, block, item, replaced: before })) this.useUp(item);
    else block.data = before;
  }

  /** Drops an item. During the event it is out of the inventory, if it was there, as in the game. */
  drop(item: Item): Entity | undefined {
    const { player, server } = this;
    const dropped = dropItem(server, item.toStack(), player.location);
    if (!dropped) return undefined;
    const stack = item.copy();
    const had = player.inventory.count(stack);
    this.takeOut(stack);
    const taken = had - player.inventory.count(stack);
    if (this.server.allows(dropEvent, { player, dropped, item: itemSlotOf(dropped).item })) return dropped;
    server.remove(dropped);
    if (taken > 0) this.putBack(stack.copy({ count: taken }));
    return dropped;
  }

  pickUp(dropped: Entity): void {
    const { player, server } = this;
    if (dropped.is("experience_orb")) {
      const points = experiencePoints.get(dropped);
      server.allows(experienceEvent, { player, points });
      addExperience(player, points);
      server.remove(dropped);
      return;
    }
    const slot = itemSlotOf(dropped);
    if (
      !dropped.is("item") ||
      !this.server.allows(pickUpEvent, { player, dropped, item: slot.item }) ||
      !dropped.isAlive
    )
      return;
    slot.item.setAmount(player.inventory.add(slot.item));
    if (slot.item.isEmpty) server.remove(dropped);
  }

  consume(item: Item): void {
    const { player } = this;
    if (!this.server.allows(consumeEvent, { player, item })) return;
    const [meal, vessel] = [item.copy(), vesselOf(item)];
    this.useUp(meal);
    if (vessel && !player.isCreative) this.putBack(Item.of(vessel, 1));
    digest(player, meal);
  }

  /** Gets the result of a recipe. The simulation knows no recipes, so it costs nothing. */
  craft(item: Item): void {
    const { player, server } = this;
    const inventory = new Inventory(new Holder(server), inventoryTypes.get("workbench"));
    const result = inventory.slot(0);
    result.item = item;
    server.allows(prepareCraftEvent, { player, inventory });
    if (!result.item.isEmpty && server.allows(craftEvent, { player, item: result.item }))
      player.inventory.add(result.item);
  }

  catch(item: Item): void {
    if (this.server.allows(catchEvent, { player: this.player, item })) this.player.inventory.add(item.toStack());
  }

  tame(entity: Entity): void {
    if (!this.server.allows(tameEvent, { player: this.player, entity })) return;
    isTamed.set(entity, true);
    owner.set(entity, this.player);
  }

  /** Shares the stack on the cursor evenly among slots of the open inventory. */
  drag(indices: readonly number[]): void {
    const { player } = this;
    const inventory = openInventory.get(player) ?? player.inventory;
    const slots = inventory.slots.filter(({ index = -1 }) => indices.includes(index));
    if (!this.server.allows(inventoryDragEvent, { player, inventory, slots })) return;
    const { item } = player.cursor;
    const share = Math.floor(item.amount / slots.length);
    for (const slot of slots) item.setAmount(item.amount - slot.add(item.copy(), share));
  }

  regenerate(hearts: number): void {
    const data = { entity: this.player, hearts, reason: healReasons.get("satiated") };
    if (this.server.allows(healEvent, data)) this.server.setHealth(this.player, health.get(this.player) + data.hearts);
  }

  moveTo(to: Location): void {
    const { player } = this;
    const from = player.location;
    if (!this.server.allows(moveEvent, { entity: player, from, to })) return;
    this.server.move(player, to);
    if (to.block && to.block.address !== from.block?.address) stepInto(this.server, player, to.block);
  }

  jump(): void {
    this.server.allows(jumpEvent, { player: this.player });
  }

  /** During the event the player is still in the old state, as in the game. */
  toggle(
    event: EventType<OfPlayer> | EventType<OfEntity> | undefined,
    trait: Trait<boolean, Entity>,
    isOn: boolean,
  ): void {
    const { player } = this;
    if (trait.get(player) === isOn) return;
    if (!event || this.server.allows(event as EventType, { player, entity: player })) trait.set(player, isOn);
  }

  /** During the event the player holds the new item, as Skript has it. */
  selectSlot(index: number): void {
    const { player } = this;
    const data = { player, from: player.hand, to: player.inventory.slot(index) };
    if (index === data.from.index) return;
    heldSlot.set(player, index);
    if (!this.server.allows(toolChangeEvent, data)) heldSlot.set(player, data.from.index);
  }

  swapHands(): void {
    const { player } = this;
    if (this.server.allows(swapHandsEvent, { player })) swap(player.hand, player.inventory.slot(40));
  }

  writeSign(block: Block, typed: string): string[] | undefined {
    return this.server.typed.receive(typed, (text) => {
      const data = { player: this.player, block, lines: [...text.split("\n"), "", "", "", ""].slice(0, 4) };
      return this.server.allows(signChangeEvent, data) ? data.lines : undefined;
    });
  }

  private get mayBuild(): boolean {
    return /survival|creative/.test(gameMode.get(this.player).id);
  }

  private useUp(item: Item): void {
    if (!this.player.isCreative) this.takeOut(item.copy({ count: 1 }));
  }

  private putBack(item: Item): void {
    const { hand, inventory } = this.player;
    const left = item.amount - hand.add(item);
    if (left > 0) inventory.add(item.copy({ count: left }));
  }

  private takeOut(item: Item): void {
    const { hand, inventory } = this.player;
    inventory.remove(item, item.amount - hand.take(item, item.amount));
  }
}

import type { SlotsOf } from "skriptkit";
import { type Context, Effect, type Expression, ScriptError, type SyntaxElement } from "skriptkit";
import { clickTypes } from "../model/data/constants.js";
import type { Complete } from "../syntax/builders/properties.js";
import { rememberLatest } from "../syntax/entities/spawning.js";
import { openInventory, type Player } from "../model/world/entity.js";
import { flightToggleEvent, sneakToggleEvent, sprintToggleEvent } from "../model/events/players.js";
import { glideToggleEvent, swimToggleEvent } from "../model/events/blocks.js";
import { isBlocking, isFlying, isGliding, isSneaking, isSprinting, isSwimming, signLines } from "../model/traits/players.js";
import { Actor } from "../simulation/actor.js";
import { land } from "../simulation/combat.js";
import { evolve } from "../simulation/surroundings.js";
import { Location } from "../model/world/location.js";
import { simulationOf } from "./players.js";

type Values<Slots> = {
  [Index in keyof Slots]: NonNullable<Slots[Index]> extends Expression<infer T>
    ? undefined extends Slots[Index]
      ? T | undefined
      : T
    : never;
};

/** The base class of `simulate %player% <words>`. A test that acts for nobody, or on nothing, is told so. */
export function act<const Words extends string>(
  words: Words,
  perform: (
    actor: Actor,
    values: Values<SlotsOf<Words>>,
    element: SyntaxElement,
    player: Player,
    context: Context,
  ) => void,
): Complete<Effect> {
  return class extends Effect.of(`simulate %offlineplayer% ${words}` as string) {
    execute(context: Context): void {
      const [player, ...values] = this.slots.map((slot) => {
        const value = slot?.getSingle(context);
        if (slot && value === undefined)
          throw new ScriptError(`nothing can be simulated, since \`${slot}\` has no fitting value`, this);
        return value;
      }) as [Player, ...unknown[]];
      if (!player.isOnline && !this.hasTag("join")) throw new ScriptError(`${player} is not online`, this);
      perform(new Actor(simulationOf(context, this), player), values as Values<SlotsOf<Words>>, this, player, context);
    }
  };
}

/**
 * Clicks a slot of the inventory that a player has open, or of their own. Unless a script cancels the click, items move
 * as in the game.
 * @example
 * simulate {_alex} clicking slot 4
 * simulate {_alex} shift right clicking slot 0 of their inventory
 */
export class EffSimulateSlotClick extends act(
  "[:shift[ |-]][(:left|:right|:middle)[ |-]]clicking slot %number% [own:(of|in) (their|his|her) [own] inventory] [(with|using) %-clicktype%]",
  (actor, [index, given], element, player) => {
    const button = element.tags.find((tag) => tag === "right" || tag === "middle") ?? "left";
    const click =
      given ?? clickTypes.find(element.hasTag("shift") ? `shift_${button}` : button) ?? clickTypes.get(button);
    if (actor.clickSlot(index, click, element.hasTag("own"))) return;
    const { size } = (element.hasTag("own") ? undefined : openInventory.get(player)) ?? player.inventory;
    throw new ScriptError(`there is no slot ${index}: this inventory has the slots 0 to ${size - 1}`, element);
  },
) {}

/**
 * Clicks a block, an entity or the air with what the player holds. Without `left`, it is a right click.
 * @example
 * simulate {_alex} right clicking on test-block
 * simulate {_alex} left clicking
 */
export class EffSimulateClick extends act(
  "[(:left|right)[ |-]]clicking [[on] %-entity/block/location%]",
  (actor, [target], element, _, context) => {
    const thrown = actor.click(
      element.hasTag("left") ? "left" : "right",
      target instanceof Location ? target.block : target,
    );
    if (thrown) rememberLatest(context, "shot", thrown);
  },
) {}

/**
 * Breaks a block with what the player holds.
 * @example
 * simulate {_alex} breaking test-block
 */
export class EffSimulateBreak extends act(
  "(breaking|mining) %location%",
  (actor, [{ block }]) => block && actor.break(block),
) {}

/**
 * Places a block, and takes it from the player's inventory if it is there.
 * @example
 * simulate {_alex} placing stone at test-location
 */
export class EffSimulatePlace extends act(
  "placing %itemtype% (at|on) %location%",
  (actor, [item, { block }], element) => {
    if (!item.toBlockData()) throw new ScriptError(`${item} is no block`, element);
    if (block) actor.place(item, block);
  },
) {}

/**
 * Hits an entity with what the player holds.
 * @example
 * simulate {_alex} attacking the last spawned zombie
 */
export class EffSimulateAttack extends act("(attacking|hitting) %entity%", (actor, [victim]) => actor.attack(victim)) {}

/**
 * Drops an item, or the stack that the player holds.
 * @example
 * simulate {_alex} dropping 2 apples
 */
export class EffSimulateDrop extends act("dropping [%-itemtype%]", (actor, [item], _, player, context) =>
  rememberLatest(context, "dropped", actor.drop(item ?? player.hand.item)),
) {}

/**
 * Picks up a dropped item or an experience orb.
 * @example
 * simulate {_alex} picking up the last dropped item
 */
export class EffSimulatePickUp extends act("picking up %entity%", (actor, [dropped]) => actor.pickUp(dropped)) {}

/**
 * Eats or drinks an item, or what the player holds.
 * @example
 * simulate {_alex} eating bread
 */
export class EffSimulateConsume extends act("(eating|drinking|consuming) [%-itemtype%]", (actor, [item], _, player) =>
  actor.consume(item ?? player.hand.item),
) {}

/**
 * Crafts an item. It needs no ingredients.
 * @example
 * simulate {_alex} crafting a torch
 */
export class EffSimulateCraft extends act("crafting %itemtype%", (actor, [item]) => actor.craft(item)) {}

/**
 * Types a chat line, or a command if it starts with `/`.
 * @example
 * simulate {_alex} chatting "hello"
 */
export class EffSimulateChat extends act("(chatting|saying|typing) %string%", (_, [text], __, player) =>
  player.server.chat(player, text),
) {}

/**
 * Walks to a location, in one step.
 * @example
 * simulate {_alex} moving to test-location
 */
export class EffSimulateMove extends act("(moving|walking) to %location%", (actor, [to]) => actor.moveTo(to)) {}

const TOGGLES = [
  [sneakToggleEvent, isSneaking],
  [sprintToggleEvent, isSprinting],
  [flightToggleEvent, isFlying],
  [swimToggleEvent, isSwimming],
  [glideToggleEvent, isGliding],
  [undefined, isBlocking],
] as const;

/**
 * Starts or stops sneaking, sprinting, flying, swimming, gliding or blocking with a shield.
 * @example
 * simulate {_alex} sneaking
 * simulate {_alex} no longer sneaking
 * simulate {_alex} toggling sprint
 */
export class EffSimulateToggle extends act(
  "([not:(no longer|stopping)] (1:sneaking|2:sprinting|3:flying|4:swimming|5:gliding|6:blocking)|:toggling (1:sneak|2:sprint|3:flight))",
  (actor, _, element, player) => {
    const [event, trait] = TOGGLES[element.mark - 1];
    actor.toggle(event, trait, element.hasTag("toggling") ? !trait.get(player) : !element.hasTag("not"));
  },
) {}

/**
 * Jumps on the spot.
 * @example
 * simulate {_alex} jumping
 */
export class EffSimulateJump extends act("jumping", (actor) => actor.jump()) {}

/**
 * Regains health, as a well-fed player does.
 * @example
 * simulate {_alex} regenerating 2 hearts
 */
export class EffSimulateRegenerate extends act("regenerating %number% heart[s]", (actor, [hearts]) =>
  actor.regenerate(hearts),
) {}

/**
 * Selects a slot of the hotbar, from 0 to 8.
 * @example
 * simulate {_alex} selecting slot 2
 */
export class EffSimulateSelect extends act("selecting [hotbar] slot %integer%", (actor, [index], element) => {
  if (index < 0 || index > 8)
    throw new ScriptError(`there is no slot ${index}: the hotbar has the slots 0 to 8`, element);
  actor.selectSlot(index);
}) {}

/**
 * Swaps the items in the two hands.
 * @example
 * simulate {_alex} swapping hands
 */
export class EffSimulateSwap extends act("swapping hands", (actor) => actor.swapHands()) {}

/**
 * Writes on a sign. Line breaks part its lines.
 * @example
 * simulate {_alex} writing "[shop]%nl%apples" on test-block
 */
export class EffSimulateSign extends act("writing %string% on %block%", (actor, [text, block]) =>
  signLines.set(block, actor.writeSign(block, text) ?? signLines.get(block)),
) {}

/**
 * Closes the open inventory.
 * @example
 * simulate {_alex} closing their inventory
 */
export class EffSimulateClose extends act("closing [their|his|her|the] inventory", (actor) => actor.closeInventory()) {}

/**
 * Leaves the server, joins it again, or comes back from the dead.
 * @example
 * simulate {_alex} quitting
 * simulate {_alex} joining
 */
export class EffSimulateSession extends act(
  "(quitting|leaving|join:[re]joining|:respawning)",
  (actor, _, element, player) => {
    if (element.hasTag("respawning")) player.server.respawn(player);
    else if (element.hasTag("join")) actor.join();
    else actor.quit();
  },
) {}

/**
 * Lets a projectile hit a block or an entity, since nothing flies by itself.
 * @example
 * simulate the last shot arrow landing on test-block
 */
export class EffSimulateLanding extends Effect.of("simulate %entity% landing (on|at|in) %entity/block%") {
  execute(context: Context): void {
    const [projectile, target] = [this.slots[0].getSingle(context), this.slots[1].getSingle(context)];
    if (!projectile?.is("projectile") || !target)
      throw new ScriptError("this needs a projectile, and an entity or a block", this);
    land(simulationOf(context, this), projectile, target);
  }
}

/**
 * Pulls an item out of the water with a rod.
 * @example
 * simulate {_alex} catching a salmon
 */
export class EffSimulateCatch extends act("catching %itemtype%", (actor, [item]) => actor.catch(item)) {}

/**
 * Tames an animal.
 * @example
 * simulate {_alex} taming the last spawned wolf
 */
export class EffSimulateTame extends act("taming %entity%", (actor, [animal], element) => {
  if (!animal.is("tameable")) throw new ScriptError(`${animal} cannot be tamed`, element);
  actor.tame(animal);
}) {}

/**
 * Spreads the stack on the cursor over a run of slots of the open inventory.
 * @example
 * simulate {_alex} dragging from slot 0 to slot 3
 */
export class EffSimulateDrag extends act("dragging from slot %integer% to [slot] %integer%", (actor, [first, last]) =>
  actor.drag(
    Array.from({ length: Math.min(54, Math.abs(last - first) + 1) }, (_, step) => Math.min(first, last) + step),
  ),
) {}

/**
 * Lets leaves decay, a block burn away, or a crop grow by a stage, since nothing happens by itself.
 * @example
 * simulate test-block growing
 */
export class EffSimulateNature extends Effect.of("simulate %block% (:decaying|:burning|:growing)") {
  execute(context: Context): void {
    const [block, how] = [this.slots[0].getSingle(context), this.tags[0] as Parameters<typeof evolve>[2]];
    if (!block || !evolve(simulationOf(context, this), block, how))
      throw new ScriptError(`${block ?? this.slots[0]} cannot be ${how}`, this);
  }
}

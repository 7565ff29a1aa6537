import {
  type ChangeMode,
  Condition,
  type Context,
  Effect,
  EventValueExpression,
  type Parser,
  SimpleExpression,
  type Type,
  type Verdict,
} from "skriptkit";
import { eventProperty, listEditor, numberEditor, valueEditor } from "../elements/properties.js";
import { typeOfEntities } from "../entities/finding.js";
import { readEntityData } from "../literals/entities.js";
import type { Entity } from "../server/entity.js";
import * as events from "../server/events.js";
import type { Block } from "../server/world.js";
import { Experience } from "../values/amounts.js";
import type { EntityData } from "../values/entity-data.js";

const text = valueEditor<string>("string");

/**
 * The player of the current event or command.
 * @example
 * on join:
 *   give a compass to the player
 */
export class ExprPlayer extends EventValueExpression.of("player", "[the] player") {
  override init(parser: Parser): Verdict {
    const isAmbiguous = parser.events.includes(events.damageEvent);
    return isAmbiguous
      ? {
          code: "not-in-this-event",
          message: "a damage event may have two players",
          hint: "write `victim` or `attacker`",
        }
      : super.init(parser);
  }
}

/**
 * The entity, projectile, block, item, world or location of the current event.
 * @example
 * on spawn:
 *   set the name of the entity to "Bob"
 */
export class ExprEventThing extends EventValueExpression.of(
  "entity/block/itemstack/world/location",
  "[the] (:entity|:living entity|:projectile|:dropped item|:block|:item|:world|location:(location|position))",
) {
  override init(parser: Parser): Verdict {
    return this.select(parser, this.tags[0]);
  }
}

/**
 * The entity of the current event, if it is of this kind.
 * @example
 * on spawn of zombie:
 *   equip the zombie with an iron helmet
 */
export class ExprEventEntity extends EventValueExpression.of("entity", "(the [event-]|event-)<[a-z][a-z ]*>", {
  priority: "matches-everything",
}) {
  private readonly data: EntityData | undefined = readEntityData(this.regexes[0].text);

  override init(parser: Parser): Verdict {
    return this.data !== undefined && this.data.kind !== "player" && !this.data.isPlural && super.init(parser);
  }

  protected override get(context: Context): Entity[] {
    return super.get(context).filter((entity) => this.data && entity.fits(this.data));
  }

  override get possibleTypes(): readonly Type[] {
    return [typeOfEntities(this.types, this.data ? [this.data] : [])];
  }
}

/**
 * The entity that is hurt, killed or hit.
 * @example
 * on death:
 *   broadcast "%victim% died"
 */
export class ExprVictim extends SimpleExpression.of("entity", "[the] (victim|attacked|damaged) [entity|player]", {
  events: [events.attackEvent, events.projectileHitEvent],
}) {
  protected get(context: Context): (Entity | undefined)[] {
    return [context.eventData(events.attackEvent)?.entity ?? context.eventData(events.projectileHitEvent)?.victim];
  }
}

/**
 * The entity that did the damage. For a projectile, it is the one that shot it.
 * @example
 * on death:
 *   attacker is a player
 *   add 1 to {kills::%attacker%}
 */
export class ExprAttacker extends eventProperty(
  "entity",
  "[the] (attacker|damager)",
  [events.attackEvent],
  "attacker",
) {}

/**
 * How many hearts the victim is about to lose.
 * @example
 * on damage:
 *   remove 1 from the damage
 */
export class ExprDamage extends eventProperty(
  "number",
  "[the] [final] damage",
  [events.damageEvent],
  "hearts",
  numberEditor(),
) {}

/**
 * How many hearts an entity is about to regain.
 * @example
 * on heal:
 *   set the heal amount to 2
 */
export class ExprHealAmount extends eventProperty(
  "number",
  "[the] heal[ing] amount",
  [events.healEvent],
  "hearts",
  numberEditor(),
) {}

/**
 * Why something happens: the cause of damage or a teleport, or the reason for a spawn, a heal and so on.
 * @example
 * on damage:
 *   damage cause is fall
 *   cancel the event
 */
export class ExprCause extends EventValueExpression.of(
  "damagecause/teleportcause/spawnreason/respawnreason/healreason/quitreason/inventoryclosereason/inventoryaction/clicktype",
  "[the] (damagecause:damage cause|teleportcause:teleport (cause|reason|type)|spawnreason:spawn[ing] reason|respawnreason:respawn[ing] reason|healreason:(regen|health regain|heal[ing]) (reason|cause)|quitreason:(quit|disconnect) (cause|reason)|inventoryclosereason:inventory clos(e|ing) (reason|cause)|inventoryaction:inventory action|clicktype:click (type|action))",
) {
  override init(parser: Parser): Verdict {
    return this.select(parser, this.tags[0]);
  }
}

/**
 * Whether the damage has a certain cause.
 * @example
 * on damage:
 *   damage was caused by lava
 *   cancel the event
 */
export class CondDamageCause extends Condition.of(
  "[the] damage (was|is|has)[not:(n't|[ ]not)] [been] (caused|done|made) by %damagecauses%",
  { events: [events.attackEvent] },
) {
  check(context: Context): boolean {
    return (
      this.slots[0].getAll(context).some((cause) => cause === context.eventData(events.attackEvent)?.cause) !==
      this.hasTag("not")
    );
  }
}

/**
 * What a player is saying.
 * @example
 * on chat:
 *   set the message to the message in lower case
 */
export class ExprMessage extends eventProperty(
  "string",
  "[the] [chat( |-)]message",
  [events.chatEvent],
  "message",
  text,
) {}

/**
 * How a chat line looks. `[player]` and `[message]` are filled in.
 * @example
 * on chat:
 *   set the chat format to "<gray>[player]: <white>[message]"
 */
export class ExprChatFormat extends eventProperty(
  "string",
  "[the] (message|chat) format[ting]",
  [events.chatEvent],
  "format",
  text,
) {}

/**
 * The players who will see a chat line.
 * @example
 * on chat:
 *   remove {deaf::*} from the chat recipients
 */
export class ExprRecipients extends eventProperty(
  "players",
  "[the] [chat( |-)]recipients",
  [events.chatEvent],
  "recipients",
  listEditor("players"),
) {}

/**
 * What is announced when a player joins. Delete it to have nothing said.
 * @example
 * on join:
 *   set the join message to "+ %player%"
 */
export class ExprJoinMessage extends eventProperty(
  "string",
  "[the] (join|log[ ]in)( |-)message",
  [events.joinEvent],
  "message",
  text,
) {}

/**
 * What is announced when a player leaves.
 * @example
 * on quit:
 *   delete the quit message
 */
export class ExprQuitMessage extends eventProperty(
  "string",
  "[the] (quit|leave|log[ ]out)( |-)message",
  [events.quitEvent],
  "message",
  text,
) {}

/**
 * What a kicked player is told.
 * @example
 * on kick:
 *   set the kick message to "Come back soon."
 */
export class ExprKickMessage extends eventProperty(
  "string",
  "[the] [on-screen] kick( |-)message",
  [events.kickEvent],
  "message",
  text,
) {}

/**
 * What is announced when a player dies.
 * @example
 * on death of player:
 *   set the death message to "%victim% is out."
 */
export class ExprDeathMessage extends eventProperty(
  "string",
  "[the] death( |-)message",
  [events.deathEvent],
  "message",
  text,
) {}

/**
 * The message that is being broadcast.
 * @example
 * on broadcast:
 *   add the broadcast message to {history::*}
 */
export class ExprBroadcastMessage extends eventProperty(
  "string",
  "[the] broadcast(-|[ed] )message",
  [events.broadcastEvent],
  "message",
  text,
) {}

/**
 * Where a player will come back to life.
 * @example
 * on respawn:
 *   set the respawn location to {lobby}
 */
export class ExprRespawnLocation extends eventProperty(
  "location",
  "[the] respawn location",
  [events.respawnEvent],
  "location",
  valueEditor("location"),
) {}

/**
 * The items that a death or a broken block leaves behind.
 * @example
 * on death of zombie:
 *   add a gold nugget to the drops
 */
export class ExprDrops extends eventProperty<Pick<events.Death, "drops">, "drops">(
  "itemtypes",
  "[the] drops",
  [events.deathEvent, events.breakEvent],
  "drops",
  listEditor("itemtypes", false),
) {}

/**
 * The blocks that an explosion is about to destroy.
 * @example
 * on explode:
 *   clear the exploded blocks
 */
export class ExprExplodedBlocks extends eventProperty(
  "blocks",
  "[the] exploded blocks",
  [events.explodeEvent],
  "blocks",
  listEditor("blocks"),
) {}

const YIELDING = { events: [events.deathEvent, events.breakEvent] };
const yieldIn = (context: Context): events.Death | events.Break | undefined =>
  context.eventData(events.deathEvent) ?? context.eventData(events.breakEvent);

/**
 * The experience that a death or a broken block leaves behind.
 * @example
 * on break of coal ore:
 *   set the dropped experience to 10
 */
export class ExprDroppedExperience extends SimpleExpression.of(
  "experience",
  "[the] (spawned|dropped) [e]xp[erience] [orb[s]]",
  YIELDING,
) {
  override readonly changes = { set: "number", add: "number", remove: "number", delete: "number" };

  protected get(context: Context): Experience[] {
    return [new Experience(yieldIn(context)?.experience ?? 0)];
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const data = yieldIn(context);
    if (data) data.experience = numberEditor({ isWhole: true }).apply(data.experience, delta, mode, context) ?? 0;
  }
}

/**
 * Stops a death or a broken block from leaving items, experience or either behind.
 * @example
 * on break of spawner:
 *   cancel the drops
 */
export class EffCancelDrops extends Effect.of(
  "(cancel|clear|delete) [the] (drops [of (:items|xp:[e]xp[erience][s])]|(items:item|xp:[e]xp[erience]) drops)",
  YIELDING,
) {
  execute(context: Context): void {
    const data = yieldIn(context);
    if (data && !this.hasTag("xp")) data.drops = [];
    if (data && !this.hasTag("items")) data.experience = 0;
  }
}

const [ITEMS, POINTS] = ["(items:(inventory|items))", "(xp:[e]xp[erience][s] [point[s]])"];

/**
 * Lets a dying player keep their items, their experience or both.
 * @example
 * on death of player:
 *   keep the inventory and experience
 */
export class EffKeepInventory extends Effect.of(`keep [the] (${ITEMS} [and ${POINTS}]|${POINTS} [and ${ITEMS}])`, {
  events: [events.deathEvent],
}) {
  execute(context: Context): void {
    const death = context.eventData(events.deathEvent);
    if (!death?.entity.is("player")) return;
    if (this.hasTag("items")) Object.assign(death, { keepsItems: true, drops: [] });
    if (this.hasTag("xp")) death.keepsLevel = true;
  }
}

/**
 * The block that was clicked.
 * @example
 * on right click:
 *   clicked block is a lever
 *   cancel the event
 */
export class ExprClickedBlock extends eventProperty("block", "[the] clicked block", [events.clickEvent], "block") {}

/**
 * The entity or the block that was clicked, if it is of this kind.
 * @example
 * on right click on villager:
 *   send "This is %name of the clicked entity%."
 */
export class ExprClicked extends SimpleExpression.of("entity/block", "[the] clicked %*entitydata/itemtype%", {
  events: [events.clickEvent],
}) {
  protected get(context: Context): (Entity | Block | undefined)[] {
    const { block, entity } = context.eventData(events.clickEvent) ?? {};
    return [block, entity].filter(
      (target) => target && context.types.compare(target, this.slots[0].getSingle(context)) === 0,
    );
  }
}

/**
 * The slot that was clicked. It can be compared with an item, or with a number.
 * @example
 * on inventory click:
 *   clicked slot is 4
 *   close the player's inventory
 */
export class ExprClickedSlot extends eventProperty(
  "slot",
  "[the] clicked [raw] slot",
  [events.inventoryClickEvent],
  "slot",
) {}

/**
 * The inventory that was clicked in: the open one, or the player's own under it.
 * @example
 * on inventory click:
 *   clicked inventory is not the player's inventory
 *   cancel the event
 */
export class ExprClickedInventory extends eventProperty(
  "inventory",
  "[the] clicked inventory",
  [events.inventoryClickEvent],
  "inventory",
) {}

/**
 * What a player is offered while typing an argument. Given a position, a change counts only while they are typing that
 * one.
 * @example
 * on tab complete of "/team":
 *   set tab completions for position 1 to "join" and "leave"
 */
export class ExprTabCompletions extends SimpleExpression.of(
  "strings",
  "[skbee] tab completions [(for|at) position[s] %-numbers%]",
  { events: [events.tabCompleteEvent] },
) {
  override readonly changes = { set: "objects", add: "objects", remove: "objects", delete: "objects" };

  protected get(context: Context): string[] {
    return context.eventData(events.tabCompleteEvent)?.completions ?? [];
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const data = context.eventData(events.tabCompleteEvent);
    const words = data?.line.toLowerCase().split(" ") ?? [];
    if (!data || this.slots[0]?.getArray(context).includes(words.length - 1) === false) return;
    const texts = delta
      .map((value) => context.types.toText(value))
      .filter((word) => word.toLowerCase().includes(words.at(-1) ?? ""));
    data.completions = [...(listEditor<string>("strings").apply(data.completions, texts, mode, context) ?? [])];
  }
}

/**
 * A word of the command that is being completed.
 * @example
 * on tab complete of "/team":
 *   tab arg-1 is "join"
 *   set tab completions for position 2 to "red" and "blue"
 */
export class ExprTabArgument extends SimpleExpression.of("string", "tab [complete] arg[ument](-| )%number%", {
  events: [events.tabCompleteEvent],
}) {
  protected get(context: Context): (string | undefined)[] {
    return [context.eventData(events.tabCompleteEvent)?.line.split(" ")[this.slots[0].getSingle(context) ?? -1]];
  }
}

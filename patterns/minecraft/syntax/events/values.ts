import {
  type ChangeMode,
  Condition,
  type Context,
  EventValueExpression,
  type Expression,
  type Parser,
  SimpleExpression,
  type Time,
  type Type,
  type Verdict,
} from "skriptkit";
import { pressurePlateEvent, tripwireEvent } from "../../model/events/blocks.js";
import {
  attackEvent,
  attemptAttackEvent,
  collideEvent,
  damageEvent,
  healEvent,
  projectileHitEvent,
} from "../../model/events/combat.js";
import { craftEvent, inventoryClickEvent } from "../../model/events/inventories.js";
import { itemDamageEvent } from "../../model/events/items.js";
import { clickEvent, respawnEvent } from "../../model/events/players.js";
import { vehicleAttackEvent, vehicleDamageEvent } from "../../model/events/vehicles.js";
import { finalDamageOf } from "../../model/mechanics/defence.js";
import { readEntityData } from "../../model/names/entities.js";
import { serverOf } from "../../model/world/current.js";
import type { CommandSender, Entity } from "../../model/world/entity.js";
import type { Location } from "../../model/world/location.js";
import type { Block } from "../../model/world/world.js";
import { numberEditor, valueEditor } from "../builders/editors.js";
import { eventProperty } from "../builders/event-fields.js";
import type { Complete } from "../builders/properties.js";
import { typeOfEntities } from "../entities/finding.js";

/**
 * The player of the current event or command.
 * @example
 * on join:
 *   give a compass to the player
 */
export class ExprPlayer extends EventValueExpression.of("player", "[the] player") {
  /** Whatever the event, a change is one to the player. */
  override acceptChange(mode: ChangeMode): string | undefined {
    return this.returnType.inherited("changer")?.accepts[mode];
  }
}

/**
 * While a script or the server starts or stops, the console is the sender, and so gets messages with no recipient.
 * @example
 * on load:
 *   send "ready"
 */
export class ExprStartingSender extends SimpleExpression.of("commandsender", "[the] event-command sender") {
  override init({ events }: Parser): Verdict {
    return events.some(({ name }) => name === "script load" || name === "server start or stop");
  }

  protected get(context: Context): CommandSender[] {
    return [serverOf(context).console];
  }
}

/**
 * The entity, projectile, block, item, world or location of the current event. An item that lies in a slot or on the
 * ground can be changed.
 * @example
 * on spawn:
 *   set the name of the entity to "Bob"
 */
export class ExprEventThing extends EventValueExpression.of(
  "entity/block/itemstack/world/location",
  "[the] (:entity|:living entity|:projectile|:dropped item|:block|:item|:world|location:(location|position))",
) {
  /** Where the event's item lies, if it lies in a slot or on the ground. To change the item is to change that. */
  private place: Expression | undefined;

  override init(parser: Parser): Verdict {
    if (this.hasTag("item"))
      this.place = parser.expression("event-slot", "slot") ?? parser.expression("item of the dropped item", "slot");
    return this.select(parser, this.tags[0]);
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return super.acceptChange(mode) ?? this.place?.acceptChange(mode);
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    if (this.place && !super.acceptChange(mode)) this.place.change(context, delta, mode);
    else super.change(context, delta, mode);
  }
}

function eventEntity(pattern: string): Complete<Expression> {
  return class extends EventValueExpression.of("entity", pattern, { priority: "matches-everything" }) {
    private readonly data = /^an? /i.test(this.regexes[0].text) ? undefined : readEntityData(this.regexes[0].text);

    override init(parser: Parser): Verdict {
      // `the player` has rules of its own.
      if (!this.data || this.data.kind === "player" || this.data.isPlural) return false;
      return this.select(parser, this.returnType.name === "projectile" ? "projectile" : "entity") === true;
    }

    protected override get(context: Context): Entity[] {
      return super.get(context).filter((entity) => this.data && entity.fits(this.data));
    }

    override get possibleTypes(): readonly Type[] {
      return [typeOfEntities(this.types, this.data ? [this.data] : [])];
    }
  };
}

/**
 * The entity of the current event, if it is of this kind.
 * @example
 * on spawn of zombie:
 *   equip the zombie with an iron helmet
 */
export class ExprEventEntity extends eventEntity("(the [event-]|event-)<[a-z][a-z ]*>") {}

/**
 * The entity of the current event, by its kind alone. That is read so only where a kind of entity would make no sense.
 * @example
 * on spawn of pig:
 *   set the yaw of pig to 90
 */
export class ExprBareEntity extends eventEntity("<[a-z][a-z ]*>") {}

/**
 * The entity that is hurt, killed or hit.
 * @example
 * on death:
 *   broadcast "%victim% died"
 */
export class ExprAttacked extends SimpleExpression.of("entity", "[the] (victim|attacked|damaged) [%-*entitydata%]", {
  events: [attackEvent, projectileHitEvent, collideEvent, vehicleAttackEvent, attemptAttackEvent],
  priority: "plain",
}) {
  protected get(context: Context): Entity[] {
    const { victim, vehicle } = (context.event?.data ?? {}) as Partial<Record<string, Entity>>;
    const [entity, kind] = [
      context.eventData(attackEvent)?.entity ?? victim ?? vehicle,
      this.slots[0]?.getSingle(context),
    ];
    return entity && (!kind || entity.fits(kind)) ? [entity] : [];
  }
}

/**
 * The entity that did the damage. For a projectile, it is the one that shot it.
 * @example
 * on death:
 *   attacker is a player
 *   add 1 to {kills::%attacker%}
 */
export class ExprAttacker extends SimpleExpression.of("entity", "[the] (attacker|damager)", {
  events: [attackEvent, vehicleAttackEvent, attemptAttackEvent],
}) {
  protected get(context: Context): (Entity | undefined)[] {
    const hit = context.eventData(attackEvent) ?? context.eventData(vehicleAttackEvent);
    return [hit ? hit.attacker : context.eventData(attemptAttackEvent)?.player];
  }
}

/**
 * How many hearts a hit is worth, before armour and the like.
 * @example
 * on damage:
 *   remove 1 from the damage
 */
export class ExprDamage extends eventProperty(
  "number",
  "[the] damage",
  [damageEvent, vehicleDamageEvent],
  "hearts",
  numberEditor(),
) {}

/**
 * How many uses an item is about to lose.
 * @example
 * on item damage:
 *   set the damage to 0
 */
export class ExprItemWear extends eventProperty(
  "integer",
  "[the] damage",
  [itemDamageEvent],
  "uses",
  numberEditor({ isWhole: true }),
) {}

/**
 * How many hearts the victim is about to lose, after a shield, armour, resistance and protection.
 * @example
 * on damage:
 *   the final damage >= the victim's health
 *   cancel the event
 */
export class ExprFinalDamage extends SimpleExpression.of("number", "[the] final damage", {
  events: [damageEvent],
}) {
  protected get(context: Context): number[] {
    const data = context.eventData(damageEvent);
    return data ? [finalDamageOf(data.entity, data)] : [];
  }
}

/**
 * How many hearts an entity is about to regain.
 * @example
 * on heal:
 *   set the heal amount to 2
 */
export class ExprHealAmount extends eventProperty(
  "number",
  "[the] heal[ing] amount",
  [healEvent],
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
  "damagecause/teleportcause/spawnreason/respawnreason/healreason/quitreason/inventoryclosereason/inventoryaction/clicktype/transformreason/unleashreason/experiencecooldownchangereason",
  "[the] (damagecause:damage cause|teleportcause:teleport (cause|reason|type)|spawnreason:spawn[ing] reason|respawnreason:respawn[ing] reason|healreason:(regen|health regain|heal[ing]) (reason|cause)|quitreason:(quit|disconnect) (cause|reason)|inventoryclosereason:inventory clos(e|ing) (reason|cause)|inventoryaction:inventory action|clicktype:click (type|action)|transformreason:transform[ing] (cause|reason|type)|unleashreason:unleash[ing] reason|experiencecooldownchangereason:(experience|[e]xp) cooldown change (reason|cause|type))",
) {
  override init(parser: Parser): Verdict {
    return this.select(parser, this.tags[0]);
  }

  /** `damage cause was fall` says the same as `is`. */
  override setTime(time: Time, parser: Parser): boolean {
    return super.setTime(time, parser) || (time < 0 && /damagecause|quitreason/.test(this.tags[0]));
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
  { events: [attackEvent] },
) {
  check(context: Context): boolean {
    return (
      this.slots[0].getAll(context).some((cause) => cause === context.eventData(attackEvent)?.cause) !==
      this.hasTag("not")
    );
  }
}

/**
 * Where a player will come back to life.
 * @example
 * on respawn:
 *   set the respawn location to {lobby}
 */
export class ExprRespawnLocation extends eventProperty(
  "location",
  "[the] respawn location",
  [respawnEvent],
  "location",
  valueEditor<Location>("location"),
) {}

/**
 * The block that was clicked.
 * @example
 * on right click:
 *   clicked block is a lever
 *   cancel the event
 */
export class ExprClickedBlock extends eventProperty(
  "block",
  "[the] clicked block",
  [clickEvent, pressurePlateEvent, tripwireEvent],
  "block",
) {}

/**
 * The entity or the block that was clicked, if it is of this kind.
 * @example
 * on right click on villager:
 *   send "This is %name of the clicked entity%."
 */
export class ExprClicked extends SimpleExpression.of("entity/block", "[the] clicked %*entitydata/itemtype%", {
  events: [clickEvent],
}) {
  protected get(context: Context): (Entity | Block | undefined)[] {
    const { block, entity } = context.eventData(clickEvent) ?? {};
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
  [inventoryClickEvent, craftEvent],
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
  [inventoryClickEvent, craftEvent],
  "inventory",
) {}

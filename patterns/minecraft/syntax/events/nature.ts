import { type Cancel, defineEvent, SkriptEvent, type Trigger } from "skriptkit";
import { burnEvent, decayEvent, flowEvent, growEvent } from "../../model/events/blocks.js";
import { dismountEvent, mountEvent, potionEffectEvent, targetEvent } from "../../model/events/entities.js";
import { listener } from "../builders/listener.js";

/**
 * The server starts or stops. For a script, that is when it is loaded or unloaded.
 * @example
 * on skript start:
 *   delete {temporary::*}
 */
export class EvtServer extends SkriptEvent.of(
  defineEvent({ name: "server start or stop" }),
  "(server|skript) (start|load|enable|end:(stop|unload|disable))",
) {
  override get loadingPriority(): number {
    return -110;
  }

  protected override subscribe(trigger: Trigger): Cancel {
    if (this.hasTag("end")) return () => trigger.run();
    trigger.run();
    return () => undefined;
  }
}

/**
 * Leaves are about to decay.
 * @example
 * on leaves decay:
 *   cancel the event
 */
export class EvtDecay extends listener(decayEvent, "leaves decay[ing]") {}

/**
 * Fire is about to destroy a block.
 * @example
 * on burn of any planks:
 *   cancel the event
 */
export class EvtBurn extends listener(
  burnEvent,
  "[block] burn[ing] [[of] %-*itemtypes/blockdatas%]",
  ({ block }, passes) => passes(0, block),
) {}

/**
 * A crop is about to grow by one stage.
 * @example
 * on crop growth of wheat:
 *   cancel the event
 */
export class EvtGrow extends listener(
  growEvent,
  "([(plant|crop|block) ]grow[th|ing]) [[of] %-*itemtypes/blockdatas%]",
  ({ block }, passes) => passes(0, block),
) {}

/**
 * A mob is about to go after an entity, or to give that up.
 * @example
 * on target:
 *   cancel the event
 */
export class EvtTarget extends listener(
  targetEvent,
  "[entity] (target|lost:un[-]target)",
  ({ target }, _, element) => (target === undefined) === element.hasTag("lost"),
) {}

/**
 * An entity is about to get a status effect, or to have it taken away.
 * @example
 * on entity potion effect of poison:
 *   cancel the event
 */
export class EvtPotionEffect extends listener(
  potionEffectEvent,
  "[entity] potion effect [modif[y|ication]] [[of] %-*potioneffecttypes%] [%-*potionactions%]",
  ({ effect, action }, passes) => passes(0, effect.type) && passes(1, action),
) {}

/**
 * An entity is about to get into a boat, a minecart or the like, or out of one.
 * @example
 * on vehicle exit:
 *   delete event-vehicle
 */
export class EvtVehicle extends listener(
  [mountEvent, dismountEvent],
  "(vehicle (enter|:exit)|(enter|:exit)[ing] [a] vehicle)",
  ({ mount, isMounting }, _, element) => mount.is("vehicle") && isMounting !== element.hasTag("exit"),
) {}

/**
 * Water or lava is about to spread, to `future event-block`.
 * @example
 * on flow:
 *   event-block is lava
 *   cancel the event
 */
export class EvtFlow extends listener(flowEvent, "([block] flow[ing]|block mov(e|ing))") {}

import { dismountEvent, mountEvent } from "../../model/events/entities.js";
import {
  vehicleBlockCollisionEvent,
  vehicleCreateEvent,
  vehicleDamageEvent,
  vehicleDestroyEvent,
  vehicleEntityCollisionEvent,
  vehicleMoveEvent,
} from "../../model/events/vehicles.js";
import { by, listener } from "../builders/listener.js";

/**
 * An entity is about to ride another.
 * @example
 * on mount:
 *   cancel the event
 */
export class EvtMount extends listener(mountEvent, "mount[ing]") {}

/**
 * An entity is about to get off another.
 * @example
 * on dismount:
 *   cancel the event
 */
export class EvtDismount extends listener(dismountEvent, "dismount[ing]") {}

/**
 * An entity is about to get into a boat, a minecart or the like, or out of one.
 * @example
 * on vehicle exit:
 *   delete event-vehicle
 */
export class EvtVehicle extends listener(
  { exit: dismountEvent, otherwise: mountEvent },
  "(vehicle (enter|:exit)|(enter|:exit)[ing] [a] vehicle)",
  () => ({ mount: "vehicle" }),
) {}

/**
 * A boat or a minecart is about to be put down.
 * @example
 * on vehicle create:
 *   cancel the event
 */
export class EvtVehicleCreate extends listener(vehicleCreateEvent, [
  "vehicle create",
  "creat(e|ing|ion of) [a] vehicle",
]) {}

/**
 * A boat or a minecart is hit.
 * @example
 * on vehicle damage:
 *   set the damage to 0
 */
export class EvtVehicleDamage extends listener(vehicleDamageEvent, ["vehicle damage", "damag(e|ing) [a] vehicle"]) {}

/**
 * A boat or a minecart is about to break.
 * @example
 * on vehicle destroy:
 *   attacker is not op
 *   cancel the event
 */
export class EvtVehicleDestroy extends listener(vehicleDestroyEvent, [
  "vehicle destroy",
  "destr(oy[ing]|uction of) [a] vehicle",
]) {}

/**
 * A vehicle has moved.
 * @example
 * on vehicle move:
 *   set {track} to past event-location
 */
export class EvtVehicleMove extends listener(vehicleMoveEvent, "vehicle move") {}

/**
 * A vehicle runs into a block or an entity.
 * @example
 * on vehicle collision with a zombie:
 *   kill event-entity
 */
export class EvtVehicleCollision extends listener(
  {
    block: vehicleBlockCollisionEvent,
    entity: vehicleEntityCollisionEvent,
    otherwise: [vehicleBlockCollisionEvent, vehicleEntityCollisionEvent],
  },
  [
    "vehicle collision [(with|of) [a[n]] %-*itemtypes/blockdatas/entitydatas%]",
    "vehicle :block collision [(with|of) [a[n]] %-*itemtypes/blockdatas%]",
    "vehicle :entity collision [(with|of) [a[n]] %-*entitydatas%]",
  ],
  by("block|entity"),
) {}

import { pressurePlateEvent, tripwireEvent } from "../../model/events/blocks.js";
import {
  entityPortalEvent,
  glideToggleEvent,
  moveEvent,
  portalEnterEvent,
  portalEvent,
  swimToggleEvent,
  teleportEvent,
} from "../../model/events/entities.js";
import { elytraBoostEvent, riptideEvent } from "../../model/events/items.js";
import type { Item } from "../../model/values/item.js";
import type { Location } from "../../model/world/location.js";
import { eventCondition, eventEffect } from "../builders/event-fields.js";
import { by, listener } from "../builders/listener.js";

/**
 * An entity is about to be teleported.
 * @example
 * on player teleport:
 *   set {back::%player%} to past event-location
 */
export class EvtTeleport extends listener(teleportEvent, "[%-*entitydatas%] teleport[ing]", by("entity")) {}

const MOVE = "move:(move|walk|step)";
const TURN = "turn:(turn[ing] around|rotate)";

/**
 * An entity goes somewhere else, or looks somewhere else.
 * @example
 * on player move:
 *   {frozen::%player%} is set
 *   cancel the event
 */
export class EvtMove extends listener(
  moveEvent,
  `%*entitydata% (${MOVE} [or (${TURN})]|${TURN} [or (${MOVE})])`,
  by("entity"),
  ({ from, to }, element) =>
    (element.hasTag("move") && from.distanceTo(to) > 0) ||
    (element.hasTag("turn") && (from.yaw !== to.yaw || from.pitch !== to.pitch)),
) {}

/**
 * A player steps onto another block.
 * @example
 * on walking on gold block:
 *   push the player upwards
 */
export class EvtStepOn extends listener(
  moveEvent,
  "(step[ping|ing]|walk[ing]) (on|over) %*itemtypes%",
  ({ slots }) => ({
    entity: "player",
    to: {
      wish: slots[0],
      fits: (to: Location, item: Item) => to.plus({ x: 0, y: -0.5, z: 0 }).block?.is(item) ?? false,
    },
  }),
  ({ from, to }) => from.block?.address !== to.block?.address,
) {}

/**
 * A player walks into another chunk.
 * @example
 * on player enters a chunk:
 *   send action bar {claims::%event-chunk%}
 */
export class EvtChunkEnter extends listener(
  moveEvent,
  "[player] (enter[s] [a] chunk|chunk enter[ing])",
  () => ({ entity: "player" }),
  ({ from, to }) => from.block?.chunk.address !== to.block?.chunk.address,
) {}

/**
 * A player steps onto a pressure plate, or into a tripwire.
 * @example
 * on pressure plate:
 *   push the player upwards
 */
export class EvtPressurePlate extends listener({ wire: tripwireEvent, otherwise: pressurePlateEvent }, [
  "[step[ping] on] [a] [pressure] plate",
  "wire:(trip|[step[ping] on] [a] tripwire)",
]) {}

/**
 * A player, or with `entity` another entity, is about to go through a portal to the nether or the end.
 * @example
 * on portal:
 *   cancel the event
 */
export class EvtPortal extends listener(
  { entity: entityPortalEvent, otherwise: portalEvent },
  "[player|:entity] portal",
) {}

/**
 * An entity has stepped into a portal.
 * @example
 * on portal enter:
 *   add 1 to {visits}
 */
export class EvtPortalEnter extends listener(portalEnterEvent, ["portal enter[ing]", "entering [a] portal"]) {}

/**
 * An entity starts or stops swimming.
 * @example
 * on swim toggle:
 *   add 1 to {dives}
 */
export class EvtSwimToggle extends listener(swimToggleEvent, "[entity] (toggl(e|ing) swim|swim toggl(e|ing))") {}

/**
 * An entity starts or stops gliding with an elytra.
 * @example
 * on toggling gliding:
 *   cancel the event
 */
export class EvtGlideToggle extends listener(glideToggleEvent, "(gliding state change|toggl(e|ing) gliding)") {}

/**
 * A player flies off with a trident that has riptide.
 * @example
 * on riptide:
 *   apply slow falling to the player
 */
export class EvtRiptide extends listener(riptideEvent, "[use of] riptide [enchant[ment]]") {}

/**
 * A gliding player uses a firework rocket.
 * @example
 * on elytra boost:
 *   prevent the used firework from being consumed
 */
export class EvtElytraBoost extends listener(elytraBoostEvent, "elytra boost") {}

/**
 * Says whether the rocket that speeds up a glider is used up.
 * @example
 * on elytra boost:
 *   prevent the boosting firework from being consumed
 */
export class EffElytraBoostConsume extends eventEffect(
  [
    "not:(prevent|disallow) [the] (boosting|used) firework from being consumed",
    "allow [the] (boosting|used) firework to be consumed",
  ],
  elytraBoostEvent,
  "isConsumed",
) {}

/**
 * Whether the rocket that speeds up a glider will be used up.
 * @example
 * on elytra boost:
 *   the used firework will be consumed
 *   add 1 to {rockets::%player%}
 */
export class CondElytraBoostConsume extends eventCondition(
  "[the] (boosting|used) firework (will|not:(will not|won't)) be consumed",
  elytraBoostEvent,
  "isConsumed",
) {}

import { ScriptError } from "skriptkit";
import { glideToggleEvent, swimToggleEvent } from "../model/events/entities.js";
import { flightToggleEvent, jumpEvent, sneakToggleEvent, sprintToggleEvent } from "../model/events/players.js";
import { isBlocking, isFlying, isGliding, isSneaking, isSprinting, isSwimming } from "../model/traits/entities.js";
import { moveTo, press, toggle } from "../simulation/acts/movement.js";
import { getUp } from "../simulation/surroundings.js";
import { act } from "./act.js";

/**
 * Walks to a location, in one step.
 * @example
 * simulate {_alex} moving to test-location
 */
export class EffSimulateMove extends act("(moving|walking) to %location%", (actor, [to]) => moveTo(actor, to)) {}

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
    toggle(actor, event, trait, element.hasTag("toggling") ? !trait.get(player) : !element.hasTag("not"));
  },
) {}

/**
 * Jumps on the spot.
 * @example
 * simulate {_alex} jumping
 */
export class EffSimulateJump extends act("jumping", ({ server, player }) => server.allows(jumpEvent, { player })) {}

/**
 * Gets out of the bed that the player has clicked.
 * @example
 * simulate {_alex} getting up
 */
export class EffSimulateGetUp extends act("getting up", (_, __, element, player) => {
  if (!getUp(player)) throw new ScriptError(`${player} is in no bed`, element);
}) {}

/**
 * Presses or releases one of the keys for moving. The player stays where they are.
 * @example
 * simulate {_alex} pressing forward key
 */
export class EffSimulateKey extends act("(:pressing|releasing) [the] %inputkey%", (actor, [key], element) =>
  press(actor, key, element.hasTag("pressing")),
) {}

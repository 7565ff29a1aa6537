import { ScriptError } from "skriptkit";
import { signLines } from "../model/traits/blocks.js";
import { Location } from "../model/world/location.js";
import { breakBlock, placeBlock, writeSign } from "../simulation/acts/building.js";
import { click } from "../simulation/acts/clicks.js";
import { rememberLatest } from "../syntax/builders/latest.js";
import { act } from "./act.js";

/**
 * Clicks a block, an entity or the air with what the player holds. Without `left`, it is a right click.
 * @example
 * simulate {_alex} right clicking on test-block
 * simulate {_alex} left clicking
 */
export class EffSimulateClick extends act(
  "[(:left|right)[ |-]]clicking [[on] %-entity/block/location%]",
  (actor, [target], element, _, context) => {
    const thrown = click(
      actor,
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
  (actor, [{ block }]) => block && breakBlock(actor, block),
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
    if (block) placeBlock(actor, item, block);
  },
) {}

/**
 * Writes on a sign. Line breaks part its lines.
 * @example
 * simulate {_alex} writing "[shop]%nl%apples" on test-block
 */
export class EffSimulateSign extends act("writing %string% on %block%", (actor, [text, block]) =>
  signLines.set(block, writeSign(actor, block, text) ?? signLines.get(block)),
) {}

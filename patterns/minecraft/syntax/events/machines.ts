import type { Constant } from "../../model/data/constant-set.js";
import {
  beaconChangeEvent,
  beaconEffectEvent,
  beaconToggleEvent,
  brewEvent,
  brewingFuelEvent,
  brewingStartEvent,
  dispenseEvent,
  fuelBurnEvent,
  furnaceExtractEvent,
  smeltEvent,
  startSmeltEvent,
  vaultDisplayEvent,
} from "../../model/events/machines.js";
import { Item } from "../../model/values/item.js";
import { listEditor } from "../builders/editors.js";
import { eventCondition, eventEffect, eventProperty } from "../builders/event-fields.js";
import { by, either, listener } from "../builders/listener.js";

/**
 * A furnace has finished an item. The items named are those that went in.
 * @example
 * on smelt of raw iron:
 *   broadcast "A furnace is done."
 */
export class EvtSmelt extends listener(
  smeltEvent,
  ["[furnace] smelt[ed|ing] of ore", "[furnace] [ore] smelt[ed|ing] [of %-*itemtypes%]"],
  by("source"),
) {}

/**
 * A furnace starts on an item.
 * @example
 * on smelting start of raw iron:
 *   set the total cook time to 1 second
 */
export class EvtStartSmelt extends listener(
  startSmeltEvent,
  ["[furnace] start [of] smelt[ing] [[of] %-*itemtypes%]", "[furnace] smelt[ing] start [of %-*itemtypes%]"],
  by("source"),
) {}

/**
 * A furnace is about to use up one item of fuel.
 * @example
 * on fuel burn of a lava bucket:
 *   cancel the event
 */
export class EvtFuelBurn extends listener(fuelBurnEvent, "[furnace] fuel burn[ing] [of %-*itemtypes%]", by("fuel")) {}

/**
 * A player takes the result out of a furnace.
 * @example
 * on furnace extract:
 *   send "You took %the extracted items%."
 */
export class EvtFurnaceExtract extends listener(
  furnaceExtractEvent,
  "furnace [item] extract[ion] [of %-*itemtypes%]",
  by("item"),
) {}

/**
 * What a furnace has made.
 * @example
 * on smelt of raw iron:
 *   set the smelted item to 2 iron ingots
 */
export class ExprSmeltedItem extends eventProperty(
  "itemtype",
  "[the] (smelted item|result[ item])",
  [smeltEvent],
  "result",
  {
    accepts: (mode) => (mode === "set" || mode === "delete" || mode === "reset" ? "itemtype" : undefined),
    apply: (old, [item], mode) => (mode === "delete" ? Item.of("air", 0) : ((item as Item | undefined) ?? old)),
  },
) {}

/**
 * What a furnace starts on.
 * @example
 * on start smelt:
 *   broadcast "%the smelting item% is in the oven."
 */
export class ExprSmeltingItem extends eventProperty("itemstack", "[the] smelting item", [startSmeltEvent], "source") {}

/**
 * The fuel that a furnace is about to use up.
 * @example
 * on fuel burn:
 *   the burned fuel is a stick
 *   cancel the event
 */
export class ExprBurnedFuel extends eventProperty("itemstack", "[the] burned (fuel|item)", [fuelBurnEvent], "fuel") {}

/**
 * What a player takes out of a furnace.
 * @example
 * on furnace extract:
 *   add the extracted items to {made::*}
 */
export class ExprExtractedItems extends eventProperty(
  "itemstack",
  "[the] extracted item[s]",
  [furnaceExtractEvent],
  "item",
) {}

/**
 * A brewing stand starts to brew.
 * @example
 * on brewing start:
 *   set the brewing time to 1 second
 */
export class EvtBrewingStart extends listener(brewingStartEvent, "brew[ing] start[ed|ing]") {}

/** The potions whose names are not those of their effects. */
const POTIONS: Readonly<Record<string, string>> = {
  jump_boost: "leaping",
  speed: "swiftness",
  instant_health: "healing",
  instant_damage: "harming",
};
const potionOf = ({ id }: Constant): string => POTIONS[id] ?? id;

/**
 * A brewing stand is about to finish its potions.
 * @example
 * on brewing complete for speed:
 *   add a cookie to the brewing results
 */
export class EvtBrewingComplete extends listener(
  brewEvent,
  "brew[ing] [complet(e[d]|ion)|finish[ed]] [(of|for) %-*itemtypes/potioneffecttypes%]",
  ({ slots }) => ({
    results: {
      wish: slots[0],
      fits: (result: Item, wanted: Item | Constant) =>
        wanted instanceof Item
          ? result.matches(wanted)
          : result.meta.potion?.replace(/^(long|strong)_/, "") === potionOf(wanted),
      example: (wanted: Item | Constant) =>
        wanted instanceof Item ? wanted : Item.of("potion", 1, { potion: potionOf(wanted) }),
    },
  }),
) {}

/**
 * What the bottles in a brewing stand are about to become.
 * @example
 * on brewing complete:
 *   set the brewing results to 3 honey bottles
 */
export class ExprBrewingResults extends eventProperty(
  "itemstacks",
  "[the] brewing results",
  [brewEvent],
  "results",
  listEditor("itemtypes", false),
) {}

/**
 * A brewing stand is about to take fuel.
 * @example
 * on brewing fuel consumption:
 *   prevent the brewing stand from consuming its fuel
 */
export class EvtBrewingFuel extends listener(
  brewingFuelEvent,
  "brew[ing [stand]] (consum(e|ing) fuel|fuel consumption) [of %-*itemtypes%]",
  by("fuel"),
) {}

/**
 * Says whether a brewing stand uses up the item that fuels it.
 * @example
 * on brewing consume fuel:
 *   prevent the brewing stand from consuming the fuel
 */
export class EffBrewingConsume extends eventEffect(
  ["make [the] brewing stand consume [its|the] fuel", "not:prevent [the] brewing stand from consuming [its|the] fuel"],
  brewingFuelEvent,
  "isConsumed",
) {}

/**
 * Whether a brewing stand will use up the item that fuels it.
 * @example
 * on brewing consume fuel:
 *   the brewing stand will consume the fuel
 *   add 1 to {powder}
 */
export class CondBrewingConsume extends eventCondition(
  "[the] brewing stand (will|not:(will not|won't)) consume [the] fuel",
  brewingFuelEvent,
  "isConsumed",
) {}

/**
 * A dispenser or a dropper is about to put out an item.
 * @example
 * on dispense of tnt:
 *   cancel the event
 */
export class EvtDispense extends listener(dispenseEvent, "dispens(e|ing) [[of] %-*itemtypes%]", by("item")) {}

/**
 * A vault is about to show another item. `event-item` can be set.
 * @example
 * on vault display item:
 *   set event-item to a nether star
 */
export class EvtVaultDisplay extends listener(vaultDisplayEvent, "vault display[ing] item") {}

/**
 * A beacon lights up, or goes out.
 * @example
 * on beacon activate:
 *   broadcast "A beacon shines at %event-location%."
 */
export class EvtBeaconToggle extends listener(
  beaconToggleEvent,
  "beacon (toggle|(on:activat|off:deactivat)(e|ion))",
  (element) => ({ isActive: either(element, "on", "off") }),
) {}

/**
 * A beacon is about to give a player one of its effects.
 * @example
 * on primary beacon effect of haste:
 *   cancel the event
 */
export class EvtBeaconEffect extends listener(
  beaconEffectEvent,
  [
    "[application of] [:primary|:secondary] beacon effect [of %-*potioneffecttypes%]",
    "[:primary|:secondary] beacon effect apply [of %-*potioneffecttypes%]",
  ],
  (element) => ({ effect: element.slots[0], isPrimary: either(element, "primary", "secondary") }),
) {}

/**
 * The effect that a beacon is about to give.
 * @example
 * on beacon effect:
 *   send action bar "%the applied effect%"
 */
export class ExprAppliedEffect extends eventProperty(
  "potioneffecttype",
  "[the] applied [beacon] effect",
  [beaconEffectEvent],
  "effect",
) {}

/**
 * A player chooses the effects of a beacon.
 * @example
 * on beacon change effect:
 *   player is not op
 *   cancel the event
 */
export class EvtBeaconChange extends listener(beaconChangeEvent, [
  "beacon (change effect|effect change)",
  "player chang(e[s]|ing) [of] beacon effect",
]) {}

/**
 * Menus whose slots run blocks, with the syntax of the skript-gui and TuSKe addons, and SkQuery's `format slot`.
 * @module skriptkit/menus
 */
import { defineAddon } from "skriptkit";
import minecraft from "skriptkit/minecraft";
import { EffCancelClose, EffReshapeGui, EffUnmakeSlot, SecGui, SecGuiOpenClose, SecMakeSlot } from "./building.js";
import { CondHasGui, CondIsButton, EffUnformat, EvtGuiClick, SecFormatGuiSlot, SecFormatSlot } from "./formatting.js";
import {
  ExprAllGuis,
  ExprGuiId,
  ExprGuiIds,
  ExprGuiOfPlayer,
  ExprGuiProperty,
  ExprGuiWithId,
  ExprLastGui,
  ExprNextSlot,
  guiConverter,
  guiType,
} from "./guis.js";
import { ExprChestWithRows, ExprPage, ExprVirtualInventory } from "./inventories.js";
import { listenToMenus } from "./listening.js";
import { ExprClickedItem, ExprGuiValue, slotTypeType } from "./values.js";

export default defineAddon({
  name: "menus",
  requires: [minecraft],
  types: [guiType, slotTypeType],
  converters: [guiConverter],
  syntax: [
    ...[SecFormatGuiSlot, SecFormatSlot, EffUnformat, CondHasGui, CondIsButton, EvtGuiClick],
    ...[SecGui, SecMakeSlot, EffUnmakeSlot, SecGuiOpenClose, EffCancelClose, EffReshapeGui],
    ...[ExprLastGui, ExprGuiWithId, ExprGuiOfPlayer, ExprAllGuis, ExprGuiIds, ExprGuiId, ExprGuiProperty, ExprNextSlot],
    ...[ExprGuiValue, ExprClickedItem, ExprVirtualInventory, ExprChestWithRows, ExprPage],
  ],
  setup: listenToMenus,
});

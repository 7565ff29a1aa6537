import type { Constraints } from "skriptkit";
import { changes } from "./changes.js";
import { counts } from "./counts.js";
import { events } from "./events.js";
import { refusals } from "./refusals.js";
import { reviewUntrustedText } from "./untrusted-text.js";
import { warnings } from "./warnings.js";

/** The classes whose names are not the ids of Skript's elements, after each id. */
const CLASSES: Readonly<Record<string, string>> = {
  // A test sets these up, though no script on a server can change them.
  "": "ExprDamageLocation ExprLanguage ExprPermissions ExprPing ExprPlugins",
  armor_change: "EvtArmorChange",
  at_time: "EvtWorldTimer",
  click: "EvtClick",
  death: "EvtDeath",
  experience_spawn: "EvtExperienceSpawn",
  move_on: "EvtStepOn",
  region_enterleave: "EvtRegionBorder",
  server_startstop: "EvtServer",
  spawn: "EvtSpawn",
  system_time: "EvtRealTime",
  CondEquipCompInteract: "CondEquipmentAbility",
  EffEnchant: "EffDisenchant EffEnchantAtLevel",
  EffEquipCompInteract: "EffEquipmentAbility",
  EffHidePlayerFromServerList: "EffHideFromList",
  EffPotionIcon: "EffPotionLooks",
  ExprCausingEntity: "ExprDamagingEntity",
  ExprChatMessage: "ExprMessage",
  ExprChatRecipients: "ExprRecipients",
  ExprCustomModelData: "ExprModelDataLists",
  ExprEquipCompModel: "ExprEquipmentLooks",
  ExprLocationOf: "ExprLocation",
  ExprLoot: "ExprGeneratedLoot",
  ExprLore: "ExprLoreLine",
  PropExprCustomName: "ExprDisplayName",
};

/**
 * What Skript refuses or warns of in Minecraft's vocabulary. A class that is named as Skript's element is held to that
 * element's constraints with nothing more to do.
 */
export const constraints = (): Constraints => ({
  plugin: "Skript",
  elements: [...events, ...counts, ...changes, ...refusals, ...warnings],
  review: reviewUntrustedText,
  ids: Object.fromEntries(Object.entries(CLASSES).flatMap(([id, names]) => names.split(" ").map((name) => [name, id]))),
});

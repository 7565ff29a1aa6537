import type { Constraint, SyntaxElement } from "skriptkit";
import { is } from "./operands.js";

const hasSeveral =
  (names: string) =>
  ({ slots }: SyntaxElement): boolean =>
    slots.some((slot) => is(slot, names) && !slot?.isSingle);

const namesPluralType = ({ slots, origin }: SyntaxElement): boolean =>
  slots.some((slot) => is(slot, "classinfo") && origin.engine.types.byNoun(String(slot))?.isPlural);

/** Each expression that has several values in one form, with the words of that form. */
const PLURAL_FORMS: Readonly<Record<string, RegExp>> = {
  ExprArmorSlot: /(?<!body )armou?r/,
  ExprAttachedBlock: /blocks/,
  ExprBannerPatterns: /^(?!(the )?%(st|nd|rd|th)? )(?!%'s? %)/,
  ExprBookPages: /pages|content/,
  ExprChunk: /loaded/,
  ExprCommandInfo: /aliases/,
  ExprCustomModelData: /floats|flags|strings|colou?rs|complete|full/,
  ExprDisplayBrightness: /^(?!.*(block|sky))/,
  ExprEnchantmentOffer: /offers$/,
  ExprGroup: /groups/,
  ExprInventoryInfo: /viewers/,
  ExprLore: /^(?!.*line)/,
  ExprMembersOfRegion: /members/,
  ExprPersistentData: /list/,
  ExprPotionEffect: /hidden/,
  ExprStringColor: /^(?!.*(first|last)).*(colou?rs|codes)/,
  ExprTPS: /tps$/,
};

/** The expressions whose number of values does not follow from their slots, and the types that their forms have. */
export const counts: readonly Constraint[] = [
  {
    of: `ExprAbsorbedBlocks ExprAffectedEntities ExprAllBannedEntries ExprAllCommands ExprAllGroups
      ExprAppliedEnchantments ExprBarterDrops ExprBlockSphere ExprBlocks ExprBlocksInRegion ExprBrewingResults
      ExprChatRecipients ExprCurrentInputKeys ExprDrops ExprDropsOfBlock ExprEnchantments ExprEquipCompEntities
      ExprExplodedBlocks ExprFertilizedBlocks ExprHiddenPlayers ExprHoverList ExprItemFlags ExprItems ExprItemsIn ExprLoot
      ExprLootItems ExprOfflinePlayers ExprOps ExprPermissions ExprPlugins ExprPortal ExprPotionEffects ExprPushedBlocks
      ExprRegionsAt ExprScoreboardTags ExprSentCommands ExprTablistedPlayers ExprTagContents ExprTagsOf ExprTagsOfType
      ExprWhitelist ExprWorlds`,
    count: "several",
  },
  { of: "ExprPassenger", since: "2.10", count: "several" },
  ...Object.entries(PLURAL_FORMS).map(([of, words]): Constraint => ({ of, words, count: "several" })),
  { of: "ExprArmorSlot", when: hasSeveral("equipmentslot"), count: "several" },
  { of: "ExprPotionEffect", when: hasSeveral("potioneffecttype"), count: "several" },
  { of: "ExprWithItemFlags", when: ({ slots }) => !slots[0]?.isSingle, count: "several" },
  { of: "ExprPersistentData", when: namesPluralType, count: "several" },

  // `loop player's inventory` goes through its slots.
  {
    of: "ExprInventory",
    when: (it) => /^(loop|for) /i.test(it.origin.line.text),
    count: "unknown",
    returns: "inventory/slot",
  },
  { of: "ExprMembersOfRegion ExprPassenger", count: "unknown" },
  { of: "ExprStringColor", words: /^(?!.*(first|last))/, count: "unknown" },
  { of: "PropExprAmount PropExprNumber PropExprSize", words: /(amount|number|size)\b/, count: "one" },
  {
    of: `ExprAmountOfItems ExprArmorSlot ExprFireworkEffect ExprItemWithCustomModelData ExprItemWithLore ExprLocation
      ExprLocationVectorOffset ExprPersistentData ExprPotionEffect ExprWithItemFlags`,
    count: "one",
  },

  { of: "ExprInventory", returns: "inventory" },
  { of: "ExprNamed", when: ({ slots }) => is(slots[0]?.source, "itemtype/itemstack/slot"), returns: "itemtype" },
  { of: "ExprTypeOf", since: "2.15", returns: "itemtype/entitydata/inventorytype/potioneffecttype/enchantment" },
  { of: "ExprClicked", words: /slot/, returns: "slot" },
  { of: "ExprClicked", words: /clicked inventory/, returns: "inventory" },
  { of: "ExprClicked", words: /block/, returns: "block" },
  { of: "ExprClicked", words: /click (type|action)/, returns: "clicktype" },
  { of: "ExprClicked", words: /inventory action/, returns: "inventoryaction" },
  { of: "ExprClicked ExprInventoryInfo", words: /button|option|rows|slots/, returns: "integer" },
  { of: "ExprClicked", when: ({ slots }) => is(slots[0], "entitydata"), returns: "entity" },
  { of: "ExprInventoryInfo", words: /viewers/, returns: "player" },
  { of: "ExprCmdCooldownInfo", words: /last usage/, returns: "date" },
  { of: "ExprCmdCooldownInfo", words: /bypass/, returns: "string" },
  { of: "ExprCmdCooldownInfo", returns: "timespan" },
];

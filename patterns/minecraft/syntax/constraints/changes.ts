import type { Constraint, SyntaxElement } from "skriptkit";
import { canBeSetTo, eventHas, operandIs, operandOf } from "./operands.js";

export const isOfHiddenEffects = (element: SyntaxElement): boolean =>
  /^[^{"(]*\bhidden\b/i.test(String(operandOf(element)));

const hasSettableOperand = (names: string) => (element: SyntaxElement) => canBeSetTo(operandOf(element), names);

/** The expressions whose changes depend on their form, their operand or their event. Each has its last word below. */
const BY_FORM: readonly Constraint[] = [
  {
    of: "ExprAge ExprBeehiveHoneyLevel ExprDustedStage ExprFireTicks ExprSeaPickles",
    words: /\b(max|min)(imum)?\b/,
    changes: {},
  },
  { of: "ExprEntityStorageEntityCount", words: /max/, changes: { "set add remove delete reset": "number" } },
  { of: "ExprEntityAttribute", words: /total|final|modified/, changes: {} },
  { of: "ExprOps", words: /non/, changes: {} },
  { of: "ExprBannerPatterns", words: /^(the )?%(st|nd|rd|th)? |^%'s? %/, changes: { "set delete": "bannerpattern" } },
  { of: "ExprBookPages", words: /page /, changes: { "set delete reset": "textcomponent" } },
  { of: "ExprLore", words: /line/, changes: { "set add remove remove-all delete": "textcomponent" } },
  { of: "ExprCmdCooldownInfo", words: /remaining|elapsed/, changes: { "set add remove reset": "timespan" } },
  { of: "ExprCmdCooldownInfo", words: /last usage/, changes: { "set add remove reset": "date/timespan" } },
  { of: "ExprDisplayBrightness", words: /block|sky/, changes: { "set add remove": "number" } },
  { of: "ExprFurnaceEventItems", words: /smelted|result/, changes: { "set delete": "itemstack" } },
  { of: "ExprCustomModelData", words: /flags/, changes: { "set add remove delete reset": "booleans" } },
  { of: "ExprCustomModelData", words: /strings/, changes: { "set add remove delete reset": "strings" } },
  { of: "ExprCustomModelData", words: /colou?rs/, changes: { "set add remove delete reset": "colors" } },
  { of: "ExprCustomModelData", words: /complete|full/, changes: { "set add remove delete reset": "objects" } },
  {
    of: "ExprPotionEffects",
    words: /hidden/,
    changes: { "remove delete reset": "skriptpotioneffects", "remove-all": "potioneffecttypes" },
  },
  {
    of: "ExprPotionEffect",
    words: /hidden/,
    changes: { "add delete reset": "timespan", remove: "timespan/skriptpotioneffects" },
  },
  { of: "ExprPotionAmplifier ExprPotionDuration", when: isOfHiddenEffects, changes: {} },
  { of: "ExprSpectatorTarget", words: /%/, changes: { "set delete reset": "entity" } },

  { of: "ExprConsumedItem", during: "consume", changes: { "set delete": "itemstack" } },
  { of: "ExprDrops", during: "death", changes: { "set add remove": "itemtypes/inventories/experiences" } },
  { of: "ExprItem", when: eventHas("itementity/slot"), changes: { "set add remove remove-all delete": "itemtype" } },
  { of: "ExprEventLocation", during: "teleport, portal", changes: { set: "location" }, changeBefore: "wait" },
  {
    of: "ExprLevel",
    when: (_, it) => it.delay !== "yes" && it.events.some(({ name }) => name === "respawn"),
    changes: {},
  },
  {
    of: "ExprMOTD",
    words: /^(?!.*default)/,
    during: "server list ping",
    changes: { "set delete reset": "textcomponent" },
  },
  {
    of: "ExprServerIcon",
    words: /^(?!.*default)/,
    during: "server list ping",
    changes: { "set reset": "cachedservericon" },
  },
  {
    of: "ExprMaxPlayers ExprOnlinePlayersCount",
    words: /^(?!.*(real|default))/,
    during: "server list ping",
    changes: { "set add remove delete reset": "number" },
    changeBefore: "wait",
  },
  ...Object.entries<Constraint["changes"]>({
    ExprCausingEntity: { "set delete": "entity" },
    ExprDirectEntity: { "set delete": "entity" },
    ExprDamageLocation: { "set delete": "location" },
    ExprDamageType: { set: "damagetype" },
  }).map(([of, changes]) => ({ of, during: "damage source section", changes })),
  ...Object.entries<Constraint["changes"]>({
    ExprLootContextEntity: { "set delete reset": "entity" },
    ExprLootContextLocation: { set: "location" },
    ExprLootContextLooter: { "set delete reset": "player" },
    ExprLootContextLuck: { "set add remove delete reset": "number" },
  }).map(([of, changes]) => ({ of, during: "loot context section", changes })),

  { of: "ExprColorOf", when: operandIs("display"), changes: { "set reset": "color" } },
  { of: "ExprColorOf", when: operandIs("potioneffecttype"), changes: {} },
  { of: "ExprColorOf", when: operandIs("entity"), changes: { "set reset": "color" } },
  { of: "ExprColorOf", when: operandIs("block/itemtype/itemstack/slot"), changes: { set: "color" } },
  { of: "ExprFacing", when: operandIs("entity"), changes: {} },
  { of: "ExprWorld", when: operandIs("entity/chunk"), changes: {} },
  { of: "ExprLocationOf", when: hasSettableOperand("location"), changes: { set: "location" } },
  {
    of: "ExprQuaternionAxisAngle",
    when: hasSettableOperand("quaternion"),
    changes: { "set add remove": "number/vector" },
  },
  {
    of: "PropExprWXYZ",
    when: hasSettableOperand("location/vector/quaternion"),
    changes: { "set add remove": "number" },
  },
  {
    of: "PropExprAmount PropExprNumber PropExprSize",
    words: /(amount|number|size)\b/,
    when: (it) => !operandOf(it)?.isSingle,
    changes: {},
  },
  { of: "PropExprAmount", when: operandIs("itemtype/itemstack/slot"), changes: { set: "number" } },
  { of: "PropExprName", when: operandIs("offlineplayer/world/gamerule/script/config/node/function"), changes: {} },
  { of: "PropExprName", when: (it) => operandOf(it)?.returnType.name === "commandsender", changes: {} },
  {
    of: "PropExprName PropExprCustomName",
    when: operandIs("player/block/inventory"),
    changes: { "set reset": "textcomponent" },
  },
  { of: "PropExprScale", when: operandIs("entity"), changes: { "set reset": "vector" } },
];

const OTHERWISE: readonly Constraint[] = [
  {
    of: `ExprCausingEntity ExprCmdCooldownInfo ExprConsumedItem ExprDamageLocation ExprDamageType ExprDirectEntity
      ExprEntityStorageEntityCount ExprEventLocation ExprFurnaceEventItems ExprItem ExprLocation ExprLocationOf
      ExprLootContextEntity ExprLootContextLocation ExprLootContextLooter ExprLootContextLuck ExprMOTD
      ExprOnlinePlayersCount ExprQuaternionAxisAngle ExprServerIcon PropExprWXYZ`,
    changes: {},
  },
  { of: "ExprEventBlock ExprSpectatorTarget", changes: "of its type" },
  { of: "ExprAge ExprDustedStage", changes: { "set add remove reset": "number" } },
  { of: "ExprBeehiveHoneyLevel ExprMaxPlayers ExprPotionAmplifier", changes: { "set add remove": "number" } },
  { of: "ExprEntityAttribute ExprLevel ExprSeaPickles", changes: { "set add remove delete reset": "number" } },
  { of: "ExprCustomModelData", changes: { "set add remove delete reset": "numbers" } },
  { of: "ExprDisplayBrightness", changes: { "set delete reset": "number" } },
  { of: "ExprFireTicks", changes: { "set add remove delete reset": "timespan" } },
  { of: "ExprPotionDuration", changes: { "set add remove reset": "timespan" } },
  { of: "ExprPotionEffect", changes: { "add remove delete reset": "timespan" } },
  {
    of: "ExprPotionEffects",
    changes: {
      "set add delete reset": "potioneffects",
      remove: "skriptpotioneffects/potioneffecttypes",
      "remove-all": "potioneffecttypes",
    },
  },
  { of: "ExprOps", changes: { "set add remove delete reset": "offlineplayers" } },
  { of: "ExprBannerPatterns", changes: { "set add remove delete": "bannerpatterns" } },
  { of: "ExprBookPages", changes: { "set add delete reset": "textcomponents" } },
  { of: "ExprLore", changes: { "set add delete": "textcomponents/strings", "remove remove-all": "textcomponent" } },
  { of: "ExprDrops", changes: { "set add remove": "itemtypes/inventories" } },
  { of: "ExprColorOf", changes: { "set add remove remove-all delete reset": "colors" } },
  { of: "ExprFacing", changes: { set: "direction" } },
  { of: "ExprWorld", changes: { set: "world" } },
  { of: "ExprShooter", changes: { "set delete": "livingentity", "add remove remove-all": "objects" } },
  { of: "ExprTarget", changes: { "set delete reset": "livingentity", "add remove remove-all": "objects" } },
  { of: "ExprVehicle", changes: { "set delete": "entity/entitydata", "add remove remove-all": "objects" } },
  { of: "ExprPersistentData", changes: { "set add remove remove-all delete reset": "objects" } },
  { of: "PropExprName PropExprCustomName", changes: { "set delete reset": "textcomponent" } },
  { of: "PropExprAmount PropExprNumber PropExprSize", changes: { "set add remove delete reset": "number" } },
  { of: "PropExprScale", changes: { "set add remove reset": "vector/number" } },
];

/** The rest, in the order of the types that they take. */
const ALWAYS: readonly Constraint[] = [
  {
    of: `ExprAbsorbedBlocks ExprArmorSlot ExprAttachedBlock ExprAttacked ExprAttacker ExprBlock ExprBlockSphere
      ExprBlocks ExprBlocksInRegion ExprBreedingFamily ExprBrewingSlot ExprChestInventory ExprClicked
      ExprCursorSlot ExprEgg ExprEnderChest ExprEntity ExprEvtInitiator ExprFertilizedBlocks ExprFirstEmptySlot
      ExprFishingHook ExprFromUUID ExprFurnaceSlot ExprHanging ExprHiddenPlayers ExprInventory ExprInventoryInfo
      ExprInventorySlot ExprItemOfEntity ExprItemsIn ExprLastAttacker ExprLastSpawnedEntity ExprLeashHolder
      ExprLowestHighestSolidBlock ExprMe ExprNamed ExprNearestEntity ExprOpenedInventory ExprPickedItem
      ExprPortal ExprPushedBlocks ExprSourceBlock ExprTamer ExprTargetedBlock ExprTool`,
    changes: "of its type",
  },
  { of: "ExprChatRecipients", changes: { "set add remove delete reset": "audiences" } },
  { of: "ExprDisplayBillboard", changes: { "set reset": "billboard" } },
  { of: "ExprBiome", changes: { set: "biome" } },
  { of: "ExprBlockData", changes: { set: "blockdata" } },
  { of: "ExprExplodedBlocks", changes: { "set add remove delete": "blocks" } },
  { of: "ExprCarryingBlockData", changes: { "set delete": "block/blockdata/itemtype" } },
  { of: "ExprWhitelist", changes: { "set delete reset": "boolean", "add remove": "offlineplayer" } },
  { of: "ExprFlightMode ExprGlidingState ExprGlowing ExprGravity", changes: { "set reset": "boolean" } },
  { of: "ExprAI ExprProjectileCriticalState", changes: { set: "boolean" } },
  { of: "ExprGameRule", changes: { set: "boolean/number" } },
  { of: "ExprDisplayGlowOverride", changes: { "set delete reset": "color" } },
  { of: "ExprLastDamageCause", changes: { "set add remove delete reset": "damagecause" } },
  { of: "ExprDifficulty", changes: { set: "difficulty" } },
  { of: "ExprAppliedEnchantments", changes: { "set add remove delete": "enchantments/enchantmenttypes" } },
  { of: "ExprEnchantments", changes: { "set add remove remove-all delete reset": "enchantments/enchantmenttypes" } },
  { of: "ExprEnchantmentOffer", changes: { "set delete": "enchantmenttype" } },
  { of: "ExprPassenger", changes: { "set add remove remove-all delete reset": "entities/entitydatas" } },
  { of: "ExprEquipCompEntities", changes: { "set add remove delete": "entitydatas" } },
  { of: "ExprSpawnerType", changes: { "set delete reset": "entitydata" } },
  { of: "ExprHatchingType", changes: { "set reset": "entitydata" } },
  { of: "ExprSpawnEggEntity", changes: { set: "entitysnapshot/entity/entitydata" } },
  { of: "ExprFishingHookEntity", changes: { "set delete": "entity" } },
  { of: "ExprItemOwner", changes: { "set delete": "entity/offlineplayer/uuid" } },
  { of: "ExprEquipCompSlot", changes: { set: "equipmentslot" } },
  { of: "ExprEquippableComponent", changes: { "set delete reset": "equippablecomponent" } },
  { of: "ExprExperience", changes: { "set delete reset": "experience/number", "add remove": "experiences/numbers" } },
  { of: "ExprGameMode", changes: { "set reset": "gamemode" } },
  { of: "ExprPandaGene", changes: { set: "gene" } },
  { of: "ExprItemDisplayTransform", changes: { "set reset": "itemdisplaytransform" } },
  { of: "ExprItemFlags", changes: { "set add remove delete reset": "itemflags" } },
  { of: "ExprLoot", changes: { "set add remove delete": "itemstacks" } },
  { of: "ExprBrushableItem", changes: { "set delete": "itemstack" } },
  { of: "ExprBrewingResults", changes: { "set add remove delete": "itemtypes" } },
  { of: "ExprBarterDrops", changes: { "set add remove remove-all delete": "itemtypes" } },
  { of: "ExprEnchantItem", changes: { set: "itemtype" } },
  { of: "ExprAffectedEntities", changes: { "set add remove delete": "livingentities" } },
  { of: "ExprWardenAngryAt", changes: { set: "livingentity" } },
  { of: "ExprLastDeathLocation", changes: { "set delete reset": "location" } },
  { of: "ExprBed", changes: { "set delete": "location" } },
  { of: "ExprBeehiveFlower", changes: { "set delete": "location/block" } },
  { of: "ExprCompassTarget ExprWorldBorderCenter", changes: { "set reset": "location" } },
  { of: "ExprRespawnLocation ExprSpawn", changes: { set: "location" } },
  { of: "ExprLootTable", changes: { "set delete reset": "loottable" } },
  { of: "ExprBalance", changes: { "set add remove delete reset": "money/number" } },
  { of: "ExprEnchantmentOfferCost", changes: { "set add delete": "number/experience" } },
  {
    of: `ExprArrowsStuck ExprBrewingFuelLevel ExprCharges ExprCreeperMaxFuseTicks ExprDurability ExprFoodLevel
      ExprHealth ExprItemAmount ExprLevelProgress ExprMaxDurability ExprNoDamageTicks ExprSaturation
      ExprSimulationDistance ExprTotalExperience ExprViewDistance`,
    changes: { "set add remove delete reset": "number" },
  },
  {
    of: `ExprDamage ExprExplosionBlockYield ExprExplosionYield ExprExplosiveYield ExprHealAmount
      ExprWardenEntityAnger`,
    changes: { "set add remove delete": "number" },
  },
  { of: "ExprExhaustion", changes: { "set add remove remove-all delete reset": "number" } },
  {
    of: `ExprArrowKnockbackStrength ExprArrowPierceLevel ExprBeaconRange ExprDisplayHeightWidth ExprDisplayShadow
      ExprDisplayViewRange ExprDomestication ExprEntitySize ExprFishingApproachAngle ExprInteractionDimensions
      ExprMaxHealth ExprMaxMinecartSpeed ExprMaxStack ExprMendingRepairAmount ExprParticleCount ExprParticleSpeed
      ExprSpeed ExprTextDisplayLineWidth ExprTextDisplayOpacity ExprVillagerLevel ExprWorldBorderDamageAmount
      ExprWorldBorderDamageBuffer ExprWorldBorderSize ExprWorldBorderWarningDistance`,
    changes: { "set add remove reset": "number" },
  },
  {
    of: "ExprAnvilRepairCost ExprEnchantmentLevel ExprFallDistance ExprHatchingNumber ExprLastDamage",
    changes: { "set add remove": "number" },
  },
  { of: "ExprEnchantingExpCost", changes: { "set add remove": "number/experience" } },
  { of: "ExprLootTableSeed ExprProtocolVersion", changes: { set: "number" } },
  { of: "ExprChunk", changes: { reset: "object" } },
  { of: "ExprMetadata", changes: { "set add remove delete": "object" } },
  { of: "ExprEntityOwner", changes: { "set delete reset": "offlineplayer" } },
  { of: "ExprItemThrower", changes: { "set delete": "offlineplayer/entity/uuid" } },
  { of: "ExprSkullOwner", changes: { set: "offlineplayer" } },
  { of: "ExprTablistedPlayers", changes: { "set add remove remove-all delete reset": "players" } },
  { of: "ExprBeaconEffects", changes: { "set delete reset": "potioneffecttype" } },
  { of: "ExprDisplayTransformationRotation", changes: { "set reset": "quaternion" } },
  { of: "ExprHotbarSlot", changes: { set: "slot/number" } },
  {
    of: "ExprGroup ExprPlayerChatCompletions ExprScoreboardTags",
    changes: { "set add remove delete reset": "strings" },
  },
  { of: "ExprSentCommands", changes: { "set remove delete reset": "strings" } },
  { of: "ExprCommandBlockCommand ExprPrefixSuffix", changes: { "set delete reset": "string" } },
  {
    of: "ExprEquipCompCameraOverlay ExprEquipCompEquipSound ExprEquipCompModel ExprEquipCompShearSound",
    changes: { "set delete": "string" },
  },
  { of: "ExprVersionString", changes: { set: "string" } },
  { of: "ExprTextDisplayAlignment", changes: { "set reset": "textalignment" } },
  { of: "ExprHoverList", changes: { "set add remove delete reset": "textcomponents/players" } },
  { of: "ExprPlayerListHeaderFooter", changes: { "set delete reset": "textcomponents" } },
  { of: "ExprTextOf", changes: { "set reset": "textcomponents" } },
  {
    of: "ExprBookAuthor ExprBookTitle ExprChatMessage ExprPlayerListName",
    changes: { "set delete reset": "textcomponent" },
  },
  {
    of: `ExprBroadcastMessage ExprDeathMessage ExprJoinMessage ExprKickMessage ExprOnScreenKickMessage
      ExprQuitMessage ExprSignText`,
    changes: { "set delete": "textcomponent" },
  },
  { of: "ExprChatFormat", changes: { "set reset": "textcomponent" } },
  { of: "ExprExperienceCooldown", changes: { "set add delete reset": "timespan" } },
  {
    of: `ExprDuplicateCooldown ExprFreezeTicks ExprItemCooldown ExprNoDamageTime ExprPickupDelay ExprPortalCooldown
      ExprRemainingAir`,
    changes: { "set add remove delete reset": "timespan" },
  },
  { of: "ExprFurnaceTime", changes: { "set add remove delete": "timespan" } },
  {
    of: `ExprDisplayInterpolation ExprDisplayTeleportDuration ExprFishingWaitTime ExprTimeLived
      ExprWorldBorderWarningTime`,
    changes: { "set add remove reset": "timespan" },
  },
  { of: "ExprBrewingTime ExprFishingBiteTime ExprTimePlayed", changes: { "set add remove": "timespan" } },
  { of: "ExprLoveTime", changes: { "set reset": "timespan", "add remove": "timespans" } },
  { of: "ExprTime", changes: { set: "time/timeperiod", "add remove": "time/timespan" } },
  { of: "ExprVelocity", changes: { "set add remove delete reset": "vector" } },
  { of: "ExprParticleDistribution ExprParticleOffset", changes: { "set add remove reset": "vector" } },
  { of: "ExprMinecartDerailedFlyingVelocity", changes: { "set add remove": "vector" } },
  { of: "ExprDisplayTransformationScaleTranslation", changes: { "set reset": "vector" } },
  { of: "ExprVillagerProfession", changes: { "set delete": "villagerprofession" } },
  { of: "ExprVillagerType", changes: { set: "villagertype" } },
  { of: "ExprWeather", changes: { "set delete reset": "weathertype" } },
  { of: "ExprWorldBorder", changes: { "set reset": "worldborder" } },
  {
    of: `ExprActiveItem ExprAllBannedEntries ExprAllCommands ExprAllGroups ExprAllPersistentDataKeys
      ExprAllayJukebox ExprAltitude ExprAmountOfItems ExprAnvilText ExprAppliedEffect ExprArmorChangeItem
      ExprAttackCooldown ExprBannerItem ExprBarterInput ExprBeaconTier ExprBlockHardness ExprBlockSound
      ExprBreakSpeed ExprClientViewDistance ExprColored ExprCommand ExprCommandInfo ExprCommandSender
      ExprCreatedDamageSource ExprCurrentInputKeys ExprDamageCause ExprDamagedItem ExprDirection ExprDistance
      ExprDropsOfBlock ExprEnchantmentBonus ExprEntityItemUseTime ExprEntitySnapshot ExprEntitySound
      ExprExactItem ExprExperienceCooldownChangeReason ExprEyeLocation ExprFinalDamage ExprFireworkEffect
      ExprFoodExhaustion ExprGameEffectWithData ExprHealReason ExprHostname ExprHotbarButton ExprHumidity ExprIP
      ExprInventoryAction ExprInventoryCloseReason ExprItemCompCopy ExprItemWithCustomModelData
      ExprItemWithEnchantmentGlint ExprItemWithLore ExprItemWithTooltip ExprItems ExprLanguage
      ExprLastInteractionDate ExprLastInteractionPlayer ExprLastLoadedServerIcon ExprLastLoginTime
      ExprLastResourcePackResponse ExprLightLevel ExprLocationAt ExprLocationFromVector ExprLocationVectorOffset
      ExprLootContext ExprLootItems ExprLootTableFromString ExprMaxFreezeTicks ExprMaxItemUseTime
      ExprMembersOfRegion ExprMemory ExprMiddleOfLocation ExprMoonPhase ExprNewBannerPattern ExprOfflinePlayers
      ExprParticleWithData ExprParticleWithOffset ExprParticleWithSpeed ExprPermissions ExprPing ExprPlain
      ExprPlayerProtocolVersion ExprPlugins ExprPotionEffectTypeCategory ExprProjectileForce ExprQuitReason
      ExprRawName ExprRawString ExprReadiedArrow ExprRedstoneBlockPower ExprRegion ExprRegionsAt
      ExprResonatingTime ExprRespawnReason ExprRingingTime ExprSeaLevel ExprSecBlankEquipComp
      ExprSecCreateLootContext ExprSecCreateWorldBorder ExprSecDamageSource ExprSecPotionEffect ExprSeed
      ExprSkriptPotionEffect ExprSkull ExprSlotIndex ExprSourceLocation ExprSpawnReason ExprStringColor ExprTPS
      ExprTag ExprTagContents ExprTagKey ExprTagsOf ExprTagsOfType ExprTeleportCause ExprTemperature
      ExprTransformReason ExprTypeOf ExprUUID ExprUnbreakable ExprUnleashReason ExprVectorBetweenLocations
      ExprVectorFromDirection ExprVectorOfLocation ExprWithFireResistance ExprWithItemFlags ExprWithYawPitch
      ExprWorldEnvironment ExprWorldFromName ExprWorlds ExprXOf LitConsole`,
    changes: {},
  },
];

/** The changes of every expression. */
export const changes: readonly Constraint[] = [...BY_FORM, ...OTHERWISE, ...ALWAYS];

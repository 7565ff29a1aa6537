import type { Constraint } from "skriptkit";
import { isLeftOut, operandIs } from "./operands.js";

const BREAK = "break|break_mine";
const CLOUD = "area cloud effect|aoe_cloud_effect";
const COMMANDS = "command, script command";
const PING = "server list ping";
const ATTACKS = "damage, death, vehicle damage, vehicle destroy, attempt attack";

/** Some events, with the elements that have a meaning only there. */
const ONLY_IN: Readonly<Record<string, string>> = {
  [ATTACKS]: "ExprAttacker",
  [`${ATTACKS}, projectile hit|projectile_collide`]: "ExprAttacked",
  damage: "ExprFinalDamage",
  "damage, death": "CondDamageCause",
  "damage, vehicle damage, item damage": "ExprDamage",
  death: "ExprDeathMessage EffKeepInventory",
  "death, harvest|harvest_block": "ExprDrops",
  [`death, ${BREAK}, block drop, harvest|harvest_block`]: "EffCancelDrops",
  heal: "ExprHealAmount",

  connect: "ExprHostname",
  "join|first_join": "ExprJoinMessage",
  quit: "ExprQuitMessage",
  kick: "ExprKickMessage ExprOnScreenKickMessage",
  respawn: "ExprRespawnLocation CondRespawnLocation",
  chat: "ExprChatFormat ExprChatMessage ExprChatRecipients",
  broadcast: "ExprBroadcastMessage",
  [COMMANDS]: "ExprCommand",
  "script command": "ExprCmdCooldownInfo EffCancelCooldown",
  "send command list": "ExprSentCommands",
  [PING]: "ExprHoverList ExprProtocolVersion ExprVersionString EffHidePlayerFromServerList EffPlayerInfoVisibility",
  "resource pack response|resource_pack_request_response": "CondResourcePack",

  "armor change": "ExprArmorChangeItem",
  "brewing complete": "ExprBrewingResults",
  "brewing fuel": "EffBrewingConsume CondBrewingConsume",
  "consume, shoot bow|entity_shoot_bow": "ExprConsumedItem",
  "shoot bow|entity_shoot_bow": "ExprProjectileForce",
  "ready arrow": "ExprReadiedArrow",
  "elytra boost": "EffElytraBoostConsume CondElytraBoostConsume",
  "egg throw": "ExprEgg ExprHatchingNumber ExprHatchingType EffMakeEggHatch CondWillHatch",
  enchant: "ExprAppliedEnchantments ExprEnchantingExpCost",
  "enchant prepare": "ExprEnchantmentBonus ExprEnchantmentOffer",
  "enchant, enchant prepare": "ExprEnchantItem",
  "fishing|fish caught": `ExprFishingApproachAngle ExprFishingBiteTime ExprFishingHookEntity ExprFishingWaitTime
    EffFishingLure EffPullHookedEntity CondFishingLure`,
  "inventory click, craft": "ExprHotbarButton",
  "inventory close": "ExprInventoryCloseReason",
  "inventory item move": "ExprEvtInitiator",
  "item mend": "ExprMendingRepairAmount",
  "pick item|player_pick_item": "ExprPickedItem",
  "loot generate": "ExprLoot",

  [CLOUD]: "ExprAffectedEntities",
  "beacon effect": "ExprAppliedEffect",
  "breed|entity_breed": "ExprBreedingFamily",
  [`experience spawn, ${BREAK}, experience change, breed|entity_breed, fishing|fish caught`]: "ExprExperience",
  "piglin barter": "ExprBarterDrops ExprBarterInput",
  tame: "ExprTamer",
  "unleash|leash_unleash": "ExprUnleashReason EffDropLeash CondLeashWillDrop",

  [`${BREAK}, place`]: "ExprHanging",
  "block fertilize": "ExprFertilizedBlocks",
  explode: "ExprExplodedBlocks ExprExplosionBlockYield",
  "explosion prime": "ExprExplosionYield",
  "piston extend, piston retract": "ExprPushedBlocks",
  "portal create": "ExprPortal",
  "sponge absorb": "ExprAbsorbedBlocks",
  spread: "ExprSourceBlock",
  "damage source section": "ExprCreatedDamageSource",
  "potion effect section": "ExprSkriptPotionEffect",
};

const FORMS_ONLY_IN: readonly Constraint[] = [
  { of: "ExprClicked", words: /button|option/, onlyIn: "enchant" },
  { of: "ExprClicked", words: /slot|inventory|click /, onlyIn: "inventory click, craft" },
  { of: "ExprClicked", when: operandIs("entitydata"), onlyIn: "click" },
  { of: "ExprClicked", words: /block|%/, onlyIn: "click, pressure plate|pressure_plate_trip" },
  { of: "ExprCommandInfo", words: /^[^%]*$/, onlyIn: COMMANDS },
  { of: "ExprFurnaceEventItems", words: /smelted|result/, onlyIn: "smelt" },
  { of: "ExprFurnaceEventItems", words: /extracted/, onlyIn: "furnace extract|furnace_item_extract" },
  { of: "ExprFurnaceEventItems", words: /smelting/, onlyIn: "start smelt" },
  { of: "ExprFurnaceEventItems", words: /burned/, onlyIn: "fuel burn" },
  { of: "ExprHanging", words: /remover/, onlyIn: BREAK },
  { of: "ExprIP ExprAddress", words: /^[^%]*$/, onlyIn: `connect, ${PING}` },
  {
    of: "ExprMOTD ExprMaxPlayers ExprOnlinePlayersCount ExprServerIcon",
    words: /fake|shown|displayed|sent/,
    onlyIn: PING,
  },
  { of: "ExprSpectatorTarget", words: /^[^%]*$/, onlyIn: "spectate" },
  { of: "EffIncendiary CondIncendiary", words: /^[^%]*$/, onlyIn: "explosion prime" },
  {
    of: "ExprMe",
    refuses: {
      code: "not-in-this-event",
      message: "`me` is for typed effects, and never for a script",
      hint: "write `player`",
    },
  },
  { of: "EffRespawn", notIn: "respawn" },
  { of: "EffTeleport", since: "2.10", notIn: "spawn section" },
  { of: "EffCancelEvent", words: /^cancel/, notIn: "swim toggle" },
];

const WAITS: readonly Constraint[] = [
  { of: "EffLoadServerIcon", waits: "wait" },
  {
    of: "EffTeleport",
    words: /^(?!force)/,
    since: "2.6",
    waits: "possible wait",
    waitHint: "`teleport` may wait for a chunk to load, which `force teleport` never does",
  },
  { of: "EffCancelDrops EffKeepInventory EffHidePlayerFromServerList EffPlayerInfoVisibility", useBefore: "wait" },
  { of: "ExprSentCommands", useBefore: "possible wait" },
  {
    of: `ExprBrewingResults ExprBroadcastMessage ExprChatFormat ExprChatMessage ExprChatRecipients ExprDeathMessage
      ExprDrops ExprHoverList ExprJoinMessage ExprKickMessage ExprMOTD ExprOnScreenKickMessage ExprProtocolVersion
      ExprQuitMessage ExprServerIcon ExprVersionString`,
    changeBefore: "wait",
  },
  { of: "ExprBarterDrops ExprDamage ExprHealAmount", changeBefore: "possible wait" },
];

const BLOCKS: readonly Constraint[] = Object.entries({
  EffSecSpawn: ["spawn", "entity"],
  EffSecShoot: ["shoot", "entity/projectile"],
  ExprSecBlankEquipComp: ["equippable component", "equippablecomponent"],
  ExprSecCreateLootContext: ["loot context", "lootcontext"],
  ExprSecCreateWorldBorder: ["world border", "worldborder"],
  ExprSecDamageSource: ["damage source", "damagesource"],
  ExprSecPotionEffect: ["potion effect", "skriptpotioneffect"],
}).map(([of, [name, values]]) => ({ of, block: { event: `${name} section`, values } }));

/** No other expression has a past or a future state, but for the event's own values. */
const STATES: readonly Constraint[] = [
  { of: "ExprBiome ExprTargetedBlock ExprLocationOf", states: "both" },
  { of: "ExprDamageCause ExprQuitReason ExprHealReason", states: "past" },
  { of: "ExprHealAmount", during: "heal", states: "both" },
  { of: "ExprCurrentInputKeys", during: "player input", states: "past" },
  { of: "ExprTarget", during: "target", states: "future" },
  ...Object.entries({
    ExprHotbarSlot: "tool change",
    ExprTool: `tool change, bucket fill, bucket empty, place, ${BREAK}`,
    ExprLevel: "level change, death",
    ExprSignText: "sign change",
    ExprSpawn: "spawn change",
    ExprSpectatorTarget: "spectate",
    ExprVehicle: "vehicle enter, vehicle exit, entity mount, entity dismount",
    ExprWeather: "weather change",
    ExprWorld: "teleport, portal",
  }).map(
    ([of, during]): Constraint => ({
      of,
      during,
      when: (it) => of === "ExprSignText" || isLeftOut(it),
      states: "both",
    }),
  ),
  { of: "ExprFoodLevel", during: "hunger meter change", states: "both" },
  { of: "ExprGameMode", during: "gamemode change", states: "both" },
  { of: "ExprFurnaceSlot", states: "both" },
];

/** Where and when elements can be used. */
export const events: readonly Constraint[] = [
  ...Object.entries(ONLY_IN).map(([onlyIn, of]) => ({ of, onlyIn })),
  ...FORMS_ONLY_IN,
  ...WAITS,
  ...BLOCKS,
  ...STATES,
];

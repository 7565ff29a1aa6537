import type { CatalogFacts } from "skriptkit";

type Elements = NonNullable<CatalogFacts["elements"]>;

/** Documentation does not tell which slots take the event's value when they are left out. These types' do, in these elements. */
const DEFAULTS: Readonly<Record<string, string>> = {
  "audience/commandsender": "EffActionBar EffMessage EffResetTitle EffSendTitle",
  block: `EffApplyBoneMeal ExprBeaconEffects ExprBeehiveFlower ExprBeehiveHoneyLevel ExprBrewingFuelLevel ExprBrewingSlot
    ExprBrewingTime ExprEntityStorageEntityCount ExprFurnaceSlot ExprFurnaceTime ExprSignText`,
  "block/player": "ExprBreakSpeed",
  damagesource: `ExprCausingEntity ExprDamageLocation ExprDamageType ExprDirectEntity ExprFoodExhaustion
    ExprSourceLocation`,
  display: `ExprDisplayBillboard ExprDisplayGlowOverride ExprDisplayHeightWidth ExprDisplayInterpolation ExprDisplayShadow
    ExprDisplayTeleportDuration ExprDisplayTransformationRotation ExprDisplayTransformationScaleTranslation
    ExprDisplayViewRange ExprItemDisplayTransform ExprTextDisplayAlignment ExprTextDisplayLineWidth ExprTextDisplayOpacity`,
  entity: "ExprInteractionDimensions ExprNearestEntity ExprVehicle",
  equippablecomponent: `ExprEquipCompCameraOverlay ExprEquipCompEntities ExprEquipCompEquipSound ExprEquipCompModel
    ExprEquipCompShearSound ExprEquipCompSlot`,
  inventory: "ExprAnvilRepairCost",
  itementity: "ExprItemOwner ExprItemThrower",
  livingentity: `CondItemInHand EffEquip EffSecShoot ExprAllayJukebox ExprDuplicateCooldown ExprNoDamageTicks
    ExprNoDamageTime ExprTarget ExprTargetedBlock ExprTool`,
  location: `EffDrop EffExplosion EffPlayEffect EffSecSpawn ExprBiome ExprBlock ExprBlockSphere ExprBlocks ExprLightLevel
    ExprLocation ExprWorld`,
  lootcontext: "ExprLootContextEntity ExprLootContextLocation ExprLootContextLooter ExprLootContextLuck",
  player: "EffStopSound ExprFoodLevel ExprHotbarSlot ExprLevel ExprOpenedInventory ExprTablistedPlayers ExprWeather",
  projectile: "ExprShooter",
  skriptpotioneffect: "EffPotionIcon EffPotionParticles ExprPotionAmplifier ExprPotionDuration",
  world: "CondPvP EffPvP ExprLocationAt ExprSpawn ExprTime ExprWorldBorder",
  worldborder: `ExprWorldBorderCenter ExprWorldBorderDamageAmount ExprWorldBorderDamageBuffer ExprWorldBorderSize
    ExprWorldBorderWarningDistance ExprWorldBorderWarningTime`,
};

/** The expressions that are the event's value of a type. Older catalogs do not tell the type. */
const EVENT_VALUES: Readonly<Record<string, string>> = {
  ExprCommandSender: "commandsender",
  ExprDamageCause: "damagecause",
  ExprExperienceCooldownChangeReason: "experiencecooldownchangereason",
  ExprHealReason: "healreason",
  ExprInventoryAction: "inventoryaction",
  ExprItem: "itemstack",
  ExprLootContext: "lootcontext",
  ExprQuitReason: "quitreason",
  ExprRespawnReason: "respawnreason",
  ExprSpawnReason: "spawnreason",
  ExprTeleportCause: "teleportcause",
  ExprTransformReason: "transformreason",
};

/** skript-reflect lets a call of a Java method stand as a line. */
const JAVA_CALLS = [
  "[await] [try] %object%..%string%[\\([%-objects%]\\)]",
  "[await] [try] %object%.<(\\[[\\w.$]*])?[A-Za-z_$][\\w$]*(\\[[\\w.$, ]*])?>[\\([%-objects%]\\)]",
  "[await] [try] [a] new %javatype%\\([%-objects%]\\)",
];

/** The name at the end of `java.util.UUID`, or of `java.util.List as JavaList`. */
const IMPORTED = ["javatype", /(\w+)$/] as const;

const each = (ids: string, facts: Elements[string]): Elements =>
  Object.fromEntries(ids.split(/\s+/).map((id) => [id, facts]));

const ofReflect = (ids: string, facts: Elements[string]): Elements =>
  each(ids.replace(/\S+/g, "skript-reflect:$&"), facts);

export function elementFacts(): Elements {
  const facts = { ...ownFacts() };
  for (const [defaults, ids] of Object.entries(DEFAULTS)) {
    for (const id of ids.split(/\s+/)) facts[id] = { ...facts[id], defaults };
  }
  return facts;
}

function ownFacts(): Elements {
  return {
    ...Object.fromEntries(Object.entries(EVENT_VALUES).map(([id, returns]) => [id, { returns, role: "event value" }])),
    ExprItemsIn: { returns: "slot" },
    ...each("ExprBlockSphere ExprBlocks ExprBlocksInRegion", { returns: "block" }),
    LitConsole: { role: "literal" },
    // Catalogs give these as objects.
    ...each("PropExprWXYZ PropExprAmount PropExprNumber PropExprSize", { returns: "number" }),
    ...each("PropExprName PropExprCustomName ExprColored ExprRawString", { returns: "string/textcomponent" }),
    ExprInventory: { returns: "inventory/slot" },
    // Its other form is `ExprEventLocation`.
    ExprLocation: { patterns: ["[the] (location|position) %directions% [%location%]"] },
    ExprEntity: {
      patterns: ["[the] [event-]%*entitydata%"],
      returns: "entity",
      role: "event value",
      except: /^(the )?player$|^an? /i,
    },
    // Its other form is `ExprEventBlock`.
    ExprBlock: { patterns: ["[the] block %direction% [%location%]"] },
    ExprLocationOf: { patterns: ["[the] (location|position) of %location%", "%location%'[s] (location|position)"] },
    ExprAttacked: { patterns: ["[the] (attacked|damaged|victim) [%-*entitydata%]"] },

    "skbee:EffCase": { regex: ["effect", "value"] },
    "skbee:SecWhileRunnable": { regex: ["condition"] },
    "skbee:StructTagAliases": { declares: ["itemtype", /^(.+?) *=/] },
    // No catalog lists the names of these properties.
    "skbee:ExprProperty": {
      patterns: ["<[a-z][a-z ]*> property of %objects%", "%objects%'[s] <[a-z][a-z ]*> property"],
    },

    ...ofReflect("EffExpressionStatement CondExpressionStatement", { patterns: JAVA_CALLS }),
    ...ofReflect("EffReturn EffContinue", { onlyIn: ["org.skriptlang.reflect.syntax.CustomSyntaxEvent"] }),
    // Its catalog has the names that one server happened to import.
    ...ofReflect("ImportHandler", { patterns: [] }),
    // Its older versions had these as events.
    ...ofReflect("define_condition define_constant define_effect define_event define_expression", {
      kind: "structure",
    }),
    ...ofReflect("StructImport import", { kind: "structure", declares: IMPORTED }),
  };
}

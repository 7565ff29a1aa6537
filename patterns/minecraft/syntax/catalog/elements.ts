import type { CatalogFacts } from "skriptkit";

type Elements = NonNullable<CatalogFacts["elements"]>;

export const SCRIPT_COMMAND = "ch.njol.skript.command.ScriptCommandEvent";

/** The ids of elements that have no meaning outside some events, with the ids of those events. */
const ONLY_IN: Readonly<Record<string, string>> = {
  ExprAttacker: "damage death vehicle_damage vehicle_destroy attempt_attack",
  ExprDamage: "damage vehicle_damage item_damage",
  ExprFinalDamage: "damage",
  ExprHealAmount: "heal",
  ExprJoinMessage: "join first_join",
  ExprQuitMessage: "quit",
  ExprDeathMessage: "death",
  ExprChatFormat: "chat",
  ExprChatRecipients: "chat",
  ExprHoverList: "server_list_ping",
  EffKeepInventory: "death",
  EffCancelDrops: "death break_mine block_drop harvest_block",
  ExprDrops: "death harvest_block",
  ExprChatMessage: "chat",
  ExprKickMessage: "kick",
  ExprRespawnLocation: "respawn",
  ExprExplodedBlocks: "explode",
  ExprHotbarButton: "inventory_click craft",
  ExprEnchantItem: "enchant enchant_prepare",
  ExprAppliedEnchantments: "enchant",
  ExprEnchantingExpCost: "enchant",
  ExprClicked: "click pressure_plate_trip inventory_click craft enchant",
  ExprCmdCooldownInfo: SCRIPT_COMMAND,
  EffCancelCooldown: SCRIPT_COMMAND,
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
  Object.fromEntries(ids.split(" ").map((id) => [id, facts]));

const ofReflect = (ids: string, facts: Elements[string]): Elements =>
  each(ids.replace(/\S+/g, "skript-reflect:$&"), facts);

export function elementFacts(): Elements {
  return {
    ...Object.fromEntries(Object.entries(ONLY_IN).map(([id, events]) => [id, { onlyIn: events.split(" ") }])),
    ...each("ExprOfflinePlayers ExprWorlds ExprPlugins ExprAllCommands ExprOps", { count: "several" }),
    ...each("ExprItemsIn ExprBlockSphere ExprBlocks ExprBlocksInRegion ExprPermissions", { count: "several" }),
    ...each("LitConsole LitEternity", { role: "literal" }),
    // Catalogs give these as objects.
    ...each("PropExprWXYZ PropExprAmount PropExprNumber PropExprSize", { returns: "number" }),
    ...each("PropExprName PropExprCustomName ExprColored ExprRawString", { returns: "string/textcomponent" }),
    ExprInventory: { returns: "inventory/slot" },
    ExprEntity: { patterns: ["[the] [event-]%*entitydata%"], role: "event value", except: /^(the )?player$/i },
    // Its other form is `ExprEventBlock`.
    ExprBlock: { patterns: ["[the] block %direction% [%location%]"] },
    ExprLocationOf: { patterns: ["[the] (location|position) of %location%", "%location%'[s] (location|position)"] },
    ExprAttacked: {
      patterns: ["[the] (attacked|damaged|victim) [%-*entitydata%]"],
      onlyIn: ["damage", "death", "vehicle_damage", "vehicle_destroy", "projectile_hit", "attempt_attack"],
    },

    "skbee:EffCase": { regex: ["effect", "value"] },
    "skbee:SecWhileRunnable": { regex: ["condition"] },
    "skbee:StructTagAliases": { declares: ["itemtype", /^(.+?) *=/] },
    // No catalog lists the names of these properties.
    "skbee:ExprProperty": {
      patterns: ["<[a-z][a-z ]*> property of %objects%", "%objects%'[s] <[a-z][a-z ]*> property"],
    },

    ...ofReflect("EffExpressionStatement CondExpressionStatement", { patterns: JAVA_CALLS }),
    ...ofReflect("EffReturn EffContinue", { onlyIn: ["org.skriptlang.reflect.syntax.CustomSyntaxEvent"] }),
    // Its older versions had these as events.
    ...ofReflect("define_condition define_constant define_effect define_event define_expression", {
      kind: "structure",
    }),
    ...ofReflect("StructImport import", { kind: "structure", declares: IMPORTED }),
  };
}

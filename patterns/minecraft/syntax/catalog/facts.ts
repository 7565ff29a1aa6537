import { type CatalogFacts, defineEvent, type EventType, type Plugins, type SyntaxClass } from "skriptkit";
import { attackEvent, damageEvent, projectileEvent } from "../../model/events/combat.js";
import { itemSpawnEvent } from "../../model/events/items.js";
import { senderEvent } from "../../model/events/server.js";
import { StructAliases, StructAliasSection } from "../aliases/structures.js";
import { ExprArgument } from "../commands/arguments.js";
import { invocationEvent } from "../commands/command.js";
import { StructCommand } from "../commands/declaration.js";
import { ExprEntities } from "../entities/finding.js";
import { ExprPlayer } from "../events/values.js";
import { EffReplaceItems } from "../inventories/inventories.js";
import { elementFacts } from "./elements.js";
import { reflectedEvent, syntaxDefinedIn } from "./reflect.js";
import { typeFacts } from "./types.js";

const SETTABLE_VALUES = {
  consume: "itemstack",
  entity_shoot_bow: "entity",
  player_pick_item: "slot",
  portal: "location",
  teleport: "location",
  vault_display_item: "itemstack",
  villager_career_change: "villagerprofession",
};

const excluding = (type: string, hint: string): EventType =>
  defineEvent({ name: `no ${type}`, excludes: { types: [type], hint } });

/**
 * What the catalogs of Skript and its best-known addons leave out about Minecraft.
 * @param testingSyntax the syntax for tests, which no server has, and which stays on beside a catalog
 */
export const catalogFacts = (plugins: Plugins, testingSyntax: readonly SyntaxClass[]): CatalogFacts => ({
  plugin: "Skript",
  namespace: "minecraft",
  implementations: {
    EffReplace: EffReplaceItems,
    ExprArgument,
    ExprEntities,
    StructAliases: [StructAliases, StructAliasSection],
    StructCommand,
  },
  unlisted: [ExprPlayer, ...testingSyntax],
  syntaxDefinedIn: plugins.has("skript-reflect") || plugins.has("skript-mirror") ? syntaxDefinedIn : undefined,
  elements: elementFacts(),
  undocumented: {
    LitAt: { kind: "expression", patterns: ["at"], returns: "direction", role: "literal" },
    ExprEventLocation: {
      kind: "expression",
      patterns: ["[the] [event-](location|position)"],
      returns: "location",
      role: "event value",
    },
    ExprEventBlock: { kind: "expression", patterns: ["[the] [event-]block"], returns: "block", role: "event value" },
  },
  events: {
    // Skript lets a script cancel this one, though Java does not.
    "org.bukkit.event.block.BlockCanBuildEvent": defineEvent({ name: "can build check", isCancellable: true }),
    command: senderEvent,
    "ch.njol.skript.command.CommandEvent": senderEvent,
    damage: damageEvent,
    ...(plugins.isBefore("Skript", "2.6.2") ? {} : { death: attackEvent }),
    reflection: reflectedEvent,
    custom_event: reflectedEvent,
    projectile_hit: projectileEvent,
    shoot: projectileEvent,
    // Documentation leaves out the values of its subclasses.
    spawn: itemSpawnEvent,
    beacon_effect: excluding("potioneffecttype", "write `applied effect`"),
    periodical: excluding("world", 'name one, as in `every minute in "world"`'),
    "ch.njol.skript.command.ScriptCommandEvent": invocationEvent,
  },
  settableValues: plugins.isBefore("Skript", "2.15") ? undefined : SETTABLE_VALUES,
  ...typeFacts(),
});

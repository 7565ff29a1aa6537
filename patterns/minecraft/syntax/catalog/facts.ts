import { type CatalogFacts, defineEvent, type SyntaxClass } from "skriptkit";
import { damageEvent } from "../../model/events/combat.js";
import { senderEvent } from "../../model/events/server.js";
import { StructAliases, StructAliasSection } from "../aliases/structures.js";
import { ExprArgument } from "../commands/arguments.js";
import { invocationEvent } from "../commands/command.js";
import { StructCommand } from "../commands/declaration.js";
import { ExprEntities } from "../entities/finding.js";
import { ExprPlayer } from "../events/values.js";
import { elementFacts, SCRIPT_COMMAND } from "./elements.js";
import { typeFacts } from "./types.js";

/**
 * What the catalogs of Skript and its best-known addons leave out about Minecraft.
 * @param testingSyntax the syntax for tests, which no server has, and which stays on beside a catalog
 */
export const catalogFacts = (testingSyntax: readonly SyntaxClass[]): CatalogFacts => ({
  plugin: "Skript",
  implementations: {
    ExprArgument,
    ExprEntities,
    StructAliases: [StructAliases, StructAliasSection],
    StructCommand,
  },
  unlisted: [ExprPlayer, ...testingSyntax],
  elements: elementFacts(),
  undocumented: {
    LitAt: { kind: "expression", patterns: ["at"], returns: "direction", role: "literal" },
    ExprEventBlock: { kind: "expression", patterns: ["[the] [event-]block"], returns: "block", role: "event value" },
  },
  events: {
    // Skript lets a script cancel this one, though Java does not.
    "org.bukkit.event.block.BlockCanBuildEvent": defineEvent({ name: "can build check", isCancellable: true }),
    command: senderEvent,
    "ch.njol.skript.command.CommandEvent": senderEvent,
    damage: damageEvent,
    [SCRIPT_COMMAND]: invocationEvent,
  },
  ...typeFacts(),
});

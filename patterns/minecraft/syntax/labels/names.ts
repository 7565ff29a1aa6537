import { type PropertyDefinition, SharedProperty } from "skriptkit";
import { Uuid } from "skriptkit/standard";
import { displayName } from "../../model/traits/players.js";
import { customName, Player } from "../../model/world/entity.js";
import type { Block } from "../../model/world/world.js";
import { metaField, when } from "../builders/fields.js";
import { share, valueProperty } from "../builders/properties.js";

/**
 * The name that is shown for something: a player's name in the chat, or the custom name of anything else.
 * @example
 * on join:
 *   set the player's display name to "<gold>%player%"
 */
export class ExprDisplayName extends SharedProperty.of("string", "(display|nick|chat|custom)[ ]name[s] of %objects%") {
  protected readonly property = "display name";
}

/**
 * The unique id of a player, an entity or a world. A simulated player's follows from their name.
 * @example
 * on join:
 *   add 1 to {visits::%uuid of player%}
 */
export class ExprUuid extends valueProperty("uuid", "uuid[s] of %offlineplayers/entities/worlds%", {
  get: ({ uuid }) => new Uuid(uuid),
}) {}

const ownNames = (property: string): PropertyDefinition[] => [
  share(
    property,
    "entity",
    "string",
    when((entity) => !(entity instanceof Player), customName),
  ),
  share(property, "itemtype", "string", metaField<string>("name")),
  share(
    property,
    "block",
    "string",
    when((block: Block) => block.inventory !== undefined, customName),
  ),
  share(property, "inventory", "string", {
    get: (inventory) => inventory.title ?? customName.get(inventory.owner),
    set: (inventory, title) => Object.assign(inventory, { title }),
  }),
];

export const nameProperties = [
  ...["name", "display name"].flatMap(ownNames),
  ...(["player", "offlineplayer", "commandsender", "world"] as const).map((of) =>
    share("name", of, "string", { get: ({ name }) => name }),
  ),
  share("display name", "player", "string", displayName),
];

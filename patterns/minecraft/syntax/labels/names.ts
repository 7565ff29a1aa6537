import { type PropertyDefinition, SharedProperty } from "skriptkit";
import { Uuid } from "skriptkit/standard";
import { despawns, showsName } from "../../model/traits/entities.js";
import { displayName } from "../../model/traits/players.js";
import { customName, type Entity, Player } from "../../model/world/entity.js";
import type { Block } from "../../model/world/world.js";
import { type Field, metaField, when } from "../builders/fields.js";
import { share, valueProperty } from "../builders/properties.js";
import { textField } from "../builders/texts.js";

/**
 * The name that is shown for something: a player's name in the chat, or the custom name of anything else.
 * @example
 * on join:
 *   set the player's display name to "<gold>%player%"
 */
export class ExprDisplayName extends SharedProperty.of(
  "textcomponent",
  "(display|nick|chat|custom)[ ]name[s] of %objects%",
) {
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

/** A named mob does not despawn, and a display name is shown all the time. */
const entityName = (property: string): Field<Entity, string> => ({
  get: (entity) => customName.get(entity),
  set(entity, name) {
    customName.set(entity, name);
    if (property === "display name") showsName.set(entity, name !== undefined);
    if (entity.is("living")) despawns.set(entity, name === undefined);
  },
});

const ownNames = (property: string): PropertyDefinition[] => [
  share(
    property,
    "entity",
    "textcomponent",
    when((entity) => !(entity instanceof Player), textField(entityName(property))),
  ),
  share(property, "itemtype", "textcomponent", textField(metaField<string>("name"))),
  share(
    property,
    "block",
    "textcomponent",
    when((block: Block) => block.inventory !== undefined, textField(customName)),
  ),
  share(
    property,
    "inventory",
    "textcomponent",
    textField({
      get: (inventory) => inventory.title ?? customName.get(inventory.owner),
      set: (inventory, title) => Object.assign(inventory, { title }),
    }),
  ),
];

export const nameProperties = [
  ...["name", "display name"].flatMap(ownNames),
  ...(["player", "offlineplayer", "commandsender", "world"] as const).map((of) =>
    share("name", of, "string", { get: ({ name }) => name }),
  ),
  share("display name", "player", "textcomponent", textField(displayName)),
];

import type { Addon, SyntaxClass } from "skriptkit";
import * as aliasesStructures from "./aliases/structures.js";
import * as commandsArguments from "./commands/arguments.js";
import * as commandsCooldown from "./commands/cooldown.js";
import * as commandsDeclaration from "./commands/declaration.js";
import * as commandsDispatch from "./commands/dispatch.js";
import * as elementsNames from "./elements/names.js";
import { nameProperties } from "./elements/names.js";
import * as entitiesFinding from "./entities/finding.js";
import * as eventsPlayers from "./events/players.js";
import * as eventsValues from "./events/values.js";
import * as eventsWorld from "./events/world.js";
import * as testingActs from "./testing/acts.js";
import * as testingPlaces from "./testing/places.js";
import * as testingPlayers from "./testing/players.js";
import * as textFormatting from "./text/formatting.js";
import * as textMessages from "./text/messages.js";
import { constantTypes } from "./types/constants.js";
import { effectComparators, effectConverters, effectTypes } from "./types/effects.js";
import { entityComparators, entityConverters, entityTypes } from "./types/entities.js";
import { itemComparators, itemConverters, itemTypes } from "./types/items.js";
import { placeComparators, placeConverters, placeTypes } from "./types/places.js";

/** The elements that some files export, in the order of their names, which no bundler changes. */
function elementsOf(...files: readonly object[]): SyntaxClass[] {
  const exported = files.flatMap((file) => Object.entries(file).sort(([a], [b]) => (a < b ? -1 : 1)));
  return exported.map(([, value]) => value).filter((value) => typeof value === "function" && "definition" in value);
}

export const vocabulary: Partial<Addon> = {
  syntax: elementsOf(
    aliasesStructures,
    commandsArguments,
    commandsCooldown,
    commandsDeclaration,
    commandsDispatch,
    elementsNames,
    entitiesFinding,
    eventsPlayers,
    eventsValues,
    eventsWorld,
    testingActs,
    testingPlaces,
    testingPlayers,
    textFormatting,
    textMessages,
  ),
  types: [...constantTypes, ...effectTypes, ...entityTypes, ...itemTypes, ...placeTypes],
  converters: [...effectConverters, ...entityConverters, ...itemConverters, ...placeConverters],
  comparators: [...effectComparators, ...entityComparators, ...itemComparators, ...placeComparators],
  properties: [...nameProperties],
};

import type { Addon, SyntaxClass } from "skriptkit";
import * as aliasesStructures from "./aliases/structures.js";
import * as commandsArguments from "./commands/arguments.js";
import * as commandsCompletion from "./commands/completion.js";
import * as commandsCooldown from "./commands/cooldown.js";
import * as commandsDeclaration from "./commands/declaration.js";
import * as commandsDispatch from "./commands/dispatch.js";
import * as effectsFireworks from "./effects/fireworks.js";
import { fireworkComparators, fireworkTypes } from "./effects/fireworks.js";
import * as effectsGameEffects from "./effects/game-effects.js";
import * as effectsParticles from "./effects/particles.js";
import * as effectsPlaying from "./effects/playing.js";
import * as effectsPotions from "./effects/potions.js";
import { potionProperties } from "./effects/potions.js";
import * as elementsMetadata from "./labels/metadata.js";
import * as elementsNames from "./labels/names.js";
import { nameProperties } from "./labels/names.js";
import * as elementsServer from "./server/status.js";
import * as elementsTags from "./labels/tags.js";
import { tagComparators, tagTypes } from "./labels/tags.js";
import * as entitiesActivities from "./entities/activities.js";
import * as entitiesDamageSources from "./entities/damage-sources.js";
import { damageSourceTypes } from "./entities/damage-sources.js";
import * as entitiesDespawning from "./entities/despawning.js";
import * as entitiesDisplays from "./entities/displays.js";
import { displayProperties } from "./entities/displays.js";
import * as entitiesExplosions from "./entities/explosions.js";
import * as entitiesFinding from "./entities/finding.js";
import * as entitiesHazards from "./entities/hazards.js";
import * as entitiesHealth from "./entities/health.js";
import * as entitiesHives from "./entities/hives.js";
import * as entitiesMobs from "./entities/mobs.js";
import * as entitiesMovement from "./entities/movement.js";
import * as entitiesSnapshots from "./entities/snapshots.js";
import { snapshotConverters, snapshotTypes } from "./entities/snapshots.js";
import * as entitiesSpawning from "./entities/spawning.js";
import * as entitiesSpecies from "./entities/species.js";
import * as entitiesStates from "./entities/states.js";
import * as entitiesVariants from "./entities/variants.js";
import * as eventsChanges from "./events/changes.js";
import * as eventsDrops from "./events/drops.js";
import * as eventsHandling from "./events/handling.js";
import * as eventsInteractions from "./events/interactions.js";
import * as eventsMessages from "./events/messages.js";
import * as eventsNature from "./events/nature.js";
import * as eventsPlayers from "./events/players.js";
import * as eventsServerList from "./events/server-list.js";
import * as eventsValues from "./events/values.js";
import * as eventsWorkstations from "./events/workstations.js";
import * as eventsWorld from "./events/world.js";
import * as inventoriesEquipment from "./inventories/equipment.js";
import * as inventoriesInventories from "./inventories/inventories.js";
import { inventoryProperties } from "./inventories/inventories.js";
import * as inventoriesSlots from "./inventories/slots.js";
import * as itemsColors from "./items/colors.js";
import { bannerComparators, bannerTypes } from "./items/colors.js";
import * as itemsEnchanting from "./items/enchanting.js";
import * as itemsEquippable from "./items/equippable.js";
import { equippableComparators, equippableConverters, equippableTypes } from "./items/equippable.js";
import * as itemsKinds from "./items/kinds.js";
import * as itemsLoot from "./items/loot.js";
import { lootComparators, lootTypes } from "./items/loot.js";
import * as itemsMaking from "./items/making.js";
import * as itemsMeta from "./items/meta.js";
import { itemProperties } from "./items/meta.js";
import * as itemsQualities from "./items/qualities.js";
import * as itemsWriting from "./items/writing.js";
import * as placesBlockStates from "./places/block-states.js";
import * as placesBlocks from "./places/blocks.js";
import { blockProperties } from "./places/blocks.js";
import * as placesBorders from "./places/borders.js";
import { borderComparators, borderTypes } from "./places/borders.js";
import * as placesClock from "./places/clock.js";
import * as placesCoordinates from "./places/coordinates.js";
import { coordinateProperties } from "./places/coordinates.js";
import * as placesDirections from "./places/directions.js";
import * as placesLight from "./places/light.js";
import * as placesLocations from "./places/locations.js";
import { locationConverters, locationFunctions } from "./places/locations.js";
import * as placesMachines from "./places/machines.js";
import * as placesWorlds from "./places/worlds.js";
import { worldComparators, worldFunctions } from "./places/worlds.js";
import * as playersAccess from "./players/access.js";
import * as playersAdmission from "./players/admission.js";
import * as playersHistory from "./players/history.js";
import * as playersLookup from "./players/lookup.js";
import { lookupComparators, lookupFunctions } from "./players/lookup.js";
import * as playersProfile from "./players/profile.js";
import * as playersState from "./players/state.js";
import * as testingActs from "../testing/inventories.js";
import * as testingNature from "../testing/nature.js";
import * as testingPlaces from "../testing/places.js";
import * as testingPlayers from "../testing/players.js";
import * as testingRareActs from "../testing/workstations.js";
import * as textColors from "./text/colors.js";
import * as textFormatting from "./text/formatting.js";
import * as textMessages from "./text/messages.js";
import { constantTypes } from "./types/constants.js";
import { effectComparators, effectConverters, effectTypes } from "./types/effects.js";
import { entityTypes } from "./types/entities.js";
import { entityComparators, entityConverters } from "./types/entity-relations.js";
import { itemComparators, itemConverters, itemTypes } from "./types/items.js";
import { placeComparators, placeConverters, placeTypes } from "./types/places.js";

/** The elements that some files export, in the order of their names, which no bundler changes. */
function elementsOf(...files: readonly object[]): SyntaxClass[] {
  const exported = files.flatMap((file) => Object.entries(file).sort(([a], [b]) => (a < b ? -1 : 1)));
  return exported.map(([, value]) => value).filter((value) => typeof value === "function" && "definition" in value);
}

const testingFiles = [testingActs, testingNature, testingPlaces, testingPlayers, testingRareActs];

/** The syntax for tests, which no server has, and which stays on beside a catalog. */
export const testingSyntax = (): SyntaxClass[] => elementsOf(...testingFiles);

export const vocabulary: Partial<Addon> = {
  syntax: elementsOf(
    aliasesStructures,
    commandsArguments,
    commandsCompletion,
    commandsCooldown,
    commandsDeclaration,
    commandsDispatch,
    effectsFireworks,
    effectsGameEffects,
    effectsParticles,
    effectsPlaying,
    effectsPotions,
    elementsMetadata,
    elementsServer,
    elementsNames,
    elementsTags,
    entitiesActivities,
    entitiesDamageSources,
    entitiesDespawning,
    entitiesDisplays,
    entitiesExplosions,
    entitiesFinding,
    entitiesHazards,
    entitiesHealth,
    entitiesHives,
    entitiesMobs,
    entitiesMovement,
    entitiesSnapshots,
    entitiesSpawning,
    entitiesSpecies,
    entitiesStates,
    entitiesVariants,
    eventsChanges,
    eventsDrops,
    eventsHandling,
    eventsInteractions,
    eventsMessages,
    eventsNature,
    eventsPlayers,
    eventsServerList,
    eventsValues,
    eventsWorkstations,
    eventsWorld,
    inventoriesEquipment,
    inventoriesInventories,
    inventoriesSlots,
    itemsColors,
    itemsEnchanting,
    itemsEquippable,
    itemsKinds,
    itemsLoot,
    itemsMaking,
    itemsMeta,
    itemsQualities,
    itemsWriting,
    placesBlockStates,
    placesBlocks,
    placesBorders,
    placesClock,
    placesCoordinates,
    placesDirections,
    placesLight,
    placesLocations,
    placesMachines,
    placesWorlds,
    playersAccess,
    playersAdmission,
    playersHistory,
    playersLookup,
    playersProfile,
    playersState,
    ...testingFiles,
    textColors,
    textFormatting,
    textMessages,
  ),
  types: [
    ...fireworkTypes,
    ...tagTypes,
    ...damageSourceTypes,
    ...snapshotTypes,
    ...bannerTypes,
    ...equippableTypes,
    ...lootTypes,
    ...borderTypes,
    ...constantTypes,
    ...effectTypes,
    ...entityTypes,
    ...itemTypes,
    ...placeTypes,
  ],
  converters: [
    ...snapshotConverters,
    ...equippableConverters,
    ...locationConverters,
    ...effectConverters,
    ...entityConverters,
    ...itemConverters,
    ...placeConverters,
  ],
  comparators: [
    ...fireworkComparators,
    ...tagComparators,
    ...bannerComparators,
    ...equippableComparators,
    ...lootComparators,
    ...borderComparators,
    ...worldComparators,
    ...lookupComparators,
    ...effectComparators,
    ...entityComparators,
    ...itemComparators,
    ...placeComparators,
  ],
  properties: [
    ...potionProperties,
    ...nameProperties,
    entitiesMobs.ownerProperty,
    ...displayProperties,
    ...inventoryProperties,
    ...itemProperties,
    ...blockProperties,
    ...coordinateProperties,
  ],
  functions: [...locationFunctions, ...worldFunctions, ...lookupFunctions],
};

/**
 * The syntax of SkBee that servers use most: NBT, text components, scoreboards and teams, boss bars, item flags, particles,
 * recipes and tasks.
 * @module skriptkit/skbee
 */

import { type Addon, defineAddon, type SyntaxClass } from "skriptkit";
import minecraft from "skriptkit/minecraft";
import * as bossBars from "./boss-bars.js";
import * as entities from "./entities.js";
import * as itemFlags from "./item-flags.js";
import { listenToGame } from "./listening.js";
import { nbtComparator, nbtType } from "./nbt/compound.js";
import * as compounds from "./nbt/compounds.js";
import * as placing from "./nbt/placing.js";
import * as reading from "./nbt/reading.js";
import { nbtTypeType } from "./nbt/tag-types.js";
import { hasLegacyItems } from "./nbt/views.js";
import * as olderBars from "./older/boss-bars.js";
import * as olderDisplays from "./older/displays.js";
import * as visualEffects from "./older/visual-effects.js";
import * as particles from "./particles.js";
import * as registering from "./recipes/registering.js";
import * as using from "./recipes/using.js";
import * as boards from "./scoreboard/boards.js";
import * as fastboards from "./scoreboard/fastboards.js";
import * as objectives from "./scoreboard/objectives.js";
import * as statistics from "./scoreboard/statistics.js";
import * as teams from "./scoreboard/teams.js";
import * as tasks from "./tasks.js";
import * as testSections from "./test-sections.js";
import * as making from "./text/making.js";
import * as naming from "./text/naming.js";
import * as sending from "./text/sending.js";
import * as styling from "./text/styling.js";
import * as tooltips from "./text/tooltips.js";
import * as values from "./text/values.js";

const FILES: readonly object[] = [
  ...[compounds, reading, placing],
  ...[making, naming, sending, styling, tooltips],
  ...[fastboards, objectives, teams, statistics],
  ...[bossBars, itemFlags, particles, registering, using, tasks, entities, testSections],
];

/** Each file's elements, in the order of their names, which no bundler changes. */
const elementsOf = (files: readonly object[]): SyntaxClass[] =>
  files.flatMap((file) =>
    Object.entries(file)
      .toSorted(([a], [b]) => (a < b ? -1 : 1))
      .flatMap(([, value]) => (typeof value === "function" && "definition" in value ? [value] : [])),
  );

const older = elementsOf([olderBars, olderDisplays, visualEffects]);

const types = [
  ...[nbtType, nbtTypeType],
  ...[values.richTextType, values.clickEventType, values.hoverEventType, values.tagResolverType],
  ...[boards.scoreboardType, boards.objectiveType, boards.criteriaType, boards.renderTypeType, boards.displaySlotType],
  ...[boards.teamType, boards.teamOptionType, boards.teamOptionStatusType, statistics.statisticType],
  ...[bossBars.bossBarType, bossBars.bossBarStyleType, bossBars.bossBarFlagType],
  ...[particles.particleType, particles.dustOptionType, particles.dustTransitionType],
  ...[particles.vibrationType, particles.trailType, particles.spellType, tasks.timeUnitType],
] as Addon["types"];

export default defineAddon({
  name: "skbee",
  requires: [minecraft],
  syntax: [...elementsOf(FILES), ...older],
  fallbacks: [placing.ExprItemWithVariableNbt, reading.ExprTagOfType, itemFlags.ExprShiny, ...older],
  types,
  converters: [...values.textConverters, ...particles.particleConverters],
  comparators: [nbtComparator, boards.criteriaComparator, ...values.textComparators],
  functions: [
    making.resolver,
    tasks.timespan,
    ...[particles.dustOption, particles.dustTransition, particles.vibration, particles.trail],
    ...[particles.particleSpell, particles.bukkitColor],
  ],
  setup(engine) {
    // A slip in the settings shows now, and not at the first item.
    hasLegacyItems(engine);
    listenToGame(engine);
  },
});

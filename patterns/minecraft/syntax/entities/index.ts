import { defineTopic } from "../builders/topic.js";
import * as activities from "./activities.js";
import * as damageSources from "./damage-sources.js";
import * as despawning from "./despawning.js";
import * as displays from "./displays.js";
import * as explosions from "./explosions.js";
import * as finding from "./finding.js";
import * as hazards from "./hazards.js";
import * as health from "./health.js";
import * as hives from "./hives.js";
import * as itemUse from "./item-use.js";
import * as mobs from "./mobs.js";
import * as movement from "./movement.js";
import * as riding from "./riding.js";
import * as snapshots from "./snapshots.js";
import * as spawning from "./spawning.js";
import * as species from "./species.js";
import * as states from "./states.js";
import * as transforming from "./transforming.js";
import * as variants from "./variants.js";
import * as wardens from "./wardens.js";

export default defineTopic({
  files: [
    activities,
    damageSources,
    despawning,
    displays,
    explosions,
    finding,
    hazards,
    health,
    hives,
    itemUse,
    mobs,
    movement,
    riding,
    snapshots,
    spawning,
    species,
    states,
    transforming,
    variants,
    wardens,
  ],
  types: [...damageSources.damageSourceTypes, ...snapshots.snapshotTypes],
  properties: [mobs.ownerProperty, ...displays.displayProperties],
  comparators: snapshots.snapshotComparators,
  converters: snapshots.snapshotConverters,
});

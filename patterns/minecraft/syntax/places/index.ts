import { defineTopic } from "../builders/topic.js";
import * as beacons from "./beacons.js";
import * as bells from "./bells.js";
import * as biomes from "./biomes.js";
import * as blockStates from "./block-states.js";
import * as blocks from "./blocks.js";
import * as borders from "./borders.js";
import * as chunks from "./chunks.js";
import * as clock from "./clock.js";
import * as coordinates from "./coordinates.js";
import * as directions from "./directions.js";
import * as light from "./light.js";
import * as locations from "./locations.js";
import * as machines from "./machines.js";
import * as trees from "./trees.js";
import * as worlds from "./worlds.js";

export default defineTopic({
  files: [
    beacons,
    bells,
    biomes,
    blockStates,
    blocks,
    borders,
    chunks,
    clock,
    coordinates,
    directions,
    light,
    locations,
    machines,
    trees,
    worlds,
  ],
  properties: [...blocks.blockProperties, ...coordinates.coordinateProperties],
  comparators: [...borders.borderComparators, ...worlds.worldComparators],
  types: borders.borderTypes,
  converters: locations.locationConverters,
  functions: [...locations.locationFunctions, ...worlds.worldFunctions],
});

import { defineTopic } from "../builders/topic.js";
import * as blockStates from "./block-states.js";
import * as blocks from "./blocks.js";
import * as borders from "./borders.js";
import * as clock from "./clock.js";
import * as coordinates from "./coordinates.js";
import * as directions from "./directions.js";
import * as light from "./light.js";
import * as locations from "./locations.js";
import * as machines from "./machines.js";
import * as worlds from "./worlds.js";

export default defineTopic({
  files: [blockStates, blocks, borders, clock, coordinates, directions, light, locations, machines, worlds],
  properties: [...blocks.blockProperties, ...coordinates.coordinateProperties],
  comparators: [...borders.borderComparators, ...worlds.worldComparators],
  types: borders.borderTypes,
  converters: locations.locationConverters,
  functions: [...locations.locationFunctions, ...worlds.worldFunctions],
});

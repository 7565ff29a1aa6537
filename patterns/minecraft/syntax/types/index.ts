import { defineTopic } from "../builders/topic.js";
import * as constants from "./constants.js";
import * as effects from "./effects.js";
import * as entities from "./entities.js";
import * as entityRelations from "./entity-relations.js";
import * as items from "./items.js";
import * as places from "./places.js";

export default defineTopic({
  types: [
    ...constants.constantTypes,
    ...effects.effectTypes,
    ...entities.entityTypes,
    ...items.itemTypes,
    ...places.placeTypes,
  ],
  comparators: [
    ...effects.effectComparators,
    ...entityRelations.entityComparators,
    ...items.itemComparators,
    ...places.placeComparators,
  ],
  converters: [
    ...effects.effectConverters,
    ...entityRelations.entityConverters,
    ...items.itemConverters,
    ...places.placeConverters,
  ],
});

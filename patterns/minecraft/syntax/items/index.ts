import { defineTopic } from "../builders/topic.js";
import * as colors from "./colors.js";
import * as enchanting from "./enchanting.js";
import * as equippable from "./equippable.js";
import * as kinds from "./kinds.js";
import * as loot from "./loot.js";
import * as making from "./making.js";
import * as meta from "./meta.js";
import * as modelData from "./model-data.js";
import * as qualities from "./qualities.js";
import * as writing from "./writing.js";

export default defineTopic({
  files: [colors, enchanting, equippable, kinds, loot, making, meta, modelData, qualities, writing],
  comparators: [...colors.bannerComparators, ...equippable.equippableComparators, ...loot.lootComparators],
  types: [...colors.bannerTypes, ...equippable.equippableTypes, ...loot.lootTypes],
  converters: equippable.equippableConverters,
  properties: meta.itemProperties,
});

import { defineTopic } from "../builders/topic.js";
import * as equipment from "./equipment.js";
import * as inventories from "./inventories.js";
import * as slots from "./slots.js";

export default defineTopic({
  files: [equipment, inventories, slots],
  properties: inventories.inventoryProperties,
});

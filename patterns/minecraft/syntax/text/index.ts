import { defineTopic } from "../builders/topic.js";
import * as colors from "./colors.js";
import * as components from "./components.js";
import * as formatting from "./formatting.js";
import * as messages from "./messages.js";

export default defineTopic({
  files: [colors, formatting, messages],
  types: [components.textComponentType],
  converters: components.componentConverters,
  comparators: components.componentComparators,
  operations: components.componentOperations,
  properties: [components.componentContents],
});

import { defineTopic } from "../builders/topic.js";
import * as metadata from "./metadata.js";
import * as names from "./names.js";
import * as tags from "./tags.js";

export default defineTopic({
  triedBefore: "entities",
  files: [metadata, names, tags],
  properties: names.nameProperties,
  comparators: tags.tagComparators,
  types: tags.tagTypes,
});

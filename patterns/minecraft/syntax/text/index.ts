import { defineTopic } from "../builders/topic.js";
import * as colors from "./colors.js";
import * as formatting from "./formatting.js";
import * as messages from "./messages.js";

export default defineTopic({
  files: [colors, formatting, messages],
});

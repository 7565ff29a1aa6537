import { defineTopic } from "../builders/topic.js";
import * as status from "./status.js";
import * as version from "./version.js";

export default defineTopic({
  triedBefore: "entities",
  files: [status, version],
});

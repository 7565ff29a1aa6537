import { defineTopic } from "../builders/topic.js";
import * as changes from "./changes.js";
import * as drops from "./drops.js";
import * as handling from "./handling.js";
import * as interactions from "./interactions.js";
import * as messages from "./messages.js";
import * as nature from "./nature.js";
import * as players from "./players.js";
import * as serverList from "./server-list.js";
import * as values from "./values.js";
import * as workstations from "./workstations.js";
import * as world from "./world.js";

export default defineTopic({
  files: [changes, drops, handling, interactions, messages, nature, players, serverList, values, workstations, world],
});

import { defineTopic } from "../builders/topic.js";
import * as commandArguments from "./arguments.js";
import * as completion from "./completion.js";
import * as cooldown from "./cooldown.js";
import * as declaration from "./declaration.js";
import * as dispatch from "./dispatch.js";

export default defineTopic({
  files: [commandArguments, completion, cooldown, declaration, dispatch],
});

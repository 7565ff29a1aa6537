import { defineTopic } from "../builders/topic.js";
import * as structures from "./structures.js";

export default defineTopic({
  files: [structures],
});

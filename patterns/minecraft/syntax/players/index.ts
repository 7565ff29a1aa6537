import { defineTopic } from "../builders/topic.js";
import * as access from "./access.js";
import * as admission from "./admission.js";
import * as client from "./client.js";
import * as history from "./history.js";
import * as lookup from "./lookup.js";
import * as profile from "./profile.js";
import * as state from "./state.js";

export default defineTopic({
  files: [access, admission, client, history, lookup, profile, state],
  comparators: lookup.lookupComparators,
  functions: lookup.lookupFunctions,
});

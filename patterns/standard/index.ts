/**
 * Skript's language: control flow, functions, lists, text, numbers, time and vectors.
 * @module skriptkit/standard
 */

import { defineAddon } from "skriptkit";
import { catalogFacts } from "./catalog-facts.js";
import { colors } from "./colors/index.js";
import { constraints } from "./constraints/index.js";
import { salvageFunction } from "./functions/broken.js";
import { language } from "./language.js";
import { lists } from "./lists/index.js";
import { math } from "./math/index.js";
import { reflection } from "./reflection/index.js";
import { slips } from "./slips.js";
import { fillInOptions } from "./structures/options.js";
import { text } from "./text/index.js";
import { time } from "./time/index.js";
import { vectors } from "./vectors/index.js";

export { Color } from "./colors/color.js";
export { constantCondition } from "./constraints/warnings.js";
export { requiresExperiment } from "./structures/experiments.js";
export { plainRegex, regexOf, scriptRegex } from "./text/regex/in-scripts.js";
export { Regex } from "./text/regex/regex.js";
export { Uuid } from "./text/uuid.js";
export { dateTokens } from "./time/date-tokens.js";
export { TimeOfDay, TimePeriod } from "./time/time-of-day.js";
export { Timespan } from "./time/timespan.js";
export { Quaternion } from "./vectors/quaternion.js";
export { Vector } from "./vectors/vector.js";

export default defineAddon(
  { name: "standard", rewrite: fillInOptions, catalogFacts, constraints, slips, salvage: salvageFunction },
  language,
  lists,
  reflection,
  text,
  math,
  time,
  vectors,
  colors,
);

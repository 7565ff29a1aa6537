import { defineTopic } from "../builders/topic.js";
import * as fireworks from "./fireworks.js";
import * as gameEffects from "./game-effects.js";
import * as particles from "./particles.js";
import * as playing from "./playing.js";
import * as potionSettings from "./potion-settings.js";
import * as potions from "./potions.js";
import * as sounds from "./sounds.js";

export default defineTopic({
  files: [fireworks, gameEffects, particles, playing, potions, potionSettings, sounds],
  comparators: [...fireworks.fireworkComparators, ...potionSettings.potionComparators],
  types: fireworks.fireworkTypes,
  properties: [...potionSettings.potionProperties, particles.particleScale],
});

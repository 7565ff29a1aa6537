// A line a topic. `combineTopics` says in which order their patterns are tried.
export { default as aliases } from "./aliases/index.js";
export { default as commands } from "./commands/index.js";
export { default as effects } from "./effects/index.js";
export { default as entities } from "./entities/index.js";
export { default as events } from "./events/index.js";
export { default as inventories } from "./inventories/index.js";
export { default as items } from "./items/index.js";
export { default as labels } from "./labels/index.js";
export { default as places } from "./places/index.js";
export { default as players } from "./players/index.js";
export { default as server } from "./server/index.js";
export { default as text } from "./text/index.js";
export { default as types } from "./types/index.js";

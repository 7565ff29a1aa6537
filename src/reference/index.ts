/**
 * The TypeDoc plugin that writes an addon's syntax reference. Name it under `plugin` in `typedoc.json`, and give the
 * addon's file as an entry point.
 * @module skriptkit/typedoc
 */
export { load } from "./plugin.js";

/**
 * What skript-parser adds to Skript's language.
 * @module skriptkit/extras
 */
import { defineAddon } from "skriptkit";
import standard from "skriptkit/standard";
import { SecFlatMap } from "./mapping.js";
import { EffPrint } from "./print.js";

export default defineAddon({ name: "extras", requires: [standard], syntax: [EffPrint, SecFlatMap] });

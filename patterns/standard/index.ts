/**
 * Skript's language: control flow, functions, lists, text, numbers, time and vectors.
 * @module skriptkit/standard
 */
import { defineAddon } from "skriptkit";
import { language } from "./language.js";
import { lists } from "./lists/index.js";
import { math } from "./math/index.js";
import { fillInOptions } from "./structures/options.js";
import { text } from "./text/index.js";
import { time } from "./time/index.js";

export { Timespan } from "./time/timespan.js";

export default defineAddon({ name: "standard", rewrite: fillInOptions }, language, lists, text, math, time);

/**
 * The rules of a house: its lights, its heating and its front door.
 * @module
 */
import { defineAddon } from "skriptkit";
import standard from "skriptkit/standard";
import { EffNotify, EvtMotion, EvtTemperatureChange, EvtUnlock } from "./events.js";
import { ExprTemperature, ExprThermostat } from "./heating.js";
import { CondLit, EffSwitch, SecWithLights } from "./lights.js";
import { EffPlayScene, StructScene } from "./scenes.js";
import { types } from "./types.js";

export default defineAddon(
  { name: "home", requires: [standard] },
  types,
  { syntax: [EvtMotion, EvtTemperatureChange, EvtUnlock, EffNotify] },
  { syntax: [EffSwitch, CondLit, SecWithLights] },
  { syntax: [ExprTemperature, ExprThermostat] },
  { syntax: [StructScene, EffPlayScene] },
);

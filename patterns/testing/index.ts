/**
 * Tests written in Skript, which `skript test` runs.
 * @module skriptkit/testing
 */
import { defineAddon } from "skriptkit";
import standard from "skriptkit/standard";
import { caseEquals, EffAssert } from "./assertions.js";
import { EffSimulateDate, EffSimulateRestart } from "./controls.js";
import { StructFixture } from "./fixtures.js";
import { EffCompiles, ExprParseLogs, SecParse, StructParse } from "./parsing.js";
import { CondStandInReached, EffSimulateStandInEvent, ExprStandIn, ExprStandInEffects } from "./stand-ins.js";
import { StructTest } from "./test.js";

export default defineAddon({
  name: "testing",
  requires: [standard],
  syntax: [
    StructTest,
    StructFixture,
    StructParse,
    EffAssert,
    EffCompiles,
    SecParse,
    ExprParseLogs,
    EffSimulateDate,
    EffSimulateRestart,
    ExprStandIn,
    ExprStandInEffects,
    CondStandInReached,
    EffSimulateStandInEvent,
  ],
  functions: [caseEquals],
});

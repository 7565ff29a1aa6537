/**
 * Tests written in Skript, which `skript test` runs.
 * @module skriptkit/testing
 */
import { defineAddon } from "skriptkit";
import standard from "skriptkit/standard";
import { caseEquals, EffAssert } from "./assertions.js";
import { EffCompiles, ExprParseLogs, SecParse, StructParse } from "./parsing.js";
import { StructTest } from "./test.js";

export default defineAddon({
  name: "testing",
  requires: [standard],
  syntax: [StructTest, StructParse, EffAssert, EffCompiles, SecParse, ExprParseLogs],
  functions: [caseEquals],
});

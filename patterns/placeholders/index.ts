/**
 * Reads and defines placeholders such as `%shop_balance%`, with the syntax of the skript-placeholders addon. None is
 * built in: each comes from a script or from the host.
 * @module skriptkit/placeholders
 */
import { defineAddon } from "skriptkit";
import minecraft from "skriptkit/minecraft";
import { StructNamedPlaceholder, StructPlaceholder } from "./defining.js";
import { ExprPlaceholderValue } from "./reading.js";
import { ExprPlaceholderPart, ExprRelatedPlayer, ExprResult } from "./request.js";

export { type Placeholders, type Provider, placeholdersOf, type Request, type Style } from "./registry.js";

export default defineAddon({
  name: "placeholders",
  requires: [minecraft],
  syntax: [
    ExprPlaceholderValue,
    StructPlaceholder,
    StructNamedPlaceholder,
    ExprPlaceholderPart,
    ExprResult,
    ExprRelatedPlayer,
  ],
});

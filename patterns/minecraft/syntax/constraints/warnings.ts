import { type Constraint, ListVariable, type Problem } from "skriptkit";
import { constantCondition } from "skriptkit/standard";
import { EntityData } from "../../model/values/entity-data.js";
import { isLeftOut, literalsIn } from "./operands.js";

const deprecated = (message: string, hint?: string): Problem => ({ code: "deprecated", message, hint });
const doubtful = (message: string, hint?: string): Problem => ({ code: "doubtful-use", message, hint });

export const warnings: readonly Constraint[] = [
  { of: "CondIsFuel CondMinecraftVersion", since: "2.14", warns: constantCondition },
  {
    of: `ExprBlocksInRegion ExprMembersOfRegion ExprRegion ExprRegionsAt CondCanBuild CondIsMember CondRegionContains
      region_enterleave`,
    since: "2.14",
    warns: deprecated(
      "Skript's own support for regions is deprecated",
      "the addon skript-worldguard has taken it over",
    ),
  },
  {
    of: "ExprNoDamageTicks",
    since: "2.11",
    warns: deprecated("this counts in ticks, and is deprecated", "write `invulnerability time`"),
  },
  {
    of: "ExprAttachedBlock",
    words: /block\b/,
    since: "2.12",
    warns: doubtful("a projectile can be attached to several blocks", "write `attached blocks`"),
  },
  {
    of: "PropExprWXYZ",
    words: /\b(pos|loc)/,
    warns: deprecated("this spelling of a coordinate is deprecated", "write it as in `x-coordinate` or `x component`"),
  },
  {
    of: "server_startstop",
    words: /server/,
    warns: doubtful(
      "this runs when Skript starts or stops, which is not always when the server does",
      "write `on skript start` or `on skript stop`",
    ),
  },
  {
    of: "click",
    words: /^(?!.*(left|right))/,
    when: (it) => literalsIn(it, EntityData).length > 0,
    warns: doubtful("only a right click on an entity is a click; a left one is an attack", "write `on right click`"),
  },
  {
    of: "ExprItemsIn",
    words: /^(?!.*inventor)/,
    when: ({ slots }) => slots.at(-1)?.source instanceof ListVariable,
    warns: doubtful(
      "this gives the items in the inventories that the list holds, and not the list's own items",
      "loop the list itself, or write `items in inventories …`",
    ),
  },
  {
    of: "ExprLevel",
    when: (it, { events, delay }) =>
      delay !== "yes" &&
      events.some(({ name }) => name === "death") &&
      isLeftOut(it) &&
      /^(set|add|remove|subtract|delete|clear|reset|increase|decrease|reduce) /i.test(it.origin.line.text),
    warns: doubtful(
      "this changes the level that the player dies with",
      "to set the level after the respawn, change the `new level`",
    ),
  },
  {
    of: "CondIsPressingKey",
    words: /\b(was|were)/,
    when: (_, { events, delay, isLenient }) =>
      !isLenient && (delay !== "no" || !events.some(({ name }) => name === "player input")),
    warns: doubtful("the keys that were pressed are known only in a player input event, before any wait"),
  },
];

import type { PluginFacts } from "skriptkit";
import { condition, event, expression, property } from "./elements.js";

const REGIONS = "[[the] region[s]] %regions/strings%";
const IS_OR_NOT = "(is|are)[(n't| not)]";

/** The syntax that Skript has only beside a plugin for money and groups, or one for regions. */
export const hooks = (): PluginFacts["hooks"] => ({
  Vault: {
    types: ["money"],
    elements: {
      ExprBalance: property("money", "(money|balance|[bank] account)", "offlineplayers"),
      ExprPrefixSuffix: property("string", "[chat] (prefix|suffix)", "players"),
      ExprGroup: property("string", "group[s]", "offlineplayers"),
      ExprAllGroups: expression("string", "all groups"),
    },
  },
  WorldGuard: {
    alternatives: ["GriefPrevention", "Residence", "PreciousStones"],
    types: ["region"],
    elements: {
      ExprRegion: expression("region", "[the] [event-]region"),
      ExprRegionsAt: expression("region", "[the] region[s] %direction% %locations%"),
      ExprBlocksInRegion: expression("block", `[all|the] blocks (in|of) ${REGIONS}`),
      ExprMembersOfRegion: expression(
        "offlineplayer",
        `[all|the] (members|owner[s]) of ${REGIONS}`,
        `${REGIONS}'[s] (members|owner[s])`,
      ),
      CondIsMember: condition(`%offlineplayers% ${IS_OR_NOT} [a|an|the] (member|owner) of ${REGIONS}`),
      CondCanBuild: condition(`%players% (can[('t|not)]|${IS_OR_NOT} allowed to) build %directions% %locations%`),
      CondRegionContains: condition(
        `${REGIONS} [(do|does)(n't| not)] contain[s] %directions% %locations%`,
        `%locations% ${IS_OR_NOT} ([contained] in|part of) ${REGIONS}`,
      ),
      region_enterleave: event(
        `(enter[ing]|leav(e|ing)|exit[ing]) [of] ([a] region|${REGIONS})`,
        "region (enter[ing]|leav(e|ing)|exit[ing])",
      ),
    },
  },
});

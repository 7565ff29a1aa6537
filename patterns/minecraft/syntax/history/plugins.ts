import type { PluginFacts } from "skriptkit";

type Element = NonNullable<PluginFacts["unlisted"]>[string][number];

const of =
  (kind: Element["kind"]) =>
  (...patterns: string[]): Element => ({ kind, patterns });
const [effect, condition, event] = [of("effect"), of("condition"), of("event")];
const expression = (returns: string, ...patterns: string[]): Element => ({ kind: "expression", patterns, returns });
const property = (returns: string, name: string, owners: string): Element =>
  expression(returns, `[the] ${name} of %${owners}%`, `%${owners}%'[s] ${name}`);
const until = (removedIn: string, ...elements: Element[]): Element[] =>
  elements.map((element) => ({ ...element, removedIn }));

const REGIONS = "[[the] region[s]] %regions%";
const IS_OR_NOT = "(is|are)[(n't| not)]";

const hooks = (): PluginFacts["hooks"] => ({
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

const unlisted = (): PluginFacts["unlisted"] => ({
  Skript: [],
});

const GUI_SLOT = "(format|create|make) [a] gui slot [%numbers%] of %players% with %itemtype%";
const CLICK = "[[(,| and)] (using|with) %clicktype% [(button|click|action)]]";
const RUN = "to [close then] (run|exe[cute])";

const corrections = (): PluginFacts["corrections"] => ({
  TuSKe: {
    format_gui: {
      patterns: [
        `${GUI_SLOT} [to ([do] nothing|close)] ${CLICK}`,
        `${GUI_SLOT} ${RUN} [[gui [click]] event] ${CLICK}`,
        `${GUI_SLOT} ${RUN} [%commandsender%] command %string% [(using|with) perm[ission] %string%]${CLICK} [[(,| and)] (using|with) cursor [item] %itemtype%]`,
        `${GUI_SLOT} ${RUN} function <\\w+>\\([%objects%]\\)${CLICK}`,
      ],
    },
  },
});

const LITERALS: PluginFacts["literals"] = {
  nbttype:
    "((boolean|byte|short|int|long|float|double|string|uuid|compound) [list] tag|(byte|int|long) array [tag]|(byte|short|int|long|float|double|string|compound) list)",
  bossbarstyle: "(solid|segmented[ ](6|10|12|20))",
  bossbarflag: "(darken sky|play boss music|create fog)",
};

/** What no catalog tells of Skript's best-known addons, and of the plugins that Skript hooks into. */
export const pluginFacts = (): PluginFacts => ({
  popular: `SkBee skript-reflect TuSKe skript-gui skript-yaml skript-placeholders SkQuery skRayFall Skellett DiSky
    skript-particle skript-holo Lusk skUtilities skDragon MundoSK skript-db skJson SkCheese oopsk MorkazSk`.split(/\s+/),
  hooks: hooks(),
  unlisted: unlisted(),
  corrections: corrections(),
  blocks: {
    SecConditional: "1.0",
    SecLoop: "1.0",
    SecWhile: "2.0",
    StructAliases: "1.0",
    StructCommand: "1.0",
    StructFunction: "2.2",
    StructOptions: "1.0",
    StructUsing: "2.9",
    StructVariables: "1.0",
  },
  literals: LITERALS,
  enums: /(type|style|flag|colou?r|mode|action|cause|reason|(?<!block)state|status|option|slot|effect|particle|sound|statistic|pose|face|operation|group|variant|pattern|material|rotation|mirror|motion|category|rarity)s?$/,
});

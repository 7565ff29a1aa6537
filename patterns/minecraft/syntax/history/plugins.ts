import type { PluginFacts } from "skriptkit";
import { hooks } from "./hooks.js";
import { literals, unlisted } from "./unlisted.js";

const GUI_SLOT = "(format|create|make) [a] gui slot [%numbers%] of %players% with %itemtype%";
const CLICK = "[[(,| and)] (using|with) %clicktype% [(button|click|action)]]";
const RUN = "to [close then] (run|exe[cute])";

const ARGUMENTS = "[\\([%objects%]\\)]";
const JAVA_CALL = {
  patterns: [
    `[try] %object%..%string%${ARGUMENTS}`,
    `[try] %object%.<(\\[[\\w.$]*])?[A-Za-z_$][\\w$]*(\\[[\\w.$, ]*])?>${ARGUMENTS}`,
    "[try] [a] new %javatype%\\([%objects%]\\)",
  ],
};

const corrections = (): PluginFacts["corrections"] => ({
  "skript-reflect": { ExprJavaCall: JAVA_CALL },
  oopsk: { struct_template: { patterns: ["struct <[\\p{L}_][\\p{L}\\d_]*>"] } },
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

/** What no catalog tells of Skript's best-known addons, and of the plugins that Skript hooks into. */
export const pluginFacts = (): PluginFacts => ({
  popular: `SkBee skript-reflect TuSKe skript-gui skript-yaml skript-placeholders SkQuery skRayFall Skellett DiSky
    skript-particle skript-holo Lusk skUtilities skDragon MundoSK skript-db skJson SkCheese oopsk MorkazSk CxnSkript`.split(
    /\s+/,
  ),
  successors: { "skript-mirror": "skript-reflect" },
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
  literals: literals(),
  enums:
    /(type|style|flag|colou?r|mode|action|cause|reason|(?<!block)state|status|option|slot|effect|particle|sound|statistic|pose|face|operation|group|variant|pattern|material|rotation|mirror|motion|category|rarity)s?$/,
});

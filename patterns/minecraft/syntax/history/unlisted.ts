import type { PluginFacts } from "skriptkit";
import { particleRows } from "../../model/data/game.js";
import { spaced } from "../../model/data/spellings.js";
import { condition, type Element, effect, event, expression, property, until } from "./elements.js";

/** The names that particles had in Skript before they took the game's, and the effects that were played with them. */
const OLD_VISUALS = `mob[ ]spawner flames; potion (swirl|break); transparent potion swirl; [(instant|witch)] spell; witch (magic|particle);
  ender signal; [wolf|love] heart[s]; wolf (smoke|shaking); sheep eating; hurt; [(large|huge|small)] explosion; small smoke;
  firework['s] (spark|explosion); [water] (splash|wake|bubble); (water|lava) drip; lava pop; critical hit; magic[al] crit[ical hit];
  flying glyph; void fog; slime; snowball [break]; snow shovel; colo[u]red dust; redstone dust; totem; barrier; mob appearance;
  (block|item) (break|crack|dust); break; sprinting dust; campfire (cosy|cozy|signal) smoke; rain; thundercloud; footstep; suspended`;

const particles = (): string[] => [...particleRows().keys()].map(spaced);

function oldVisualEffects(): Element {
  const names = [...particles(), ...OLD_VISUALS.split(/;\s*/)].map((name) => name.replaceAll(" ", "( |_)"));
  const details =
    "[[with] size %number%] [with [an] offset [of] %number%, %number%(,| and) %number%] [[and] [with] speed [of] %number%]";
  const where = "(on|%directions%) %entities/locations% [(to %players%|in (radius|range) of %number%)]";
  return effect(`(play|show) [%number% [of]] [%color/itemtype%] (${names.join("|")})[s] ${details} ${where}`);
}

const DISPLAY_PROPERTIES = `display (billboard|block[ ]data|brightness|item[[ ]type]|text|[text] component|width|height|scale)
  display ((left|right) rotation|transformation|translation|view range)
  [display] (glow color override|interpolation (start|delay|duration)|item display transform|teleport[ation] duration)
  [display] (see (thru|through) state|shadow (radius|strength)|default [text] background|line width)
  [display] text (alignment|background color|opacity|shadowed)`;

const skBee = (): Element[] => [
  expression("object", "(dustOption|dustTransition|bukkitColor|vibration|trail|axisAngleFromVector)\\(%objects%\\)"),
  ...until(
    "3.13.0",
    ...DISPLAY_PROPERTIES.split(/\n */).map((name) => property("object", name, "entities")),
    expression("object", "(displayBrightness|transformation|vector4|quaternion|axisAngle)\\(%objects%\\)"),
    expression("object", "(fixed|vertical|horizontal|center|left|right) (billboard|aligned)"),
    expression("itemtype", "%itemtype% with (all item[ ]flags|item[ ]flag[s] <hide[a-z_ ]+>)"),
    expression("object", "fish[ing] [event] state"),
    property("object", "item[ ]flags", "itemtypes"),
  ),
  ...until(
    "3.5.0",
    expression(
      "itemtype",
      "%itemtype% with (all flags hidden|<[a-z]+(?: [a-z]+)?> flag[s] hidden|hidden <[a-z]+(?: [a-z]+)?> flag[s])",
    ),
    expression("object", "tag %string% of %string/nbtcompound%"),
    property("object", "hidden [item] flags", "itemtypes"),
  ),
  ...until("2.5.0", property("string", "[(entity|item|slot|block|tile[(-| )]entity|file)(-| )]nbt", "objects")),
  ...until(
    "1.17.2",
    expression("itemtype", "%itemtype% with [item( |-)]nbt %string%"),
    effect("spawn [%number% of] %entitytypes% [%directions% %locations%] with nbt %string%"),
  ),
];

const SLOT = "format slot %numbers% of %players% with %itemtype% to";

const skQuery = (): Element[] => [
  effect(`${SLOT} (be unstealable|close|[close then] run <.+>)`),
  expression("inventory", "(chest|%inventorytype%) with %number% row[s] [named %string%]"),
  property("string", "inventory (name|title)", "inventories"),
  expression("itemtype", "(shiny|glowing) %itemtypes%"),
];

const skellett = (): Element[] => [
  expression("object", "[skellett] new boss[ ]bar [with flag <[a-z_ ]+>]"),
  expression(
    "object",
    "[the] [skellett] (progress|title|name|header|colo[u]r|style|visibility|players) of boss[ ]bar %object%",
  ),
  effect(
    "[skellett] (add|remove) %players% (to|from) [the] boss[ ]bar %object%",
    "[skellett] remove [(the|all)] [of] [the] players from [the] boss[ ]bar %object%",
    "[skellett] (hide|show) boss[ ]bar %object%",
  ),
  effect("(message|send [message]) center[ed] %strings% [to %players%] [with %string%]"),
  expression("itemtype", "[the] [skellett] click[ed] item"),
  property("timespan", "max[imum] (damage delay|no damage ticks)", "livingentities"),
];

const tuSKe = (): Element[] => [
  expression("itemtype", "[the] clicked item"),
  property("string", "inventory name", "inventories"),
  condition("%players% (has|have) [a] gui", "slot %number% of %players% is [a] gui"),
];

/** The Realms plugin under its earlier name. The `realms` addon has its syntax of today, and runs it. */
const cxnSkript = (): Element[] => [
  property("object", "(realm|cytooxien|cxn) (lang[uage]|[player][(-| )]name|uuid|texture property)", "objects"),
  expression(
    "object",
    "[the] realm['s] ([display] name|description|privacy state|custom domain|subdomain|boost (level|count))",
  ),
];

/** Syntax that no catalog has: that of older versions, and the commonest of what SkriptHub's list leaves out. */
export const unlisted = (): PluginFacts["unlisted"] => ({
  Skript: [...until("2.14", oldVisualEffects()), ...until("2.10", event("[player] fish[ing]"))],
  SkBee: skBee(),
  SkQuery: skQuery(),
  TuSKe: tuSKe(),
  Skellett: skellett(),
  CxnSkript: cxnSkript(),
  // Each line under its `new string` is a text.
  SkCheese: [effect('<".*">')],
});

/** As Minecraft spelt them before 1.21.11. A catalog has those of the one version that it was made on. */
export const GAME_RULES =
  `announceAdvancements|commandBlock(Output|sEnabled)|commandModificationBlockLimit|disableRaids|keepInventory|
  disable(Elytra|Player)MovementCheck|do(Daylight|Weather)Cycle|do(Entity|Tile)Drops|do(Mob|Patrol|Trader|Warden)Spawning|pvp|
  do(FireTick|ImmediateRespawn|Insomnia|LimitedCrafting|MobLoot|VinesSpread)|(drowning|fall|fire|freeze)Damage|mobGriefing|
  (block|mob|tnt)ExplosionDropDecay|(lava|water)SourceConversion|enderPearlsVanishOnDeath|forgiveDeadPlayers|locatorBar|
  globalSoundEvents|logAdminCommands|max(CommandChainLength|CommandForkCount|EntityCramming)|naturalRegeneration|tntExplodes|
  playersNetherPortal(Creative|Default)Delay|playersSleepingPercentage|projectilesCanBreakBlocks|randomTickSpeed|universalAnger|
  reducedDebugInfo|sendCommandFeedback|showDeathMessages|snowAccumulationHeight|spawn(Chunk|)Radius|spectatorsGenerateChunks|
  allow(FireTicksAwayFromPlayer|EnteringNetherUsingPortals)|minecartMaxSpeed|spawnMonsters|spawnerBlocksEnabled`.replace(
    /\s/g,
    "",
  );

/** The literals that catalogs lack. SkriptHub's list has none. */
export const literals = (): PluginFacts["literals"] => ({
  Skript: { gamerule: GAME_RULES },
  SkBee: {
    nbttype:
      "(boolean|byte|short|int|long|float|double|string|uuid|compound) (list|[list] tag)|(byte|int|long) array [tag]",
    particle: particles().join("|"),
    minecraftparticle: particles().join("|"),
    bossbarstyle: "solid|segmented (6|10|12|20)",
    bossbarflag: "darken sky|play boss music|create fog",
    timespanperiod: "(millisecond|tick|second|minute|hour|day|week|month|year)[s]",
    blockface: "(north|south) [(east|west)] [face]|(east|west|up|down|self) [face]",
    blockaction: "(left|right) click (block|air)|physical",
    displayslot: "player list|sidebar|below name",
    rendertype: "integer|hearts",
    teamoption: "name tag visibility|death message visibility|collision rule",
    teamoptionstatus: "always|never|for other teams|for own team",
    worldtype: "normal|flat|large biomes|amplified",
    fishingstate: "fishing|caught (fish|entity)|in ground|failed attempt|reel in|bite",
  },
});

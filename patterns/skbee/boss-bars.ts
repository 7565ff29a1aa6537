import {
  type ChangeMode,
  type Context,
  defineType,
  instanceOf,
  type Line,
  type Parser,
  SimpleExpression,
  type Types,
} from "skriptkit";
import { type Entity, type Player, type Server, serverOf, Trait } from "skriptkit/minecraft";
import { Color } from "skriptkit/standard";
import { nearestColor } from "./builders/colors.js";
import { type EntryValues, readValues } from "./builders/entries.js";
import { defineEnum, type Named, wordsOf } from "./builders/enums.js";
import { type Access, changedNumber, NUMBER_CHANGES, property, settable } from "./builders/properties.js";

declare module "skriptkit" {
  interface Types {
    bossbar: BossBar;
    bossbarstyle: Named;
    bossbarflag: Named;
  }
}

/**
 * How a boss bar is divided: `solid`, or `segmented 6`, `10`, `12` or `20`.
 * @example
 * set the bar style of {_bar} to segmented 10
 */
export const bossBarStyleType = defineEnum(
  { name: "bossbarstyle", nouns: ["boss bar style"], aliases: { solid_bar: "solid" } },
  ["solid", "segmented_6", "segmented_10", "segmented_12", "segmented_20"],
);

const FLAGS = ["darken_sky", "play_boss_music", "create_fog"] as const;

/**
 * What a boss bar does to its players' surroundings: `darken sky`, `play boss music` or `create fog`.
 * @example
 * set bar flag darken sky of {_bar} to true
 */
export const bossBarFlagType = defineEnum({ name: "bossbarflag", nouns: ["boss bar flag"] }, FLAGS);

const BAR_COLORS = wordsOf("purple pink blue red green yellow white").flatMap((dye) => Color.ofDye(dye) ?? []);
const DYE_BARS: Readonly<Record<string, string>> = {
  lime: "green",
  light_blue: "blue",
  cyan: "blue",
  orange: "yellow",
};

/** A bar has one of seven colours. */
const barColorOf = (color: Color): Color => Color.ofDye(DYE_BARS[color.dye ?? ""]) ?? nearestColor(color, BAR_COLORS);

const barsShown = new Trait<readonly BossBar[], Player>("skbee boss bars", []);
const barsById = new Trait<ReadonlyMap<string, BossBar>>("skbee boss bar ids", new Map());

export const allBarsOf = (player: Player): readonly BossBar[] => barsShown.get(player);

export class BossBar {
  title = "";
  color = BAR_COLORS[0];
  style: Named = bossBarStyleType.of("solid");
  isVisible = true;
  readonly flags = new Set<Named>();
  private percent = 100;

  constructor(
    private readonly server: Server,
    readonly id?: string,
  ) {}

  /** From 0 to 100. */
  get progress(): number {
    return this.percent;
  }

  set progress(percent: number) {
    this.percent = Math.max(0, Math.min(100, percent));
  }

  get players(): Player[] {
    return this.server.players().filter((player) => barsShown.get(player).includes(this));
  }

  showTo(player: Player): void {
    barsShown.set(player, [...new Set([...barsShown.get(player), this])]);
  }

  hideFrom(player: Player): void {
    barsShown.set(
      player,
      barsShown.get(player).filter((bar) => bar !== this),
    );
  }

  changePlayers(players: readonly unknown[], mode: ChangeMode): void {
    if (mode === "set" || mode === "delete" || mode === "reset")
      for (const player of this.players) this.hideFrom(player);
    for (const player of players as Player[]) {
      if (mode === "add" || mode === "set") this.showTo(player);
      else this.hideFrom(player);
    }
  }

  delete(): void {
    const { settings } = this.server;
    this.changePlayers([], "delete");
    barsById.set(settings, new Map([...barsById.get(settings)].filter(([, bar]) => bar !== this)));
  }
}

const keyOf = (id: string): string =>
  id
    .toLowerCase()
    .replaceAll(" ", "_")
    .replace(/^minecraft:/, "");

/** The bar with an id, which is made if there is none. Without an id it is always new. */
function barWithId(server: Server, id: string | undefined): BossBar {
  if (id === undefined) return new BossBar(server);
  const all = barsById.get(server.settings);
  const bar = all.get(keyOf(id)) ?? new BossBar(server, keyOf(id));
  barsById.set(server.settings, new Map(all).set(keyOf(id), bar));
  return bar;
}

/**
 * A bar at the top of the screen. Players are added to it and removed from it. Deleting it takes it from all of them.
 * @example
 * add all players to boss bar with id "raid"
 */
export const bossBarType = defineType({
  name: "bossbar",
  nouns: ["boss bar"],
  is: instanceOf(BossBar),
  toText: ({ id, title }) => `boss bar ${id ?? `"${title}"`}`,
  changer: {
    accepts: { add: "players", remove: "players", "remove all": "players", delete: "object" },
    change(bars, delta, mode) {
      for (const bar of bars) {
        if (mode === "delete") bar.delete();
        else bar.changePlayers(delta, mode);
      }
    },
  },
});

interface Look {
  readonly title?: string;
  readonly color?: Color;
  readonly style?: Named;
  readonly progress?: number;
}

function makeBar(context: Context, id: string | undefined, { title, color, style, progress }: Look): BossBar {
  const bar = barWithId(serverOf(context), id);
  bar.title = title ?? bar.title;
  bar.color = barColorOf(color ?? bar.color);
  bar.style = style ?? bar.style;
  bar.progress = progress ?? bar.progress;
  return bar;
}

/**
 * Makes a boss bar, which nobody sees until they are added. With an id it can be found again. Progress is from 0 to 100.
 * @example
 * set {_bar} to a new boss bar with id "raid" with title "Raid" with color red with progress 50
 */
export class ExprNewBossBar extends SimpleExpression.of(
  "bossbar",
  "[a] [new] boss[ ]bar [(named|with id) %-string%] with title %string% [with colo[u]r %-color%] [with style %-bossbarstyle%] [with progress %-number%]",
) {
  protected get(context: Context): BossBar[] {
    const values = this.slots.map((slot) => slot?.getSingle(context));
    const [id, title, color, style, progress] = values as [string?, string?, Color?, Named?, number?];
    return [makeBar(context, id, { title, color, style, progress })];
  }
}

const ENTRIES = {
  id: "string",
  title: "string",
  color: "color",
  style: "bossbarstyle",
  progress: "number",
  visible: "boolean",
  players: "players",
  flags: "bossbarflags",
  darken_sky: "boolean",
  play_boss_music: "boolean",
  create_fog: "boolean",
} as const;

/**
 * Makes a boss bar from the entries under it: `id`, `title`, `color`, `style`, `progress`, `visible`, `players` and
 * `flags`.
 * @example
 * set {_bar} to create a new boss bar:
 *   title: "Raid"
 *   players: all players
 */
export class ExprBossBarSection extends SimpleExpression.of("bossbar", "create [a] new boss[ ]bar", {
  body: "required",
}) {
  declare private values: EntryValues<typeof ENTRIES>;

  override load(parser: Parser, line: Line): void {
    this.values = readValues(parser, line, ENTRIES);
  }

  protected get(context: Context): BossBar[] {
    const given = this.values(context);
    const [[title], [color], [style], [progress]] = [given.title, given.color, given.style, given.progress];
    const bar = makeBar(context, given.id[0], { title, color, style, progress });
    bar.isVisible = given.visible[0] ?? true;
    bar.changePlayers(given.players, "add");
    for (const flag of [...given.flags, ...FLAGS.filter((id) => given[id][0]).map(bossBarFlagType.of)])
      bar.flags.add(flag);
    return [bar];
  }
}

/**
 * The boss bar that has an id, or all that have one.
 * @example
 * delete boss bar with id "raid"
 */
export class ExprBossBarWithId extends SimpleExpression.of(
  "bossbar",
  "([the] boss[ ]bar (named|with id|from id) %-string%|all [[of] the] boss[ ]bars)",
  { order: 1 },
) {
  protected get(context: Context): (BossBar | undefined)[] {
    const all = barsById.get(serverOf(context).settings);
    return this.slots[0]?.getArray(context).map((id) => all.get(keyOf(id))) ?? [...all.values()];
  }

  override get isSingle(): boolean {
    return this.slots[0] !== undefined;
  }
}

const ownBar = new Trait<BossBar | undefined, Entity>("skbee own boss bar", undefined);

function barOfBoss(entity: Entity): BossBar | undefined {
  if (!entity.is("wither", "ender_dragon")) return undefined;
  const title = entity.is("wither") ? "Wither" : "Ender Dragon";
  const bar = ownBar.get(entity) ?? Object.assign(new BossBar(entity.server), { title });
  ownBar.set(entity, bar);
  return bar;
}

/**
 * The boss bar of a wither or an ender dragon, or those that players see.
 * @example
 * remove {_player} from the boss bars of {_player}
 */
export class ExprBossBarsOf extends SimpleExpression.of("bossbar", [
  "[the] boss[ ]bar of %entity%",
  "[the] boss[ ]bars of %players%",
]) {
  protected get(context: Context): (BossBar | undefined)[] {
    const { index, slots } = this.byPattern();
    return index === 0
      ? slots[0].getArray(context).map(barOfBoss)
      : [...new Set(slots[0].getArray(context).flatMap(allBarsOf))];
  }

  override get isSingle(): boolean {
    return this.patternIndex === 0;
  }
}

/** A property that always has a value. */
function field<Key extends "title" | "style" | "isVisible" | "color", const Name extends keyof Types>(
  key: Key,
  type: Name,
): Access<BossBar> {
  const set = (bar: BossBar, value: unknown): unknown =>
    Object.assign(bar, { [key]: value instanceof Color ? barColorOf(value) : value });
  return { ...settable(type, (bar: BossBar) => bar[key], set), changes: { set: type }, returns: type };
}

export const BAR_PROPERTIES: Readonly<Record<string, Access<BossBar>>> = {
  title: field("title", "string"),
  color: field("color", "color"),
  style: field("style", "bossbarstyle"),
  visibility: field("isVisible", "boolean"),
  progress: {
    returns: "number",
    changes: NUMBER_CHANGES,
    get: ({ progress }) => progress,
    change: (bar, delta, mode) => Object.assign(bar, { progress: changedNumber(bar.progress, delta, mode) ?? 100 }),
  },
};

/**
 * How a boss bar looks, how full it is from 0 to 100, and whether it is shown at all.
 * @example
 * remove 10 from the bar progress of {_bar}
 */
export class ExprBossBarProperty extends property(
  "object",
  "[boss[ ]]bar (:title|color:colo[u]r|:style|:progress|:visibility) of %bossbars%",
  (element) => BAR_PROPERTIES[element.tags[0]],
) {}

/**
 * The players who see a boss bar.
 * @example
 * set the bar players of {_bar} to all players
 */
export class ExprBossBarPlayers extends property("players", "[boss[ ]]bar players of %bossbars%", {
  changes: { set: "players", add: "players", remove: "players", delete: "object", reset: "object" },
  get: ({ players }) => players,
  change: (bar, delta, mode) => bar.changePlayers(delta, mode),
}) {}

/**
 * Whether a boss bar has a flag.
 * @example
 * set bar flag create fog of {_bar} to true
 */
export class ExprBossBarFlag extends SimpleExpression.of(
  "boolean",
  "[the] [boss[ ]]bar flag %bossbarflag% of %bossbars%",
) {
  override readonly changes = { set: "boolean" };

  protected get(context: Context): boolean[] {
    const flag = this.slots[0].getSingle(context);
    return flag ? this.slots[1].getArray(context).map(({ flags }) => flags.has(flag)) : [];
  }

  override change(context: Context, [isOn]: readonly unknown[]): void {
    const flag = this.slots[0].getSingle(context);
    for (const { flags } of flag ? this.slots[1].getArray(context) : []) flags[isOn ? "add" : "delete"](flag as Named);
  }
}

import {
  type ChangeMode,
  Condition,
  type Context,
  type Line,
  type Parser,
  SimpleExpression,
  type Type,
} from "skriptkit";
import { type Entity, serverOf } from "skriptkit/minecraft";
import { Color } from "skriptkit/standard";
import { nearestColor } from "../builders/colors.js";
import { type EntryValues, readValues } from "../builders/entries.js";
import type { Named } from "../builders/enums.js";
import { property, settable } from "../builders/properties.js";
import { entryOf, labelOf, MEMBERS, type Team, teamOptionStatusType, teamOptionType, teamType } from "./boards.js";
import { shownAs } from "./objectives.js";

const LABEL = "string/textcomp/textcomponent";

/**
 * The team with an id, which is made if there is none, or all the teams of a board.
 * @example
 * add {_player} to the team named "red"
 */
export class ExprTeams extends SimpleExpression.of(
  "team",
  "([the] team (named|with id) %-string%|all [[of] the] teams) [(of|from) %scoreboard%]",
) {
  protected get(context: Context): Team[] {
    const board = this.slots[1].getSingle(context);
    return board ? (this.slots[0]?.getArray(context).map((id) => board.team(id)) ?? [...board.teams.values()]) : [];
  }

  override get isSingle(): boolean {
    return this.slots[0] !== undefined;
  }
}

/**
 * The team that someone is in. Setting it moves them, and resetting it takes them out.
 * @example
 * set the team of {_player} to team with id "red"
 */
export class ExprTeamOf extends SimpleExpression.of("team", [
  "[the] team of %entities/offlineplayers% [(of|from) %scoreboard%]",
  "%entities/offlineplayers%'[s] team [(of|from) %scoreboard%]",
]) {
  override readonly changes = { ...teamType.changer?.accepts, set: "team", reset: "object" };

  protected get(context: Context): (Team | undefined)[] {
    const board = this.slots[1].getSingle(context);
    return this.slots[0].getArray(context).map((who) => board?.teamOf(entryOf(who)));
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const entries = this.slots[0].getArray(context).map(entryOf);
    if (mode === "set") for (const entry of entries) (delta[0] as Team).add(entry);
    else if (mode === "reset") super.change(context, entries, "remove");
    else super.change(context, delta, mode);
  }
}

/** A team has one of the sixteen named colours. */
const teamColorOf = (color: Color | undefined): Color | undefined => color && nearestColor(color, Color.dyes);

const ENTRIES = {
  id: "string",
  display_name: LABEL,
  prefix: LABEL,
  suffix: LABEL,
  color: "color",
  allow_friendly_fire: "boolean",
  friendly_fire: "boolean",
  can_see_friendly_invisibles: "boolean",
  name_tag_visibility: "teamoptionstatus",
  death_message_visibility: "teamoptionstatus",
  collision_rule: "teamoptionstatus",
  entries: MEMBERS,
} as const;

/**
 * Makes a team from the entries under it. It needs an `id`, and can have a `display name`, a `prefix`, a `suffix`, a
 * `color`, `entries`, and each of a team's states and options.
 * @example
 * set {_red} to create a new team:
 *   id: "red"
 *   prefix: "&c"
 *   allow friendly fire: false
 */
export class ExprNewTeam extends SimpleExpression.of("team", "create [a] new team [for %scoreboard%]", {
  body: "required",
}) {
  declare private values: EntryValues<typeof ENTRIES>;

  override load(parser: Parser, line: Line): void {
    this.values = readValues(parser, line, ENTRIES, ["id"]);
  }

  protected get(context: Context): Team[] {
    const given = this.values(context);
    const team = given.id.length > 0 ? this.slots[0].getSingle(context)?.team(given.id[0]) : undefined;
    if (!team) return [];
    team.displayName = labelOf(given.display_name[0]);
    team.prefix = labelOf(given.prefix[0]);
    team.suffix = labelOf(given.suffix[0]);
    team.color = teamColorOf(given.color[0]);
    team.allowsFriendlyFire = given.allow_friendly_fire[0] ?? given.friendly_fire[0] ?? true;
    team.seesFriendlyInvisibles = given.can_see_friendly_invisibles[0] ?? true;
    for (const id of ["name_tag_visibility", "death_message_visibility", "collision_rule"] as const)
      for (const status of given[id]) team.options.set(teamOptionType.of(id), status);
    for (const who of given.entries) team.add(entryOf(who));
    return [team];
  }
}

/**
 * Who is in a team: those who are in a world now or, as texts, all the names and uuids.
 * @example
 * send "Attack!" to the team entries of team with id "red"
 */
export class ExprTeamEntries extends SimpleExpression.of("entities/strings", [
  "[all|the] [strings:string|entity] team entries [strings:as strings] of %teams%",
  "[all|the] team entries of %teams% (strings:as strings)",
  "%teams%'[s] [strings:string|entity] team entries",
]) {
  override readonly changes = { add: MEMBERS, remove: MEMBERS, set: MEMBERS, delete: "object" };

  protected get(context: Context): (Entity | string | undefined)[] {
    const entries = this.slots[0].getArray(context).flatMap((team) => [...team.entries]);
    if (this.hasTag("strings")) return entries;
    const present = new Map(
      serverOf(context)
        .entities()
        .map((entity) => [entryOf(entity), entity]),
    );
    return entries.map((entry) => present.get(entry));
  }

  override get possibleTypes(): readonly Type[] {
    return [this.types.get(this.hasTag("strings") ? "string" : "entity")];
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const teams = this.slots[0].getArray(context);
    if (mode === "set" || mode === "delete") for (const { entries } of teams) entries.clear();
    teamType.changer?.change(teams, delta, mode === "remove" ? mode : "add", context.types.environment);
  }
}

/**
 * A team's id, which cannot be changed, the name that players see, or what stands before or after its members' names.
 * @example
 * set the team prefix of {_red} to "&c[Red] "
 */
export class ExprTeamText extends property(
  "string/textcomp",
  "[:component] team (id:(name|id)|displayName:display name|:prefix|:suffix) of %teams%",
  (element) => {
    const key = element.tags.at(-1) as "id" | "displayName" | "prefix" | "suffix";
    return {
      returns: element.hasTag("component") ? "textcomp" : "string",
      changes: key === "id" ? {} : { set: LABEL, delete: "object", reset: "object" },
      get: (team, context) =>
        shownAs(team[key] ?? (key === "displayName" ? team.id : undefined), element.hasTag("component"), context),
      change: (team, [label]) => Object.assign(team, { [key]: labelOf(label) || undefined }),
    };
  },
) {}

/**
 * The colour of the names of a team's members.
 * @example
 * set the team color of {_red} to red
 */
export class ExprTeamColor extends property(
  "color",
  "team colo[u]r of %teams%",
  settable(
    "color",
    ({ color }) => color,
    (team: Team, color) => Object.assign(team, { color: teamColorOf(color) }),
  ),
) {}

/**
 * Whether a team's players can hurt each other, and whether they see each other when invisible.
 * @example
 * set the allow friendly fire team state of {_red} to false
 */
export class ExprTeamState extends property(
  "boolean",
  "(fire:allow friendly fire|can see friendly invisibles) team state of %teams%",
  (element) => {
    const key = element.hasTag("fire") ? "allowsFriendlyFire" : "seesFriendlyInvisibles";
    return settable(
      "boolean",
      (team) => team[key],
      (team, isOn = true) => Object.assign(team, { [key]: isOn }),
    );
  },
) {}

/**
 * For whom one of a team's options holds.
 * @example
 * set team option collision rule of {_red} to never
 */
export class ExprTeamOption extends SimpleExpression.of("teamoptionstatus", [
  "[the] team option %teamoption% of %teams%",
  "%teams%'[s] team option %teamoption%",
]) {
  override readonly changes = { set: "teamoptionstatus", reset: "object" };

  protected get(context: Context): Named[] {
    return this.places(context).map(([team, option]) => team.options.get(option) ?? teamOptionStatusType.of("always"));
  }

  override change(context: Context, [status = teamOptionStatusType.of("always")]: readonly unknown[]): void {
    for (const [team, option] of this.places(context)) team.options.set(option, status as Named);
  }

  private places(context: Context): [Team, Named][] {
    const { index, slots } = this.byPattern();
    const [options, teams] = index === 0 ? slots : [slots[1], slots[0]];
    const option = options.getSingle(context);
    return option ? teams.getArray(context).map((team) => [team, option]) : [];
  }
}

/**
 * Whether a board has teams with these ids.
 * @example
 * team "red" is registered
 */
export class CondTeamRegistered extends Condition.of(
  "team[s] [named|with id] %strings% [(of|for) %scoreboard%] (is|are)[not:(n't| not)] registered",
  { order: -1 },
) {
  check(context: Context): boolean {
    const board = this.slots[1].getSingle(context);
    return this.slots[0].check(context, (id) => board?.teams.has(id) === true, this.hasTag("not"));
  }
}

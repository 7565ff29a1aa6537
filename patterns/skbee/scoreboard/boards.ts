import { defineComparator, defineType, type Environment, instanceOf } from "skriptkit";
import { Entity, Player, type Server, serverOf, type TextComponent, Trait, toLegacy } from "skriptkit/minecraft";
import type { Color } from "skriptkit/standard";
import { defineEnum, type Named, wordsOf } from "../builders/enums.js";
import { RichText } from "../text/values.js";

declare module "skriptkit" {
  interface Types {
    scoreboard: Scoreboard;
    objective: Objective;
    criteria: Criteria;
    team: Team;
    rendertype: Named;
    displayslot: Named;
    teamoption: Named;
    teamoptionstatus: Named;
  }
}

/** A text on a board, kept as the script gave it, so that it reads back the same. */
export type Label = string | TextComponent;

export const labelOf = (value: unknown): Label | undefined =>
  value instanceof RichText ? value.component : (value as Label | undefined);
export const textOf = (label: Label | undefined): string | undefined =>
  typeof label === "object" ? toLegacy(label) : label;

/** What a board calls someone: a player by name, another entity by its uuid, and a text as it is. */
export const entryOf = (who: unknown): string =>
  who instanceof Entity && !(who instanceof Player) ? who.uuid : String(who);

export class Scoreboard {
  readonly objectives = new Map<string, Objective>();
  readonly teams = new Map<string, Team>();
  readonly shown = new Map<Named, Objective>();

  /** The team with an id, which is made if there is none. */
  team(id: string): Team {
    const team = this.teams.get(id) ?? new Team(this, id);
    this.teams.set(id, team);
    return team;
  }

  teamOf(entry: string): Team | undefined {
    return [...this.teams.values()].find(({ entries }) => entries.has(entry));
  }
}

const boardTrait = new Trait<Scoreboard | undefined>("skbee scoreboard", undefined);

export function mainBoard({ settings }: Server): Scoreboard {
  const board = boardTrait.get(settings) ?? new Scoreboard();
  boardTrait.set(settings, board);
  return board;
}

/** The board that a player sees. */
export const playerBoard = new Trait<Scoreboard, Player>("skbee scoreboard", ({ server }) => mainBoard(server));

export class Criteria {
  constructor(readonly id: string) {}

  /** The game keeps the others' scores itself. */
  get isModifiable(): boolean {
    return !["health", "food", "air", "armor", "xp", "level"].includes(this.id);
  }
}

/** What an objective knows of one entry. */
export interface Score {
  readonly value?: number;
  readonly name?: Label;
  readonly format?: Label;
}

export class Objective {
  readonly scores = new Map<string, Score>();
  format: Label | undefined;

  constructor(
    readonly board: Scoreboard,
    readonly id: string,
    readonly criteria: Criteria,
    public displayName: Label,
    public renderType: Named,
  ) {}

  get slot(): Named | undefined {
    return [...this.board.shown].find(([, objective]) => objective === this)?.[0];
  }

  set slot(slot: Named | undefined) {
    if (this.slot) this.board.shown.delete(this.slot);
    if (slot) this.board.shown.set(slot, this);
  }

  update(entry: string, changes: Score): void {
    this.scores.set(entry, { ...this.scores.get(entry), ...changes });
  }
}

export class Team {
  readonly entries = new Set<string>();
  readonly options = new Map<Named, Named>();
  displayName: Label | undefined;
  prefix: Label | undefined;
  suffix: Label | undefined;
  color: Color | undefined;
  allowsFriendlyFire = true;
  seesFriendlyInvisibles = true;

  constructor(
    readonly board: Scoreboard,
    readonly id: string,
  ) {}

  /** Nobody is in two teams of one board. */
  add(entry: string): void {
    this.board.teamOf(entry)?.entries.delete(entry);
    this.entries.add(entry);
  }
}

/**
 * A set of objectives and teams. All players see the main one until they are given another.
 * @example
 * set the scoreboard of {_player} to a new scoreboard
 */
export const scoreboardType = defineType({
  name: "scoreboard",
  is: instanceOf(Scoreboard),
  toText: (board, environment) =>
    board === mainBoard(serverOf(environment)) ? "main scoreboard" : "custom scoreboard",
  default: "main scoreboard",
});

/**
 * Scores of one kind. Deleting one takes it off its board.
 * @example
 * delete objective with id "kills"
 */
export const objectiveType = defineType({
  name: "objective",
  is: instanceOf(Objective),
  toText: ({ id }) => id,
  changer: {
    accepts: { delete: "object" },
    change(objectives) {
      for (const objective of objectives) {
        objective.slot = undefined;
        objective.board.objectives.delete(objective.id);
      }
    },
  },
});

/**
 * What an objective counts, such as `dummy` or `health`.
 * @example
 * set {_criteria} to criteria with id "dummy"
 */
export const criteriaType = defineType({
  name: "criteria",
  plural: "criterias",
  is: instanceOf(Criteria),
  toText: ({ id }) => id,
});

export const criteriaComparator = defineComparator("criteria", "criteria", (a, b) => a.id === b.id);

export const MEMBERS = "offlineplayers/entities/strings";

/**
 * Players, entities and texts that belong together. They can be added and removed. Deleting a team takes it off its
 * board. One of the main board can be stored, by its id.
 * @example
 * add {_player} to team with id "red"
 */
export const teamType = defineType({
  name: "team",
  is: instanceOf(Team),
  toText: ({ id }) => id,
  changer: {
    accepts: { add: MEMBERS, remove: MEMBERS, delete: "object" },
    change(teams, delta, mode) {
      for (const team of teams) {
        if (mode === "delete") team.board.teams.delete(team.id);
        for (const entry of delta.map(entryOf)) {
          if (mode === "add") team.add(entry);
          else team.entries.delete(entry);
        }
      }
    },
  },
  serializer: {
    write: ({ id }) => id,
    read: (id, environment: Environment) => mainBoard(serverOf(environment)).team(String(id)),
  },
});

/**
 * How scores are shown: `integer` or `hearts`.
 * @example
 * set {_health} to objective with id "hp" with criteria "health" named "Health" with render type hearts
 */
export const renderTypeType = defineEnum({ name: "rendertype", nouns: ["render type"] }, ["integer", "hearts"]);

const TEAM_COLORS = `black dark_blue dark_green dark_aqua dark_red dark_purple gold gray dark_gray blue green aqua red
  light_purple yellow white`;

/**
 * Where an objective is shown: `sidebar`, `player list`, `below name`, or as in `sidebar team red`.
 * @example
 * set the display slot of {_objective} to sidebar
 */
export const displaySlotType = defineEnum({ name: "displayslot", nouns: ["display slot"] }, [
  ...["player_list", "sidebar", "below_name"],
  ...wordsOf(TEAM_COLORS).map((color) => `sidebar_team_${color}`),
]);

/**
 * `name tag visibility`, `death message visibility` or `collision rule`.
 * @example
 * set team option collision rule of {_team} to never
 */
export const teamOptionType = defineEnum({ name: "teamoption", nouns: ["team option"] }, [
  "name_tag_visibility",
  "death_message_visibility",
  "collision_rule",
]);

/**
 * `always`, `never`, `for other teams` or `for own team`.
 * @example
 * set team option name tag visibility of {_team} to for own team
 */
export const teamOptionStatusType = defineEnum(
  { name: "teamoptionstatus", plural: "teamoptionstatuses", nouns: ["team option status"] },
  ["always", "never", "for_other_teams", "for_own_team"],
);

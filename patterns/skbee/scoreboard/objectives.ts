import {
  type ChangeMode,
  Condition,
  type Context,
  type Expression,
  quote,
  SimpleExpression,
  type Type,
} from "skriptkit";
import { serverOf } from "skriptkit/minecraft";
import { changedNumber, NUMBER_CHANGES, property, settable } from "../builders/properties.js";
import { componentOf, RichText } from "../text/values.js";
import {
  Criteria,
  entryOf,
  type Label,
  labelOf,
  mainBoard,
  Objective,
  playerBoard,
  renderTypeType,
  Scoreboard,
  textOf,
} from "./boards.js";

const LABEL = "string/textcomp/textcomponent";

/**
 * The scoreboard that all players see at first, or a new one.
 * @example
 * set {_board} to a new scoreboard
 */
export class ExprScoreboard extends SimpleExpression.of("scoreboard", [
  "[a] (new|custom) scoreboard",
  "[the] (vanilla|main|server|default) scoreboard",
]) {
  protected get(context: Context): Scoreboard[] {
    return [this.patternIndex === 0 ? new Scoreboard() : mainBoard(serverOf(context))];
  }
}

/**
 * The scoreboard that a player sees.
 * @example
 * reset the scoreboard of {_player}
 */
export class ExprPlayerScoreboard extends property("scoreboard", "scoreboard of %players%", {
  changes: { set: "scoreboard", reset: "object" },
  get: (player) => playerBoard.get(player),
  change: (player, [board]) => playerBoard.set(player, board as Scoreboard | undefined),
}) {}

/**
 * What an objective can count, by the game's name for it.
 * @example
 * set {_criteria} to criteria with id "deathCount"
 */
export class ExprCriteria extends SimpleExpression.of("criteria", "criteria with id %string%") {
  protected get(context: Context): Criteria[] {
    return this.slots[0].getArray(context).map((id) => new Criteria(id));
  }
}

/**
 * Makes an objective, unless the board has one with this id.
 * @example
 * set {_kills} to objective with id "kills" with criteria "dummy" named "Kills" in display slot sidebar
 */
export class ExprNewObjective extends SimpleExpression.of(
  "objective",
  "[a] [new] objective with id %string% with [criteria] %criteria/string% named %string/textcomp/textcomponent% [(for|of|from) %scoreboard%] [with render[ ]type %-rendertype%] [(with|in) [display[ ]slot] %-displayslot%]",
) {
  protected get(context: Context): Objective[] {
    const [ids, criterias, names, boards, renderType, slot] = this.slots;
    const [id, given, board] = [ids.getSingle(context), criterias.getSingle(context), boards.getSingle(context)];
    if (id === undefined || given === undefined || !board) return [];
    const criteria = given instanceof Criteria ? given : new Criteria(given);
    const shown = renderType?.getSingle(context) ?? renderTypeType.of(criteria.id === "health" ? "hearts" : "integer");
    const objective =
      board.objectives.get(id) ?? new Objective(board, id, criteria, labelOf(names.getSingle(context)) ?? id, shown);
    board.objectives.set(id, objective);
    if (slot) objective.slot = slot.getSingle(context);
    return [objective];
  }
}

/**
 * The objectives of boards: one by its id, those with some criteria, or all.
 * @example
 * set {_kills} to objective with id "kills"
 * delete all objectives
 */
export class ExprObjectives extends SimpleExpression.of(
  "objective",
  "(objective (with id|from [id]) %-string%|objectives (from|by) criteria[s] %-criterias%|all [[of] the] objectives) [(from|of) %scoreboards%]",
  { order: 1 },
) {
  protected get(context: Context): Objective[] {
    const [ids, criterias] = [this.slots[0]?.getArray(context), this.slots[1]?.getArray(context)];
    return this.slots[2]
      .getArray(context)
      .flatMap(({ objectives }) => [...objectives.values()])
      .filter(({ id, criteria }) => ids?.includes(id) ?? criterias?.some((each) => each.id === criteria.id) ?? true);
  }

  override get isSingle(): boolean {
    return this.slots[0] !== undefined && this.slots[2].isSingle;
  }
}

/**
 * The objectives that are shown in display slots. Deleting them only empties the slots.
 * @example
 * clear the objective from display slot sidebar
 */
export class ExprShownObjectives extends SimpleExpression.of(
  "objective",
  "[the] objective[s] (from|by) [display[ ]]slot[s] %displayslots% [(of|from) %scoreboards%]",
) {
  override readonly changes = { delete: "object" };

  protected get(context: Context): (Objective | undefined)[] {
    return this.slots[1]
      .getArray(context)
      .flatMap(({ shown }) => this.slots[0].getArray(context).map((slot) => shown.get(slot)));
  }

  override change(context: Context): void {
    for (const objective of this.getArray(context)) objective.slot = undefined;
  }
}

/**
 * Where an objective is shown.
 * @example
 * set the display slot of {_kills} to below name
 */
export class ExprDisplaySlot extends property(
  "displayslot",
  "[objective] display[ ]slot of %objectives%",
  settable(
    "displayslot",
    ({ slot }) => slot,
    (objective: Objective, slot) => Object.assign(objective, { slot }),
  ),
) {}

/** A label as a text, or as a component where the element has that tag. */
export const shownAs = (label: Label | undefined, isComponent: boolean, context: Context): unknown =>
  isComponent && label !== undefined ? new RichText(componentOf(label, context)) : textOf(label);

/**
 * An objective's id, which cannot be changed, or the name that players see.
 * @example
 * set the objective display name of {_kills} to "&cKills"
 */
export class ExprObjectiveName extends property(
  "string/textcomp",
  "objective (id:(name|id)|[:component] display name) of %objectives%",
  (element) => ({
    returns: element.hasTag("component") ? "textcomp" : "string",
    changes: element.hasTag("id") ? {} : { set: LABEL },
    get: ({ id, displayName }, context) =>
      shownAs(element.hasTag("id") ? id : displayName, element.hasTag("component"), context),
    change: (objective, [name]) => Object.assign(objective, { displayName: labelOf(name) }),
  }),
) {}

/** Each entry with the objective, if that has a value. */
function scoresIn(
  context: Context,
  who: Expression | undefined,
  objectives: Expression<Objective>,
): [Objective, string][] {
  const objective = objectives.getSingle(context);
  return objective ? (who?.getArray(context) ?? []).map((each) => [objective, entryOf(each)]) : [];
}

/**
 * The score of players, entities or texts. It has no value until it is set.
 * @example
 * add 1 to the score of {_player} for {_kills}
 */
export class ExprScore extends SimpleExpression.of(
  "integer",
  "[the] score of %entities/offlineplayers/strings% for %objective%",
) {
  override readonly changes = { ...NUMBER_CHANGES, delete: "object" };

  protected get(context: Context): (number | undefined)[] {
    return scoresIn(context, ...this.slots).map(([{ scores }, entry]) => scores.get(entry)?.value);
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    for (const [objective, entry] of scoresIn(context, ...this.slots)) {
      const value = changedNumber(objective.scores.get(entry)?.value, delta, mode);
      if (objective.criteria.isModifiable) objective.update(entry, { value: value === undefined ? value : value | 0 });
      else
        context.error(this, {
          code: "read-only-score",
          message: `the game keeps the scores of ${quote(objective.id)} itself`,
        });
    }
  }
}

/**
 * What is shown in the place of an entry's name. `delete` leaves it blank, and `reset` shows the name again.
 * @example
 * set the custom score name of "line1" for {_sidebar} to "&7Coins"
 */
export class ExprScoreName extends SimpleExpression.of(
  "string/textcomp",
  "[the] [:component] custom score name of %entities/offlineplayers/strings% for %objective%",
) {
  override readonly changes = { set: LABEL, delete: "object", reset: "object" };

  protected get(context: Context): never[] {
    const names = scoresIn(context, ...this.slots).map(([{ scores }, entry]) => scores.get(entry)?.name);
    return names.map((name) => shownAs(name, this.hasTag("component"), context)) as never[];
  }

  override get possibleTypes(): readonly Type[] {
    return [this.types.get(this.hasTag("component") ? "textcomp" : "string")];
  }

  override change(context: Context, [name]: readonly unknown[], mode: ChangeMode): void {
    for (const [objective, entry] of scoresIn(context, ...this.slots))
      objective.update(entry, { name: mode === "delete" ? "" : labelOf(name) });
  }
}

/**
 * What is shown in the place of an objective's numbers, or of some entries': a text, or the JSON of a style. `delete`
 * makes it `blank`, and `reset` shows the numbers again.
 * @example
 * delete the number format of {_sidebar}
 */
export class ExprNumberFormat extends SimpleExpression.of(
  "string",
  "[the] number format of %objective% [for %-entities/offlineplayers/strings%]",
) {
  override readonly changes = { set: LABEL, delete: "object", reset: "object" };

  protected get(context: Context): (string | undefined)[] {
    const [objectives, who] = this.slots;
    if (!who) return [textOf(objectives.getSingle(context)?.format)];
    return scoresIn(context, who, objectives).map(([{ scores }, entry]) => textOf(scores.get(entry)?.format));
  }

  override change(context: Context, [given]: readonly unknown[], mode: ChangeMode): void {
    const [objectives, who] = this.slots;
    const format = mode === "delete" ? "blank" : labelOf(given);
    for (const [objective, entry] of scoresIn(context, who, objectives)) objective.update(entry, { format });
    for (const objective of who ? [] : objectives.getArray(context)) objective.format = format;
  }
}

/**
 * Whether scripts can set the scores. They cannot where the game keeps them, as for `health`.
 * @example
 * the scores of {_kills} are modifiable
 */
export class CondModifiable extends Condition.of(
  "[the] scores of %criterias/objectives% are[not:(n't| not)] modifiable",
) {
  check(context: Context): boolean {
    const isModifiable = (value: Criteria | Objective): boolean =>
      (value instanceof Objective ? value.criteria : value).isModifiable;
    return this.slots[0].check(context, isModifiable, this.hasTag("not"));
  }
}

import { type ChangeMode, Condition, type Context, Effect, type Expression, SimpleExpression } from "skriptkit";
import { type Player, Trait } from "skriptkit/minecraft";
import { RichText } from "../text/values.js";
import { type Label, labelOf } from "./boards.js";

/** A sidebar that one player has to themselves. Each line is its text, and then perhaps what stands for its number. */
export interface Fastboard {
  readonly title?: Label;
  readonly lines: ReadonlyMap<number, readonly Label[]>;
  readonly isOn: boolean;
}

export const fastboard = new Trait<Fastboard, Player>("skbee fastboard", { lines: new Map(), isOn: true });

const update = (player: Player, changes: Partial<Fastboard>): void =>
  fastboard.set(player, { ...fastboard.get(player), ...changes });
const shown = (label: Label | undefined): string | RichText | undefined =>
  typeof label === "object" ? new RichText(label) : label;

const BOARD = "[score|fast]board[s]";
const LAST_LINE = 15;

/**
 * The title of a player's own sidebar.
 * @example
 * set the title of {_player}'s fastboard to "&6My Server"
 */
export class ExprFastboardTitle extends SimpleExpression.of(
  "string/textcomp",
  [`[the] title of %players%'[s] ${BOARD}`, `[the] title of [the] ${BOARD} of %players%`],
  { order: -1 },
) {
  override readonly changes = { set: "string/textcomp/textcomponent", delete: "object" };

  protected get(context: Context): (string | RichText | undefined)[] {
    return this.slots[0].getArray(context).map((player) => shown(fastboard.get(player).title));
  }

  override change(context: Context, [title]: readonly unknown[]): void {
    for (const player of this.slots[0].getArray(context)) update(player, { title: labelOf(title) });
  }
}

/**
 * A line of a player's own sidebar, from 1 at the top to 15. A second text stands where its number would.
 * @example
 * set line 1 of {_player}'s fastboard to "Coins: %{coins::%{_player}%}%"
 */
export class ExprFastboardLine extends SimpleExpression.of(
  "string/textcomp",
  [`[the] line %number% of %players%'[s] ${BOARD}`, `[the] line %number% of [the] ${BOARD} of %players%`],
  { order: -1 },
) {
  override readonly changes = { set: "strings/textcomps/textcomponents", delete: "object" };

  protected get(context: Context): (string | RichText | undefined)[] {
    const number = this.slots[0].getSingle(context) ?? 0;
    return this.slots[1].getArray(context).map((player) => shown(fastboard.get(player).lines.get(number)?.[0]));
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const number = Math.trunc(this.slots[0].getSingle(context) ?? 0);
    if (!(number >= 1 && number <= LAST_LINE)) {
      context.error(this, `there is no line ${number}: a fastboard has the lines 1 to ${LAST_LINE}`);
      return;
    }
    for (const player of this.slots[1].getArray(context)) {
      const lines = new Map(fastboard.get(player).lines).set(number, delta.slice(0, 2).map(labelOf) as Label[]);
      if (mode === "delete") lines.delete(number);
      update(player, { lines });
    }
  }
}

/**
 * Takes all the lines off players' own sidebars.
 * @example
 * clear {_player}'s fastboard
 */
export class EffClearFastboard extends Effect.of([
  `clear [the] ${BOARD} of %players%`,
  `clear %players%'[s] ${BOARD}`,
]) {
  execute(context: Context): void {
    for (const player of this.slots[0].getArray(context)) update(player, { lines: new Map() });
  }
}

const STATE = "[[to] (on:(on|true)|off:(off|false))]";

/**
 * Shows or hides players' own sidebars, which keep their lines.
 * @example
 * toggle {_player}'s fastboard off
 */
export class EffToggleFastboard extends Effect.of(
  [`toggle [the] ${BOARD} of %players% ${STATE}`, `toggle %players%'[s] ${BOARD} ${STATE}`],
  { order: -1 },
) {
  execute(context: Context): void {
    for (const player of (this.slots[0] as Expression<Player>).getArray(context))
      update(player, { isOn: this.tags.length > 0 ? this.hasTag("on") : !fastboard.get(player).isOn });
  }
}

/**
 * Whether a player's own sidebar is shown.
 * @example
 * the fastboard of {_player} is on
 */
export class CondFastboardIsOn extends Condition.of(
  [
    `[the] ${BOARD} of %players% (is|are)[not:(n't| not)] (on|true|off:(off|false))`,
    `%players%'[s] ${BOARD} (is|are)[not:(n't| not)] (on|true|off:(off|false))`,
  ],
  { order: -1 },
) {
  check(context: Context): boolean {
    return this.slots[0].check(
      context,
      (player) => fastboard.get(player).isOn !== this.hasTag("off"),
      this.hasTag("not"),
    );
  }
}

import {
  Condition,
  type Context,
  type Deferred,
  DeferredSection,
  Effect,
  type Expression,
  type Flow,
  type Parser,
  PropertyCondition,
  SkriptEvent,
  type Verdict,
} from "skriptkit";
import { type CommandSender, type Constant, events, type Item, Player, serverOf, traits } from "skriptkit/minecraft";
import { type Button, buttonsOf, type Click, guiClickEvent, putButton } from "./buttons.js";
import { guiOf } from "./gui.js";

type Target = readonly [Expression<number> | undefined, Expression<Player>, Expression<Item>, ...unknown[]];

/** Without numbers, it takes the first slot that is not formatted. A player with nothing open has nothing to format. */
function format([numbers, players, items]: Target, context: Context, button: Button): void {
  const [indices, item] = [numbers?.getArray(context).map(Math.trunc), items.getSingle(context)];
  for (const player of item ? players.getArray(context) : []) {
    const menu = traits.openInventory.get(player);
    if (!menu) continue;
    for (const index of indices ?? [menu.slots.findIndex((_, at) => !buttonsOf.get(player).has(at))]) {
      if (!(index >= 0 && index < menu.size)) continue;
      menu.slot(index).item = item;
      putButton(player, index, button);
    }
  }
}

/** Runs a command line as someone, who has a permission for just that long. */
function dispatch(sender: CommandSender, line: string, permission?: string): void {
  const lent = sender instanceof Player ? permission?.toLowerCase() : undefined;
  const before = traits.permissions.get(sender);
  if (lent) traits.permissions.put(sender, lent, true);
  sender.server.dispatch(sender, line.replace(/^\//, ""));
  if (lent) traits.permissions.put(sender, lent, before.get(lent));
}

/** An effect that stands in the line itself goes on in the event of the trigger that formatted the slot. */
const inOwnEvent =
  (run: Deferred): Deferred =>
  () =>
    run();

const CALL = "<[\\p{L}_][\\p{L}\\d_]*\\(.*\\)>";
const FORMAT = "(format|create|make) [a] gui slot [%-numbers%] of %players% with %itemtype%";
const RUN = "(run|exe[cute])";
const WHEN =
  "[[(,| and)] (using|with) %-clicktype% [button|click|action]][[(,| and)] (using|with) cursor [item] %-itemtype%]";

/**
 * Puts an item in the inventory that players have open, where they cannot take it, until they close it. A click can
 * close the menu, and can run the block below, a command, a function, or `on gui click`. With no number, it is the next
 * free slot. A slot can be formatted once for each kind of click.
 * @example
 * command /menu:
 *   trigger:
 *     open virtual chest inventory with size 1 named "Menu" to player
 *     format gui slot 0 of player with bread named "Eat" to run:
 *       feed player
 *     format gui slot 1 of player with a compass to close then run player command "/spawn"
 *     format gui slot 8 of player with a barrier to close
 */
export class SecFormatGuiSlot extends DeferredSection.of(
  [
    `${FORMAT} to (:close|[close:close then] (block:${RUN})) ${WHEN}`,
    `${FORMAT} to ${RUN} [gui [click]] (:event) ${WHEN}`,
    `${FORMAT} to [close:close then] ${RUN} function ${CALL} ${WHEN}`,
    `${FORMAT} to [close:close then] ${RUN} %commandsender% (:command) %string% [(using|with) perm[ission] %-string%] ${WHEN}`,
    `${FORMAT} [to [do] nothing]`,
  ] as readonly string[],
  { body: "optional", order: 0 },
) {
  protected override readonly runsFor = [events.inventoryClick];
  private call: Effect | undefined;

  override init(parser: Parser): Verdict {
    const hasBlock = this.origin.line.children !== undefined;
    if (hasBlock && this.patternIndex > 0)
      return { code: "unexpected-block", message: "only `to run:` and `to close:` take a block" };
    if (!hasBlock && this.hasTag("block"))
      return { code: "missing-block", message: "`to run` needs a colon, and the lines to run under it" };
    const [words] = this.regexes;
    this.call = words && parser.effect(words);
    return !words || this.call !== undefined;
  }

  execute(context: Context): void {
    const conditions = this.patternIndex < 4 ? this.slots.slice(-2) : [];
    const [click, cursor] = conditions.map((slot) => slot?.getSingle(context)) as [Constant?, Item?];
    const button = { click, cursor, closes: this.hasTag("close"), action: this.actionIn(context) };
    format(this.slots as Target, context, button);
  }

  private actionIn(context: Context): Deferred | undefined {
    const { call } = this;
    if (call) return inOwnEvent(this.defer(context, (later) => call.execute(later) as Flow));
    if (this.hasTag("event")) return (click) => void context.engine.fire(guiClickEvent, click?.data as Click);
    if (!this.hasTag("command")) return this.body.statements.length > 0 ? this.defer(context) : undefined;
    const values = this.slots.slice(3, 6).map((slot) => slot?.getSingle(context));
    const [sender, line, permission] = values as [CommandSender?, string?, string?];
    return sender && line !== undefined ? () => dispatch(sender, line, permission) : undefined;
  }
}

/**
 * SkQuery's spelling of a formatted slot. A click runs the effect in square brackets, a function, or a text as a
 * command of the console.
 * @example
 * format slot 0 of {_player} with a compass to close then run [make {_player} execute command "/spawn"]
 * format slot 1 of {_player} with a glass pane to be unstealable
 */
export class SecFormatSlot extends DeferredSection.of(
  [
    "format slot %numbers% of %players% with %itemtype% to (:close|(be|act) unstealable)",
    `format slot %numbers% of %players% with %itemtype% to [close:close then] run (\\[<.+>\\]|${CALL})`,
    "format slot %numbers% of %players% with %itemtype% to [close:close then] run %string%",
  ] as readonly string[],
  { body: "none", order: 0 },
) {
  private effect: Effect | undefined;

  override init(parser: Parser): Verdict {
    const [words] = this.regexes;
    this.effect = words && parser.effect(words);
    if (this.effect?.waits) return "the one effect of a slot cannot wait: put it in a function";
    return !words || this.effect !== undefined;
  }

  execute(context: Context): void {
    const { effect } = this;
    const line = this.slots[3]?.getSingle(context) as string | undefined;
    const command: Deferred = () => dispatch(serverOf(context).console, line ?? "");
    const action = effect && inOwnEvent(this.defer(context, (later) => effect.execute(later) as Flow));
    format(this.slots as Target, context, { closes: this.hasTag("close"), action: line ? command : action });
  }
}

/**
 * Empties formatted slots, so that they are ordinary ones again.
 * @example
 * unformat gui slot 0 of {_player}
 */
export class EffUnformat extends Effect.of(
  [
    "(unformat|remove|clear|reset) ([the] gui slot %-numbers%|[all] [the] gui slots) of %players%",
    "unformat slot %-numbers% of %players%",
  ],
  { order: -1 },
) {
  execute(context: Context): void {
    const indices = this.slots[0]?.getArray(context);
    for (const player of this.slots[1].getArray(context)) {
      const formatted = [...buttonsOf.get(player).keys()].filter((index) => indices?.includes(index) ?? true);
      for (const index of formatted) {
        const slot = traits.openInventory.get(player)?.slot(index);
        if (slot) slot.item = undefined;
        putButton(player, index, undefined);
      }
    }
  }
}

/**
 * Whether players have a GUI open, or an inventory with formatted slots.
 * @example
 * {_player} has a gui open
 */
export class CondHasGui extends PropertyCondition.of("%players% have [a] gui [open]", { order: -1 }) {
  protected test(player: Player): boolean {
    return guiOf(player) !== undefined || buttonsOf.get(player).size > 0;
  }
}

/**
 * Whether a slot of the inventory that a player has open is formatted.
 * @example
 * slot 4 of {_player} is a gui
 */
export class CondIsButton extends Condition.of("slot %number% of %player% is[not:(n't| not)] [a] gui", { order: -1 }) {
  check(context: Context): boolean {
    const index = this.slots[0].getSingle(context) ?? -1;
    return this.slots[1].check(context, (player) => buttonsOf.get(player).has(index), this.hasTag("not"));
  }
}

/**
 * A player has clicked a slot that was formatted `to run gui event`.
 * @example
 * on gui click:
 *   send "You chose slot %gui-slot%."
 */
export class EvtGuiClick extends SkriptEvent.of(guiClickEvent, "gui (action|click)") {}

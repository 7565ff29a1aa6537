import {
  type Cell,
  type Context,
  DeferredSection,
  Effect,
  type Expression,
  type Flow,
  type Line,
  type Matched,
  type Parser,
  Section,
  type SlotsOf,
  type SyntaxBase,
  type SyntaxOptions,
  type Verdict,
} from "skriptkit";
import { events, packText } from "skriptkit/minecraft";
import { Gui, type Key } from "./gui.js";
import { noteEdited } from "./guis.js";

/**
 * Makes a GUI of an inventory, or changes one, with the lines below. Players cannot move its items unless they are
 * removable. With an id, it can be found again from anywhere. A shape has a letter for each slot, and slots with the
 * same letter are filled together.
 * @example
 * command /shop:
 *   trigger:
 *     create a gui with virtual chest inventory with 1 row named "Shop" and shape "---b-x---":
 *       make gui slot "-" with a glass pane
 *       make gui slot "b" with bread:
 *         give bread to player
 *     open the last gui to player
 */
export class SecGui extends Section.of(
  [
    "create [a] [new] gui [[with id[entifier]] %-string%] with %inventory% [removable:(and|with) ([re]mov[e]able|stealable) items] [(and|with) shape %-strings%]",
    "(change|edit) [gui] %guiinventory%",
  ],
  { body: "optional" },
) {
  /** The GUI that the lines below speak of. */
  gui: Cell<Gui> | undefined;

  override init(): Verdict {
    const isWhole = this.patternIndex === 0 || this.origin.line.children !== undefined;
    return isWhole || { code: "missing-block", message: "this needs a colon, and the changes under it" };
  }

  override load(parser: Parser, line: Line): void {
    this.gui = parser.cell();
    super.load(parser, line);
  }

  execute(context: Context): Flow {
    const gui = this.find(context);
    if (!gui) return undefined;
    this.gui?.set(context, gui);
    noteEdited(context, gui);
    return this.body.run(context);
  }

  private find(context: Context): Gui | undefined {
    const { index, slots } = this.byPattern();
    if (index === 1) return slots[0].getSingle(context);
    const [id, inventory, shape] = [slots[0]?.getSingle(context), slots[1].getSingle(context), slots[2]];
    if (!inventory) return undefined;
    const gui = new Gui(context.engine, inventory, this.hasTag("removable"));
    return Object.assign(gui, { id: id || undefined, shape: shape?.getArray(context).join("") });
  }
}

/** The GUI of the section that a line stands in. */
class GuiAround {
  private cell: Cell<Gui> | undefined;

  /** For `init`. */
  find({ enclosing, isLenient }: Parser): Verdict {
    this.cell = enclosing.findLast((element) => element instanceof SecGui)?.gui;
    const message = "this belongs under `create a gui` or `edit gui`";
    return this.cell !== undefined || isLenient || { code: "not-in-this-section", message };
  }

  get(context: Context): Gui | undefined {
    return this.cell?.get(context);
  }
}

/** An effect on the GUI of the section that it stands in. */
abstract class GuiEffect<S extends SlotsOf<string> = SlotsOf<string>> extends Effect<S> {
  static override of<const P extends string | readonly string[]>(
    patterns: P,
    options?: SyntaxOptions,
  ): SyntaxBase<GuiEffect<SlotsOf<P>> & Matched<P>> {
    return super.of(patterns, options) as SyntaxBase<GuiEffect<SlotsOf<P>> & Matched<P>>;
  }

  private readonly gui = new GuiAround();

  protected abstract change(gui: Gui, context: Context): void;

  override init(parser: Parser): Verdict {
    return this.gui.find(parser);
  }

  execute(context: Context): void {
    const gui = this.gui.get(context);
    if (gui) this.change(gui, context);
  }
}

const keysIn = (gui: Gui, given: Expression<Key>, context: Context): Key[] =>
  given.getArray(context).flatMap((key) => gui.keyOf(key) ?? []);

/**
 * Puts an item in slots of the GUI that is being made, by their numbers or their letters. The block below runs on each
 * click, with the local variables as they were here.
 * @example
 * create a gui with virtual hopper inventory:
 *   make the next gui slot with a removable apple
 *   make gui slot 4 with a barrier:
 *     close the player's inventory
 */
export class SecMakeSlot extends DeferredSection.of(
  "(make|format) ([the] next gui [slot]|gui [slot[s]] %-numbers/strings%) (with|to) [[a] (removable:([re]mov[e]able|stealable))] %itemtype%",
  { body: "optional" },
) {
  protected override readonly runsFor = [events.inventoryClick];
  private readonly gui = new GuiAround();

  override init(parser: Parser): Verdict {
    return this.gui.find(parser);
  }

  execute(context: Context): void {
    const [gui, item] = [this.gui.get(context), this.slots[1].getSingle(context)?.toStack()];
    if (!gui || !item) return;
    const onClick = this.body.statements.length > 0 ? this.defer(context) : undefined;
    for (const key of this.slots[0] ? keysIn(gui, this.slots[0], context) : [gui.nextKey ?? []].flat())
      gui.put(key, { item, isRemovable: this.hasTag("removable"), onClick });
  }
}

/**
 * Empties slots of the GUI that is being made: some, the last that was filled, or all.
 * @example
 * edit gui with id "shop":
 *   unformat gui slot 4
 */
export class EffUnmakeSlot extends GuiEffect.of(
  "(un(make|format)|remove) ([the] (:next) gui [slot]|gui [slot[s]] %-numbers/strings%|all [[of] the] gui [slot[s]])",
  { order: -1 },
) {
  protected change(gui: Gui, context: Context): void {
    const whole = this.hasTag("next") ? [gui.lastKey ?? []].flat() : gui.keys;
    for (const key of this.slots[0] ? keysIn(gui, this.slots[0], context) : whole) gui.put(key, undefined);
  }
}

/**
 * Gives the GUI that is being made another name, size or shape, in TuSKe's words.
 * @example
 * edit gui with id "shop":
 *   change gui inventory to name "Sale" and size 2
 */
export class EffReshapeGui extends GuiEffect.of(
  [
    "change gui inventory to name %textcomponent% and size %number%",
    "change gui properties of inventory to name %textcomponent% [with %-number% row[s]] and shape [of items] to %strings%",
    "change gui shape [of items] to %strings%",
  ],
  { order: -1 },
) {
  protected change(gui: Gui, context: Context): void {
    const { index, slots } = this.byPattern();
    const [name, rows] = index === 2 ? [] : [slots[0].getSingle(context), slots[1]?.getSingle(context)];
    if (name) gui.inventory.title = packText(name);
    if (rows !== undefined) gui.resize(rows);
    if (index !== 0) gui.shape = (index === 1 ? slots[2] : slots[0]).getArray(context).join("");
  }
}

/**
 * Runs the block below each time a player opens the GUI that is being made, or closes it.
 * @example
 * create a gui with virtual hopper inventory:
 *   run on gui close:
 *     send "Come again!" to player
 */
export class SecGuiOpenClose extends DeferredSection.of([
  "run (when|while) (open:open[ing]|clos(e|ing)) [[the] gui]",
  "run (when|while) [the] gui (open:opens|closes)",
  "run on gui (open:open[ing]|clos(e|ing))",
]) {
  protected override readonly runsFor = [this.hasTag("open") ? events.inventoryOpen : events.inventoryClose];
  private readonly gui = new GuiAround();

  override init(parser: Parser): Verdict {
    return this.gui.find(parser);
  }

  execute(context: Context): void {
    const gui = this.gui.get(context);
    if (gui) gui[this.hasTag("open") ? "onOpen" : "onClose"] = this.defer(context);
  }
}

/**
 * Has the GUI that is being closed open again a tick later, or takes that back.
 * @example
 * create a gui with virtual hopper inventory named "Choose a team":
 *   run on gui close:
 *     cancel the gui closing
 */
export class EffCancelClose extends GuiEffect.of("[:un]cancel [the] gui clos(e|ing)", {
  events: [events.inventoryClose],
}) {
  override init(parser: Parser): Verdict {
    if (parser.delay === "yes") return { code: "too-late", message: "after a wait, the GUI is closed already" };
    return super.init(parser);
  }

  protected change(gui: Gui): void {
    gui.isCloseCancelled = !this.hasTag("un");
  }
}

import {
  type ChangeMode,
  type Context,
  defineConverter,
  defineState,
  defineType,
  instanceOf,
  PropertyExpression,
  RunValue,
  SimpleExpression,
  type Type,
} from "skriptkit";
import { type Player, packText, type TextComponent, unpackText } from "skriptkit/minecraft";
import { Gui, globalGuis, guiOf, type Key } from "./gui.js";

declare module "skriptkit" {
  interface Types {
    guiinventory: Gui;
  }
}

/**
 * A menu made by `create a gui`. It stands for its inventory, so it can be opened. Deleting one closes it for all.
 * @example
 * open the gui with id "shop" to {_player}
 */
export const guiType = defineType({
  name: "guiinventory",
  nouns: ["gui", "gui inventory"],
  is: instanceOf(Gui),
  toText: ({ id, inventory }) => `gui with ${id === undefined ? inventory.type.name : `id ${id}`}`,
  changer: {
    accepts: { delete: "object" },
    change(guis) {
      for (const gui of guis) gui.delete();
    },
  },
});

export const guiConverter = defineConverter("guiinventory", "inventory", ({ inventory }) => inventory);

const editedInRun = new RunValue<Gui>();
/** For a GUI that a function has made for its caller. */
const editedLast = defineState((): { gui?: Gui } => ({}));

export function noteEdited(context: Context, gui: Gui): void {
  editedInRun.set(context, gui);
  context.state(editedLast).gui = gui;
}

const lastGui = (context: Context): Gui | undefined => editedInRun.get(context) ?? context.state(editedLast).gui;

/**
 * The GUI that this trigger made or edited last, or else the last that any did.
 * @example
 * open the last gui to {_player}
 */
export class ExprLastGui extends SimpleExpression.of(
  "guiinventory",
  "[the] (last[ly] [created|edited]|created|edited) gui",
) {
  protected get(context: Context): (Gui | undefined)[] {
    return [lastGui(context)];
  }
}

/**
 * The GUI that has an id.
 * @example
 * delete the gui with id "shop"
 */
export class ExprGuiWithId extends SimpleExpression.of("guiinventory", "[the] gui [with [the] id[entifier]] %string%", {
  // After `gui name of …` and the like, which could be read as the GUI whose id is a name.
  priority: "property",
  order: 5,
}) {
  protected get(context: Context): (Gui | undefined)[] {
    return this.slots[0].getArray(context).map((id) => context.state(globalGuis).get(id));
  }
}

/**
 * The GUI that a player has open.
 * @example
 * set {_open} to the gui of {_player}
 */
export class ExprGuiOfPlayer extends PropertyExpression.of("guiinventory", "gui of %players%") {
  protected read(player: Player): Gui | undefined {
    return guiOf(player);
  }
}

/**
 * All GUIs that have an id.
 * @example
 * delete all guis
 */
export class ExprAllGuis extends SimpleExpression.of("guiinventories", "all [[of] the] guis") {
  protected get(context: Context): Gui[] {
    return [...context.state(globalGuis).values()];
  }
}

/**
 * The ids that GUIs have.
 * @example
 * the global gui ids contain "shop"
 */
export class ExprGuiIds extends SimpleExpression.of(
  "strings",
  "[all [[of] the]|the] (global|registered) gui id(s|entifiers)",
) {
  protected get(context: Context): string[] {
    return [...context.state(globalGuis).keys()];
  }
}

/**
 * A GUI's id. Setting one makes the GUI outlast its trigger.
 * @example
 * set the id of the last gui to "shop"
 */
export class ExprGuiId extends PropertyExpression.of("string", "id[entifier] of %guiinventories%", { order: 2 }) {
  override readonly changes = { set: "string", delete: "object" };

  protected read({ id }: Gui): string | undefined {
    return id;
  }

  override change(context: Context, [id]: readonly unknown[]): void {
    for (const gui of this.holders.getArray(context)) gui.id = id as string | undefined;
  }
}

interface Property {
  readonly type: string;
  /** What it is set to, if not one of its type. */
  readonly accepts?: string;
  get(gui: Gui): unknown;
  /** With no values, it is reset. */
  set(gui: Gui, values: readonly unknown[]): void;
}

const PROPERTIES: Readonly<Record<string, Property>> = {
  name: {
    type: "textcomponent",
    get: ({ inventory: { title } }) => (title === undefined ? undefined : unpackText(title)),
    set: ({ inventory }, [name]) => Object.assign(inventory, { title: name && packText(name as TextComponent) }),
  },
  size: {
    type: "number",
    get: ({ inventory }) => Math.ceil(inventory.size / 9),
    set: (gui, [rows = 3]) => gui.resize(Number(rows)),
  },
  shape: {
    type: "string",
    accepts: "strings",
    get: ({ shape }) => shape,
    set: (gui, rows) => Object.assign(gui, { shape: rows.length > 0 ? rows.join("") : undefined }),
  },
  lock: {
    type: "boolean",
    get: ({ isRemovable }) => !isRemovable,
    set: (gui, [isLocked = true]) => Object.assign(gui, { isRemovable: !isLocked }),
  },
};

/**
 * A GUI's name, its number of rows, its shape, or whether its items are locked.
 * @example
 * set the gui size of the last gui to 6
 * set the lock status of the last gui to false
 */
export class ExprGuiProperty extends PropertyExpression.of(
  "object",
  "(name:[skript-]gui name[s]|size:([skript-]gui size[s]|rows)|shape:shape[s]|lock:lock status[es]) of %guiinventories%",
) {
  private readonly property = PROPERTIES[this.tags[0]];

  protected read(gui: Gui): unknown {
    return this.property.get(gui);
  }

  override get possibleTypes(): readonly Type[] {
    return [this.types.get(this.property.type)];
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return mode === "set" || mode === "reset" ? (this.property.accepts ?? this.property.type) : undefined;
  }

  override change(context: Context, delta: readonly unknown[]): void {
    for (const gui of this.holders.getArray(context)) this.property.set(gui, delta);
  }
}

/**
 * The number or the letter that `make the next gui slot` would fill.
 * @example
 * set {_free} to the next gui slot of the last gui
 */
export class ExprNextSlot extends SimpleExpression.of("integer/string", [
  "[the] next gui slot[s] [of %-guiinventories%]",
  "%guiinventories%'[s] next gui slot[s]",
]) {
  protected get(context: Context): (Key | undefined)[] {
    return (this.slots[0]?.getArray(context) ?? [lastGui(context)]).map((gui) => gui?.nextKey);
  }
}

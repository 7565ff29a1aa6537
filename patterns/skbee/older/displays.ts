import {
  type ChangeMode,
  type Context,
  type Expression,
  type Parser,
  SimpleExpression,
  type Type,
  type Verdict,
} from "skriptkit";
import { Timespan } from "skriptkit/standard";

/** For each of SkBee's names, Skript's. */
const NAMES: Readonly<Record<string, string>> = {
  item: "item",
  block: "block data",
  billboard: "billboard",
  alignment: "text alignment",
  background: "color",
  width: "line width",
  radius: "shadow radius",
  strength: "shadow strength",
  glow: "glow color override",
  left: "left rotation",
  right: "right rotation",
  transform: "item display transform",
  delay: "interpolation delay",
  duration: "interpolation duration",
  teleport: "teleport duration",
};
const PROPERTY = `(display (item:item[[ ]type]|block:block[ ]data|:billboard|alignment:text alignment|width:line width|\
background:text background colo[u]r|radius:shadow radius|strength:shadow strength|glow:glow colo[u]r override|\
left:left rotation|right:right rotation|transform:item display transform)|[display] (delay:interpolation (start|delay)|\
duration:interpolation duration|teleport:teleport[ation] duration))`;
const TICK = 50;

/**
 * A property of a display, as SkBee named it before Skript had its own. Times are numbers of ticks.
 * @example
 * set the display item of {_display} to a diamond
 * set the display teleport duration of {_display} to 3
 */
export class ExprOldDisplayProperty extends SimpleExpression.of(
  "object",
  [`[the] ${PROPERTY} of %entities%`, `%entities%'[s] ${PROPERTY}`] as readonly string[],
  { priority: "property" },
) {
  private readonly isTime = NAMES[this.tags[0]].endsWith("duration") || this.hasTag("delay");
  /** Skript's own expression for the same thing. */
  declare private own: Expression;

  override init(parser: Parser): Verdict {
    const own = parser.expression(`${NAMES[this.tags[0]]} of (${this.slots[0]})`, "objects");
    if (own) this.own = own;
    return own !== undefined;
  }

  protected get(context: Context): unknown[] {
    return this.own.getArray(context).map((value) => (value instanceof Timespan ? value.milliseconds / TICK : value));
  }

  override get possibleTypes(): readonly Type[] {
    return this.isTime ? [this.types.number] : this.own.possibleTypes;
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    const accepted = this.own.acceptChange(mode);
    return accepted && this.isTime ? "number" : accepted;
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    this.own.change(
      context,
      this.isTime ? delta.map((ticks) => new Timespan(Math.max(0, Number(ticks)) * TICK)) : delta,
      mode,
    );
  }
}

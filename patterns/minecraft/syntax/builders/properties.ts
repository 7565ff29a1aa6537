import {
  type ChangeMode,
  Condition,
  type Context,
  defineProperty,
  Effect,
  type Expression,
  PropertyCondition,
  type PropertyDefinition,
  PropertyExpression,
  SimpleExpression,
  type SlotsOf,
  type SyntaxBase,
  type SyntaxElement,
  type SyntaxOptions,
  type ValueOf,
} from "skriptkit";
import { Timespan } from "skriptkit/standard";
import { serverOf } from "../../model/world/current.js";
import type { Trait } from "../../model/world/holder.js";
import { type Editor, type Limits, listEditor, MAX_INTEGER, numberEditor, valueEditor } from "./editors.js";
import type { Field } from "./fields.js";

// Most of the game's vocabulary reads or writes one field. These make such an element's base class from its patterns
// and its field, so that each is declared in a line.

type Phrases = string | readonly string[];
/** The type of the first slot. */
type HolderOf<P extends Phrases> = (P extends readonly string[] ? P[0] : P) extends `${string}%${infer Name}%${string}`
  ? ValueOf<Name extends `~${infer Bare}` ? Bare : Name>
  : never;
/** A field, or a way to pick one by the element's tags. */
type Source<H, T> = Field<H, T> | ((element: SyntaxElement) => Field<H, T>);
/** A base class with nothing left to implement. */
export type Complete<Element extends SyntaxElement> = (new (
  ...args: ConstructorParameters<SyntaxBase<Element>>
) => { [Key in keyof Element]: Element[Key] } & SyntaxElement) &
  Pick<SyntaxBase<Element>, "definition">;

const fieldOf = <H, T>(source: Source<H, T>, element: SyntaxElement): Field<H, T> =>
  typeof source === "function" ? source(element) : source;

/** A property whose changes an editor works out. */
export function editable<H, T>(
  returns: string,
  phrases: Phrases,
  source: Source<H, T>,
  editor: Editor<T>,
  show: (value: T) => unknown = itself,
  options?: SyntaxOptions,
): Complete<Expression> {
  return class extends PropertyExpression.of(returns, phrases, options) {
    private readonly field = fieldOf(source, this);

    protected read(holder: unknown): unknown {
      const value = this.field.get(holder as H);
      return value === undefined ? undefined : show(value);
    }

    override acceptChange(mode: ChangeMode): string | undefined {
      return this.field.set ? editor.accepts(mode) : super.acceptChange(mode);
    }

    override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
      if (!this.field.set) super.change(context, delta, mode);
      else {
        this.changeHolders(context, (holder) => {
          const old = this.field.get(holder as H);
          const value = editor.apply(old, delta, mode, context);
          if (value !== old || value === undefined) this.field.set?.(holder as H, value);
        });
      }
    }
  };
}

const itself = <T>(value: T): T => value;

/** A property with one value, which can be set and reset if its field can be written. */
export function valueProperty<const Returns extends string, const P extends Phrases>(
  returns: Returns,
  phrases: P,
  field: Source<HolderOf<P>, ValueOf<Returns>>,
  options?: SyntaxOptions,
): Complete<Expression> {
  return editable(returns, phrases, field, valueEditor(returns), itself, options);
}

/** A property with several values, which can also be added and removed. */
export function listProperty<const Returns extends string, const P extends Phrases>(
  returns: Returns,
  phrases: P,
  field: Source<HolderOf<P>, readonly ValueOf<Returns>[]>,
  isSet = true,
): Complete<Expression> {
  return editable(returns, phrases, field, listEditor(returns, isSet), itself);
}

export function numberProperty<const P extends Phrases>(
  phrases: P,
  field: Source<HolderOf<P>, number>,
  limits?: Limits,
): Complete<Expression> {
  return editable("number", phrases, field, numberEditor(limits), itself);
}

/** The field holds milliseconds. The game counts them in whole ticks, in 32 bits. */
export function durationProperty<const P extends Phrases>(
  phrases: P,
  field: Source<HolderOf<P>, number>,
  limits?: Limits,
): Complete<Expression> {
  const editor = numberEditor({ max: MAX_INTEGER * 50, takesInfinity: true, ...limits }, "timespan");
  const inTicks = (given: unknown): Timespan => new Timespan(Math.trunc((given as Timespan).milliseconds / 50) * 50);
  const ticking: Editor<number> = {
    ...editor,
    apply: (old, delta, ...rest) => editor.apply(old, delta.map(inTicks), ...rest),
  };
  return editable("timespan", phrases, field, ticking, (milliseconds) => new Timespan(milliseconds));
}

/** A setting of the server itself. */
export function serverProperty<T>(
  returns: string,
  pattern: string,
  trait: Trait<T>,
  editor: Editor<T>,
): Complete<Expression> {
  return class extends SimpleExpression.of(returns, pattern) {
    protected get(context: Context): unknown[] {
      return [trait.get(serverOf(context).settings)].flat();
    }

    override acceptChange(mode: ChangeMode): string | undefined {
      return editor.accepts(mode);
    }

    override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
      const { settings } = serverOf(context);
      trait.set(settings, editor.apply(trait.get(settings), delta, mode, context));
    }
  };
}

/** `"%players% are sneaking"`. The tag `not` turns it round, as in `(visible|not:invisible)`. */
export function flagCondition<const P extends Phrases>(
  phrases: P,
  test: Field<HolderOf<P>, boolean> | ((holder: HolderOf<P>, element: SyntaxElement) => boolean | undefined),
): Complete<Condition> {
  return class extends PropertyCondition.of(phrases as Phrases) {
    protected test(value: unknown): boolean {
      const holder = value as HolderOf<P>;
      const isOn = typeof test === "function" ? test(holder, this) : test.get(holder);
      return isOn !== undefined && isOn !== this.hasTag("not");
    }
  };
}

/** An effect on each value of its first slot. */
export function holderEffect<const P extends Phrases>(
  patterns: P,
  act: (holder: HolderOf<P>, element: SyntaxElement, context: Context) => void,
): Complete<Effect> {
  return class extends Effect.of(patterns as Phrases) {
    execute(context: Context): void {
      this.slots[0]?.changeInPlace(context, (holder) => act(holder as HolderOf<P>, this, context));
    }
  };
}

/** An effect that switches a field on, or off if it has the tag `not`. */
export function flagEffect<const P extends Phrases>(
  patterns: P,
  source: Source<HolderOf<P>, boolean>,
): Complete<Effect> {
  return holderEffect(patterns, (holder, element) => fieldOf(source, element).set?.(holder, !element.hasTag("not")));
}

/** `has` and `have`, and their negations with the tag `not`. */
export const HAS = "(has|have|not:(doesn't|does not|do not|don't) have)";

type ValuesOf<P extends string> =
  SlotsOf<P> extends readonly [Expression<infer A>, Expression<infer B>] ? [A, B] : never;

/** A test of the values of two slots against each other. The tag `not` negates it. */
export function pairCondition<const P extends string>(
  pattern: P,
  test: (...values: ValuesOf<P>) => boolean,
  options?: SyntaxOptions,
): Complete<Condition> {
  return class extends Condition.of(pattern as string, options) {
    check(context: Context): boolean {
      const [first, second] = this.slots as readonly Expression[];
      return first.check(
        context,
        (a) => second.check(context, (b) => test(...([a, b] as ValuesOf<P>))),
        this.hasTag("not"),
      );
    }
  };
}

/** Gives a type its part in a property that several types share. */
export function share<const Of extends string, T>(
  property: string,
  of: Of,
  returns: string,
  field: Field<ValueOf<Of>, T>,
  editor: Editor<T> = valueEditor(returns),
): PropertyDefinition {
  const modes = field.set ? (["set", "add", "remove", "delete", "reset"] as const) : [];
  return defineProperty({
    property,
    of,
    returns,
    get: (holder) => field.get(holder),
    changes: Object.fromEntries(modes.map((mode) => [mode, editor.accepts(mode)])),
    change: (holder, delta, mode, context) =>
      field.set?.(holder, editor.apply(field.get(holder), delta, mode, context)),
  });
}

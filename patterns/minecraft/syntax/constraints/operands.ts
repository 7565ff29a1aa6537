import {
  type Expression,
  ExpressionList,
  Literal,
  type Parser,
  type SyntaxElement,
  type Type,
  type TypeSystem,
} from "skriptkit";

// What constraints ask about the expressions in an element's slots. Types are named as in slots, and joined by `/`.

type Test = (element: SyntaxElement, parser: Parser) => boolean;

/** The types of which all is known. An addon's own may have any property, and convert to anything. */
const WELL_KNOWN =
  /^(string|textcomponent|number|integer|long|boolean|timespan|date|time|vector|color|uuid|gamemode|biome|location|world|chunk|block|player|offlineplayer|commandsender|entity|livingentity|projectile|itemtype|itemstack|slot|inventory)$/;

const named = (types: TypeSystem, names: string): Type[] =>
  names
    .split("/")
    .map((name) => types.byName(name)?.type)
    .filter((type) => type !== undefined);

/** The expression in the first slot that is filled, as it was written. */
export const operandOf = ({ slots }: SyntaxElement): Expression | undefined => slots.find(Boolean)?.source;

/** Whether each value of an expression has one of some types. */
export function is(expression: Expression | undefined, names: string): boolean {
  if (!expression) return false;
  const wanted = named(expression.origin.engine.types, names);
  return expression.possibleTypes.every((type) => wanted.some((other) => type.extends(other)));
}

export const isWellKnown = ({ possibleTypes }: Expression): boolean =>
  possibleTypes.every(({ name }) => WELL_KNOWN.test(name));

/** Whether no value of an expression has one of some types, nor converts to one. */
export function cannotBe(expression: Expression | undefined, names: string): boolean {
  if (!expression || !isWellKnown(expression)) return false;
  const { types } = expression.origin.engine;
  const wanted = named(types, names);
  return !expression.possibleTypes.some((type) => wanted.some((other) => types.conversions.mayConvert(type, other)));
}

export const operandIs =
  (names: string): Test =>
  (element) =>
    is(operandOf(element), names);

/** Whether an expression can be set to a value of one of some types. */
export function canBeSetTo(expression: Expression | undefined, names: string): boolean {
  const accepted = expression?.acceptChange("set");
  if (!expression || accepted === undefined) return false;
  const { types } = expression.origin.engine;
  const wanted = named(types, names);
  return types.allNamed(accepted).types.some((taken) => wanted.some((type) => type.extends(taken)));
}

/** Whether the operand is left out, or is written as the event's value. */
export const isLeftOut = ({ slots }: SyntaxElement): boolean =>
  slots.every((slot) => !slot || slot.isDefault || /^(the )?event-/i.test(String(slot)));

/** The values of a class that are written out in an element's slots. */
export function literalsIn<T>({ slots }: SyntaxElement, kind: abstract new (...args: never[]) => T): T[] {
  const valuesOf = ({ source }: Expression): unknown[] =>
    source instanceof ExpressionList ? source.items.flatMap(valuesOf) : source instanceof Literal ? [source.value] : [];
  return slots
    .flatMap((slot) => (slot && !slot.isDefault ? valuesOf(slot) : []))
    .filter((it): it is T => it instanceof kind);
}

/** Whether the current event may have a value of exactly one of some types. */
export const eventHas =
  (names: string): Test =>
  (_, { events, isLenient }) =>
    isLenient ||
    events.some(({ isOpen, values }) => isOpen || values.some(({ type }) => names.split("/").includes(type)));

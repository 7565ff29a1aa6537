import type { ChangeMode } from "../../types/definitions.js";
import type { TypeSystem } from "../../types/type-system.js";

/**
 * What a single variable holds after a change. Adding and removing are arithmetic where the value's type has no changer
 * for them, and an unset variable counts as zero.
 */
export function changedValue(
  types: TypeSystem,
  current: unknown,
  delta: readonly unknown[],
  mode: ChangeMode,
): unknown {
  if (mode === "set") return types.copy(delta[0]);
  if (mode === "delete") return undefined;
  const changer = typeof current === "object" ? types.typeOf(current).inherited("changer") : undefined;
  const accepted = changer?.accepts[mode];
  if (changer && accepted !== undefined) {
    changer.change([current], mode === "reset" ? [] : convertAll(types, delta, accepted), mode, types.environment);
    return current;
  }
  if (mode === "reset") return current;
  const operator = mode === "add" ? types.plus : types.minus;
  let value = current;
  for (const operand of delta) value = operator?.calculate(value, operand) ?? value;
  return value;
}

/** The values that are, or convert to, one of the named types. */
export function convertAll(types: TypeSystem, values: readonly unknown[], names: string): unknown[] {
  const targets = types.allNamed(names).types;
  return values.flatMap((value) => {
    if (targets.some((target) => target.definition.is(value))) return [value];
    return targets
      .map((target) => types.convert(value, target))
      .filter((converted) => converted !== undefined)
      .slice(0, 1);
  });
}

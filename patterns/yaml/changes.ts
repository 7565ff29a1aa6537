import type { ChangeMode, TypeSystem } from "skriptkit";
import type { Data } from "./data.js";
import { toData, toValues } from "./values.js";

/** What a key holds after a change, or nothing if it is to go. Numbers are added up, and all else is kept as a list. */
export function changed(
  current: Data | undefined,
  delta: readonly unknown[],
  mode: ChangeMode,
  types: TypeSystem,
): Data | undefined {
  if (mode === "delete" || mode === "reset") return undefined;
  const given = delta.map((value) => toData(value, types));
  if (mode === "set") return given.length > 1 || Array.isArray(current) ? given : given[0];
  if ([current ?? 0, ...given].every((data) => typeof data === "number" || typeof data === "bigint")) {
    const sign = mode === "add" ? "+" : "-";
    return given.reduce((sum, amount) => types.calculate(sum, sign, amount) as Data, current ?? 0);
  }
  const items: Data[] = [current ?? []].flat();
  if (mode === "add") return [...items, ...given];
  const count = items.length;
  for (const value of delta) {
    const index = items.findIndex((item) => toValues([item], types).some((own) => types.compare(own, value) === 0));
    if (index >= 0) items.splice(index, 1);
  }
  return items.length < count ? items : current;
}

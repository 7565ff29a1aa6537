import type { TypeSystem } from "../../types/type-system.js";
import type { Path, Variables } from "../variables.js";
import { decode, encode, encodeName } from "./encoding.js";
import type { StoredVariable } from "./store.js";

/**
 * Where an operation acts. An append and the later changes to its value share one, and so those follow the value when
 * another engine has taken its index first.
 */
export interface Place {
  path: Path;
}

/** Stands for a value that has no row, or none yet. It takes up its index within its batch, and is then left out. */
export const NO_ROW: StoredVariable = { name: "", type: "", value: "" };

/** Setting no row deletes. A removal deletes only that very row, wherever in the list it is by now. */
export interface Write {
  readonly kind: "set" | "append" | "remove";
  readonly place: Place;
  row: StoredVariable | undefined;
}

export interface Step {
  readonly sign: "add" | "subtract";
  amount: unknown;
}

/** Arithmetic on whatever value the variable has by then. Giving it a default is a calculation with no steps. */
export interface Calculation {
  readonly kind: "calculate";
  readonly place: Place;
  readonly steps: Step[];
  /** What an unset variable counts as. */
  readonly fallback: unknown;
  /** The value that the script started from, and the row that it ended with. */
  readonly seen: unknown;
  row: StoredVariable;
}

/** A change in a form that can be made again on other values than those that the script saw. */
export type Operation = Write | Calculation | { readonly kind: "clear"; readonly place: Place };

export const isSameRow = (a: StoredVariable | undefined, b: StoredVariable | undefined): boolean =>
  a?.value === b?.value && a?.type === b?.type;

/**
 * The changes that operations would make to a tree of rows. They are tried out on the tree itself, which knows where an
 * append goes, and undone afterwards. The places of appends are moved to where they went.
 */
export function outcomeOf(
  operations: readonly Operation[],
  rows: Variables,
  types: TypeSystem,
): Map<string, StoredVariable | undefined> {
  const originals = new Map<string, { readonly path: Path; readonly row: unknown }>();
  const rowAt = (path: Path): StoredVariable | undefined => rows.get(path) as StoredVariable | undefined;
  const remember = (path: Path, row: unknown): void => {
    const name = encodeName(path);
    if (!originals.has(name)) originals.set(name, { path, row });
  };
  const write = (path: Path, row: StoredVariable | undefined): void => {
    remember(path, rowAt(path));
    rows.set(path, row);
  };

  for (const operation of operations) {
    const { place } = operation;
    switch (operation.kind) {
      case "set":
        write(place.path, operation.row);
        break;
      case "append": {
        const list = place.path.slice(0, -1);
        place.path = [...list, String(rows.append(list, operation.row))];
        remember(place.path, undefined);
        break;
      }
      case "remove": {
        const list = place.path.slice(0, -1);
        const holdsIt = (key: string): boolean => isSameRow(rowAt([...list, key]), operation.row);
        const key = place.path.slice(-1).find(holdsIt) ?? rows.list(list)?.keys().find(holdsIt);
        if (key !== undefined) write([...list, key], undefined);
        break;
      }
      case "clear":
        for (const path of pathsBelow(rows, place.path)) remember(path, rowAt(path));
        rows.deleteList(place.path);
        break;
      case "calculate":
        write(place.path, calculate(operation, rowAt(place.path), types));
    }
  }

  const changes = new Map<string, StoredVariable | undefined>();
  for (const [name, { path, row: original }] of originals) {
    const last = rowAt(path);
    const row = last === NO_ROW ? undefined : last && { ...last, name };
    if (!isSameRow(row, original as StoredVariable | undefined)) changes.set(name, row);
    rows.set(path, original);
  }
  return changes;
}

function pathsBelow(rows: Variables, path: Path): Path[] {
  const list = rows.list(path);
  return (list?.allKeys() ?? []).flatMap((key) => [
    [...path, key],
    ...(list?.list(key) ? pathsBelow(rows, [...path, key]) : []),
  ]);
}

function calculate(
  { steps, fallback, seen, row }: Calculation,
  current: StoredVariable | undefined,
  types: TypeSystem,
): StoredVariable | undefined {
  if (current && steps.length === 0) return current;
  const value = current && decode(types, current);
  // If nobody came between, the script's own result stands: a sum of fractions depends on how it is grouped.
  if (row !== NO_ROW && Object.is(value, seen)) return row;
  try {
    let result = value ?? fallback;
    for (const { sign, amount } of steps)
      result = (sign === "add" ? types.plus : types.minus)?.calculate(result, amount) ?? result;
    return result === undefined ? current : encode(types, row.name, result);
  } catch {
    // The result has no stored form, which the script's engine has reported already.
    return current;
  }
}

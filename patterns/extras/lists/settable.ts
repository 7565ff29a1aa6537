import { type Context, type Expression, quote, type Verdict } from "skriptkit";

export function mustBeSettableList(list: Expression): Verdict {
  if (!list.isSingle && list.acceptChange("set") !== undefined) return true;
  return { code: "cannot-change", message: `${quote(String(list))} is not a list that can be set`, where: list.origin };
}

/** Sets something to those of the values that it takes. With none, it is deleted if it can be. */
export function setList(list: Expression, context: Context, values: readonly unknown[]): void {
  const { types } = context;
  const accepted = types.allNamed(list.acceptChange("set") ?? "object").types;
  const fitting = values
    .map((value) => accepted.map((type) => types.convert(value, type)).find((converted) => converted !== undefined))
    .filter((value) => value !== undefined);
  list.change(context, fitting, fitting.length === 0 && list.acceptChange("delete") ? "delete" : "set");
}

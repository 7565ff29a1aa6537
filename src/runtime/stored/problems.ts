import { messageOf, type Problem, quote } from "../../source/diagnostic.js";
import type { TypeSystem } from "../../types/type-system.js";
import { withoutOriginal } from "./imported.js";
import { type StoredVariable, StoreError } from "./store.js";

const variable = (name: string): string => quote(`{${name}}`);

export const notStored = (name: string, cause: unknown): Problem => ({
  code: "not-stored",
  message: `${variable(name)} will be unset after a restart: ${messageOf(cause)}`,
  hint: `if it is not meant to last, name it ${variable(`-${name}`)}`,
});

/** One problem for each type. */
export function notRestored(types: TypeSystem, variables: Iterable<StoredVariable>): Problem[] {
  const byType = new Map<string, { name: string; others: number }>();
  for (const row of variables) {
    const { name, type } = withoutOriginal(row);
    const group = byType.get(type);
    if (group) group.others++;
    else byType.set(type, { name, others: 0 });
  }
  return Array.from(byType, ([type, { name, others }]) => {
    const cause = types.byName(type)
      ? `the type ${quote(type)} cannot read what is stored`
      : `no addon has the type ${quote(type)}`;
    return {
      code: "not-restored",
      message: `${variable(name)}${others > 0 ? ` and ${others} more are` : " is"} unset for now: ${cause}`,
      hint: "a stored value is kept until it can be restored, unless a script sets or deletes its variable",
    };
  });
}

export const saveDelayed = (cause: unknown): Problem => ({
  code: "save-delayed",
  message: messageOf(cause),
  hint: "the changes are kept in memory until that program lets go, and the end of the run waits for it",
});

export const changesLost = (count: number, cause: unknown): StoreError =>
  new StoreError(`the last changes to ${count} variable${count === 1 ? "" : "s"} are lost: ${messageOf(cause)}`, {
    cause,
  });

export const storeAway = (cause: unknown): Problem => ({
  code: "store-away",
  message: messageOf(cause),
  hint: "scripts go on with this engine's copy, and their changes are sent when the database is back",
});

export const outboxFull = (store: string): Problem => ({
  code: "outbox-full",
  message: `no global variable can be changed now, as too many changes are waiting for ${store}`,
  hint: "the earlier changes are kept, and variables can be changed again once those have been sent",
});

export const lockLost = (name: string): Problem => ({
  code: "lock-lost",
  message: `the lock ${quote(name)} was given to another engine while this one was cut off from the database`,
  hint: "this section's changes are saved all the same, so check what both have done",
});

export const notSaved = (cause: unknown): Problem => ({
  code: "not-saved",
  message: messageOf(cause),
  hint: "the changes are kept in memory, and saving is tried again",
});

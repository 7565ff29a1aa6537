import { expect, test } from "vitest";
import { Outbox } from "../../src/runtime/stored/outbox.js";
import { memoryStore } from "./support.js";

const number = (name, value) => ({ name, type: "number", value: String(value) });

test("a save that fails loses neither its own changes nor those made while it was on its way", async () => {
  const store = memoryStore(number("deleted", 0), number("revived", 0));
  const { save } = store;
  let fail: (cause: Error) => void;
  store.save = () =>
    new Promise((_, reject) => {
      fail = reject;
    });
  const codes = [];
  const outbox = new Outbox(store, (_, { code }) => codes.push(code));

  for (const name of ["kept", "changed", "deleted"]) outbox.put(name, number(name, 1));
  outbox.put("revived", undefined);
  outbox.send();
  for (const name of ["changed", "revived", "added"]) outbox.put(name, number(name, 2));
  outbox.put("deleted", undefined);
  store.save = save;
  fail(new Error("the disk is full"));
  await outbox.close();

  expect(store.json()).toEqual({ kept: 1, changed: 2, revived: 2, added: 2 });
  expect(codes).toEqual(["not-saved"]);
});

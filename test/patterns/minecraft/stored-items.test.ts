import { expect, test } from "vitest";
import { itemSerializer } from "../../../patterns/minecraft/syntax/types/items.js";

test("an item that was stored without its additional tooltip has that flag", () => {
  const meta = { hidesDetails: true, flags: ["hide_dye"], modelData: 7 };
  const item = itemSerializer.read({ kinds: [{ id: "bow", meta }], count: 2 });
  expect(item?.meta).toEqual({ flags: ["hide_additional_tooltip", "hide_dye"], modelData: 7 });
  expect(item?.amount).toBe(2);
});

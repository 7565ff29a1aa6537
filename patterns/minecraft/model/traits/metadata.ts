import type { Json } from "skriptkit";
import { Table } from "../world/holder.js";

/** Each value is kept as its type's name and its stored form, so that an item can carry it wherever it goes. */
export type Stored = { readonly isList: boolean; readonly values: readonly (readonly [type: string, json: Json])[] };

export const metadata = new Table<unknown>("metadata");
export const persistentData = new Table<Stored>("persistent data");

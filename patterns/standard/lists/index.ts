import type { Addon } from "skriptkit";
import { ExprInput } from "./input.js";

export const lists: Partial<Addon> = { syntax: [ExprInput] };

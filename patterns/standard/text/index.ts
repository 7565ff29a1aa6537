import type { Addon } from "skriptkit";
import { ExprJoin, ExprLength } from "./parts.js";

export const text: Partial<Addon> = { syntax: [ExprLength, ExprJoin] };

import type { Addon } from "skriptkit";
import { arithmetic } from "./arithmetic.js";

export const math: Partial<Addon> = { ...arithmetic };

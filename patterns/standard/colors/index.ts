import type { Addon } from "skriptkit";
import { ExprARGB, ExprColorFromHexCode, ExprHexCode, rgbFunction } from "./channels.js";
import { colorComparator, colorType } from "./color.js";

export const colors: Partial<Addon> = {
  types: [colorType],
  comparators: [colorComparator],
  functions: [rgbFunction],
  syntax: [ExprARGB, ExprHexCode, ExprColorFromHexCode],
};

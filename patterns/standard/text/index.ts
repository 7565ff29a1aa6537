import type { Addon } from "skriptkit";
import { ExprJoin, ExprLength } from "./parts.js";
import { ExprRandomUuid, uuidFunction, uuids } from "./uuid.js";

export const text: Partial<Addon> = {
  ...uuids,
  functions: [uuidFunction],
  syntax: [ExprLength, ExprJoin, ExprRandomUuid],
};

import type { Addon } from "skriptkit";
import { algebraFunctions } from "./algebra.js";
import { angleFunctions, angleLiterals, ExprAngle } from "./angles.js";
import { arithmetic } from "./arithmetic.js";
import { fromBaseFunction, toBaseFunction } from "./bases.js";
import { LitNumber } from "./constants.js";
import { countingFunctions } from "./counting.js";
import { ExprDifference } from "./difference.js";
import { formatNumberFunction } from "./number-format.js";
import { CondIsDivisibleBy, ExprPercent } from "./proportions.js";
import { CondChance, ExprRandomNumber } from "./random.js";
import { ExprNumbers } from "./ranges.js";
import { ceilFunction, ceilingFunction, ExprRound, floorFunction, roundFunction } from "./rounding.js";
import { statisticsFunctions } from "./statistics.js";

export const math: Partial<Addon> = {
  ...arithmetic,
  literals: angleLiterals,
  functions: [
    floorFunction,
    ceilFunction,
    ceilingFunction,
    roundFunction,
    ...algebraFunctions,
    ...angleFunctions,
    ...statisticsFunctions,
    ...countingFunctions,
    toBaseFunction,
    fromBaseFunction,
    formatNumberFunction,
  ],
  syntax: [
    LitNumber,
    ExprAngle,
    ExprDifference,
    ExprNumbers,
    ExprRandomNumber,
    ExprPercent,
    ExprRound,
    CondChance,
    CondIsDivisibleBy,
  ],
};

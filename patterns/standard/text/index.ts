import type { Addon } from "skriptkit";
import { ExprStringCase } from "./case.js";
import {
  ExprCharacterFromCodepoint,
  ExprCharacters,
  ExprCodepoint,
  ExprNumberOfCharacters,
  ExprRandomCharacter,
  LitNewLine,
} from "./characters.js";
import { CondAlphanumeric, CondMatches, CondStartsEndsWith } from "./conditions.js";
import { ExprHash } from "./hashes.js";
import { ExprParse, ExprParseError } from "./parsing.js";
import {
  concatFunction,
  ExprCharacterAt,
  ExprLength,
  ExprOuterCharacters,
  ExprRepeat,
  ExprSubstring,
} from "./parts.js";
import { EffReplace } from "./replacing.js";
import { ExprJoin, ExprSplit } from "./splitting.js";
import { ExprRandomUUID, uuidFunction, uuids } from "./uuid.js";

export const text: Partial<Addon> = {
  ...uuids,
  functions: [concatFunction, uuidFunction],
  syntax: [
    LitNewLine,
    ExprStringCase,
    ExprNumberOfCharacters,
    ExprHash,
    ExprJoin,
    ExprSplit,
    ExprRepeat,
    ExprCharacters,
    ExprRandomCharacter,
    ExprSubstring,
    ExprOuterCharacters,
    ExprCharacterAt,
    ExprCodepoint,
    ExprLength,
    ExprCharacterFromCodepoint,
    ExprParse,
    ExprParseError,
    ExprRandomUUID,
    CondAlphanumeric,
    CondStartsEndsWith,
    CondMatches,
    EffReplace,
  ],
};

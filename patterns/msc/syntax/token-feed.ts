import type nearley from "nearley";

export interface Token {
  readonly type: string;
  readonly text: string;
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

/** Hands nearley tokens that are already cut, since `parse` has to look them over first. */
export function feedOf(tokens: readonly Token[]): nearley.Lexer {
  let next = 0;
  return { reset: () => undefined, next: () => tokens[next++], save: () => ({}), formatError: () => "" };
}

/** A compiled grammar only asks its lexer whether each kind of token exists. */
export const tokenFeed = { ...feedOf([]), has: (): boolean => true };

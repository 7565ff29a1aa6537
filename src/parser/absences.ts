import type { AbsentSyntax } from "../registry/addon.js";
import { pluginsOf } from "../registry/plugins.js";
import type { Registry, Rule } from "../registry/registry.js";
import { type Problem, quote } from "../source/diagnostic.js";
import { descendantsOf, type SyntaxClass, type SyntaxElement } from "../syntax/element.js";
import { Match } from "../syntax/match.js";
import { defineState, type StateHolder } from "../types/state.js";
import { contentWords } from "./credible.js";

/** What other servers have that may match one line. */
export class Absences {
  readonly rules: Rule[] = [];
  private readonly bySyntax = new Map<SyntaxClass, AbsentSyntax>();

  constructor(registry: Registry, folded: string) {
    const compiled = registry.types.environment.state(compiledRules);
    for (const addon of registry.addons) {
      for (const absent of addon.absentSyntax?.(folded) ?? []) {
        const rules = compiled.get(absent.syntax) ?? registry.rulesOf(addon, absent.syntax);
        compiled.set(absent.syntax, rules);
        this.rules.push(...rules);
        this.bySyntax.set(absent.syntax, absent);
      }
    }
  }

  /** Those that a reading is made of, outermost first. */
  usedIn(reading: SyntaxElement): { match: Match; absent: AbsentSyntax }[] {
    return descendantsOf(reading).flatMap(({ origin: match }) => {
      const absent = match instanceof Match && this.bySyntax.get(match.syntax);
      return absent ? [{ match, absent }] : [];
    });
  }
}

/**
 * Whether a match has enough words of its own to show that it was meant. Among thousands of patterns, some plugin has
 * `name of %thing%` or `send %text% to %thing%`, and these fit lines that have another fault.
 * @param isKnown tells whether the server's own syntax has a word
 */
export function isTelling(
  match: Match,
  { syntax, likelihood }: AbsentSyntax,
  isKnown: (word: string) => boolean,
): boolean {
  if (likelihood === "own") return true;
  let own = match.text.toLowerCase();
  for (const { line, start, end } of [...match.slots.flatMap((slot) => slot?.origin ?? []), ...match.regexes]) {
    // A slot that is left out has the place of the whole match.
    if (line !== match.line || end - start >= own.length) continue;
    own = own.slice(0, start - match.start) + " ".repeat(end - start) + own.slice(end - match.start);
  }
  const words = contentWords(own);
  if (words.some((word) => !isKnown(word))) return true;
  if (likelihood === "rare") return words.length >= 3;
  const isExactValue = syntax.definition.kind === "expression" && match.regexes.length === 0;
  // A sign says as much as a word: `{_list}.size()`.
  return words.length >= (isExactValue ? 1 : 2) || /[.>]/.test(own);
}

const compiledRules = defineState(() => new Map<SyntaxClass, Rule[]>());

/** @param words those that the absent element has matched */
export function absenceProblem(
  { cause, syntax, isFunction }: AbsentSyntax,
  words: string,
  engine: StateHolder,
): Problem {
  const code = `unknown-${isFunction ? "function" : syntax.definition.kind}`;
  if ("plugin" in cause) {
    const { plugin } = cause;
    const hint = pluginsOf(engine).isComplete
      ? `the server has no jar of ${plugin}: install it, or write this in another way`
      : `if the server has it, say so with \`--plugin ${plugin}\``;
    return { code, message: `${quote(words)} needs the plugin ${plugin}`, hint, cause };
  }
  if ("removedIn" in cause) return { code, message: `${quote(words)} is gone in ${cause.removedIn}`, cause };
  const plugin = cause.addedIn.replace(/ \S+$/, "");
  const hint = `the server has ${plugin} ${pluginsOf(engine).versionOf(plugin)}`;
  return { code, message: `${quote(words)} needs ${cause.addedIn} or later`, hint, cause };
}

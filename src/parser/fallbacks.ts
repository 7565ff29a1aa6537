import { PatternError } from "../pattern/errors.js";
import type { Addon } from "../registry/addon.js";
import { PatternIndex } from "../registry/pattern-index.js";
import type { Registry, Rule } from "../registry/registry.js";
import { problemOf } from "../runtime/script-error.js";
import type { Line } from "../source/line.js";
import { defineSymbolKind } from "../source/symbols.js";
import type { SyntaxClass } from "../syntax/element.js";
import { defineState } from "../types/state.js";
import { LineParser } from "./line-parser.js";
import { hasDoubtfulHyphen } from "./operators.js";
import type { Scope } from "./scope.js";

/** The syntax that scripts define. It has no names, so a line that needs it looks all of it up. */
const definedSyntax = defineSymbolKind<readonly Rule[]>("defined syntax");

/** Makes known the syntax that a top-level line defines. */
export function declareSyntaxIn(line: Line, scope: Scope): void {
  try {
    for (const addon of scope.registry.addons) {
      for (const { syntax, isLocal } of addon.syntaxDefinedIn?.(line, scope) ?? []) {
        const { kind, patterns, returns } = syntax.definition;
        scope.declare({
          kind: definedSyntax,
          name: "",
          span: line.span(),
          reach: isLocal ? "file" : "project",
          value: rulesOf(scope.registry, addon, syntax),
          summary: JSON.stringify([kind, patterns, returns]),
        });
      }
    }
  } catch (error) {
    scope.error(line, problemOf(error));
  }
}

function rulesOf(registry: Registry, addon: Addon, syntax: SyntaxClass): Rule[] {
  try {
    return registry.rulesOf(addon, syntax).map((rule) => ({ ...rule, isFallback: true }));
  } catch (error) {
    if (error instanceof PatternError) return [];
    throw error;
  }
}

/** A parser for a second try at a line that has failed, if that would try anything that the first did not. */
export function secondTry({ scope, line, scan }: LineParser): LineParser | undefined {
  const defined = definedRulesFor(scan.folded, scope);
  const hasFallback = scope.registry.candidates(scan.folded, true).some(({ isFallback }) => isFallback);
  if (defined.length === 0 && !hasFallback && !hasDoubtfulHyphen(scan)) return undefined;
  return new LineParser(scope, line, true, defined);
}

const visibleRules = defineState((): { index?: PatternIndex<Rule> } => ({}));

function definedRulesFor(folded: string, scope: Scope): Rule[] {
  const visible = scope.memos.state(visibleRules);
  visible.index ??= new PatternIndex(
    scope
      .lookUp(definedSyntax, "")
      .flatMap(({ value, reach, span }) => (reach === "file" && span.file !== scope.script.name ? [] : value)),
    ({ pattern }) => pattern.requirement,
  );
  return visible.index.candidates(folded);
}

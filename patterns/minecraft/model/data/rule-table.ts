import { lazy } from "./lazy.js";

/**
 * A look-up by rules such as `wool: _(wool|carpet)$; glass: glass`. It gives the name of the first rule whose regular
 * expression fits an id. Spaces in an expression stand for `|`, so that long ones can be wrapped.
 */
export function ruleTable(text: string): (id: string) => string | undefined {
  const rules = lazy(() =>
    text.split(";").map((row) => {
      const [name, rule] = row.split(":").map((part) => part.trim());
      return [name, new RegExp(rule.replace(/\s+/g, "|"))] as const;
    }),
  );
  return (id) => rules().find(([, rule]) => rule.test(id))?.[0];
}

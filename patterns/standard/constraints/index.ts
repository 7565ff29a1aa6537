import type { Constraints } from "skriptkit";
import { expressions } from "./expressions.js";
import { statements } from "./statements.js";
import { warnings } from "./warnings.js";

/** What Skript refuses or warns of in its language, where that is not in the `init` of a class that `check` keeps. */
export const constraints = (): Constraints => ({
  plugin: "Skript",
  elements: [
    ...expressions,
    ...statements,
    ...warnings,
    {
      of: "periodical eventperiodical script_loadunload",
      when: ({ origin }) => /\bwith priority \w+$/i.test(origin.line.text),
      refuses: {
        code: "no-priority",
        message: "this event is not one that plugins hear in turn, so it has no priority",
      },
    },
  ],
  ids: {
    CondContains: "PropCondContains",
    CondIsEmpty: "PropCondIsEmpty",
    EvtPeriodical: "periodical",
    EvtScript: "script_loadunload",
    ExprName: "PropExprName",
    ExprSplit: "ExprJoinSplit",
    ExprNodeValue: "ExprSubnodeValue",
  },
});

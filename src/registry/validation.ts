import type { EventType } from "../runtime/events.js";
import { classNamed, partOf } from "../syntax/culprits.js";
import { isBundled, type SyntaxClass } from "../syntax/element.js";
import { Expression } from "../syntax/expression.js";
import type { Origin } from "../syntax/match.js";
import type { Changes } from "../types/definitions.js";
import { checkMentions, type KnownNames, type Mention, takenBy } from "../types/mentions.js";
import type { Addon } from "./addon.js";

/**
 * Finds, when an addon is registered, the faults that would else wait for the first script to meet them.
 * @throws for a name that no type has, or `changes` that nothing would make
 */
export function validate(addon: Addon, known: KnownNames): void {
  const { functions = [], properties = [] } = addon;
  const classes = (addon.syntax ?? []).filter(({ definition }) => !definition.compiled && !isBundled(definition));
  const events = new Set(classes.flatMap(({ definition }) => definition.listensTo ?? []));
  const mentions = [
    ...classes.map((syntax): Mention => [classNamed(syntax), takenBy(changesOf(syntax))]),
    ...functions.map(
      ({ name, parameters, returns }): Mention => [`the function \`${name}\``, [...Object.values(parameters), returns]],
    ),
    ...properties.map(
      ({ property, of, returns, changes }): Mention => [
        `the property \`${property}\``,
        [of, returns, ...takenBy(changes)],
      ],
    ),
    ...Array.from(events, (event): Mention => [nameOf(event), event.values.flatMap(typesOf)]),
  ];
  checkMentions(addon.name, mentions, known);

  const event = [...events].find(({ values }) => values.some(cannotChange));
  const property = properties.find(cannotChange);
  const part = event ? `a value of ${nameOf(event)}` : property && `the property \`${property.property}\``;
  if (part) throw new TypeError(`${partOf(addon, part)} has \`changes\`, but no \`change\` to make them`);
}

const nameOf = ({ name }: EventType): string => `the event \`${name}\``;
const typesOf = ({ type, changes }: EventType["values"][number]): Mention[1] => [type, ...takenBy(changes)];

const cannotChange = ({ changes = {}, change }: { readonly changes?: Changes; readonly change?: unknown }): boolean =>
  !change && Object.values(changes).some(Boolean);

/** `changes` is a field, so only an instance has it. One that depends on the match cannot be known yet. */
export function changesOf(syntax: SyntaxClass): Changes | undefined {
  if (syntax.definition.kind !== "expression") return undefined;
  try {
    const element = new syntax({} as Origin);
    return element instanceof Expression ? element.changes : undefined;
  } catch {
    return undefined;
  }
}

// biome-ignore lint/style/useImportType: the markup compiles to calls of it
import { JSX } from "typedoc";
import { parseSlotSpec } from "../../pattern/slot-spec.js";
import { plainSpellings } from "../../pattern/spellings.js";
import type { Rule } from "../../registry/registry.js";
import type { FunctionDefinition } from "../../runtime/functions.js";
import { sharedProperties } from "../../syntax/built-in/shared-property.js";
import type { Type } from "../../types/type.js";
import { type Entry, tagOf } from "../entries.js";
import { confinedTo, eventTypesOf, eventValuesOf, literalsOf, parametersOf } from "../facts.js";
import { eventNeededBy } from "../subjects.js";
import type { Links } from "./links.js";
import { code, joined, pattern, prose, spelling, typeLink, typeLinks } from "./markup.js";

/** A row of an entry's table, which is left out if it has no items. */
type Fact = readonly [label: string, items: readonly JSX.Children[], between?: JSX.Children];

const MOST_LITERALS = 120;
const LIMITS = {
  anything: "",
  literal: " (written out)",
  "no-literal": " (not a literal)",
  variable: " (a variable)",
  condition: " (or a condition)",
};

export function entryCard(entry: Entry, links: Links): JSX.Element {
  const { id, title, subject, comment, rules, examples } = entry;
  const [since] = tagOf(entry, "since");
  const facts = factsOf(entry, links).filter(([, items]) => items.length > 0);
  const aside = (kind: string, label: string, ...tags: string[]): JSX.Element[] =>
    tagOf(entry, ...tags).map((text) => (
      <aside class={kind}>
        <strong>{label}</strong>
        {prose(text, links)}
      </aside>
    ));
  return (
    <article id={id} class={`entry ${subject.kind}`}>
      <header>
        <h4>
          <a href={`#${id}`}>{title}</a>
        </h4>
        <span class="badge">{subject.kind}</span>
        {since ? <span class="since">since {since}</span> : ""}
      </header>
      {aside("deprecated", "Deprecated", "deprecated")}
      {prose(comment?.summary ?? "", links)}
      {subject.kind === "type" ? (
        ""
      ) : (
        <ul class="patterns">
          {subject.kind === "function" ? signature(subject.value, links) : rules.map((rule) => patternRow(rule, links))}
        </ul>
      )}
      {facts.length > 0 ? (
        <dl>{facts.map(([label, items, between = ", "]) => [<dt>{label}</dt>, <dd>{joined(items, between)}</dd>])}</dl>
      ) : (
        ""
      )}
      {aside("note", "Note", "remarks", "note")}
      {aside("caveat", "Caveat", "caveat")}
      {examples.length > 0 ? <h5>{examples.length > 1 ? "Examples" : "Example"}</h5> : ""}
      {examples.map((example) => (
        <div class="sample" data-parsed={example.marks.length > 0} data-event={eventNeededBy(subject)?.name}>
          {code(example)}
        </div>
      ))}
    </article>
  );
}

function patternRow({ pattern: { tree }, kind, definition }: Rule, links: Links): JSX.Element {
  const [before, after] = [
    kind === "event" ? "on " : "",
    kind === "event" || definition.body === "required" ? ":" : "",
  ];
  return (
    <li>
      <code class="pattern">{pattern(tree, links)}</code>
      {plainSpellings(tree).map((nodes) => (
        <span class="spelling">{[before, spelling(nodes, links), after]}</span>
      ))}
    </li>
  );
}

function signature(definition: FunctionDefinition, links: Links): JSX.Element {
  const parameters = parametersOf(definition).map(({ name, type, isOptional, fallback }) => (
    <span class={isOptional || fallback ? "optional" : undefined}>
      {`${name}: ${isOptional ? "optional " : ""}`}
      {typeLinks(type.split("/"), links, "/")}
      {fallback ? ` = ${fallback}` : ""}
    </span>
  ));
  return (
    <li>
      <code class="pattern">
        {definition.name}({joined(parameters, ", ")})
      </code>
    </li>
  );
}

function factsOf(entry: Entry, links: Links): Fact[] {
  const { subject, rules, changers } = entry;
  const inline = (...tags: string[]): JSX.Children[] =>
    tagOf(entry, ...tags).map((text) => prose(text, links, "renderInline"));
  const returns = subject.kind === "function" ? subject.value.returns : rules[0]?.definition.returns;
  const inputs = new Map(
    rules
      .flatMap((rule) => rule.pattern.slots.flatMap((slot) => parseSlotSpec(slot) ?? []))
      .map(({ names, accepts }) => [names + accepts, [typeLinks(names, links), LIMITS[accepts]]]),
  );
  const events = eventTypesOf(entry);
  const values = eventValuesOf(entry, links.types).map(({ type, name, time, changes }) => [
    <a class="value" href={links.toType(type.name)}>
      <code>{`${time ? `${time} ` : ""}event-${name}`}</code>
    </a>,
    changes.length > 0 ? ` (${changes.join(", ")})` : "",
  ]);
  const places = confinedTo(entry, links.reference).map((event) =>
    typeof event === "string" ? `the ${event} event` : <a href={links.to(event)}>{event.title}</a>,
  );
  const written = inline("accepts");
  return [
    ["Returns", returns ? [typeLinks(returns.split("/"), links)] : []],
    written.length > 0 ? ["Accepts", written, <br />] : ["Accepts", [...inputs.values()]],
    ...(subject.kind === "type" ? typeFacts(links.types.get(subject.name), links) : []),
    [
      "Changers",
      changers.map(([mode, names]) => [<code>{mode}</code>, names.length > 0 ? " " : "", typeLinks(names, links)]),
      " · ",
    ],
    ["Only in", places],
    ["Cancellable", events.length > 0 ? [events.some((event) => event.isCancellable) ? "yes" : "no"] : []],
    ["Event values", values, " "],
    ["Requires", inline("requires")],
    ["See also", inline("see")],
  ];
}

function typeFacts(type: Type, links: Links): Fact[] {
  const { types, reference } = links;
  const { nouns = [], supertypes = [] } = type.definition;
  const asCode = (text: string): JSX.Element => <code>{text}</code>;
  const literals = literalsOf(type, types);
  const more = literals.length > MOST_LITERALS ? [`and ${literals.length - MOST_LITERALS} more`] : [];
  const properties = [...reference.skript.state(sharedProperties).values()].flat().filter(({ of }) => of === type.name);
  const fallback = type.inherited("default");
  return [
    ["Also called", nouns.slice(1)],
    ["A kind of", supertypes.map((name) => typeLink(name, links))],
    ["Written with", [...literals.slice(0, MOST_LITERALS), ...more]],
    ["If left out", fallback ? [asCode(fallback)] : []],
    ["Properties", properties.map(({ property }) => asCode(property)), " "],
    ["Saved in variables", type === types.object ? [] : [type.inherited("serializer") ? "yes" : "no"]],
  ];
}

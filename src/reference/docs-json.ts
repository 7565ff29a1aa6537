import { OUTLINE_KEY } from "../catalog/outline/outline.js";
import type { Sequence } from "../pattern/tree.js";
import type { Json } from "../types/definitions.js";
import type { Type } from "../types/type.js";
import { capitalise, type Entry, KINDS, type Reference, tagOf } from "./entries.js";
import { confinedTo, eventTypesOf, eventValuesOf, literalsOf, nounOf, parametersOf } from "./facts.js";
import { outlineOf } from "./outline.js";

type Fields = Record<string, Json>;

const orNull = (items: readonly Json[]): Json => (items.length > 0 ? items : null);
const typeRef = ({ name, noun }: Type): Json => ({ id: name, name: capitalise(noun) });

/** The reference in the layout of the `docs.json` that Skript publishes, with the outline that `check` reads. */
export function docsJson(reference: Reference): object {
  const entries = reference.chapters.flatMap((chapter) => chapter.entries);
  return {
    version: { major: 2, minor: 0 },
    source: { name: reference.title, version: reference.version ?? null },
    ...Object.fromEntries(
      KINDS.map((kind) => [
        `${kind}s`,
        entries.filter(({ subject }) => subject.kind === kind).map((entry) => describe(entry, reference)),
      ]),
    ),
    experiments: [],
    properties: [],
    [OUTLINE_KEY]: outlineOf(reference),
  };
}

function describe(entry: Entry, reference: Reference): Fields {
  const { subject, comment, rules } = entry;
  const { types } = reference.skript;
  const since = tagOf(entry, "since");
  const common = {
    id: subject.name,
    name: entry.title,
    description: [comment?.summary || [], ...tagOf(entry, "remarks", "note", "caveat")].flat(),
    examples: entry.examples.map(({ lines }) => lines.join("\n")),
  };
  const nouns = (names: string): string => names.replace(/[^/]+/g, (name) => nounOf(name, types));

  if (subject.kind === "type") {
    const literals = literalsOf(types.get(subject.name), types);
    const patterns = literals.length > 0 ? [literals.join(", ")] : null;
    return { ...common, since: since[0] ?? null, patterns, requirements: null, properties: [] };
  }
  if (subject.kind === "function") {
    const { returns } = subject.value;
    const parameters = parametersOf(subject.value).map(
      ({ name, type, isOptional, fallback }) =>
        `${name}: ${isOptional ? "optional " : ""}${type}${fallback ? ` = ${fallback}` : ""}`,
    );
    return {
      ...common,
      since: since[0] ?? null,
      returns: returns ? typeRef(types.commonType(types.allNamed(returns).types)) : null,
      patterns: [`${subject.name}(${parameters.join(", ")})`],
    };
  }
  const syntax = {
    ...common,
    since,
    deprecated: tagOf(entry, "deprecated").length > 0,
    patterns: rules.map(({ pattern }) => print(pattern.tree, nouns)),
    requirements: orNull(tagOf(entry, "requires")),
    keywords: orNull(tagOf(entry, "keywords").flatMap((words) => words.split(/\s*,\s*/))),
  };
  if (subject.kind === "event") {
    const eventValues = eventValuesOf(entry, types).map(({ type, name, time }) => ({
      id: type.name,
      name: time ? `${time} ${name}` : name,
    }));
    return { ...syntax, cancellable: eventTypesOf(entry).some((event) => event.isCancellable), eventValues };
  }
  const events = confinedTo(entry, reference).map((event) =>
    typeof event === "string"
      ? { id: event, name: `On ${capitalise(event)}` }
      : { id: event.subject.name, name: event.title },
  );
  const returns: Fields = subject.kind === "expression" ? { returns: typeRef(types.commonType(rules[0].returns)) } : {};
  return { ...syntax, property: null, propertyTypes: null, events: orNull(events), ...returns };
}

/** A pattern as Skript's documentation prints it: with no tags and no flags, and with the types' nouns in its slots. */
function print(tree: Sequence, nouns: (names: string) => string): string {
  return tree
    .map((node) => {
      if (node.kind === "text") return node.text.replace(/[\\%<()[\]|:¦]/g, "\\$&");
      if (node.kind === "slot") return `%${nouns(node.spec.replace(/^[-*~^=]+|@.*/g, ""))}%`;
      if (node.kind !== "choice") return node.kind === "regex" ? `<${node.source}>` : "";
      const branches = node.branches.map((branch) => print(branch, nouns)).join("|");
      return node.isOptional ? `[${branches}]` : `(${branches})`;
    })
    .join("");
}

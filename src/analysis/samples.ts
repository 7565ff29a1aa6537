import { wholeRegex } from "../pattern/java-regex.js";
import { coveringSpellings, plainSpellings, type Spelling } from "../pattern/spellings.js";
import type { Rule } from "../registry/registry.js";
import type { EventType } from "../runtime/events.js";
import type { Probe } from "./probe.js";

/** What stands in a sample's slots: variables, which fit any type, or values of the slots' own types. */
const FILLINGS = ["lists", "variables", "values"] as const;
type Filling = (typeof FILLINGS)[number];

const COMMON_LITERALS = ["1", '"a"', "true"];
const REGEX_FILLERS = ["a", "1", "abc", "a1", "/a", "a b", "1.0", "-", '"a"'];

/** Writes lines for patterns, and finds where they can stand. */
export class Sampler {
  private readonly values = new Map<string, string | undefined>();
  private readonly eventTypes: readonly EventType[];

  constructor(private readonly probe: Probe) {
    const { rules } = probe.registry;
    this.eventTypes = [...new Set(rules.flatMap(({ definition }) => definition.listensTo ?? []))];
  }

  /** Lines that between them go through each branch of a pattern, where its slots and regexes can be filled. */
  samples({ pattern }: Rule, spellings = coveringSpellings(pattern.tree)): string[] {
    const texts = spellings.flatMap((spelling) => FILLINGS.flatMap((filling) => this.fill(spelling, filling) ?? []));
    return [...new Set(texts)];
  }

  /** The events in which a rule accepts a plain line of its own, if there are any. */
  eventsFor(rule: Rule): readonly EventType[] | undefined {
    const { anywhere } = this.probe;
    const samples = this.samples(rule, plainSpellings(rule.pattern.tree));
    const accepts = (events: readonly EventType[], tried = samples): boolean =>
      tried.some((text) => this.probe.readings(text, rule.kind, events, rule).length > 0);
    if (accepts(anywhere)) return anywhere;
    // An `init` can ask for an event that the definition does not name.
    const candidates = rule.definition.events ?? this.eventTypes;
    return candidates.map((event) => [event, ...anywhere]).find((events) => accepts(events, samples.slice(0, 1)));
  }

  private fill(spelling: Spelling, filling: Filling): string | undefined {
    let count = 0;
    const parts = spelling.map((node) => {
      if (node.kind === "text") return node.text;
      if (node.kind === "regex") return REGEX_FILLERS.find((filler) => wholeRegex(node.source).test(filler));
      const { accepts, isPlural, time } = this.probe.registry.wanted(node.spec);
      const name = String.fromCharCode(97 + (count++ % 26));
      if (accepts === "literal" || time !== 0 || (filling === "values" && accepts !== "variable")) {
        return this.valueFor(node.spec);
      }
      return isPlural && filling === "lists" ? `{_${name}::*}` : `{_${name}}`;
    });
    return parts.includes(undefined) ? undefined : parts.join("");
  }

  /** Words that the parser reads as a value of a slot's type: a literal if there is one, or else an event's value. */
  private valueFor(spec: string): string | undefined {
    if (this.values.has(spec)) return this.values.get(spec);
    const { registry } = this.probe;
    const { types } = registry;
    const candidates = registry.wanted(spec).types.flatMap((type) => {
      const { definition, noun } = type === types.object ? types.number : type;
      const [word] = definition.spellings?.(types.environment) ?? [];
      return [
        ...(word ? [word, `1 ${word}`] : []),
        ...COMMON_LITERALS,
        definition.default ?? [],
        `event-${noun}`,
      ].flat();
    });
    const value = candidates.find((text) => this.probe.expression(text, spec));
    this.values.set(spec, value);
    return value;
  }
}

// An example may have statements that stand under no structure. They are given one, to be parsed and to be run.
import { looksLikeStructure } from "../analysis/explain-line.js";
import type { Skript } from "../loader/skript.js";
import type { Addon } from "../registry/addon.js";
import type { EventType } from "../runtime/events.js";
import type { Line } from "../source/line.js";
import { readLines } from "../source/reader.js";
import type { Parser } from "../syntax/parser.js";
import { Structure } from "../syntax/structure.js";
import type { Trigger } from "../syntax/trigger.js";

const HEADER = "try it";

/** Loose statements, under the header that they were given. */
export abstract class Fragment extends Structure.of(HEADER) {
  declare trigger: Trigger;
}

/** The addon that reads that header. @param eventsOf gives the events that the statements are read in */
export function fragmentsIn(eventsOf: (parser: Parser) => readonly EventType[]): Addon {
  class StructFragment extends Fragment {
    override load(parser: Parser, line: Line): void {
      this.trigger = parser.trigger(line, { owner: this, events: eventsOf(parser) });
    }
  }
  return { name: HEADER, syntax: [StructFragment] };
}

/** A line of a script that is made of an example. */
export interface Row {
  readonly text: string;
  /** The example's line that it has, from 0. For a header, that is the one under it. */
  readonly row: number;
  /** The indentation that was added. A header has none. */
  readonly prefix: string | undefined;
}

/** The lines of an example as they are. */
export const unwrapped = (lines: readonly string[]): Row[] => lines.map((text, row) => ({ text, row, prefix: "" }));

/** The lines of a script in which each run of an example's loose statements has a header. */
export function wrapped(skript: Skript, lines: readonly string[]): Row[] {
  const source = { name: "example.sk", text: lines.join("\n") };
  const headers = new Set(skript.parse([source]).structures.map(({ origin }) => origin.line.number));
  const isLoose = new Map(
    readLines(source, () => undefined).map((line) => [
      line.number - 1,
      !headers.has(line.number) && !looksLikeStructure(skript.registry, line),
    ]),
  );
  const indent = lines.map((line) => /^\s+(?=[^\s#])/.exec(line)?.[0]).find(Boolean) ?? "\t";
  let isWrapping = false;
  return lines.flatMap((text, row) => {
    const opens = !isWrapping && isLoose.get(row) === true;
    isWrapping = isLoose.get(row) ?? isWrapping;
    const prefix = isWrapping ? indent : "";
    return [...(opens ? [{ text: `${HEADER}:`, row, prefix: undefined }] : []), { text: prefix + text, row, prefix }];
  });
}

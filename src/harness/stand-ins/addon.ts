// Stand-ins let `test` load a line that a server accepts and the loaded addons cannot run. The catalogs never enter the
// engine that runs, where their loose patterns and guessed conversions would change what other lines do. They are read
// by an engine of their own, and each stand-in is a fallback that takes any words which that engine took as its kind.
// Being tried last, it covers only the smallest part of a line that nothing else can read.
import type { Skript } from "../../loader/skript.js";
import { type Addon, withRequirements } from "../../registry/addon.js";
import { isError } from "../../source/diagnostic.js";
import type { Line, Source } from "../../source/line.js";
import { StandInExpression } from "./expression.js";
import { foreignTypes } from "./foreign-types.js";
import { type Guide, matching } from "./matching.js";
import { placeOf, ServerReading } from "./server-reading.js";
import { StandInCondition, StandInEffect, StandInEvent, StandInSection, StandInStructure } from "./statements.js";

const syntax = [StandInExpression, StandInEffect, StandInCondition, StandInSection, StandInEvent, StandInStructure];

/**
 * The addon with which the lines of some scripts stand in. It parses nothing until a line needs it.
 * @param loaded the addons that run
 * @param server those with which `check` reads
 */
export function standInsFor(
  sources: readonly Source[],
  loaded: readonly Addon[],
  server: readonly Addon[],
  createEngine: (addons: readonly Addon[]) => Skript,
): Addon {
  const types = { name: "stand-ins", ...foreignTypes(withRequirements(loaded), server) };
  let unread: ReadonlySet<string> | undefined;
  let reading: ServerReading | undefined;
  // Fallbacks come before the repairs of old syntax, so a stand-in could else take a line that would have run.
  const guide: Guide = (line) => {
    unread ??= unreadLines(createEngine([...loaded, types]), sources);
    if (!unread.has(placeOf(line))) return undefined;
    reading ??= new ServerReading(createEngine(server), sources);
    return reading;
  };
  return {
    ...types,
    syntax,
    fallbacks: syntax,
    setup(engine) {
      engine.state(matching).guide = guide;
    },
  };
}

/** The places of the lines that have an error, and of those under one, whose errors it may hide. */
function unreadLines(engine: Skript, sources: readonly Source[]): Set<string> {
  const { scripts, diagnostics } = engine.parse(sources, { discardsCode: true });
  const places = new Set(diagnostics.filter(isError).map(({ file, line }) => `${file}:${line}`));
  const visit = (line: Line, isUnderError: boolean): void => {
    if (isUnderError) places.add(placeOf(line));
    for (const child of line.children ?? []) visit(child, places.has(placeOf(line)));
  };
  for (const line of scripts.flatMap(({ lines }) => lines)) visit(line, false);
  return places;
}

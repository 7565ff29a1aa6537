// Stand-ins let `test` load a line that a server accepts and the loaded addons cannot run. The catalogs never enter the
// engine that runs, where their loose patterns and guessed conversions would change what other lines do. They are read
// by an engine of their own, and each stand-in is a fallback that takes any words which that engine took as its kind.
// Being tried last, it covers only the smallest part of a line that nothing else can read.
import { type Addon, withRequirements } from "../../registry/addon.js";
import { StandInExpression } from "./expression.js";
import { foreignTypes } from "./foreign-types.js";
import { matching } from "./matching.js";
import type { ServerReading } from "./server-reading.js";
import { StandInCondition, StandInEffect, StandInEvent, StandInSection, StandInStructure } from "./statements.js";

export { ServerReading } from "./server-reading.js";

const syntax = [StandInExpression, StandInEffect, StandInCondition, StandInSection, StandInEvent, StandInStructure];

/**
 * @param loaded the addons that run
 * @param serverAddons those with which `server` reads
 */
export function standInsFor(loaded: readonly Addon[], serverAddons: readonly Addon[], server: ServerReading): Addon {
  return {
    name: "stand-ins",
    ...foreignTypes(withRequirements(loaded), serverAddons),
    syntax,
    fallbacks: syntax,
    setup(engine) {
      engine.state(matching).server = server;
    },
  };
}

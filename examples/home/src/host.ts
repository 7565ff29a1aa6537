import { createSkript, renderDiagnostic, type Skript, type SkriptOptions, type Source } from "skriptkit";
import { type House, house } from "./house.js";
import home from "./index.js";

/**
 * Starts an engine for one household's rules. A rule that runs away is stopped, and the others go on.
 * @throws if a rule has an error, so that the house never runs with a lock's rule missing
 */
export async function openHome(
  rules: readonly Source[],
  notify: House["notify"],
  options: Pick<SkriptOptions, "clock" | "onDiagnostic"> = {},
): Promise<Skript> {
  const skript = createSkript({ addons: [home], maxSteps: 100_000, maxTime: 5000, maxMemory: 20_000_000, ...options });
  skript.state(house).notify = notify;
  const parsed = skript.parse(rules);
  const errors = parsed.diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) {
    await skript.close();
    throw new Error(errors.map((error) => renderDiagnostic(error)).join("\n"));
  }
  skript.start(parsed);
  return skript;
}

import { createSkript, renderDiagnostic, type Source } from "skriptkit";
import language, { messageEvent } from "./index.js";

/** Loads scripts, and gives a function that answers a message. */
export async function createBot(scripts: readonly Source[]): Promise<(text: string) => string[]> {
  const skript = createSkript({ addons: [language], maxSteps: 100_000 });
  const { diagnostics } = await skript.load(scripts);
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new Error(errors.map((error) => renderDiagnostic(error)).join("\n"));
  return (text) => skript.fire(messageEvent, { text, replies: [] }).data.replies;
}

import { type Context, Effect } from "skriptkit";
import { fileOf } from "../reflection/scripts.js";

/**
 * Writes lines to the program's output, each marked with the log that it is for, or else with the script's name.
 * @example
 * log "the shop has opened" to "shop.log"
 */
export class EffLog extends Effect.of(
  "log %strings% [(to|in) [file[s]] %-strings%] [with [the|a] severity [of] (:warning|:severe)]",
) {
  execute(context: Context): void {
    const [messages, files] = this.slots;
    const { engine, script } = context;
    const logs = files?.getArray(context).map((name) => name.replace(/(\.log)?$/i, ".log"));
    const severity = this.tags.map((tag) => `[${tag}] `).join("");
    for (const message of messages.getArray(context))
      for (const log of logs ?? [fileOf(engine, script).path]) engine.print(`[${log}] ${severity}${message}`);
  }
}

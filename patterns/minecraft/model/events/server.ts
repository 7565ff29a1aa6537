import type { CommandSender } from "../world/entity.js";
import { event, notice } from "./schema.js";

export const broadcastEvent = event<{ message?: string }>("broadcast", []);

export type SentCommand = { readonly sender: CommandSender; readonly line: string };
/** What a typed command line and a script's own command have in common. */
export const senderEvent = notice<SentCommand>("command", [], {
  commandsender: "sender",
  location: ({ sender }) => ("location" in sender ? sender.location : undefined),
  world: ({ sender }) => ("location" in sender ? sender.location.world : undefined),
});
export const commandEvent = event<SentCommand>("command", [senderEvent]);
export const tabCompleteEvent = event<SentCommand & { completions: string[] }>("tab complete", [senderEvent]);

/** What a game is told when it asks about the server. */
export interface Ping {
  motd?: string;
  online: number;
  max: number;
  hover: readonly string[];
  version?: string;
}
export const pingEvent = event<Ping>("server list ping", []);

import { type DataOf, event, notice } from "./schema.js";

export const broadcastEvent = event("broadcast", { changeable: { message: "string?" } });

/** What a typed command line and a script's own command have in common. */
export const senderEvent = notice("command", {
  fields: { sender: "commandsender", line: "string" },
  values: {
    commandsender: "sender",
    location: ({ sender }) => ("location" in sender ? sender.location : undefined),
    world: ({ sender }) => ("location" in sender ? sender.location.world : undefined),
  },
});
export type SentCommand = DataOf<typeof senderEvent>;

export const commandEvent = event("command", { parents: [senderEvent] });
export const tabCompleteEvent = event("tab complete", {
  parents: [senderEvent],
  changeable: { completions: "string[]" },
});

/** Its data is what a game is told when it asks about the server. */
export const pingEvent = event("server list ping", {
  changeable: { motd: "string?", online: "number", max: "number", hover: "string[]", version: "string?" },
});
export type Ping = DataOf<typeof pingEvent>;

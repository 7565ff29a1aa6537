import { unpackText } from "../text/packing.js";
import { maxPlayers, motd } from "../traits/server.js";
import { DEFAULT_ICON } from "../values/server-icon.js";
import type { Server } from "../world/server.js";
import { type DataOf, event, notice } from "./schema.js";

export const broadcastEvent = event("broadcast", { changeable: { message: "packed?" } });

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

/** That of the simulated version of the game. */
const PROTOCOL_VERSION = 774;
const namesOnline = (server: Server): string[] => server.entities().flatMap((it) => (it.is("player") ? it.name : []));

/** Its data is what a game is told when it asks about the server. */
export const pingEvent = event("server list ping", {
  fields: { address: "string" },
  changeable: {
    motd: "packed?",
    online: "number",
    max: "number",
    hover: "packed[]",
    version: "string?",
    protocol: "number",
    icon: "cachedservericon?",
    hidesPlayers: "boolean",
  },
  usual: {
    address: "127.0.0.1",
    motd: (_, server) => unpackText(motd.get(server.settings)),
    online: (_, server) => namesOnline(server).length,
    max: (_, server) => maxPlayers.get(server.settings),
    hover: (_, server) => namesOnline(server),
    version: (_, server) => server.version,
    protocol: PROTOCOL_VERSION,
    icon: () => DEFAULT_ICON,
  },
});
export type Ping = DataOf<typeof pingEvent>;

import type { Engine, Prompt } from "skriptkit";
import { withoutCodes } from "../model/text/codes.js";
import { serverOf } from "../model/world/current.js";
import { type CommandSender, Player } from "../model/world/entity.js";
import { isPlayerName } from "../model/world/players.js";
import { join } from "./sessions.js";
import { Simulation } from "./simulation.js";

/** The server's console, from which one can also type as a simulated player. */
export function openPrompt(engine: Engine): Prompt {
  const server = serverOf(engine);
  let sender: CommandSender = server.console;
  if (server instanceof Simulation) {
    server.onLog = (recipient, { channel, text }) => {
      if (recipient === server.console || channel === "command") return;
      engine.print(`[${channel === "message" ? "to" : `${channel} for`} ${recipient}] ${withoutCodes(text)}`);
    };
  }

  function become(name: string): void {
    if (name.toLowerCase() === "console") sender = server.console;
    else if (!isPlayerName(name)) engine.print("A player's name has 1 to 16 letters, digits or underscores.");
    else {
      sender = server.player({ name });
      if (server instanceof Simulation) join(server, sender as Player);
    }
  }

  return {
    help: "Type a command. `@Alex` joins and types as that player, and `@console` goes back.",
    get label() {
      return sender instanceof Player && sender.isOnline ? sender.name : "console";
    },
    enter(line) {
      if (line.startsWith("@")) become(line.slice(1).trim());
      else if (sender instanceof Player && sender.isOnline) server.chat(sender, line);
      else server.dispatch(server.console, line.replace(/^\//, ""));
    },
  };
}

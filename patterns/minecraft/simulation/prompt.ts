import type { Engine, Prompt } from "skriptkit";
import { clickTypes } from "../model/data/constants.js";
import { withoutCodes } from "../model/text/codes.js";
import { serverOf } from "../model/world/current.js";
import { type CommandSender, openInventory, Player } from "../model/world/entity.js";
import { isPlayerName } from "../model/world/players.js";
import { loadedCommands } from "../syntax/commands/command.js";
import { contentsOf, titleOf } from "./descriptions.js";
import { clickSlot } from "./inventory-clicks.js";
import { InventoryReporter } from "./inventory-reporter.js";
import { join } from "./sessions.js";
import { Simulation } from "./simulation.js";

const HELP = [
  "@NAME          join, and type as that player: a line is chat, and /command a command",
  "@console       type as the console again",
  ":click SLOT    click a slot of the open menu; :rightclick SLOT too",
  ":close         close the open menu",
  ":inventory     show what the player holds, and the open menu",
  "!STATEMENT     run a statement, as in `!print 1 + 1`",
  "stop           save and end",
];

/** The server's console, from which one can also type as a simulated player. */
export function openPrompt(engine: Engine): Prompt {
  const server = serverOf(engine);
  const simulation = server instanceof Simulation ? server : undefined;
  const reporter = simulation && new InventoryReporter(simulation, engine);
  let sender: CommandSender = server.console;
  const player = (): Player | undefined => (sender instanceof Player && sender.isOnline ? sender : undefined);
  if (simulation) {
    simulation.onLog = (recipient, { channel, text }) => {
      if (recipient === server.console || channel === "command") return;
      engine.print(`[${channel === "message" ? "to" : `${channel} for`} ${recipient}] ${withoutCodes(text)}`);
    };
  }

  function become(name: string): void {
    if (name.toLowerCase() === "console") sender = server.console;
    else if (!isPlayerName(name)) engine.print("A player's name has 1 to 16 letters, digits or underscores.");
    else {
      sender = server.player({ name });
      if (simulation) join(simulation, sender as Player);
    }
  }

  function help(): void {
    const commands = [...new Set(engine.state(loadedCommands).values())]
      .map(
        ({ name, signature, description }) => `/${`${name} ${signature}`.trim()}${description && ` - ${description}`}`,
      )
      .sort();
    const ofScripts = commands.length > 0 ? ["The scripts' commands:", ...commands] : ["The scripts have no commands."];
    for (const line of [...HELP, ...ofScripts]) engine.print(line);
  }

  function act(verb: string, slot: number): void {
    const actor = player();
    const menu = actor && openInventory.get(actor);
    if (!actor || !simulation) engine.print("Only a player can do that. `@Alex` types as one.");
    else if (verb === "inventory") {
      for (const inventory of menu ? [actor.inventory, menu] : [actor.inventory]) {
        const contents = contentsOf(inventory);
        engine.print([`${titleOf(inventory)}${contents.length > 0 ? ":" : " is empty"}`, ...contents].join("\n  "));
      }
    } else if (!menu) engine.print(`${actor} has no menu open.`);
    else if (verb === "close") simulation.open(actor, undefined, "player");
    else if (!(slot < menu.size)) engine.print(`Name a slot from 0 to ${menu.size - 1}, as in \`:click 0\`.`);
    else clickSlot(simulation, actor, slot, clickTypes.get(verb === "click" ? "left" : "right"), false);
  }

  return {
    help: "Type a command, or `help`. `@Alex` joins and types as that player, and `@console` goes back.",
    get label() {
      return player()?.name ?? "console";
    },
    enter(line) {
      const typist = player();
      const [, verb, slot] = /^:(click|rightclick|close|inventory)(?: +(\d+))?$/.exec(line) ?? [];
      // A script's own /help comes first.
      const isHelp =
        /^\/?help$/i.test(line) && (!engine.state(loadedCommands).has("help") || (typist && line[0] !== "/"));
      if (line.startsWith("@")) become(line.slice(1).trim());
      else if (isHelp || line === ":help") help();
      else if (verb) act(verb, Number(slot));
      else if (typist) server.chat(typist, line);
      else server.dispatch(server.console, line.replace(/^\//, ""));
      reporter?.report();
    },
  };
}

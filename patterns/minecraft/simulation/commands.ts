import { gameModes } from "../data/constants.js";
import { isMaterial } from "../data/game.js";
import { type CommandSender, gameMode, isOp, Player } from "../server/entity.js";
import { Item } from "../values/item.js";
import { announce } from "./sessions.js";
import type { Simulation } from "./simulation.js";

interface Call {
  readonly server: Simulation;
  readonly sender: CommandSender;
  readonly words: readonly string[];
  /** The online player that a word names, or the sender if the word is left out. */
  playerAt(index: number): Player | undefined;
}

function setOp({ server, words: [name] }: Call, value: boolean): boolean {
  if (name) isOp.set(server.player({ name }), value);
  return Boolean(name);
}

/** The few commands of the game that scripts lean on, by their usage. Each says whether it understood its words. */
const BUILT_IN: Readonly<Record<string, (call: Call) => boolean>> = {
  "say <message>"({ server, sender, words }) {
    const text = `[${sender instanceof Player ? sender : "Server"}] ${words.join(" ")}`;
    announce(server, text);
    server.notify(server.console, { channel: "message", text });
    return true;
  },
  "op <player>": (call) => setOp(call, true),
  "deop <player>": (call) => setOp(call, false),
  "kill [<player>]"({ server, playerAt }) {
    const player = playerAt(0);
    if (player) server.setHealth(player, 0);
    return player !== undefined;
  },
  "gamemode <mode> [<player>]"({ words, playerAt }) {
    const [mode, player] = [gameModes.find(words[0]), playerAt(1)];
    if (mode && player) gameMode.set(player, mode);
    return Boolean(mode && player);
  },
  "give <player> <item> [<count>]"({ words: [, item = "", count = "1"], playerAt }) {
    const [player, id] = [playerAt(0), item.replace(/^minecraft:/, "")];
    if (!player || !isMaterial(id) || !/^\d{1,4}$/.test(count)) return false;
    player.inventory.add(Item.of(id, Number(count)));
    return true;
  },
};

/** Runs a command that no script has declared. */
export function runBuiltIn(server: Simulation, sender: CommandSender, label: string, text: string): void {
  const name = label.replace(/^minecraft:/, "");
  const usage = Object.keys(BUILT_IN).find((key) => key.startsWith(`${name} `));
  const reply = (message: string): void => server.notify(sender, { channel: "message", text: `§c${message}` });
  if (!usage || !sender.hasPermission(`minecraft.command.${name}`)) {
    reply(`Unknown command: /${label}`);
    return;
  }
  const words = text.split(/\s+/).filter(Boolean);
  const playerAt = (index: number): Player | undefined => {
    if (index >= words.length) return sender instanceof Player ? sender : undefined;
    return server
      .players()
      .find((player) => player.isOnline && player.name.toLowerCase() === words[index].toLowerCase());
  };
  if (!BUILT_IN[usage]({ server, sender, words, playerAt })) reply(`Usage: /${usage}`);
}

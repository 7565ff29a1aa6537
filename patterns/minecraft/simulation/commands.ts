import { gameModes, teleportCauses } from "../model/data/constants.js";
import { isMaterial } from "../model/data/game.js";
import { potionEffectTypes } from "../model/data/registries.js";
import { applyEffect, changeEffects } from "../model/mechanics/effects.js";
import { changeGameMode } from "../model/mechanics/game-mode.js";
import { Item } from "../model/values/item.js";
import { PotionEffect } from "../model/values/potion-effect.js";
import { type CommandSender, type Entity, isOp } from "../model/world/entity.js";
import type { Location } from "../model/world/location.js";
import {
  type Call,
  type Commands,
  each,
  entitiesNamed,
  locationIn,
  placeOf,
  playersNamed,
  unprefixed,
  worldNamed,
} from "./command-words.js";
import { data } from "./entity-data.js";
import { MESSAGE_COMMANDS } from "./message-commands.js";
import { announce } from "./sessions.js";
import type { Simulation } from "./simulation.js";
import { WORLD_COMMANDS } from "./world-commands.js";

function setOp({ server, words: [name] }: Call, value: boolean): boolean {
  if (name) isOp.set(server.player({ name }), value);
  return Boolean(name);
}

function teleport(call: Call): boolean {
  const { server, words, place } = call;
  const hasTargets = words.length % 2 === 0;
  const where = words.slice(hasTargets ? 1 : 0);
  const goalOf = ({ location }: Entity): Location | undefined =>
    where.length === 1 ? entitiesNamed(call, where[0])[0]?.location : locationIn(where, place, location);
  const trips = entitiesNamed(call, hasTargets ? words[0] : undefined).flatMap((entity) => {
    const goal = goalOf(entity);
    return goal ? [{ entity, goal }] : [];
  });
  return each(trips, ({ entity, goal }) => server.teleport(entity, goal, teleportCauses.get("command")));
}

function execute(call: Call): boolean {
  const [step, word = "", ...words] = call.words;
  if (step === "run") {
    if (word) run({ ...call, words }, word);
    return word !== "";
  }
  if (step === "as") return entitiesNamed(call, word).every((executor) => execute({ ...call, words, executor }));
  if (step === "at") return entitiesNamed(call, word).every((it) => execute({ ...call, words, place: it.location }));
  const world = step === "in" ? worldNamed(call, word) : undefined;
  return world !== undefined && execute({ ...call, words, place: Object.assign(call.place.copy(), { world }) });
}

function effect(call: Call): boolean {
  const [verb, targets, id, seconds = "30", amplifier = "0", isHidden] = call.words;
  const [entities, type] = [entitiesNamed(call, targets), potionEffectTypes.find(unprefixed(id))];
  if (verb === "clear" && !id) return each(entities, (entity) => changeEffects(entity, [], "delete"));
  if (!type) return false;
  if (verb === "clear") return each(entities, (entity) => changeEffects(entity, [new PotionEffect(type)], "remove"));
  if (verb !== "give" || !/^(\d+|infinite)$/.test(seconds) || !/^\d{1,3}$/.test(amplifier)) return false;
  const milliseconds = seconds === "infinite" ? Number.POSITIVE_INFINITY : Number(seconds) * 1000;
  const settings = { milliseconds, tier: Number(amplifier) + 1, hasParticles: isHidden !== "true" };
  return each(entities, (entity) => applyEffect(entity, new PotionEffect(type, settings)));
}

/** The commands of the game that scripts lean on. */
const BUILT_IN: Commands = {
  ...MESSAGE_COMMANDS,
  ...WORLD_COMMANDS,
  "say <message>"({ server, executor, words }) {
    const text = `[${executor === server.console ? "Server" : executor}] ${words.join(" ")}`;
    announce(server, text);
    server.notify(server.console, { channel: "message", text });
    return true;
  },
  "op <player>": (call) => setOp(call, true),
  "deop <player>": (call) => setOp(call, false),
  "kill [<targets>]": (call) => each(entitiesNamed(call, call.words[0]), (it) => call.server.setHealth(it, 0)),
  "kick <players> [<reason>]"(call) {
    const [players = "", ...reason] = call.words;
    return each(playersNamed(call, players), (it) => call.server.kick(it, reason.join(" ") || "Kicked by an operator"));
  },
  "clear [<players>]": (call) =>
    call.words.length < 2 && each(playersNamed(call, call.words[0]), ({ inventory }) => inventory.clear()),
  "gamemode <mode> [<players>]"(call) {
    const mode = gameModes.find(call.words[0]);
    return mode !== undefined && each(playersNamed(call, call.words[1]), (player) => changeGameMode(player, mode));
  },
  "give <players> <item> [<count>]"(call) {
    const [players = "", item, count = "1"] = call.words;
    if (!isMaterial(unprefixed(item)) || !/^\d{1,4}$/.test(count)) return false;
    return each(playersNamed(call, players), ({ inventory }) =>
      inventory.add(Item.of(unprefixed(item), Number(count))),
    );
  },
  "teleport [<targets>] (<entity>|<x> <y> <z> [<yaw> <pitch>])": teleport,
  "data merge entity <target> <nbt>": data,
  "effect (give|clear) <targets> [<effect>] [<seconds>] [<amplifier>]": effect,
  "execute (as <targets>|at <targets>|in <dimension>)… run <command>": execute,
};

/** The game's other commands, which are recorded and not carried out. */
const ONLY_RECORDED = `advancement attribute ban ban-ip bossbar clone damage enchant experience forceload function item
  loot pardon pardon-ip particle place recipe ride rotate save-all schedule scoreboard setworldspawn spawnpoint spectate
  spreadplayers stopsound summon tag team whitelist worldborder xp`;

function run(call: Call, label: string): void {
  const { server, sender } = call;
  const name = unprefixed(label)
    .replace(/^tp$/, "teleport")
    .replace(/^(tell|w)$/, "msg");
  const usage = Object.keys(BUILT_IN).find((key) => key.startsWith(`${name} `));
  const isKnown = usage !== undefined || ONLY_RECORDED.split(/\s+/).includes(name);
  const reply = (message: string): void => server.notify(sender, { channel: "message", text: `§c${message}` });
  if (!isKnown || !(name === "msg" || sender.hasPermission(`minecraft.command.${name}`)))
    reply(`Unknown command: /${label}`);
  else if (usage && !BUILT_IN[usage](call)) reply(`Usage: /${usage}`);
}

/** Runs a command that no script has declared. */
export function runBuiltIn(server: Simulation, sender: CommandSender, label: string, text: string): void {
  // A quoted text keeps its spaces.
  const words = text.match(/(?:"(?:[^"\\]|\\.)*"|\S)+/g) ?? [];
  run({ server, sender, executor: sender, place: placeOf(sender), words }, label);
}

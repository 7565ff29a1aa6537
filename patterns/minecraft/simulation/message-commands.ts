import { TextComponent } from "../model/text/component.js";
import { componentFromJson } from "../model/text/json.js";
import { textNotice } from "../model/world/notices.js";
import type { Notice } from "../model/world/server.js";
import { type Call, type Commands, each, playersNamed, unprefixed } from "./command-words.js";
import { parseNbt } from "./entity-data.js";

/** Shows players a component, which is written as JSON or as NBT. */
function show(call: Call, channel: Notice["channel"], targets: string | undefined, words: readonly string[]): boolean {
  const json = parseNbt(words.join(" "));
  if (targets === undefined || json === undefined) return false;
  const notice = textNotice(channel, componentFromJson(json));
  // That nobody is online is no misuse.
  return each(playersNamed(call, targets), (player) => call.server.notify(player, notice)) || targets.startsWith("@");
}

const TITLE_CHANNELS = new Map<string, Notice["channel"]>([
  ["title", "title"],
  ["subtitle", "subtitle"],
  ["actionbar", "action bar"],
]);

/** The game's commands that show or play something to players. */
export const MESSAGE_COMMANDS: Commands = {
  "tellraw <players> <component>": (call) => show(call, "message", call.words[0], call.words.slice(1)),
  "msg <players> <message>"(call) {
    const [targets = "", ...words] = call.words;
    const { server, executor } = call;
    const text = `${executor === server.console ? "Server" : executor} whispers to you: ${words.join(" ")}`;
    const notice = textNotice("message", new TextComponent(text));
    return words.length > 0 && each(playersNamed(call, targets), (player) => server.notify(player, notice));
  },
  "title <players> (title|subtitle|actionbar|clear|reset|times) [<component>]"(call) {
    const [targets, verb, ...words] = call.words;
    const channel = TITLE_CHANNELS.get(verb);
    if (channel) return show(call, channel, targets, words);
    if (verb !== "clear" && verb !== "reset") return verb === "times";
    return show(call, "title", targets, ['""']) && show(call, "subtitle", targets, ['""']);
  },
  "playsound <sound> [<category>] [<players>] [<x> <y> <z>] [<volume>] [<pitch>]"(call) {
    const [sound, category = "master", targets, , , , volume = "1", pitch = "1"] = call.words;
    const details = { volume: Number(volume), pitch: Number(pitch), category };
    if (sound === undefined || Number.isNaN(details.volume + details.pitch)) return false;
    for (const player of playersNamed(call, targets))
      call.server.notify(player, { channel: "sound", text: unprefixed(sound), details });
    return true;
  },
};

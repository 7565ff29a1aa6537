import type { Parser, Verdict } from "skriptkit";
import { type Context, Effect, type Expression } from "skriptkit";
import { Player } from "../../model/world/entity.js";
import type { Location } from "../../model/world/location.js";
import { Particle } from "../../model/world/particle.js";
import type { Notice } from "../../model/world/server.js";
import { placesOf } from "../places/locations.js";
import { notifyAll } from "../text/messages.js";
import { toBlockData } from "../types/places.js";

/** Shows or plays something to the players within earshot or sight of a place. */
export function notifyNear(location: Location, notice: Notice, range = 32): void {
  const near = location.world?.server
    .entities()
    .filter((entity) => entity instanceof Player && entity.location.distanceTo(location) <= range);
  notifyAll(near ?? [], { ...notice, details: { ...notice.details, location } });
}

const SOUND =
  "play sound[s] %strings% [[with] seed %-number%] [(in|from) %-soundcategory%] [(at|with) volume %-number%] [(and|at|with) pitch %-number%]";
const AT = "(at|on|from) %-locations%";
const FOR = "(to|for) %-players%";

/**
 * Plays sounds to some players, or to all near a place. With neither, it plays to the event's player.
 * @example
 * play sound "entity.player.levelup" with volume 0.5 and pitch 2 to {_player}
 */
export class EffPlaySound extends Effect.of(`${SOUND} (${AT} [${FOR}]|[${FOR}] [${AT}])`) {
  private fallback: Expression<Player> | undefined;

  override init(parser: Parser): Verdict {
    if (this.slots.slice(5).some(Boolean)) return true;
    this.fallback = parser.expression("event-player", "player");
    return this.fallback !== undefined;
  }

  execute(context: Context): void {
    const [names, seed, category, loudness, pitch, at, to, toFirst, atLast] = this.slots;
    const volume = loudness?.getSingle(context) ?? 1;
    const details = {
      volume,
      pitch: pitch?.getSingle(context) ?? 1,
      category: category?.getSingle(context)?.id ?? "master",
      ...(seed && { seed: seed.getSingle(context) }),
    };
    const players = (to ?? toFirst ?? this.fallback)?.getArray(context);
    for (const name of names.getArray(context)) {
      const notice: Notice = { channel: "sound", text: name.toLowerCase().replace(/^minecraft:/, ""), details };
      const places = (at ?? atLast)?.getArray(context);
      if (!places) notifyAll(players ?? [], notice);
      for (const location of places ?? []) {
        if (players) notifyAll(players, { ...notice, details: { ...details, location } });
        else notifyNear(location, notice, 16 * Math.max(1, volume));
      }
    }
  }
}

/**
 * Stops sounds that players are hearing.
 * @example
 * stop sound "music_disc.cat" for {_player}
 */
export class EffStopSound extends Effect.of(
  "stop (all sound[s]|[playing] sound[s] %-strings%) [(in [the]|from) %-soundcategory%] [(from playing to|to|for) %players%]",
) {
  execute(context: Context): void {
    const [names, category, players] = this.slots;
    for (const name of names?.getArray(context) ?? ["all sounds"]) {
      notifyAll(players.getArray(context), {
        channel: "effect",
        text: `stop ${name}`,
        details: { category: category?.getSingle(context)?.id },
      });
    }
  }
}

/**
 * Draws particles or plays a game effect at places, for some players or for all within 32 blocks, or 512 with `force`.
 * @example
 * draw 10 flame particles above {_player}
 */
export class EffPlayEffect extends Effect.of(
  "[:force] (play|show|draw) %gameeffects/particles% [%directions% %locations%] [(for|to) %-players%] [as %-player%] [(in|with) [a] [view] (radius|range) [of] %-number%]",
  { order: 2 },
) {
  execute(context: Context): void {
    const [effects, directions, locations, players, as, range] = this.slots;
    const source = as?.getSingle(context);
    for (const effect of effects.getArray(context)) {
      const notice: Notice =
        effect instanceof Particle
          ? { channel: "particle", text: effect.id, details: { ...effect, ...(source && { source }) } }
          : { channel: "effect", text: effect.name };
      for (const location of placesOf(context, directions, locations)) {
        if (players) notifyAll(players.getArray(context), { ...notice, details: { ...notice.details, location } });
        else notifyNear(location, notice, range?.getSingle(context) ?? (this.hasTag("force") ? 512 : 32));
      }
    }
  }
}

/**
 * Plays an animation on entities, or has them swing an arm, for the players who are near.
 * @example
 * play love hearts effect on {_wolf}
 * make {_zombie} swing their main hand
 */
export class EffAnimate extends Effect.of(
  "((play|show|draw) %-entityeffects% on %-entities%|make %-livingentities% swing [their] ([main] hand|off:off[ ]hand))",
) {
  execute(context: Context): void {
    const [effects, entities, swingers] = this.slots;
    for (const text of effects?.getArray(context).map(String) ?? [
      this.hasTag("off") ? "swing off hand" : "swing main hand",
    ]) {
      for (const entity of (entities ?? swingers)?.getArray(context) ?? [])
        notifyNear(entity.location, { channel: "effect", text, details: { entity } });
    }
  }
}

/**
 * Shows players other blocks than are really there, or the real ones again.
 * @example
 * make {_player} see {_block} as a diamond block
 */
export class EffSendBlockChange extends Effect.of(
  "make %players% see %locations% as ([the|its] (original|normal|actual) [block]|%-blockdata/itemtype%)",
) {
  execute(context: Context): void {
    const [players, locations, shown] = this.slots;
    for (const location of locations.getArray(context)) {
      const data = shown ? toBlockData(shown.getSingle(context)) : location.block?.data;
      if (data) notifyAll(players.getArray(context), { channel: "effect", text: `see ${data}`, details: { location } });
    }
  }
}

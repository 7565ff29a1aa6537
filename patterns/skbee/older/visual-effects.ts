import { type Context, Effect, type Parser, pluginsOf, type Verdict } from "skriptkit";
import { type Notice, notifyAll, notifyNear } from "skriptkit/minecraft";
import { placesIn } from "../builders/places.js";
import { particleType } from "../particles.js";

/** Each particle's id, and the names that Skript had for it beside that id. */
const OLD_NAMES = `entity_effect: potion swirl|transparent potion swirl; effect: spell|thrown potion|lingering potion;
  instant_effect: instant spell|thrown instant potion|potion break; witch: witch spell|witch magic|witch particle;
  crit: critical hit|critical; enchanted_hit: magic crit|magic critical hit|magical critical hit; smoke: small smoke|smoke particle;
  large_smoke: big smoke; explosion: large explosion; explosion_emitter: huge explosion; poof: small explosion;
  firework: firework spark|firework's spark|fireworks spark; dust: colored dust|coloured dust|redstone dust; lava: lava pop;
  dripping_lava: lava drip; dripping_water: water drip; splash: water splash; fishing: water wake|wake; bubble: water bubble;
  rain: water drop; heart: hearts; note: notes; enchant: flying glyph|enchantment table; underwater: suspended;
  mycelium: void fog|town aura; totem_of_undying: totem; item_slime: slime; item_snowball: snowball break|snowball;
  campfire_cosy_smoke: campfire cozy smoke; elder_guardian: mob appearance; flame: mob spawner flames|mobspawner flames;
  portal: ender signal`;

const ID_BY_OLD_NAME = new Map(
  OLD_NAMES.split(";").flatMap((row) => {
    const [id, names] = row.trim().split(": ");
    return names.split("|").map((name) => [name, id] as const);
  }),
);

const idOf = (name: string, parser: Parser): string | undefined =>
  ID_BY_OLD_NAME.get(name) ?? particleType.parse?.(name, parser)?.id;

const AREA = "[with (offset of %-number%, %-number%(,| and) %-number% [and speed %-number%]|speed %-number%)]";

/**
 * Draws particles as Skript wrote it before 2.14. Dust, potion swirls and blocks that break are named with their colour
 * or their block.
 * @example
 * play 20 red potion swirl with offset of 1, 1, 1 and speed 0 at {_altar}
 * show smoke on {_player} to {_player}
 */
export class EffVisualEffect extends Effect.of(
  `(play|show) [%-number% [of]] <[a-zA-Z_' ]{3,50}> ${AREA} (on %-locations%|%-directions% %-locations%) [to %-players%|in (radius|range) of %-number%]`,
) {
  private id = "";
  private data: unknown;

  override init(parser: Parser): Verdict {
    const plugins = pluginsOf(parser);
    if (plugins.versionOf("Skript") !== undefined && !plugins.isBefore("Skript", "2.14")) return false;
    const name = this.regexes[0].text.toLowerCase().replace(/ particles$/, "");
    const [, before, last] = /^(.+?) (dust|(?:transparent )?potion swirl|break)$/.exec(name) ?? [];
    const id = idOf(name, parser);
    if (!id && before)
      this.data = this.types.parseInput(before, this.types.get(last === "break" ? "itemtype" : "color"));
    this.id = id ?? (this.data === undefined ? "" : (idOf(last, parser) ?? "block"));
    return this.id !== "";
  }

  execute(context: Context): void {
    const [count, x, y, z, speed, speedAlone, on, directions, locations, players, range] = this.slots;
    const [offsetX, offsetY, offsetZ] = [x, y, z].map((slot) => slot?.getSingle(context) ?? 0);
    const details = {
      count: count?.getSingle(context) ?? 1,
      offset: { x: offsetX, y: offsetY, z: offsetZ },
      speed: (speed ?? speedAlone)?.getSingle(context),
      data: this.data,
    };
    for (const location of directions && locations
      ? placesIn(context, directions, locations)
      : (on?.getArray(context) ?? [])) {
      const notice: Notice = { channel: "particle", text: this.id, details: { ...details, location } };
      if (players) notifyAll(players.getArray(context), notice);
      else notifyNear(location, notice, range?.getSingle(context));
    }
  }
}

import { ConstantSet } from "./constant-set.js";
import { particleRows } from "./game.js";
import { spaced } from "./spellings.js";

/** Particles that need a colour, a block or the like, and so have syntax of their own. */
const WITH_DATA = `block block_marker block_crumble dragon_breath dust dust_color_transition dust_pillar effect flash
  entity_effect falling_dust instant_effect item sculk_charge shriek tinted_leaves trail vibration`;

const RENAMED: Readonly<Record<string, string>> = {
  copper_fire_flame: "copper flame",
  enchant: "enchanting",
  gust_emitter_large: "large gust emitter",
  gust_emitter_small: "small gust emitter",
  item_slime: "slime item",
  item_cobweb: "cobweb item",
  item_snowball: "snowball item",
  current_down: "downward current",
  bubble_column_up: "bubble column",
  dripping_dripstone_lava: "dripstone dripping lava",
  dripping_dripstone_water: "dripstone dripping water",
  trial_spawner_detection_ominous: "ominous trial spawner detection",
};

/** The ids of the particles that a literal can name, by that name without the word `particle`. */
export function plainParticles(): Map<string, string> {
  const withData = new Set(WITH_DATA.split(/\s+/));
  const ids = [...particleRows().keys(), "pause_mob_growth", "reset_mob_growth"].filter((id) => !withData.has(id));
  return new Map(ids.map((id) => [RENAMED[id] ?? spaced(id), id]));
}

export const CONVERGING = /^(enchant|nautilus|ominous_spawning|portal|vault_connection)$/;
export const SCALABLE = /^(explosion|sweep_attack)$/;
export const DIRECTIONAL =
  /(flame|smoke|bubble|bubble_pop|bubble_column_up|soul|crit|squid_ink|detection(_ominous)?)$|^(cloud|damage_indicator|dust_plume|electric_spark|enchanted_hit|end_rod|firework|fishing|poof|reverse_portal|scrape|sculk_charge_pop|sneeze|snowflake|spit|totem_of_undying|wax_o(n|ff))$/;

const ending = (suffix: string, names: string): string => names.replace(/([^;]+)/g, `($1) ${suffix}`);

export const gameEffects = new ConstantSet({
  entries: `${ending(
    "sound effect",
    `close door; close iron door; close trapdoor; close iron trapdoor; close fence gate; toggle door; toggle iron door;
    toggle trapdoor; toggle iron trapdoor; toggle fence gate; zombie infection; zombie converting villager;
    zombie converting to drowned; husk converting to zombie; skeleton converting to stray; zombie destroy[ing] door;
    zombie (attacking|chewing on) wooden door; zombie (attacking|chewing on) iron door; lava dripping; water dripping;
    lava dripping into cauldron; water dripping into cauldron; [ender] dragon shoot; [ender] dragon growl;
    [ender] dragon death; use grindstone; use smithing table; use anvil; break anvil; anvil land; extinguish [fire];
    stop jukebox song; (complete|create) end portal; (ender eye|eye of ender) launch; (menu|gui) click; charge shot;
    dispenser click; dispenser shoot; (fire|shoot) bow; turn page; wither shoot; wither breaking block; spawn wither;
    crafter craft; crafter fail; chorus flower growing; chorus flower death; blaze shoot; brewing; bat take off;
    ghast shriek; ghast shoot; nether portal travel; phantom bite`,
  )}; ${ending(
    "effect",
    `gust dust; sponge dry out; end gateway spawn; (ender eye|eye of ender) break; apply wax; remove wax; sculk shriek;
    [mob] spawner flames; [ender] dragon breaking block; vault eject item; redstone torch burnout; egg crack;
    scrape oxidised copper; fill end portal frame; dragon['s] breath; pointed dripstone land; spawn cobweb;
    trial spawner eject item; lava interaction`,
  )}`,
});

export const entityEffects = new ConstantSet({
  entries: `${ending(
    "effect",
    `drown[ing] damage; break helmet; break chestplate; break leggings; break boots; break saddle; break main hand;
    break off hand; break body armo[u]r; villager angry; villager happy; villager sweat; villager heart; love hearts;
    ocelot distrust; ocelot trust; reset spawner minecart delay; protected from death; fed dolphin; taming succeeded;
    player bad omen raid; taming failed; zombie transform sound; ravager roared; stunned ravager; egg break; fox chew;
    ender teleport; tipped arrow particles; honey block fall; honey block slide; snowball break; kinetic weapon hit;
    witch magic; shield break sound; shield block sound; projectile crack; sniffer dig sound; swap hands; entity poof;
    armor stand hit; spawn in smoke`,
  )}; ${ending(
    "animation",
    `ravager attack; firework explode; ignite tnt minecart; zoglin attack; hoglin attack; iron golem rose; death;
    iron golem attack; iron golem sheath; sheep eating grass; wolf shake; stop wolf shake; rabbit jump; entity attack;
    evoker fang attack; warden attack; warden sonic attack; warden tendril shake; armadillo peek; goat lowering head;
    goat raising head; creaking shake`,
  )}; squid rotation reset`,
});

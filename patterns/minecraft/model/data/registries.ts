import { ConstantSet } from "./constant-set.js";
import { attributeRows, biomeRows, effectRows, enchantmentRows } from "./game.js";

export const enchantments = new ConstantSet({
  registry: () => enchantmentRows().keys(),
  entries: `binding_curse: curse of binding; vanishing_curse: curse of vanishing; channeling: channelling;
    multishot: multi-shot`,
});

export const potionEffectTypes = new ConstantSet({
  registry: () => effectRows().keys(),
  entries: `speed: swiftness; slowness: slow; haste: fast (digging|mining); mining_fatigue: slow (digging|mining);
    strength: increase[d] damage; instant_health: health; instant_damage: damage; jump_boost: jump; nausea: confusion;
    resistance: damage resistance|reduce[d] damage; fire_resistance: fire immunity; wither: wither [potion] effect;
    health_boost: max[imum] health boost; levitation: floating; unluck: bad luck; slow_falling: slow fall;
    dolphins_grace: dolphin's grace`,
});

export const attributes = new ConstantSet({
  registry: () => attributeRows().keys(),
  also: (words) => [
    `${/^(block|entity|mining|sneaking|submerged|sweeping)/.test(words) ? "player" : "generic"} ${words}`,
  ],
  entries: `armor: [generic] armour; armor_toughness: [generic] armour toughness; jump_strength: horse jump strength;
    spawn_reinforcements: zombie spawn reinforcements`,
});

export const biomes = new ConstantSet({
  registry: () => biomeRows().keys(),
  entries: `badlands: mesa; eroded_badlands: eroded mesa; wooded_badlands: (badlands|mesa) forest|wooded mesa;
    dark_forest: (black|roofed) forest; snowy_beach: cold beach; snowy_taiga: cold taiga; snowy_plains: snowy tundra;
    old_growth_spruce_taiga: giant spruce taiga; old_growth_pine_taiga: giant tree taiga; ocean: sea; the_end: sky;
    old_growth_birch_forest: tall birch forest; windswept_gravelly_hills: gravelly mountains; the_void: void;
    windswept_hills: mountains; windswept_forest: wooded mountains; windswept_savanna: shattered savanna;
    nether_wastes: hell|nether; ice_spikes: ice plains [with] spikes|spiked ice plains; sparse_jungle: jungle edge;
    swamp: marsh|swampland; mushroom_fields: mushroom island; stony_shore: stone shore`,
});

const ids = (text: string) => (): string[] => text.split(/\s+/);

export const damageTypes = new ConstantSet({
  registry: ids(`arrow bad_respawn_point cactus campfire cramming dragon_breath drown dry_out ender_pearl explosion fall
    falling_anvil falling_block falling_stalactite fireball fireworks fly_into_wall freeze generic generic_kill hot_floor
    in_fire in_wall indirect_magic lava lightning_bolt mace_smash magic mob_attack mob_attack_no_aggro mob_projectile
    on_fire out_of_world outside_border player_attack player_explosion sonic_boom spear spit stalagmite starve sting
    sweet_berry_bush thorns thrown trident unattributed_fireball wind_charge wither wither_skull`),
  entries: `drown: drowning; cramming: entity cramming; lightning_bolt: lightning; spit: llama spit;
    in_wall: suffocation; out_of_world: void`,
});

/** The rules that hold a number, with its default. */
export const NUMERIC_RULES: Readonly<Record<string, number>> = {
  respawn_radius: 10,
  fire_spread_radius_around_player: 128,
  max_command_sequence_length: 65536,
  max_command_forks: 65536,
  random_tick_speed: 3,
  max_snow_accumulation_height: 1,
  players_sleeping_percentage: 100,
  max_block_modifications: 32768,
  players_nether_portal_creative_delay: 0,
  players_nether_portal_default_delay: 80,
  max_entity_cramming: 24,
  max_minecart_speed: 8,
};

export const RULES_OFF_BY_DEFAULT = `universal_anger keep_inventory immediate_respawn lava_source_conversion
  limited_crafting tnt_explosion_drop_decay reduced_debug_info`;

export const gameRules = new ConstantSet({
  registry: ids(`${Object.keys(NUMERIC_RULES).join(" ")} ${RULES_OFF_BY_DEFAULT} entity_drops spawn_patrols raids pvp
    log_admin_commands fire_damage advance_time block_drops projectiles_can_break_blocks elytra_movement_check
    block_explosion_drop_decay command_blocks_work spawn_phantoms natural_health_regeneration mob_explosion_drop_decay
    player_movement_check spread_vines spawn_mobs fall_damage drowning_damage spawn_wardens send_command_feedback
    forgive_dead_players freeze_damage ender_pearls_vanish_on_death mob_drops mob_griefing water_source_conversion
    global_sound_events spectators_generate_chunks advance_weather show_death_messages spawn_monsters locator_bar
    allow_entering_nether_using_portals spawner_blocks_work show_advancement_messages command_block_output
    spawn_wandering_traders tnt_explodes`),
  also: (words) => [words.replaceAll(" ", "")],
  entries: `advance_time: dodaylightcycle; advance_weather: doweathercycle; spawn_mobs: domobspawning;
    block_drops: dotiledrops; mob_drops: domobloot; immediate_respawn: doimmediaterespawn;
    show_advancement_messages: announceadvancements; natural_health_regeneration: naturalregeneration;
    entity_drops: doentitydrops; spawn_patrols: dopatrolspawning; spawn_phantoms: doinsomnia; respawn_radius: spawnradius;
    spawn_wandering_traders: dotraderspawning; spawn_wardens: dowardenspawning; spread_vines: dovinesspread;
    limited_crafting: dolimitedcrafting; max_command_sequence_length: maxcommandchainlength;
    max_command_forks: maxcommandforkcount; max_block_modifications: commandmodificationblocklimit;
    max_snow_accumulation_height: snowaccumulationheight; command_blocks_work: commandblocksenabled`,
});

export const bannerPatternTypes = new ConstantSet({
  registry: ids(`base border bricks circle creeper cross curly_border diagonal_left diagonal_right diagonal_up_left
    diagonal_up_right flow flower globe gradient gradient_up guster half_horizontal half_horizontal_bottom half_vertical
    half_vertical_right mojang piglin rhombus skull small_stripes square_bottom_left square_bottom_right square_top_left
    square_top_right straight_cross stripe_bottom stripe_center stripe_downleft stripe_downright stripe_left
    stripe_middle stripe_right stripe_top triangle_bottom triangle_top triangles_bottom triangles_top`),
  // `stripe top` is also the `top stripe banner pattern`.
  also: (words) =>
    [words, words.replace(/^(\w+) (.+)/, "$2 $1").replace("down", "down ")].map((name) => `${name} banner pattern`),
  entries: `border: bordure banner pattern; curly_border: bordure indented banner pattern; mojang: thing banner pattern;
    creeper: creeper charged banner pattern; bricks: field masoned banner pattern; piglin: snout banner pattern;
    half_vertical_right: right vertical half banner pattern`,
});

export const professions = new ConstantSet({
  registry: ids(`none armorer butcher cartographer cleric farmer fisherman fletcher leatherworker librarian mason nitwit
    shepherd toolsmith weaponsmith`),
  also: (words) => [`${words} profession`],
  entries: "none: no profession|unemployed; armorer: armourer [profession]",
});

export const villagerTypes = new ConstantSet({ registry: ids("plains desert jungle savanna snow swamp taiga") });
export const catTypes = new ConstantSet({
  registry: ids("tabby all_black black british_shorthair calico jellie persian ragdoll red siamese white"),
});
export const wolfVariants = new ConstantSet({
  registry: ids("pale ashen black chestnut rusty snowy spotted striped woods"),
});
export const climateVariants = (): ConstantSet => new ConstantSet({ registry: ids("temperate cold warm") });
